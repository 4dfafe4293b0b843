import { fail } from "../errors/error.js";
import { levelInCompound } from "./messages.js";
import { type Lexicon, parseUnit } from "./parse.js";
import { type Factor, type Product, single, soleFactor } from "./product.js";
import { refuseWord } from "./suggest.js";
import { differenceOf, type Vocabulary } from "./vocabulary.js";

export interface ReadOptions {
  /** May give a meaning to a word that has none. */
  readonly fallback?: ((word: string) => Factor | undefined) | undefined;
  /** Throws the error for a word that has no meaning, in place of the one that has suggestions. */
  readonly refuse?: Lexicon["refuse"] | undefined;
  /** Set for the text of JSON and of packages, which keeps every meaning that the first release gave it. */
  readonly isStored?: boolean | undefined;
}

/** Parses unit text with the words of one graph. */
export function readUnit(
  text: string,
  vocabulary: Vocabulary,
  { fallback, refuse, isStored }: ReadOptions = {},
): Product {
  const lookup = (word: string): Factor | undefined => vocabulary.lookup(word) ?? fallback?.(word);
  const lexicon: Lexicon = {
    isStored,
    lookup,
    lookupPhrase(words) {
      const name = words.join("_");
      const found = lookup(name);
      if (!found || found.scale || found.atom.point) return undefined;
      // "pascal second" was a product before the name pascal_second was added, and it stays one.
      const isLater = found.atom.isLater || (vocabulary.later.spellings.has(name) && !vocabulary.lookupSettled(name));
      return isLater && words.every(lookup) ? undefined : found;
    },
    refuse: refuse ?? ((word, position) => refuseWord(word, position, text, lexicon, vocabulary)),
    inCompound(product) {
      const atom = soleFactor(product)?.atom;
      const kind = vocabulary.kindOf(atom);
      if (kind === "level") fail("invalid_operation", levelInCompound(atom!.symbols[0]!));
      return kind === "point" ? single({ atom: differenceOf(atom!) }) : product;
    },
  };
  return parseUnit(text, lexicon);
}

export const readStoredUnit = (text: string, vocabulary: Vocabulary): Product =>
  readUnit(text, vocabulary, { isStored: true });
