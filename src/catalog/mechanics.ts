import type { MechanicsTable } from "../../generated/subjects.js";
import { subject } from "./subject.js";

// NIST SP 811, appendix B.8. Columns of water and mercury are the conventional ones.

/** Customary speeds, flows, forces, pressures and powers. */
// prettier-ignore
export const mechanicalUnits = /* @__PURE__ */ subject<MechanicsTable>("mechanics", ["si", "metric", "customary"], `
velocity:
 mile(s)_per_hour mph +MPH = mi/h
 knot kn = nmi/h
 (foot|feet)_per_minute fpm = ft/min
fuel_economy:
 mile(s)_per_gallon mpg = mi/gal
 +mile(s)_per_imperial_gallon mpg_imp = mi/imp_gal
volumetric_flow:
 gallon(s)_per_minute gpm = gal/min
 gallon(s)_per_hour gph = gal/h
 cubic_(foot|feet)_per_minute cfm = ft^3/min
 cubic_(foot|feet)_per_second cfs = ft^3/s
 barrel(s)_per_day bpd = bbl/day
force:
 pound(s)_force lbf = lb*standard_gravity ; ladder lbf kip
 ounce(s)_force ozf = 1/16 lbf
 kip = 1000 lbf ; like lbf
 ton(s)_force = 2000 lbf
 poundal pdl = lb*ft/s^2
mass:
 slug = lbf*s^2/ft
pressure:
 pound(s)_force_per_square_inch psi psia pound_per_square_inch pounds_per_square_inch = lbf/in^2
   ; ladder psi ksi
   ; absolute psia
 kip(s)_per_square_inch ksi = 1000 psi ; like psi
 pound(s)_force_per_square_foot psf = lbf/ft^2
 inch(es)_of_mercury inHg in_Hg +inch_mercury = 25.4 mmHg
 inch(es)_of_water inH2O +inch_water = 25.4 mmH2O
 (foot|feet)_of_water ftH2O = 12 inH2O
 psi_gauge() psig = 0.45359237*9.80665/0.0254^2 Pa +101325
dynamic_viscosity:
 reyn = psi*s
energy:
 foot_pound = ft*lbf
power:
 horsepower() hp = 550 ft*lbf/s
 electric_horsepower() electric_horsepower +electrical_horsepower = 746 W
 boiler_horsepower() = 9809.5 W
ambiguous:
 +scfm +SCFM ? cfm, with the standard conditions stated beside it
 +fps ? ft/s or Hz
`);
