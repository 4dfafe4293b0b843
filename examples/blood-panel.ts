// Laboratory results in conventional units, for a reader who expects SI units. Each analyte has its own facts.
import { parse, q } from "measurand";
import { context } from "measurand/contexts";

const glucose = context(q(180.156, "g/mol"));
const creatinine = context(q(113.12, "g/mol"));
// A calcium ion carries two charges.
const calcium = context(q(40.078, "g/mol"), q(2, "Eq/mol"));

const shown = { locale: "en", maximumSignificantDigits: 3, uncertaintyDigits: 1 };

console.log(glucose.to(q(95, "mg/dL"), "mmol/L").format(shown)); // prints 5.27 mmol/L
console.log(creatinine.to(parse("1.20 ± 0.05 mg/dL"), "umol/L").format(shown)); // prints 106 ± 4 µmol/L

// However a laboratory reports it, the same facts lead to the one unit.
const reports = ["9.5 mg/dL", "4.74 mEq/L", "2.37 mmol/L"].map((text) => calcium.to(parse(text), "mmol/L"));
console.log(reports.map((report) => report.format(shown)).join(", ")); // prints 2.37 mmol/L, 2.37 mmol/L, 2.37 mmol/L

// The mistakes: no fact at all, equivalents of what has no charge, and the facts of two analytes together.
q(95, "mg/dL").in("mmol/L"); // ✗ 'mmol/L' is concentration, not density: give the fact to context()
glucose.in(q(95, "mg/dL"), "mEq/L"); // ✗ no fact leads there
context(glucose, creatinine); // throws invalid_value
