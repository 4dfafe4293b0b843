import { attempt, fail } from "../errors/error.js";
import { closest, type Matches } from "../errors/similar.js";
import { differenceOf, type Vocabulary } from "./lookup.js";
import { ambiguousUnit, unknownUnit } from "./messages.js";
import { type Lexicon, parseUnit } from "./parse.js";
import { longName } from "./product.js";
import { scales } from "./scale.js";

/** Spellings with their meanings. Prefixed symbols are so close together that only a change of case counts. */
function* candidates(word: string, vocabulary: Vocabulary): Iterable<[string, string]> {
  const lower = word.toLowerCase();
  for (const [spelling, factor] of vocabulary.spellings) {
    const { atom, short, long } = factor;
    yield [spelling, longName(factor)];
    if (vocabulary.kindOf(atom) === "point") yield [`delta_${spelling}`, differenceOf(atom).name];
    for (const scale of atom.scalable ? scales() : []) {
      const symbols = short
        ? scale.symbols.filter((symbol) => [lower, lower.replace(/s$/, "")].includes((symbol + spelling).toLowerCase()))
        : [];
      for (const prefix of vocabulary.takes(atom, scale) ? [...symbols, ...(long ? scale.names : [])] : []) {
        if (!vocabulary.ambiguous.has(prefix + spelling)) yield [prefix + spelling, longName({ atom, scale })];
      }
    }
  }
}

function matches(word: string, vocabulary: Vocabulary): Matches {
  const { best, near } = closest(word, candidates(word, vocabulary));
  // "mbarg" is no typo of "barg": dropping what may be a prefix would change the size.
  return { best: best === word.slice(1) && /^[nuµμmckMG]/.test(word) ? undefined : best, near };
}

/** The whole text with its misspelt words mended, if each has a clear best match and the result parses. */
function mend(text: string, lexicon: Lexicon, vocabulary: Vocabulary): string | undefined {
  // Each round searches the whole vocabulary, so their number is bounded.
  for (let round = 0; round < 4; round++) {
    let mended: string | undefined;
    const refuse = (word: string, at: number): never => {
      const { best } = matches(word, vocabulary);
      if (best && !vocabulary.ambiguous.has(word)) mended = text.slice(0, at) + best + text.slice(at + word.length);
      return fail("unknown_unit", word);
    };
    if (attempt(() => parseUnit(text, { ...lexicon, refuse }))) return text;
    if (!mended) break;
    text = mended;
  }
  return undefined;
}

/** Throws the error for a word of `text` that is not a unit. */
export function refuseWord(
  word: string,
  position: number,
  text: string,
  lexicon: Lexicon,
  vocabulary: Vocabulary,
): never {
  const choices = vocabulary.ambiguous.get(word);
  if (choices)
    fail("ambiguous_unit", ambiguousUnit(word, choices), { position, got: word, hints: [`Write ${choices}.`] });
  const { best, near } = matches(word, vocabulary);
  const likelyFix = best && mend(text, lexicon, vocabulary);
  // "Nm" and "kgm" are products with the operator left out.
  const splits =
    word.length < 6
      ? [...word]
          .map((_, i) => [word.slice(0, i), word.slice(i)])
          .filter((parts) => parts.every((part) => vocabulary.lookup(part)))
      : [];
  const hints = [...near.slice(likelyFix ? 1 : 0), ...splits.map((parts) => parts.join("·"))].map(
    (hint) => `Did you mean '${hint}'?`,
  );
  return fail("unknown_unit", unknownUnit(word) + (best ? `: did you mean '${best}'?` : ""), {
    likelyFix,
    hints,
    position,
    got: word,
  });
}
