import type { ChemistryTable } from "../../generated/subjects.js";
import { ExpMap } from "../map/curves.js";
import { subject } from "./subject.js";

// IUPAC Gold Book. pH is taken on the concentration, not the activity. The symbol M is left out: with a prefix,
// slips such as "KM" and "MM" would become valid units. An equivalent, an osmole and an international unit are so many
// moles or grams only for a given substance, so each has a dimension of its own.

/** Concentrations, amounts and pH. */
// prettier-ignore
export const chemistryUnits = /* @__PURE__ */ subject<ChemistryTable>("chemistry", ["si", "customary"], `
concentration:
 molar() = mol/L ; prefixes pM nM uM mM molar
 millimolar() mM = mmol/L ; like molar
 micromolar() µM uM μM = umol/L ; like molar
 nanomolar() nM = nmol/L ; like molar
 picomolar() pM = pmol/L ; like molar
molality:
 molal() = mol/kg
amount:
 pound_mole lbmol = mol*lb/g
catalytic_activity:
 enzyme_unit = umol/min
 +*catalytic_unit U = umol/min
chemical_equivalent:
 +*equivalent Eq ; offer mEq
osmotic_amount:
 +*osmole Osm osmol ; offer mOsm
biological_activity:
 +*international_unit IU ; offer mIU
concentration:
 pH() ~ mol/L
ambiguous:
 +M ? molar, nmi or a prefix on a unit
`, { pH: () => new ExpMap({ scale: -1 }) });
