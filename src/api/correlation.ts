import { fail } from "../errors/error.js";
import { asMeasure, measured } from "../quantity/measure.js";
import type { AnyQuantity } from "../quantity/types.js";
import { coefficientOf, correlatedSpreads } from "../uncertainty/correlation.js";

/**
 * The same measurements, correlated as the matrix of coefficients says. Calculate with the values returned.
 *
 * ```ts
 * import { correlated, q } from "measurand";
 *
 * const [a, b] = correlated([q(5, "m").withUncertainty(0.1), q(3, "m").withUncertainty(0.1)], [[1, 1], [1, 1]]);
 * a.sub(b).uncertainty; // => 0
 * ```
 */
export function correlated<const Inputs extends readonly AnyQuantity[]>(
  inputs: Inputs,
  matrix: readonly (readonly number[])[],
): Inputs {
  if (!Array.isArray(inputs)) fail("invalid_value", "Expected a list of quantities");
  const items = inputs.map(asMeasure);
  const spreads = correlatedSpreads(
    items.map(({ uncertainty }) => uncertainty),
    matrix,
  );
  return items.map(({ value, unit }, i) => measured(value, unit, spreads[i] ?? null)) as never;
}

/** The correlation coefficient of two results, from the sources that they share; 0 if either is exact. */
export function correlation(a: AnyQuantity, b: AnyQuantity): number {
  const [x, y] = [asMeasure(a).spread, asMeasure(b).spread];
  return x && y ? coefficientOf(x, y) : 0;
}
