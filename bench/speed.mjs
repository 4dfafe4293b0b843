// The speed of single operations, as ratios to peers measured in the same run.
import { firstUse, ratio } from "./ratio.mjs";
import { report } from "./report.mjs";

report([
  ratio("½mv² + E with `SI`, ratio to plain numbers", "formula, SI", "formula, plain", 1.3),
  ratio("the same with `Quantity`, ratio to safe-units", "formula, Quantity", "formula, safe-units", 0.05),
  ratio("the same with `calc`, ratio to safe-units", "formula, calc", "formula, safe-units", 0.25),
  ratio("a formula's `raw`, ratio to folding by hand", "drag, raw", "drag, by hand", 1.5),
  ratio("a formula's `batch` of 100,000, ratio to a loop", "drag, batch", "drag, loop", 1.3, 1e5),
  ratio("a `converter` call, ratio to a division", "miles, converter", "miles, division", 2),
  ratio('`q(x, "km").in("mi")`, ratio to convert', "miles, q", "miles, convert", 0.7),
  ratio("`parse`, ratio to js-quantities", "parse, measurand", "parse, js-quantities", 0.25),
  ratio("reading and converting a UCUM code met before, ratio to ucum-lhc", "ucum, measurand", "ucum, ucum-lhc", 0.25),
  firstUse("reading a new UCUM code, ratio to ucum-lhc", "ucum, measurand", "ucum, ucum-lhc"),
  ...[1e3, 1e5, 1e7].map((n) =>
    ratio(`\`.batch\` of ${n.toLocaleString("en-US")}, ratio to a loop`, "batch, measurand", "batch, loop", 1.5, n),
  ),
]);
