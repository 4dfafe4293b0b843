import { attempt, fail } from "../errors/error.js";
import { asHint, clearWinner, closest, type Match } from "../errors/similar.js";
import { ambiguousUnit, unknownUnit } from "./messages.js";
import { type Lexicon, parseUnit } from "./parse.js";
import { type Factor, longName } from "./product.js";
import { scales } from "./scale.js";
import { differenceOf, type Vocabulary } from "./vocabulary.js";

// A fix is taken on trust, so it must never change the meaning. A short symbol that we do not know is more often a unit
// that we lack (scfm, Nl, GBps) than a slip. So only three slips get a fix: the wrong case or a plural on an everyday
// word, and a typo in a long name. Anything else gets hints. The first two are in types/suggest.ts too.

/** The dimensions of the symbols that people put in the plural. */
const COUNTABLE = ["length", "mass", "volume", "time"];
const SHORTEST_NAME = 4;
/** A name this long, and of one word, is still plain with two letters wrong. */
const SHORTEST_NAME_WITH_TWO_TYPOS = 9;
/** Longer words are not products with the operator left out. */
const LONGEST_RUN_TOGETHER = 5;
/** Each round of mending searches the whole vocabulary, so their number is bounded. */
const MAX_TYPOS_IN_TEXT = 4;

/** Spellings with their meanings. Prefixed symbols are so close together that only a change of case counts. */
function* candidates(word: string, vocabulary: Vocabulary): Iterable<[spelling: string, meaning: string]> {
  const lower = word.toLowerCase();
  for (const [spelling, factor] of vocabulary.listed()) {
    const { atom, short, long } = factor;
    yield [spelling, longName(factor)];
    if (vocabulary.kindOf(atom) === "point") yield [`delta_${spelling}`, differenceOf(atom).name];
    if (!atom.scalable) continue;
    const mayEndTheWord = short && lower.endsWith(spelling.toLowerCase());
    for (const scale of scales().filter((each) => vocabulary.takes(atom, each))) {
      const symbols = mayEndTheWord ? scale.symbols.filter((each) => (each + spelling).toLowerCase() === lower) : [];
      for (const prefix of long ? [...symbols, ...scale.names] : symbols) {
        yield [prefix + spelling, longName({ atom, scale })];
      }
    }
  }
}

/** Whether a spelling is listed, or is a prefixed one that the catalogue offers. */
export function isEveryday(spelling: string, vocabulary: Vocabulary): boolean {
  const factor = vocabulary.lookup(spelling);
  return factor !== undefined && (!factor.scale || !!factor.atom.notes?.offer?.includes(spelling));
}

/** Prefixes from here on are for the few who know that they need them. */
const FARTHEST_PREFIX = 15;

/** Whether a spelling is a unit that hardly anybody means: "RH" as the ronnahenry. */
export function isFarFetched(spelling: string, vocabulary: Vocabulary): boolean {
  const scale = vocabulary.lookup(spelling)?.scale;
  return scale?.base === 10 && Math.abs(scale.exponent) >= FARTHEST_PREFIX;
}

/** Whether `spelling`, which is `word` in another case, is an everyday word, and turns no bits into bytes or back. */
export function isSafeRecasing(word: string, spelling: string, vocabulary: Vocabulary): boolean {
  const isData = vocabulary.lookup(spelling)?.atom.dim.powers.has("B");
  const changesB = word.includes("B") !== spelling.includes("B");
  return !(isData && changesB) && isEveryday(spelling, vocabulary);
}

/** "KWH" → "kWh". One letter has a meaning in either case. */
const isSlipOfCase = (word: string, spelling: string, vocabulary: Vocabulary): boolean =>
  word.length > 1 && isSafeRecasing(word, spelling, vocabulary);

/** "kgs" → "kg". With a capital, or on any other unit, the s is a second or a name of its own: "Ns", "mAs", "kps". */
function singularOf(word: string, vocabulary: Vocabulary): string | undefined {
  const stem = word.slice(0, -1);
  const isCountable = COUNTABLE.includes(vocabulary.lookup(stem)?.atom.dim.name ?? "");
  return /^[a-z]{2,}s$/.test(word) && isCountable && isEveryday(stem, vocabulary) ? stem : undefined;
}

