import { multiply, numberProduct, type Product, raise, single } from "../syntax/product.js";
import { readUnit } from "../syntax/read.js";
import type { Scale } from "../syntax/scale.js";
import { Memo } from "../unit/memo.js";
import { codeOf, ownUnits, synonyms, ucumRegistry } from "./package.js";
import { prefixes } from "./prefixes.js";

/** What a code in the tables stands for. */
export interface CodeAtom {
  /** The unit, in our grammar. */
  readonly text: string;
  /** Whether it takes prefixes. */
  readonly isMetric: boolean;
}

let all: ReadonlyMap<string, CodeAtom> | undefined;

/** Every code in the tables. */
export function atoms(): ReadonlyMap<string, CodeAtom> {
  return (all ??= new Map([
    ...synonyms().entries.map(({ unit, edge }) => [unit.name, { text: edge!.dst, isMetric: !!unit.scalable }] as const),
    ...ownUnits().entries.map((own) => [codeOf(own), { text: own.unit.name, isMetric: !!own.unit.scalable }] as const),
  ]));
}

export const productOf = ({ text }: CodeAtom): Product => readUnit(text, ucumRegistry().vocabulary);

/** A prefix goes on the first factor, as in mg%. Where our unit does not take it, it becomes a number: 10³·erg. */
function withPrefix(product: Product, scale: Scale): Product {
  const [first, ...rest] = product;
  if (ucumRegistry().vocabulary.takes(first!.atom, scale)) return [...single({ atom: first!.atom, scale }), ...rest];
  return multiply(product, raise(numberProduct(`${scale.base}`), scale.exponent));
}

/** The ways to read a symbol as a prefix and an atom, whether or not that is metric. */
export function splitsOf(symbol: string): { scale: Scale; code: string; atom: CodeAtom }[] {
  return [2, 1].flatMap((length) => {
    const code = symbol.slice(length);
    const [scale, atom] = [prefixes().get(symbol.slice(0, length)), atoms().get(code)];
    return scale && atom ? [{ scale, code, atom }] : [];
  });
}

function readSymbol(symbol: string): Product | undefined {
  const whole = atoms().get(symbol);
  if (whole) return productOf(whole);
  const split = splitsOf(symbol).find(({ atom }) => atom.isMetric);
  return split && withPrefix(productOf(split.atom), split.scale);
}

/** New codes are mostly made of symbols that have been met. */
const meanings = /* @__PURE__ */ new Memo<string, Product | undefined>();

/** The meaning of an atom, with or without a prefix. */
export const lookUp = (symbol: string): Product | undefined =>
  meanings.get(symbol) ?? meanings.set(symbol, readSymbol(symbol), ucumRegistry().budget);
