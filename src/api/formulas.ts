import type { BuiltinUnits } from "../../generated/tables.js";
import { calculate } from "../formula/calc.js";
import { empiricalOf } from "../formula/empirical.js";
import { formulaOf } from "../formula/formula.js";
import type { CalcFunction, EmpiricalFunction, FormulaFunction } from "../formula/types.js";
import { currentRegistry } from "../unit/current.js";

/**
 * Works out a formula as people write it. The compiler reads the text, and checks it as it would the same chain of
 * methods. Text that is not a literal gives an `AnyQuantity`.
 *
 * ```ts
 * import { calc, q } from "measurand";
 *
 * calc("0.5 * m * v^2", { m: q(1200, "kg"), v: q(90, "km/h") }).in("kJ"); // => 375
 * ```
 */
export const calc = ((text: string, variables?: unknown) =>
  calculate(currentRegistry(), text, variables)) as unknown as CalcFunction<BuiltinUnits>;

/**
 * Checks a formula once, for variables in the given units, and folds every conversion into its constants.
 *
 * ```ts
 * import { formula, q } from "measurand";
 *
 * const distance = formula("v * t", { v: "km/h", t: "min" }, "km");
 * distance({ v: q(10, "m/s"), t: q(1, "h") }); // => "36 km"
 * distance.raw({ v: 90, t: 20 }); // => 30
 * ```
 */
export const formula = ((text: string, units: unknown, result: unknown) =>
  formulaOf(currentRegistry(), text, units, result)) as FormulaFunction<BuiltinUnits>;

/**
 * A fitted formula, whose constants hide units. Each variable is converted to its declared unit, readings too, and is
 * then a plain number. The number that comes out is in the unit of the result.
 *
 * ```ts
 * import { empirical, q } from "measurand";
 *
 * const saturation = empirical("6.112 * exp(17.62 * T / (243.12 + T))", { T: "degC" }, "hPa");
 * saturation({ T: q(32, "degF") }); // => "6.112 hPa"
 * ```
 */
export const empirical = ((text: string, units: unknown, result: unknown) =>
  empiricalOf(currentRegistry(), text, units, result)) as EmpiricalFunction<BuiltinUnits>;
