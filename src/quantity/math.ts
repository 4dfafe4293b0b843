import type { Dimension } from "../../types/dimension.js";
import type { Angle, Dimensionless, Ratio } from "../../types/names.js";
import { expectAmount } from "../algebra/product.js";
import { expectDimension } from "../algebra/conversion.js";
import { asMeasure, measured } from "./measure.js";
import { propagate } from "../uncertainty/spread.js";
import type { Addend, Quantity } from "./types.js";

/** Applies `f` to a plain number. `family` is a unit of the one family that may stand for it. */
function apply(
  given: unknown,
  family: string,
  result: string,
  f: (x: number) => number,
  slope: (x: number) => number,
): never {
  const x = asMeasure(given);
  const { registry } = x.unit;
  expectAmount(x.unit);
  expectDimension(x.unit, registry.unit(family).dim);
  const { value, spread } = x.to("1");
  return measured(f(value), registry.unit(result), spread && propagate(spread, slope(value))) as never;
}

/** The sine of an angle. */
export const sin = (angle: Quantity<Angle | Dimensionless>): Quantity<Dimensionless> =>
  apply(angle, "rad", "1", Math.sin, Math.cos);
/** The cosine of an angle. */
export const cos = (angle: Quantity<Angle | Dimensionless>): Quantity<Dimensionless> =>
  apply(angle, "rad", "1", Math.cos, (x) => -Math.sin(x));
/** The tangent of an angle. */
export const tan = (angle: Quantity<Angle | Dimensionless>): Quantity<Dimensionless> =>
  apply(angle, "rad", "1", Math.tan, (x) => 1 / Math.cos(x) ** 2);
/** The angle, in radians, that has this sine. */
export const asin = (x: Quantity<Dimensionless | Ratio>): Quantity<Angle> =>
  apply(x, "%", "rad", Math.asin, (x) => 1 / Math.sqrt(1 - x * x));
/** The angle, in radians, that has this cosine. */
export const acos = (x: Quantity<Dimensionless | Ratio>): Quantity<Angle> =>
  apply(x, "%", "rad", Math.acos, (x) => -1 / Math.sqrt(1 - x * x));
/** The angle, in radians, that has this tangent. */
export const atan = (x: Quantity<Dimensionless | Ratio>): Quantity<Angle> =>
  apply(x, "%", "rad", Math.atan, (x) => 1 / (1 + x * x));
/** e to the power of a plain number. */
export const exp = (x: Quantity<Dimensionless | Ratio>): Quantity<Dimensionless> =>
  apply(x, "%", "1", Math.exp, Math.exp);
/** The natural logarithm of a plain number. */
export const log = (x: Quantity<Dimensionless | Ratio>): Quantity<Dimensionless> =>
  apply(x, "%", "1", Math.log, (x) => 1 / x);
/** The logarithm to base 10 of a plain number. */
export const log10 = (x: Quantity<Dimensionless | Ratio>): Quantity<Dimensionless> =>
  apply(x, "%", "1", Math.log10, (x) => Math.LOG10E / x);

/** The angle, in radians, of the point (x, y). */
export function atan2<Q extends Quantity<Dimension>>(y: Q, x: Addend<Q["~dimension"]>): Quantity<Angle> {
  const [rise, given] = [asMeasure(y), asMeasure(x)];
  expectAmount(rise.unit);
  expectAmount(given.unit);
  const run = given.to(rise.unit);
  const squared = rise.value ** 2 + run.value ** 2;
  const spread = propagate(rise.spread, run.value / squared, run.spread, -rise.value / squared);
  return measured(Math.atan2(rise.value, run.value), rise.unit.registry.unit("rad"), spread) as never;
}
