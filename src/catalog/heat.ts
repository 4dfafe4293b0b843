import { subject } from "./subject.js";

// NIST SP 811, appendix B.8 and its footnotes.

/** Fahrenheit, Rankine, and the units of heat. */
// prettier-ignore
export const heatUnits = /* @__PURE__ */ subject("heat", ["si", "customary"], [
  [["degree_Rankine", "degrees_Rankine"], ["°R", "degR", "rankine", "°_R", "deg_R", "degree_R", "degrees_R"], "temperature", "5/9 K"],
  [["degree_Fahrenheit", "degrees_Fahrenheit"], ["°F", "degF", "℉", "fahrenheit", "Fahrenheit", "°_F", "deg_F", "degree_F", "degrees_F", "degree_fahrenheit", "degrees_fahrenheit"], "temperature", { dst: "degR", offset: 459.67 }, "point"],
  ["calorie", ["cal", "cal_th"], "energy", "4.184 J", "prefixed"],
  ["international_calorie", ["cal_IT"], "energy", "4.1868 J", "prefixed"],
  ["food_calorie", ["Cal"], "energy", "1 kcal"],
  ["british_thermal_unit", ["Btu", "BTU", "btu", "Btu_IT"], "energy", "1 cal_IT*lb*degR/(g*K)"],
  ["thermochemical_Btu", ["Btu_th"], "energy", "1 cal*lb*degR/(g*K)"],
  [["thousand_Btu", "thousand_Btu"], ["kBtu"], "energy", "1e3 Btu"],
  [["million_Btu", "million_Btu"], ["MMBtu"], "energy", "1e6 Btu"],
  ["quad", [], "energy", "1e15 Btu"],
  [["therm_EC", "therms_EC"], [], "energy", "105506000 J"],
  [["therm_US", "therms_US"], [], "energy", "105480400 J"],
  [["ton_of_TNT", "tons_of_TNT"], ["ton_TNT"], "energy", "1 Gcal"],
  [["tonne_of_oil_equivalent", "tonnes_of_oil_equivalent"], ["toe"], "energy", "10 Gcal_IT", "prefixed"],
  [["ton_of_refrigeration", "tons_of_refrigeration"], [], "power", "12000 Btu/h"],
  ["langley", ["Ly"], "radiant_exposure", "1 cal/cm^2"],
  [["clo", "clo"], [], "thermal_insulance", "0.155 m^2*K/W"],
  ["tog", [], "thermal_insulance", "0.1 m^2*K/W"],
], {
  therm: "therm_US or therm_EC",
  therms: "therm_US or therm_EC",
  Calorie: "cal or kcal",
  Calories: "cal or kcal",
});
