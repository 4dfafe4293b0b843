import { fail } from "../errors/error.js";
import { contributions, propagate, source, type Spread, standardDeviation } from "./spread.js";

type Matrix = readonly (readonly number[])[];

/** Rounded coefficients may miss a valid matrix by this much. */
const TOLERANCE = 1e-9;

function checkMatrix(matrix: Matrix, size: number): void {
  const hasSize = (list: unknown): boolean => Array.isArray(list) && list.length === size;
  if (!hasSize(matrix) || !matrix.every(hasSize))
    fail("invalid_value", `${size} inputs need a ${size} × ${size} matrix`);
  for (const [i, row] of matrix.entries()) {
    for (const [j, r] of row.entries()) {
      const mirror = i === j ? 1 : matrix[j]![i]!;
      const isValid = typeof r === "number" && Math.abs(r) <= 1 && Math.abs(r - mirror) <= TOLERANCE;
      const rule = "the matrix must be symmetric, from -1 to 1, with 1 on its diagonal";
      if (!isValid) fail("invalid_value", `Row ${i + 1}, column ${j + 1}: ${rule}`);
    }
  }
}

/** The lower triangle L with L·Lᵀ = matrix. A zero pivot is allowed: two inputs may be fully correlated. */
function cholesky(matrix: Matrix): number[][] {
  const lower: number[][] = [];
  for (const [i, coefficients] of matrix.entries()) {
    const row: number[] = [];
    lower.push(row);
    const refuse = (): never =>
      fail("invalid_value", `No inputs can have these correlations: row ${i + 1} contradicts those before it`);
    const unexplained = (j: number): number => row.reduce((rest, x, k) => rest - x * lower[j]![k]!, coefficients[j]!);
    for (let j = 0; j < i; j++) {
      const [rest, pivot] = [unexplained(j), lower[j]![j]!];
      if (pivot === 0 && Math.abs(rest) > Math.sqrt(TOLERANCE)) refuse();
      row.push(pivot === 0 ? 0 : rest / pivot);
    }
    const variance = unexplained(i);
    if (variance < -TOLERANCE) refuse();
    row.push(variance > TOLERANCE ? Math.sqrt(variance) : 0);
  }
  return lower;
}

/** Spreads with these standard uncertainties and these coefficients. Each is a mixture of new, independent sources. */
export function correlatedSpreads(deviations: readonly number[], matrix: Matrix): (Spread | null)[] {
  checkMatrix(matrix, deviations.length);
  const sources = deviations.map(() => source(1));
  return cholesky(matrix).map((shares, i) => {
    const deviation = deviations[i]!;
    if (!deviation) return null;
    return shares.reduce<Spread | null>((sum, share, k) => propagate(sum, 1, sources[k], share * deviation), null);
  });
}

export function coefficientOf(a: Spread, b: Spread): number {
  const [deviationA, deviationB] = [standardDeviation(a), standardDeviation(b)];
  if (!deviationA || !deviationB) return 0;
  const others = contributions(b);
  let total = 0;
  for (const [shared, part] of contributions(a))
    total += (part / deviationA) * ((others.get(shared) ?? 0) / deviationB);
  return Math.max(-1, Math.min(1, total));
}
