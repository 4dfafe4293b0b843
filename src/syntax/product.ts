import { addPowers, Dim, type Powers } from "../dimension/dimension.js";
import { exponent } from "../dimension/exponent.js";
import type { Scale } from "./scale.js";

/** What the catalogue says of a unit beyond its names and its size. See docs/contributing/adding-a-unit.md. */
export interface Notes {
  /** The units that `best()` steps between, smallest first, where the prefixes alone would give Mm or ks. */
  readonly ladder?: readonly string[];
  /** The same, for units that stand in for prefixed ones, as mcg does. These serve inside a compound too. */
  readonly prefixes?: readonly string[];
  /** The unit whose ladder this one shares. */
  readonly like?: readonly string[];
  /** Further units that `best()` may choose for this one's cube. */
  readonly cubed?: readonly string[];
  /** Prefixed and compound forms in everyday use. The editor offers them, and a slip of case is mended to them. */
  readonly offer?: readonly string[];
  /** The spellings that say that a value is measured from absolute zero. */
  readonly absolute?: readonly string[];
  /** Present if `simplify()` gives this unit for its dimension. */
  readonly simplest?: readonly string[];
  /** Present if the unit is one revolution, or a speed in revolutions. */
  readonly revolutions?: readonly string[];
  /** The unit that this one is another name for. The two are equal, and cancel. */
  readonly equals?: readonly string[];
  /** Present if people count the unit, as they do turns of wire, and so never mean 2π by it. */
  readonly counted?: readonly string[];
  /** Present if the unit is a level of an amplitude, in steps other than decibels: a decade is 20 dB. */
  readonly amplitude?: readonly string[];
}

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
  /** Set for a built-in unit added since the first release. A package may have a unit of the same name. */
  readonly isLater?: boolean | undefined;
  readonly notes?: Notes | undefined;
}

/** A unit with its prefix: kg is (gram, kilo). */
export interface Factor {
  readonly atom: Atom;
  readonly scale?: Scale | undefined;
  /** Set where it is spelt as "psia" is. Only a unit of one factor keeps this. */
  readonly isAbsolute?: boolean | undefined;
}

export interface Term extends Factor {
  readonly exponent: number;
}

/** Factors with their exponents. No factor occurs twice and no exponent is zero. */
export type Product = readonly Term[];

export const longName = ({ atom, scale }: Factor): string => (scale?.names[0] ?? "") + atom.name;

export const single = ({ atom, scale }: Factor, exponent = 1): Product => [{ atom, scale, exponent }];

/** The only factor of a product such as "km"; nothing for "km²" or "km/h". */
export function soleFactor(product: Product): Term | undefined {
  const [first] = product;
  return product.length === 1 && first!.exponent === 1 ? first : undefined;
}

/** Atoms are told apart by name, since each graph, and each reading of "Δ°C" or "100", makes its own. */
export const sameAtom = (a: Atom, b: Atom): boolean => a.name === b.name && !a.isLater === !b.isLater;

export const sameFactor = (a: Factor, b: Factor): boolean => sameAtom(a.atom, b.atom) && a.scale === b.scale;

/** a × bⁿ. Equal factors cancel, and nothing else does. */
export function multiply(a: Product, b: Product, n = 1): Product {
  const terms = [...a];
  for (const term of b) {
    const found = terms.findIndex((other) => sameFactor(other, term));
    const place = found < 0 ? terms.length : found;
    const sum = exponent((terms[place]?.exponent ?? 0) + exponent(term.exponent * n));
    if (sum === 0) terms.splice(place, 1);
    else terms[place] = { atom: term.atom, scale: term.scale, exponent: sum };
  }
  return terms;
}

export const raise = (product: Product, n: number): Product => multiply([], product, n);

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

export const dimensionOf = (product: Product): Dim => new Dim(powersOf(product));
