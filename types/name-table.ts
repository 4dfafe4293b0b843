import type {
  Dimensionless,
  Time,
  Length,
  Mass,
  Current,
  Temperature,
  LuminousIntensity,
  Amount,
  Information,
  Angle,
  SolidAngle,
  Ratio,
  Count,
  Gain,
  Area,
  Volume,
  SecondMomentOfArea,
  Wavenumber,
  NumberDensity,
  FuelEconomy,
  Frequency,
  Velocity,
  Acceleration,
  Jerk,
  AngularVelocity,
  AngularAcceleration,
  KinematicViscosity,
  VolumetricFlow,
  MassFlow,
  MassFlux,
  LinearDensity,
  AreaDensity,
  Density,
  SpecificVolume,
  MomentOfInertia,
  Momentum,
  AngularMomentum,
  Force,
  Stiffness,
  Pressure,
  DynamicViscosity,
  Energy,
  SpecificEnergy,
  Power,
  SpecificPower,
  Irradiance,
  Gravitation,
  Entropy,
  SpecificHeatCapacity,
  ThermalConductivity,
  ThermalConductance,
  ThermalResistance,
  ThermalInsulance,
  HeatTransferCoefficient,
  ThermalExpansion,
  TemperatureGradient,
  Charge,
  CurrentDensity,
  Voltage,
  Resistance,
  Resistivity,
  Conductance,
  Conductivity,
  Capacitance,
  Inductance,
  Permittivity,
  MagneticPermeability,
  ElectricFieldStrength,
  ElectricDipoleMoment,
  MagneticFieldStrength,
  MagneticFlux,
  MagneticFluxDensity,
  MagneticMoment,
  Exposure,
  Illuminance,
  Concentration,
  Molality,
  MolarMass,
  MolarVolume,
  MolarEnergy,
  MolarHeatCapacity,
  CatalyticActivity,
  DataRate,
} from "./names.js";

