import { fail } from "../errors/error.js";
import { asMeasure, measured } from "../quantity/measure.js";
import { contributions, propagate, type Spread } from "./spread.js";
import type { AnyQuantity } from "../quantity/types.js";

/** Rounded coefficients may miss a valid matrix by this much. */
const TOLERANCE = 1e-9;

/** The lower triangle L with L·Lᵀ = matrix. A zero pivot is allowed: two inputs may be fully correlated. */
function cholesky(matrix: readonly (readonly number[])[]): number[][] {
  const lower: number[][] = [];
  for (const [i, coefficients] of matrix.entries()) {
    const row: number[] = [];
    lower.push(row);
    for (let j = 0; j <= i; j++) {
      const rest = row.reduce((left, x, k) => left - x * lower[j]![k]!, coefficients[j]!);
      const pivot = lower[j]![j];
      if (j === i ? rest < -TOLERANCE : !pivot && Math.abs(rest) > Math.sqrt(TOLERANCE)) {
        fail("invalid_value", `No inputs can have these correlations: row ${i + 1} contradicts those before it`);
      }
      row.push(j === i ? (rest > TOLERANCE ? Math.sqrt(rest) : 0) : pivot ? rest / pivot : 0);
    }
  }
  return lower;
}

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
  const size = items.length;
  const isSquare = (list: unknown): boolean => Array.isArray(list) && list.length === size;
  if (!isSquare(matrix) || !matrix.every(isSquare))
    fail("invalid_value", `${size} inputs need a ${size} × ${size} matrix`);
  for (const [i, row] of matrix.entries()) {
    for (const [j, r] of row.entries()) {
      if (typeof r !== "number" || !(Math.abs(r) <= 1 && Math.abs(r - (i === j ? 1 : matrix[j]![i]!)) <= TOLERANCE)) {
        fail(
          "invalid_value",
          `Row ${i + 1}, column ${j + 1}: the matrix must be symmetric, from -1 to 1, with 1 on its diagonal`,
        );
      }
    }
  }
  // Each input becomes a mixture of new, independent sources.
  const sources = items.map((): Spread => ({ weight: 1 }));
  return cholesky(matrix).map((row, i) => {
    const { value, unit, uncertainty } = items[i]!;
    const spread = row.reduce<Spread | null>(
      (soFar, share, k) => propagate(soFar, 1, sources[k], share * uncertainty),
      null,
    );
    return measured(value, unit, uncertainty ? spread : null);
  }) as never;
}

/** The correlation coefficient of two results, from the sources that they share; 0 if either is exact. */
export function correlation(a: AnyQuantity, b: AnyQuantity): number {
  const [x, y] = [asMeasure(a), asMeasure(b)];
  if (!x.uncertainty || !y.uncertainty) return 0;
  const others = contributions(y.spread);
  let total = 0;
  for (const [source, part] of contributions(x.spread))
    total += (part / x.uncertainty) * ((others.get(source) ?? 0) / y.uncertainty);
  return Math.max(-1, Math.min(1, total));
}
