// Finds the powers of some vectors that make up another, by Gaussian elimination in exact exponents.
// types/context.ts is its twin.
import { addPowers, type Powers } from "../dimension/dimension.js";

/** A vector that is a product of powers of sources. */
export interface Row<Source> {
  readonly vector: Powers;
  readonly powers: ReadonlyMap<Source, number>;
}

/** Independent rows. The first base of each is in none of those after it. */
export type Basis<Source> = readonly Row<Source>[];

/** `row`, times the powers of the basis that cancel the most of it. Its vector is empty if they cancel all. */
export function reduce<Source>(row: Row<Source>, basis: Basis<Source>): Row<Source> {
  return basis.reduce((rest, { vector, powers }) => {
    const [base, exponent] = [...vector][0]!;
    const n = -(rest.vector.get(base) ?? 0) / exponent;
    return { vector: addPowers(rest.vector, vector, n), powers: addPowers(rest.powers, powers, n) };
  }, row);
}

/** The powers of the sources by which `from` must be multiplied to give `to`, if there are any. */
export function powersBetween<Source>(
  from: Powers,
  to: Powers,
  basis: Basis<Source>,
): ReadonlyMap<Source, number> | undefined {
  const { vector, powers } = reduce({ vector: addPowers(from, to, -1), powers: new Map() }, basis);
  return vector.size === 0 ? powers : undefined;
}