/** The vectors that have a name, with the name and the alias by which each is shown. */
export interface NamedVectors {
  "0,0,0,0,0,0,0,0,": ["dimensionless", Dimensionless];
  "1,0,0,0,0,0,0,0,": ["time", Time];
  "0,1,0,0,0,0,0,0,": ["length", Length];
  "0,0,1,0,0,0,0,0,": ["mass", Mass];
  "0,0,0,1,0,0,0,0,": ["current", Current];
  "0,0,0,0,1,0,0,0,": ["temperature", Temperature];
  "0,0,0,0,0,1,0,0,": ["luminous_intensity", LuminousIntensity];
  "0,0,0,0,0,0,1,0,": ["amount", Amount];
  "0,0,0,0,0,0,0,1,": ["information", Information];
  "0,0,0,0,0,0,0,0,angle": ["angle", Angle];
  "0,0,0,0,0,0,0,0,solid_angle": ["solid_angle", SolidAngle];
  "0,0,0,0,0,0,0,0,ratio": ["ratio", Ratio];
  "0,0,0,0,0,0,0,0,count": ["count", Count];
  "0,0,0,0,0,0,0,0,gain": ["gain", Gain];
  "0,2,0,0,0,0,0,0,": ["area", Area];
  "0,3,0,0,0,0,0,0,": ["volume", Volume];
  "0,4,0,0,0,0,0,0,": ["second_moment_of_area", SecondMomentOfArea];
  "0,-1,0,0,0,0,0,0,": ["wavenumber", Wavenumber];
  "0,-3,0,0,0,0,0,0,": ["number_density", NumberDensity];
  "0,-2,0,0,0,0,0,0,": ["fuel_economy", FuelEconomy];
  "-1,0,0,0,0,0,0,0,": ["frequency", Frequency];
  "-1,1,0,0,0,0,0,0,": ["velocity", Velocity];
  "-2,1,0,0,0,0,0,0,": ["acceleration", Acceleration];
  "-3,1,0,0,0,0,0,0,": ["jerk", Jerk];
  "-1,0,0,0,0,0,0,0,angle": ["angular_velocity", AngularVelocity];
  "-2,0,0,0,0,0,0,0,angle": ["angular_acceleration", AngularAcceleration];
  "-1,2,0,0,0,0,0,0,": ["kinematic_viscosity", KinematicViscosity];
  "-1,3,0,0,0,0,0,0,": ["volumetric_flow", VolumetricFlow];
  "-1,0,1,0,0,0,0,0,": ["mass_flow", MassFlow];
  "-1,-2,1,0,0,0,0,0,": ["mass_flux", MassFlux];
  "0,-1,1,0,0,0,0,0,": ["linear_density", LinearDensity];
  "0,-2,1,0,0,0,0,0,": ["area_density", AreaDensity];
  "0,-3,1,0,0,0,0,0,": ["density", Density];
  "0,3,-1,0,0,0,0,0,": ["specific_volume", SpecificVolume];
  "0,2,1,0,0,0,0,0,": ["moment_of_inertia", MomentOfInertia];
  "-1,1,1,0,0,0,0,0,": ["momentum", Momentum];
  "-1,2,1,0,0,0,0,0,": ["angular_momentum", AngularMomentum];
  "-2,1,1,0,0,0,0,0,": ["force", Force];
  "-2,0,1,0,0,0,0,0,": ["stiffness", Stiffness];
  "-2,-1,1,0,0,0,0,0,": ["pressure", Pressure];
  "-1,-1,1,0,0,0,0,0,": ["dynamic_viscosity", DynamicViscosity];
  "-2,2,1,0,0,0,0,0,": ["energy", Energy];
  "-2,2,0,0,0,0,0,0,": ["specific_energy", SpecificEnergy];
  "-3,2,1,0,0,0,0,0,": ["power", Power];
  "-3,2,0,0,0,0,0,0,": ["specific_power", SpecificPower];
  "-3,0,1,0,0,0,0,0,": ["irradiance", Irradiance];
  "-2,3,-1,0,0,0,0,0,": ["gravitation", Gravitation];
  "-2,2,1,0,-1,0,0,0,": ["entropy", Entropy];
  "-2,2,0,0,-1,0,0,0,": ["specific_heat_capacity", SpecificHeatCapacity];
  "-3,1,1,0,-1,0,0,0,": ["thermal_conductivity", ThermalConductivity];
  "-3,2,1,0,-1,0,0,0,": ["thermal_conductance", ThermalConductance];
  "3,-2,-1,0,1,0,0,0,": ["thermal_resistance", ThermalResistance];
  "3,0,-1,0,1,0,0,0,": ["thermal_insulance", ThermalInsulance];
  "-3,0,1,0,-1,0,0,0,": ["heat_transfer_coefficient", HeatTransferCoefficient];
  "0,0,0,0,-1,0,0,0,": ["thermal_expansion", ThermalExpansion];
  "0,-1,0,0,1,0,0,0,": ["temperature_gradient", TemperatureGradient];
  "1,0,0,1,0,0,0,0,": ["charge", Charge];
  "0,-2,0,1,0,0,0,0,": ["current_density", CurrentDensity];
  "-3,2,1,-1,0,0,0,0,": ["voltage", Voltage];
  "-3,2,1,-2,0,0,0,0,": ["resistance", Resistance];
  "-3,3,1,-2,0,0,0,0,": ["resistivity", Resistivity];
  "3,-2,-1,2,0,0,0,0,": ["conductance", Conductance];
  "3,-3,-1,2,0,0,0,0,": ["conductivity", Conductivity];
  "4,-2,-1,2,0,0,0,0,": ["capacitance", Capacitance];
  "-2,2,1,-2,0,0,0,0,": ["inductance", Inductance];
  "4,-3,-1,2,0,0,0,0,": ["permittivity", Permittivity];
  "-2,1,1,-2,0,0,0,0,": ["magnetic_permeability", MagneticPermeability];
  "-3,1,1,-1,0,0,0,0,": ["electric_field_strength", ElectricFieldStrength];
  "1,1,0,1,0,0,0,0,": ["electric_dipole_moment", ElectricDipoleMoment];
  "0,-1,0,1,0,0,0,0,": ["magnetic_field_strength", MagneticFieldStrength];
  "-2,2,1,-1,0,0,0,0,": ["magnetic_flux", MagneticFlux];
  "-2,0,1,-1,0,0,0,0,": ["magnetic_flux_density", MagneticFluxDensity];
  "0,2,0,1,0,0,0,0,": ["magnetic_moment", MagneticMoment];
  "1,0,-1,1,0,0,0,0,": ["exposure", Exposure];
  "0,-2,0,0,0,1,0,0,": ["illuminance", Illuminance];
  "0,-3,0,0,0,0,1,0,": ["concentration", Concentration];
  "0,0,-1,0,0,0,1,0,": ["molality", Molality];
  "0,0,1,0,0,0,-1,0,": ["molar_mass", MolarMass];
  "0,3,0,0,0,0,-1,0,": ["molar_volume", MolarVolume];
  "-2,2,1,0,0,0,-1,0,": ["molar_energy", MolarEnergy];
  "-2,2,1,0,-1,0,-1,0,": ["molar_heat_capacity", MolarHeatCapacity];
  "-1,0,0,0,0,0,1,0,": ["catalytic_activity", CatalyticActivity];
  "-1,0,0,0,0,0,0,1,": ["data_rate", DataRate];
}

type PreferredNames = { [Named in NamedVectors[keyof NamedVectors] as Named[0]]: Named[1] };

/** Every name that a package may give as a unit's dimension. */
export interface DimensionNames extends PreferredNames {
  none: Dimensionless;
  amount_of_substance: Amount;
  torque: Energy;
  stress: Pressure;
  heat_capacity: Entropy;
  heat_flux: Irradiance;
  radiant_exposure: Stiffness;
  absorbed_dose: SpecificEnergy;
  luminous_flux: LuminousIntensity;
  luminance: Illuminance;
}
