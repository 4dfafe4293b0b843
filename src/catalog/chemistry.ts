import { ExpMap } from "../map/curves.js";
import { subject } from "./subject.js";

// IUPAC Gold Book. pH is taken on the concentration, not the activity. The symbol M is left out: with a prefix,
// slips such as "KM" and "MM" would become valid units.

/** Concentrations, amounts and pH. */
// prettier-ignore
export const chemistryUnits = /* @__PURE__ */ subject("chemistry", ["si", "customary"], `
concentration:
 molar() = mol/L
 millimolar() mM = mmol/L
 micromolar() µM uM μM = umol/L
 nanomolar() nM = nmol/L
 picomolar() pM = pmol/L
molality:
 molal() = mol/kg
amount:
 pound_mole lbmol = mol*lb/g
catalytic_activity:
 enzyme_unit = umol/min
concentration:
 pH() ~ mol/L
`, {}, { pH: () => new ExpMap({ scale: -1 }) });
