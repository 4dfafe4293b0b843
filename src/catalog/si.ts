import { subject } from "./subject.js";

// The SI Brochure, 9th edition, tables 2, 4 and 8. The dalton is measured: CODATA 2022.
// A decibel is ln(10)/20 nepers.

/** The SI: its base units, its named derived units, and the units accepted for use with it. */
// prettier-ignore
export const siUnits = /* @__PURE__ */ subject("si", [], `
time:
 *second s sec secs
length:
 *meter m metre metres
mass:
 *gram g gramme grammes
current:
 *ampere A amp amps
temperature:
 *kelvin K °K °_K degK deg_K degree_K degrees_K degree_Kelvin degrees_Kelvin
luminous_intensity:
 *candela cd
amount:
 *mole mol
angle:
 *radian rad = 1
solid_angle:
 *steradian sr = 1
frequency:
 *hertz() Hz = 1/s
force:
 *newton N = kg*m/s^2
pressure:
 *pascal Pa = N/m^2
energy:
 *joule J = N*m
power:
 *watt W = J/s
charge:
 *coulomb C = A*s
voltage:
 *volt V = W/A
capacitance:
 *farad F = C/V
resistance:
 *ohm Ω ohm \u2126 ohms Ohm = V/A
conductance:
 *siemens() S = A/V
magnetic_flux:
 *weber Wb = V*s
magnetic_flux_density:
 *tesla T = Wb/m^2
inductance:
 *henr(y|ies) H henrys = Wb/A
luminous_flux:
 *lumen lm = cd*sr
illuminance:
 *lux() lx = lm/m^2
frequency:
 *becquerel Bq = 1/s
absorbed_dose:
 *gray Gy = J/kg
 *sievert Sv = J/kg
catalytic_activity:
 *katal kat = mol/s
temperature:
 degree(s)_Celsius °C degC ℃ celsius Celsius °_C deg_C degree_C degrees_C degree_celsius degrees_celsius = K +273.15
time:
 minute min mins = 60 s
 hour h hr hrs = 60 min
 day day d = 24 h
angle:
 degree ° deg = pi/180 rad
 arcminute arcmin = 1/60 deg
 *arcsecond arcsec = 1/60 arcmin
 revolution rev turn turns cycle cycles = 360 deg
area:
 hectare ha = 10000 m^2
volume:
 *liter L l litre litres = dm^3
mass:
 tonne t = 1000 kg
 *dalton Da = 1.66053906892e-27 kg
energy:
 *electronvolt eV = 1.602176634e-19 J
length:
 astronomical_unit au AU = 149597870700 m
ratio:
 percent() % = 0.01 1
gain:
 neper Np
 decibel dB = 2.302585092994045684017991454684364208/20 Np
 bel = 10 dB
`, {
  kt: "knot or kilotonne",
  pH: "picohenry, or add chemistryUnits",
});
