import { addPowers, Dim, type Powers } from "../dimension/dimension.js";
import { exponent } from "../dimension/exponent.js";
import type { Scale } from "./scale.js";

/** A declared unit, without a prefix. */
export interface Atom {
  readonly name: string;
  readonly plural: string;
  /** The printed symbol, then the aliases. */
  readonly symbols: readonly string[];
  readonly dim: Dim;
  readonly scalable?: boolean;
  /** Set for a number such as the 100 of "L/100km"; its name is its decimal text. */
  readonly isNumber?: boolean;
  /** Set for a difference such as Δ°C: the point whose steps it counts. */
  readonly point?: Atom;
}

/** A unit with its prefix: kg is (gram, kilo). */
export interface Factor {
  readonly atom: Atom;
  readonly scale?: Scale | undefined;
}

export interface Term extends Factor {
  readonly exponent: number;
}

/** Factors with their exponents. No factor occurs twice and no exponent is zero. */
export type Product = readonly Term[];

export const longName = ({ atom, scale }: Factor): string => (scale?.names[0] ?? "") + atom.name;

export const single = ({ atom, scale }: Factor, exponent = 1): Product => [{ atom, scale, exponent }];

/** The only factor of a product such as "km"; nothing for "km²" or "km/h". */
export const soleFactor = ([first, second]: Product): Term | undefined =>
  !second && first?.exponent === 1 ? first : undefined;

export const sameFactor = (a: Factor, b: Factor): boolean => a.atom.name === b.atom.name && a.scale === b.scale;

/** a × bⁿ. Equal factors cancel, and nothing else does. */
export function multiply(a: Product, b: Product, n = 1): Product {
  const terms = [...a];
  for (const term of b) {
    const at = terms.findIndex((other) => sameFactor(other, term));
    const sum = exponent((terms[at]?.exponent ?? 0) + exponent(term.exponent * n));
    terms.splice(at < 0 ? terms.length : at, 1, ...(sum ? single(term, sum) : []));
  }
  return terms;
}

export function numberProduct(text: string): Product {
  return text === "1"
    ? []
    : single({ atom: { name: text, plural: text, symbols: [text], dim: new Dim([]), isNumber: true } });
}

/** The exponents of a product's dimension, families still counted. */
export function powersOf(product: Product): Powers {
  const sums = new Map<string, number>();
  // Only the totals are held to the limits, so that the order of the factors cannot matter.
  for (const { atom, exponent } of product)
    for (const [base, e] of atom.dim.powers) sums.set(base, (sums.get(base) ?? 0) + e * exponent);
  return addPowers([], sums);
}
