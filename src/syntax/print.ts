import { printPower } from "../dimension/exponent.js";
import type { Vocabulary } from "./lookup.js";
import { type Factor, longName, type Product, sameFactor, type Term } from "./product.js";

/** Numbers, derived units, then mass, length, amount, current, time and temperature. */
const rank = ({ atom }: Term): number =>
  atom.isNumber ? -2 : ["M", "L", "N", "I", "T", "Θ"].indexOf(atom.dim.formula);

export function sortProduct(product: Product): Product {
  const key = (term: Term): string => `${term.atom.name} ${longName(term)}`;
  return [...product].sort((a, b) => rank(a) - rank(b) || (key(a) < key(b) ? -1 : 1));
}

/** The symbol of a factor; its long name if the symbol would be read as something else, as "pH" for picohenry. */
export function symbolOf(factor: Factor, vocabulary: Vocabulary, ascii?: boolean): string {
  const fits = (text: string): boolean => !ascii || /^[!-~]*$/.test(text);
  const symbol = (factor.scale?.symbols.find(fits) ?? "") + (factor.atom.symbols.find(fits) ?? factor.atom.name);
  const read = vocabulary.lookup(symbol);
  return read && sameFactor(read, factor) ? symbol : longName(factor);
}

/** The terms above and below the fraction bar, the latter with positive exponents. */
export function halves(product: Product): [above: Product, below: Product] {
  const half = (sign: number): Product =>
    product.filter((term) => term.exponent * sign > 0).map((term) => ({ ...term, exponent: term.exponent * sign }));
  return [half(1), half(-1)];
}

/** Lays out a sorted product with one slash at most. */
export function layOut(product: Product, write: (term: Term) => string, dot: string): string {
  const [above, below] = halves(product);
  const join = (terms: Product): string => terms.map(write).join(dot);
  return (
    (join(above) || "1") +
    (below[1] || below[0]?.atom.isNumber ? `/(${join(below)})` : below[0] ? `/${join(below)}` : "")
  );
}

export function printProduct(product: Product, vocabulary: Vocabulary, ascii?: boolean): string {
  return layOut(
    product,
    (term) => printPower(symbolOf(term, vocabulary, ascii), term.exponent, ascii),
    ascii ? "*" : "·",
  );
}
