import { ExpMap } from "../graph/curves.js";
import { subject } from "./subject.js";

// IUPAC Gold Book. pH is taken on the concentration, not the activity. The symbol M is left out: with a prefix,
// slips such as "KM" and "MM" would become valid units.

/** Concentrations, amounts and pH. */
// prettier-ignore
export const chemistryUnits = /* @__PURE__ */ subject("chemistry", ["si", "customary"], [
  [["molar", "molar"], [], "concentration", "1 mol/L"],
  [["millimolar", "millimolar"], ["mM"], "concentration", "1 mmol/L"],
  [["micromolar", "micromolar"], ["µM", "uM", "μM"], "concentration", "1 umol/L"],
  [["nanomolar", "nanomolar"], ["nM"], "concentration", "1 nmol/L"],
  [["picomolar", "picomolar"], ["pM"], "concentration", "1 pmol/L"],
  [["molal", "molal"], [], "molality", "1 mol/kg"],
  ["pound_mole", ["lbmol"], "amount", "1 mol*lb/g"],
  ["enzyme_unit", [], "catalytic_activity", "1 umol/min"],
  [["pH", "pH"], [], "concentration", { dst: "mol/L", map: () => new ExpMap({ scale: -1 }) }, "level"],
]);
