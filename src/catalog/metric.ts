import type { MetricTable } from "../../generated/subjects.js";
import { subject } from "./subject.js";

// NIST SP 811, appendix B.8. The tonne takes no prefixes: they would make ft, pt, ct and mt masses. The atomic and Planck
// units are measured: CODATA 2022. Names such as pascal_second and millimeter_mercury are those that packages written
// for ucon refer to. The Scandinavian mile has the name that ECMA-402 gives it.

/** Metric units outside the SI, the mechanical CGS units among them. */
// prettier-ignore
export const metricUnits = /* @__PURE__ */ subject<MetricTable>("metric", ["si"], `
length:
 angstrom Å \u212b ångström = 1e-10 m
 micron = um ; prefixes pm nm micron mm m km
 fermi = fm
 +mile(s)_scandinavian = 10 km
 +bohr_radi(us|i) bohr = 5.29177210544e-11 m
 +planck_length = 1.616255e-35 m
area:
 are = 100 m^2
 *barn = 1e-28 m^2
volume:
 cc() = cm^3 ; prefixes nL uL cc L
 stere = m^3
mass:
 mcg() = ug ; prefixes pg ng mcg mg g kg
 carat ct = 200 mg
 kilotonne = 1e3 t
 megatonne Mt = 1e6 t
 gigatonne Gt = 1e9 t
 metric_ton = t
 atomic_mass_unit amu u = Da
 +electron_mass(es) = 9.1093837139e-31 kg
 +planck_mass(es) = 2.176434e-8 kg
linear_density:
 *tex() = g/km
 denier den = 1/9 tex
velocity:
 kilometer(s)_per_hour kph +KPH = km/h
acceleration:
 standard_gravit(y|ies) g_n = 9.80665 m/s^2
 *galileo Gal = cm/s^2
force:
 dyne dyn = g*cm/s^2
 gram(s)_force gf = g*standard_gravity
 kilogram(s)_force kgf kp kilopond = kg*standard_gravity
 tonne(s)_force tf +metric_ton_force = t*standard_gravity
pressure:
 *bar bar bara = 100 kPa ; absolute bara ; offer mbar
 atmosphere atm = 101325 Pa
 technical_atmosphere at = kgf/cm^2
 *torr() Torr = 1/760 atm
 barye Ba = dyn/cm^2
 millimeter(s)_of_mercury mmHg mm_Hg +millimeter_mercury = 133.322387415 Pa
 centimeter(s)_of_mercury cmHg +centimeter_mercury = 10 mmHg
 millimeter(s)_of_water mmH2O +millimeter_water = 9.80665 Pa
 centimeter(s)_of_water cmH2O +centimeter_water = 10 mmH2O
 meter(s)_of_water mH2O = 1000 mmH2O
 bar(s)_gauge barg = bar +1.01325
 kilopascal(s)_gauge kPag = kPa +101.325
dynamic_viscosity:
 poise() P = 0.1 Pa*s
 centipoise() cP = 0.01 poise
kinematic_viscosity:
 stokes() St = cm^2/s
 centistokes() cSt = 0.01 St
area:
 *darcy(s) = cP*cm^2/(s*atm)
wavenumber:
 kayser = 1/cm
 diopter dpt dioptre dioptres = 1/m
energy:
 erg = dyn*cm
 *watt_hour Wh = W*h ; offer kWh MWh GWh
 +hartree = 4.3597447222060e-18 J
 +rydberg = 4.3597447222060e-18/2 J
 +planck_energ(y|ies) = 2.176434e-8*299792458^2 J
power:
 metric_horsepower() = 75 kgf*m/s
volumetric_flow:
 liter(s)_per_minute lpm = L/min
solid_angle:
 +square_degree = pi*pi/32400 sr
wavenumber:
 +reciprocal_meter = 1/m
acceleration:
 +meter(s)_per_second_squared = m/s^2
kinematic_viscosity:
 +square_meter(s)_per_second = m^2/s
dynamic_viscosity:
 +pascal_second = Pa*s
entropy:
 +joule(s)_per_kelvin = J/K
time:
 +atomic_time = 2.4188843265864e-17 s
 +planck_time = 5.391247e-44 s
temperature:
 +planck_temperature = 1.416784e32 K
ambiguous:
 +cms ? cm or m^3/s
 +Nl +NL ? L, with the normal conditions stated beside it
 +slpm +SLPM ? L/min, with the standard conditions stated beside it
 +sccm ? cm^3/min, with the standard conditions stated beside it
`);
