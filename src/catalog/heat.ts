import type { HeatTable } from "../../generated/subjects.js";
import { subject } from "./subject.js";

// NIST SP 811, appendix B.8 and its footnotes. BtuIT and the like are what plain text makes of a subscript.

/** Fahrenheit, Rankine, and the units of heat. */
// prettier-ignore
export const heatUnits = /* @__PURE__ */ subject<HeatTable>("heat", ["si", "customary"], `
temperature:
 degree(s)_Rankine °R degR rankine °_R deg_R degree_R degrees_R = 5/9 K
 degree(s)_Fahrenheit °F degF ℉ fahrenheit Fahrenheit °_F deg_F degree_F degrees_F degree_fahrenheit degrees_fahrenheit = degR +459.67
   ; offer delta_degF
energy:
 *calorie cal cal_th +calth +thermochemical_calorie = 4.184 J ; offer kcal
 *international_calorie cal_IT +calIT = 4.1868 J
 food_calorie Cal = kcal
 british_thermal_unit Btu BTU btu Btu_IT +BtuIT = cal_IT*lb*degR/(g*K)
 thermochemical_Btu Btu_th +Btuth = cal*lb*degR/(g*K)
 thousand_Btu() kBtu = 1e3 Btu
 million_Btu() MMBtu = 1e6 Btu
 quad = 1e15 Btu
 therm(s)_EC = 105506000 J
 therm(s)_US = 105480400 J
 ton(s)_of_TNT ton_TNT +ton_tnt = Gcal
 *tonne(s)_of_oil_equivalent toe +tonne_oil_equivalent = 10 Gcal_IT
power:
 ton(s)_of_refrigeration ton_of_refrigeration +refrigeration_ton = 12000 Btu/h
radiant_exposure:
 langley Ly = cal/cm^2
thermal_insulance:
 clo() = 0.155 m^2*K/W
 tog = 0.1 m^2*K/W
ambiguous:
 therm therms ? therm_US or therm_EC
 Calorie Calories +CALORIE +CALORIES ? cal or kcal
`);
