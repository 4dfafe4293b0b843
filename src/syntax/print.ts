import { type Charset, printPower } from "../dimension/exponent.js";
import { type Factor, longName, type Product, sameFactor, type Term } from "./product.js";
import { ASCII, type Vocabulary } from "./vocabulary.js";

const BASES_IN_ORDER = ["M", "L", "N", "I", "T", "Θ"];

/** Numbers, derived units, then mass, length, amount, current, time and temperature. */
function rank({ atom }: Term): number {
  // A ten follows the other numbers, since the grammar refuses "10*3".
  if (atom.isNumber) return atom.name === "10" ? -2 : -3;
  return BASES_IN_ORDER.indexOf(atom.dim.formula);
}

export function sortProduct(product: Product): Product {
  const key = (term: Term): string => `${term.atom.name} ${longName(term)}`;
  return [...product].sort((a, b) => rank(a) - rank(b) || (key(a) < key(b) ? -1 : 1));
}

/**
 * Text that reads back as this factor: its symbol, or, where that means something else ("pH" for picohenry), its
 * long name or an alias. There is none for a built-in unit all of whose words a package has taken.
 */
export function spellingOf(factor: Factor, vocabulary: Vocabulary, charset: Charset = "unicode"): string | undefined {
  const { atom, scale } = factor;
  if (atom.isNumber) return atom.name;
  const fits = (text: string): boolean => charset === "unicode" || ASCII.test(text);
  const readsBack = (text: string): boolean => {
    const read = vocabulary.lookup(text);
    return read !== undefined && sameFactor(read, factor);
  };
  const prefix = scale?.symbols.find(fits) ?? "";
  const symbols = (factor.isAbsolute && atom.notes?.absolute) || atom.symbols;
  const symbol = prefix + (symbols.find(fits) ?? atom.name);
  if (readsBack(symbol)) return symbol;
  if (!atom.isLater) return longName(factor);
  return [longName(factor), longName({ atom: { ...atom, name: atom.plural }, scale })]
    .concat(atom.symbols.filter(fits).map((alias) => prefix + alias))
    .find(readsBack);
}

export const symbolOf = (factor: Factor, vocabulary: Vocabulary, charset?: Charset): string =>
  spellingOf(factor, vocabulary, charset) ?? longName(factor);

/** The terms above and below the fraction bar, the latter with positive exponents. */
export function halves(product: Product): [above: Product, below: Product] {
  const half = (sign: number): Product =>
    product.filter((term) => term.exponent * sign > 0).map((term) => ({ ...term, exponent: term.exponent * sign }));
  return [half(1), half(-1)];
}

/** Lays out a sorted product with one slash at most. */
export function layOut(product: Product, write: (term: Term) => string, dot: string): string {
  const [above, below] = halves(product);
  const [top, bottom] = [above.map(write).join(dot) || "1", below.map(write).join(dot)];
  if (below.length === 0) return top;
  const needsBrackets = below.length > 1 || below[0]!.atom.isNumber;
  return needsBrackets ? `${top}/(${bottom})` : `${top}/${bottom}`;
}

/** Gives another spelling for a factor, or the same. */
export type Respell = (spelling: string, factor: Factor) => string;

export const asItIs: Respell = (spelling) => spelling;

export function printProduct(
  product: Product,
  vocabulary: Vocabulary,
  charset: Charset = "unicode",
  respell = asItIs,
): string {
  const write = (term: Term): string =>
    printPower(respell(symbolOf(term, vocabulary, charset), term), term.exponent, charset);
  return layOut(product, write, charset === "ascii" ? "*" : "·");
}
