// Each tuple is written out, because the compiler shows an alias only for the tuple that it names directly.

/** The dimension of `1`. */
export type Dimensionless = [T: 0, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `s`. */
export type Time = [T: 1, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `m`. */
export type Length = [T: 0, L: 1, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `kg`. */
export type Mass = [T: 0, L: 0, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `A`. */
export type Current = [T: 0, L: 0, M: 0, I: 1, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `K`. */
export type Temperature = [T: 0, L: 0, M: 0, I: 0, Θ: 1, J: 0, N: 0, B: 0];
/** The dimension of `cd`. */
export type LuminousIntensity = [T: 0, L: 0, M: 0, I: 0, Θ: 0, J: 1, N: 0, B: 0];
/** The dimension of `mol`. */
export type Amount = [T: 0, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 1, B: 0];
/** The dimension of `bit`. */
export type Information = [T: 0, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 1];
/** The dimension of `rad`. */
export type Angle = [T: 0, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0, tag: "angle"];
/** The dimension of `sr`. */
export type SolidAngle = [T: 0, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0, tag: "solid_angle"];
/** The dimension of `%`. */
export type Ratio = [T: 0, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0, tag: "ratio"];
/** The dimension of `each`. */
export type Count = [T: 0, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0, tag: "count"];
/** The dimension of `dB`. */
export type Gain = [T: 0, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0, tag: "gain"];
/** The dimension of `m²`. */
export type Area = [T: 0, L: 2, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `m³`. */
export type Volume = [T: 0, L: 3, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `m⁴`. */
export type SecondMomentOfArea = [T: 0, L: 4, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `1/m`. */
export type Wavenumber = [T: 0, L: -1, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `1/m³`. */
export type NumberDensity = [T: 0, L: -3, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `km/L`. */
export type FuelEconomy = [T: 0, L: -2, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `Hz`. */
export type Frequency = [T: -1, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `m/s`. */
export type Velocity = [T: -1, L: 1, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `m/s²`. */
export type Acceleration = [T: -2, L: 1, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `m/s³`. */
export type Jerk = [T: -3, L: 1, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `rad/s`. */
export type AngularVelocity = [T: -1, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0, tag: "angle"];
/** The dimension of `rad/s²`. */
export type AngularAcceleration = [T: -2, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0, tag: "angle"];
/** The dimension of `m²/s`. */
export type KinematicViscosity = [T: -1, L: 2, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `m³/s`. */
export type VolumetricFlow = [T: -1, L: 3, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `kg/s`. */
export type MassFlow = [T: -1, L: 0, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `kg/(m²·s)`. */
export type MassFlux = [T: -1, L: -2, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `kg/m`. */
export type LinearDensity = [T: 0, L: -1, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `kg/m²`. */
export type AreaDensity = [T: 0, L: -2, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `kg/m³`. */
export type Density = [T: 0, L: -3, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `m³/kg`. */
export type SpecificVolume = [T: 0, L: 3, M: -1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `kg·m²`. */
export type MomentOfInertia = [T: 0, L: 2, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `N·s`. */
export type Momentum = [T: -1, L: 1, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `J·s`. */
export type AngularMomentum = [T: -1, L: 2, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `N`. */
export type Force = [T: -2, L: 1, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `N/m`. */
export type Stiffness = [T: -2, L: 0, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `Pa`. */
export type Pressure = [T: -2, L: -1, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `Pa·s`. */
export type DynamicViscosity = [T: -1, L: -1, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `J`. */
export type Energy = [T: -2, L: 2, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `J/kg`. */
export type SpecificEnergy = [T: -2, L: 2, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `W`. */
export type Power = [T: -3, L: 2, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `W/kg`. */
export type SpecificPower = [T: -3, L: 2, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `W/m²`. */
export type Irradiance = [T: -3, L: 0, M: 1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `m³/(kg·s²)`. */
export type Gravitation = [T: -2, L: 3, M: -1, I: 0, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `J/K`. */
export type Entropy = [T: -2, L: 2, M: 1, I: 0, Θ: -1, J: 0, N: 0, B: 0];
/** The dimension of `J/(kg·K)`. */
export type SpecificHeatCapacity = [T: -2, L: 2, M: 0, I: 0, Θ: -1, J: 0, N: 0, B: 0];
/** The dimension of `W/(m·K)`. */
export type ThermalConductivity = [T: -3, L: 1, M: 1, I: 0, Θ: -1, J: 0, N: 0, B: 0];
/** The dimension of `W/K`. */
export type ThermalConductance = [T: -3, L: 2, M: 1, I: 0, Θ: -1, J: 0, N: 0, B: 0];
/** The dimension of `K/W`. */
export type ThermalResistance = [T: 3, L: -2, M: -1, I: 0, Θ: 1, J: 0, N: 0, B: 0];
/** The dimension of `m²·K/W`. */
export type ThermalInsulance = [T: 3, L: 0, M: -1, I: 0, Θ: 1, J: 0, N: 0, B: 0];
/** The dimension of `W/(m²·K)`. */
export type HeatTransferCoefficient = [T: -3, L: 0, M: 1, I: 0, Θ: -1, J: 0, N: 0, B: 0];
/** The dimension of `1/K`. */
export type ThermalExpansion = [T: 0, L: 0, M: 0, I: 0, Θ: -1, J: 0, N: 0, B: 0];
/** The dimension of `K/m`. */
export type TemperatureGradient = [T: 0, L: -1, M: 0, I: 0, Θ: 1, J: 0, N: 0, B: 0];
/** The dimension of `C`. */
export type Charge = [T: 1, L: 0, M: 0, I: 1, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `A/m²`. */
export type CurrentDensity = [T: 0, L: -2, M: 0, I: 1, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `V`. */
export type Voltage = [T: -3, L: 2, M: 1, I: -1, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `Ω`. */
export type Resistance = [T: -3, L: 2, M: 1, I: -2, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `Ω·m`. */
export type Resistivity = [T: -3, L: 3, M: 1, I: -2, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `S`. */
export type Conductance = [T: 3, L: -2, M: -1, I: 2, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `S/m`. */
export type Conductivity = [T: 3, L: -3, M: -1, I: 2, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `F`. */
export type Capacitance = [T: 4, L: -2, M: -1, I: 2, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `H`. */
export type Inductance = [T: -2, L: 2, M: 1, I: -2, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `F/m`. */
export type Permittivity = [T: 4, L: -3, M: -1, I: 2, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `H/m`. */
export type MagneticPermeability = [T: -2, L: 1, M: 1, I: -2, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `V/m`. */
export type ElectricFieldStrength = [T: -3, L: 1, M: 1, I: -1, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `C·m`. */
export type ElectricDipoleMoment = [T: 1, L: 1, M: 0, I: 1, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `A/m`. */
export type MagneticFieldStrength = [T: 0, L: -1, M: 0, I: 1, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `Wb`. */
export type MagneticFlux = [T: -2, L: 2, M: 1, I: -1, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `T`. */
export type MagneticFluxDensity = [T: -2, L: 0, M: 1, I: -1, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `J/T`. */
export type MagneticMoment = [T: 0, L: 2, M: 0, I: 1, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `C/kg`. */
export type Exposure = [T: 1, L: 0, M: -1, I: 1, Θ: 0, J: 0, N: 0, B: 0];
/** The dimension of `lx`. */
export type Illuminance = [T: 0, L: -2, M: 0, I: 0, Θ: 0, J: 1, N: 0, B: 0];
/** The dimension of `mol/m³`. */
export type Concentration = [T: 0, L: -3, M: 0, I: 0, Θ: 0, J: 0, N: 1, B: 0];
/** The dimension of `mol/kg`. */
export type Molality = [T: 0, L: 0, M: -1, I: 0, Θ: 0, J: 0, N: 1, B: 0];
/** The dimension of `kg/mol`. */
export type MolarMass = [T: 0, L: 0, M: 1, I: 0, Θ: 0, J: 0, N: -1, B: 0];
/** The dimension of `m³/mol`. */
export type MolarVolume = [T: 0, L: 3, M: 0, I: 0, Θ: 0, J: 0, N: -1, B: 0];
/** The dimension of `J/mol`. */
export type MolarEnergy = [T: -2, L: 2, M: 1, I: 0, Θ: 0, J: 0, N: -1, B: 0];
/** The dimension of `J/(mol·K)`. */
export type MolarHeatCapacity = [T: -2, L: 2, M: 1, I: 0, Θ: -1, J: 0, N: -1, B: 0];
/** The dimension of `kat`. */
export type CatalyticActivity = [T: -1, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 1, B: 0];
/** The dimension of `bit/s`. */
export type DataRate = [T: -1, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 1];
/** The same dimension as {@link Energy}. */
export type Torque = Energy;
/** The same dimension as {@link Pressure}. */
export type Stress = Pressure;
/** The same dimension as {@link Entropy}. */
export type HeatCapacity = Entropy;
/** The same dimension as {@link Irradiance}. */
export type HeatFlux = Irradiance;
/** The same dimension as {@link Stiffness}. */
export type RadiantExposure = Stiffness;
/** The same dimension as {@link SpecificEnergy}. */
export type AbsorbedDose = SpecificEnergy;
/** The same dimension as {@link LuminousIntensity}. */
export type LuminousFlux = LuminousIntensity;
/** The same dimension as {@link Illuminance}. */
export type Luminance = Illuminance;
