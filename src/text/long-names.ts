import type { Factor } from "../syntax/product.js";
import { scales } from "../syntax/scale.js";
import type { Vocabulary, WordList } from "../syntax/vocabulary.js";

/** A name or a plural that is a word of the language, and not a symbol such as "cc". */
const LONG_NAME = /^[a-z]{3}/;
/** An alias is more often a symbol, so it must be longer. */
const LONG_ALIAS = /^(?:[a-z]{4}[a-z_]|amps$)/;

/** By lower case. A name that two units share has no meaning. */
type LongNames = Map<string, Factor | undefined>;

let byWordList: WeakMap<WordList, LongNames> | undefined;

function longNamesIn(words: WordList): LongNames {
  const known = (byWordList ??= new WeakMap()).get(words);
  if (known) return known;
  const names: LongNames = new Map();
  for (const [word, factor] of words.spellings) {
    const isName = word === factor.atom.name || word === factor.atom.plural;
    if (!(isName ? LONG_NAME : LONG_ALIAS).test(word)) continue;
    const lower = word.toLowerCase();
    const isShared = names.has(lower) && names.get(lower)?.atom !== factor.atom;
    names.set(lower, isShared ? undefined : factor);
  }
  byWordList.set(words, names);
  return names;
}

/** The meaning of a long name of `words`, in any case. A symbol is never among them: its case is its meaning. */
export function inAnyCase(word: string, words: WordList, vocabulary: Vocabulary): Factor | undefined {
  const lower = word.toLowerCase();
  // "CALORIES" may stand for "Calories" as well as for "calories".
  const capitalised = word.charAt(0) + lower.slice(1);
  if (words.ambiguous.has(word) || words.ambiguous.has(capitalised)) return undefined;
  const names = longNamesIn(words);
  const isPrefixed = scales().some((scale) =>
    scale.names.some((prefix) => lower.startsWith(prefix) && names.get(lower.slice(prefix.length))),
  );
  return names.get(lower) ?? (isPrefixed ? vocabulary.lookup(lower) : undefined);
}

/** The same, among all the words of a graph. */
export const longNameIn = (vocabulary: Vocabulary, word: string): Factor | undefined =>
  inAnyCase(word, vocabulary.settled, vocabulary) ?? inAnyCase(word, vocabulary.later, vocabulary);

/** A word without the s of its plural, in lower case. Names are only compared so, and "celsiu" does no harm. */
export const singular = (word: string): string => word.toLowerCase().replace(/(?<=..[^s])s$/, "");

/** What is left of a name of several words, however they are joined: ["Degrees", "C"] → "degreec" */
export const keyOf = (words: readonly string[]): string => words.map(singular).join("");

let phrasesByVocabulary: WeakMap<Vocabulary, ReadonlyMap<string, Factor>> | undefined;

/** The listed spellings that have several words, by their keys. */
export function phrasesIn(vocabulary: Vocabulary): ReadonlyMap<string, Factor> {
  const known = (phrasesByVocabulary ??= new WeakMap()).get(vocabulary);
  if (known) return known;
  const phrases = new Map<string, Factor>();
  for (const [spelling, factor] of vocabulary.listed()) {
    const key = keyOf(spelling.split("_"));
    if (spelling.includes("_") && !phrases.has(key)) phrases.set(key, factor);
  }
  phrasesByVocabulary.set(vocabulary, phrases);
  return phrases;
}

/** The other spellings that differ only in case: "MG" → mg, Mg */
export function spellingsInAnyCase(word: string, vocabulary: Vocabulary): string[] {
  const lower = word.toLowerCase();
  const prefixes = ["", ...scales().flatMap(({ symbols }) => symbols)];
  const found = [...vocabulary.listed()]
    .filter(([stem]) => lower.endsWith(stem.toLowerCase()))
    .flatMap(([stem]) => prefixes.map((prefix) => prefix + stem))
    .filter((spelling) => spelling !== word && spelling.toLowerCase() === lower && vocabulary.lookup(spelling));
  return [...new Set(found)];
}
