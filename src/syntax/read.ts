import type { Dim } from "../dimension/dimension.js";
import { fail } from "../errors/error.js";
import { differenceOf, type Vocabulary } from "./lookup.js";
import { levelInCompound } from "./messages.js";
import { type Lexicon, parseUnit } from "./parse.js";
import { type Atom, type Factor, type Product, single, soleFactor } from "./product.js";
import { refuseWord } from "./suggest.js";
import type { UnitDefinition } from "../package/definition.js";

export function atomOf(
  { name, shorthand = name, aliases = [], plural = `${name}s`, scalable = true }: UnitDefinition,
  dim: Dim,
): Atom {
  return { name, plural, symbols: [shorthand, ...aliases], dim, scalable };
}

/** Lists one spelling of a new unit. Its symbol takes short prefixes, its names long ones, and an alias both. */
export function enter({ spellings }: Vocabulary, word: string, atom: Atom): void {
  spellings.set(word, {
    atom,
    short: atom.symbols.includes(word),
    long: [atom.name, atom.plural, ...atom.symbols.slice(1)].includes(word),
  });
}

/** Parses unit text with the words of one graph. `fallback` may give a meaning to a word that has none. */
export function readUnit(
  text: string,
  vocabulary: Vocabulary,
  fallback?: (word: string) => Factor | undefined,
): Product {
  const lexicon: Lexicon = {
    lookup: (word) => vocabulary.lookup(word) ?? fallback?.(word),
    refuse: (word, position) => refuseWord(word, position, text, lexicon, vocabulary),
    inCompound(product) {
      const atom = soleFactor(product)?.atom;
      const kind = vocabulary.kindOf(atom);
      if (kind === "level") fail("invalid_operation", levelInCompound(atom!.symbols[0]!));
      return kind === "point" ? single({ atom: differenceOf(atom!) }) : product;
    },
  };
  return parseUnit(text, lexicon);
}
