import { fail } from "../errors/error.js";
import { differenceOf, type Vocabulary } from "../unit/lookup.js";
import { levelInCompound } from "../unit/messages.js";
import { type Lexicon, parseUnit } from "../unit/parse.js";
import { type Factor, type Product, single, soleFactor } from "../unit/product.js";
import { refuseWord } from "../unit/suggest.js";

/** Parses unit text with the words of one graph. `fallback` may give a meaning to a word that has none. */
export function readUnit(text: string, vocabulary: Vocabulary, fallback?: (word: string) => Factor | undefined): Product {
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