/** Whether a spelling is a word of the language, and not a symbol. */
function isName(spelling: string, { atom }: Factor): boolean {
  const isOwnName = spelling.endsWith(atom.name) || spelling.endsWith(atom.plural);
  return spelling.length >= SHORTEST_NAME && (isOwnName || /[a-z]{5}/.test(spelling));
}

function isTypo(word: string, { spelling, edits }: Match, vocabulary: Vocabulary): boolean {
  const factor = vocabulary.lookup(spelling);
  if (!factor || !isName(spelling, factor)) return false;
  // "mbarg" is no typo of "barg": dropping what may be a prefix would change the size.
  if (word.slice(1) === spelling && /^[pnuµμmckMGTP]/.test(word)) return false;
  // "pole" and "shot" are other words, and no slips for "mole" and "phot".
  if (spelling.length === SHORTEST_NAME && word[0]!.toLowerCase() !== spelling[0]!.toLowerCase()) return false;
  // Nor is a unit that we have, with a prefix that it does not take: "kilopound" is not "kilopond".
  if (scales().some(({ names }) => vocabulary.lookup(word.replace(names[0]!, "")))) return false;
  const bearsTwo = spelling.length >= SHORTEST_NAME_WITH_TWO_TYPOS && !spelling.includes("_");
  return edits <= (bearsTwo ? 2 : 1);
}

interface Suggestions {
  readonly fix: string | undefined;
  readonly near: readonly string[];
}

function suggestionsFor(word: string, vocabulary: Vocabulary): Suggestions {
  const matches = closest(word, candidates(word, vocabulary)).filter(({ spelling }) => vocabulary.lookup(spelling));
  const best = clearWinner(matches);
  const isPlain =
    best && ((best.edits === 0 && isSlipOfCase(word, best.spelling, vocabulary)) || isTypo(word, best, vocabulary));
  const fix = isPlain ? best.spelling : singularOf(word, vocabulary);
  return { fix, near: matches.map(({ spelling }) => spelling).filter((each) => !isFarFetched(each, vocabulary)) };
}

/** The whole text with its slips mended, if each has a fix and the result parses. */
function mend(text: string, lexicon: Lexicon, vocabulary: Vocabulary): string | undefined {
  let current = text;
  for (let round = 0; round < MAX_TYPOS_IN_TEXT; round++) {
    let mended: string | undefined;
    const refuse = (word: string, at: number): never => {
      const fix = vocabulary.choicesFor(word) ? undefined : suggestionsFor(word, vocabulary).fix;
      if (fix) mended = current.slice(0, at) + fix + current.slice(at + word.length);
      return fail("unknown_unit", word);
    };
    if (attempt(() => parseUnit(current, { ...lexicon, refuse }))) return current;
    if (!mended) break;
    current = mended;
  }
  return undefined;
}

/** "kgm" → ["kg·m"] */
function productsIn(word: string, vocabulary: Vocabulary): string[] {
  if (word.length > LONGEST_RUN_TOGETHER) return [];
  return [...word]
    .map((_, i) => [word.slice(0, i), word.slice(i)])
    .filter((parts) => parts.every((part) => vocabulary.lookup(part) && !isFarFetched(part, vocabulary)))
    .map((parts) => parts.join("·"));
}

export const refuseAmbiguous = (word: string, choices: string, position: number): never =>
  fail("ambiguous_unit", ambiguousUnit(word, choices), { position, got: word, hints: [`Write ${choices}.`] });

/** Throws the error for a word of `text` that is not a unit. */
export function refuseWord(
  word: string,
  position: number,
  text: string,
  lexicon: Lexicon,
  vocabulary: Vocabulary,
): never {
  const choices = vocabulary.choicesFor(word);
  if (choices) refuseAmbiguous(word, choices, position);
  const { fix, near } = suggestionsFor(word, vocabulary);
  const likelyFix =
    fix && mend(text.slice(0, position) + fix + text.slice(position + word.length), lexicon, vocabulary);
  const others = likelyFix ? near.filter((spelling) => spelling !== fix) : near;
  return fail("unknown_unit", unknownUnit(word) + (fix ? `: did you mean '${fix}'?` : ""), {
    likelyFix,
    hints: [...others, ...productsIn(word, vocabulary)].map(asHint),
    position,
    got: word,
  });
}
