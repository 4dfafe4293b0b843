import { wordsOfIdentifier } from "../syntax/identifier.js";
import { type Factor, longName } from "../syntax/product.js";
import { isEveryday, isFarFetched } from "../syntax/suggest.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import { longNameIn, spellingsInAnyCase } from "./long-names.js";

/** Each run of text that could be a unit's word. */
export const WORDS = /[\p{L}°][\p{L}°_]*/gu;

/** `text`, with `other` wherever it has `word`. */
export const withWord = (text: string, word: string, other: string): string =>
  text.replace(WORDS, (each) => (each === word ? other : each));

/** One word of a run such as "kilowatt-hours_perM2". */
export interface Word {
  readonly text: string;
  /** What stands before it: a space, a hyphen, an underscore, or nothing, as in camel case and at the start. */
  readonly joint: string;
  /** The exponent after it, as it is written. */
  readonly power: string;
  /** Whether its capitals are those of a symbol, of camel case, or of a text that has nothing else. */
  readonly letterCase: "kept" | "camel" | "lost";
}

const LETTERS = String.raw`[\p{L}°%][\p{L}°%\d]*`;
const MARKED_POWER = String.raw`\^-?\d+(?:\.\d+)?|-\d+|[⁻⁰¹²³⁴-⁹]+`;
const CHUNK = /* @__PURE__ */ new RegExp(`([ _-]?)(${LETTERS})(${MARKED_POWER})?`, "gu");

/** Words with nothing but joints between them. The e of "1e3" starts none. */
export const RUN = /* @__PURE__ */ new RegExp(
  String.raw`(?!(?<=\d)e[-+]?\d)${LETTERS}(?:${MARKED_POWER})?(?:[ _-]${LETTERS}(?:${MARKED_POWER})?)*`,
  "gu",
);

const BARE_POWER = /^(.*?)(\d*)$/;
const HUMP = /\p{Ll}\d*\p{Lu}|\p{Lu}{2}\p{Ll}/u;
const IDENTIFIER = /^[\p{L}\d]+$/u;
const DIGITS = /^\d+$/;
const WATER = /(?<=.)H2O$/;

/** "kgPerM3" → kg, Per, M with the power 3 */
function splitAtHumps(chunk: Word): Word[] {
  const pieces = wordsOfIdentifier(chunk.text.replace(WATER, "Water"));
  return pieces.flatMap((text, i) => {
    if (DIGITS.test(text)) return [];
    const digits = DIGITS.test(pieces[i + 1] ?? "") ? pieces[i + 1]! : "";
    const isLast = i + (digits ? 2 : 1) === pieces.length;
    return {
      text,
      joint: i === 0 ? chunk.joint : "",
      power: digits + (isLast ? chunk.power : ""),
      letterCase: "camel",
    };
  });
}

/** The words of a run. What the graph knows as one word, such as "kWh" or "inH2O", stays one. */
export function wordsOf(run: string, vocabulary: Vocabulary, letterCase: "kept" | "lost"): Word[] {
  return [...run.matchAll(CHUNK)].flatMap(([, joint = "", text = "", power = ""]) => {
    const chunk = { text, joint, power, letterCase };
    if (vocabulary.lookup(text)) return chunk;
    const [, stem = "", digits = ""] = BARE_POWER.exec(text)!;
    const isOneWord = !HUMP.test(stem) || !IDENTIFIER.test(stem) || vocabulary.lookup(stem);
    return isOneWord ? { ...chunk, text: stem, power: digits + power } : splitAtHumps(chunk);
  });
}

/** Whether a word is a long name that its capitals make ambiguous, as those of "Calories" do. */
export const isAmbiguousName = (word: string, vocabulary: Vocabulary): boolean =>
  vocabulary.choicesFor(word) !== undefined && longNameIn(vocabulary, word.toLowerCase()) !== undefined;

/** The symbols that a word may be, given what its capitals are worth: "Ms" in camel case is ms, and "H" is h or H. */
export function symbolsFor(text: string, letterCase: Word["letterCase"], vocabulary: Vocabulary): string[] {
  const known = (spelling: string): boolean => vocabulary.lookup(spelling) !== undefined;
  if (letterCase === "kept") return [text].filter(known);
  if (isAmbiguousName(text, vocabulary)) return [];
  const spellings =
    letterCase === "camel"
      ? [text, text.charAt(0).toLowerCase() + text.slice(1)].filter((each) => isEveryday(each, vocabulary))
      : [text, ...spellingsInAnyCase(text, vocabulary)].filter(
          (each) => known(each) && !isFarFetched(each, vocabulary),
        );
  return [...new Map(spellings.map((each) => [longName(vocabulary.lookup(each)!), each])).values()];
}

/** The one unit that a word is: a long name in any case, or a symbol. */
export function factorFor(text: string, letterCase: Word["letterCase"], vocabulary: Vocabulary): Factor | undefined {
  const named = longNameIn(vocabulary, text);
  if (named) return vocabulary.lookup(text) ?? named;
  const [symbol, rival] = symbolsFor(text, letterCase, vocabulary);
  return symbol && !rival ? vocabulary.lookup(symbol) : undefined;
}
