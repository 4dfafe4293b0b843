import { SECOND_READINGS } from "../syntax/second-readings.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import { longNameIn } from "./long-names.js";
import { type Name, nameOf } from "./names.js";
import { RUN, type Word, wordsOf } from "./words.js";

// From the way that data files and trades write a unit, to the grammar: "watts-per-square-meter-kelvin" → "W per (m^2*K)"

/** A name among the words of a run. */
interface Found extends Name {
  readonly words: readonly Word[];
}

/** "pounds-force-per-square-inch-gauge" */
const LONGEST_NAME = 6;

const says = (word: Word | undefined, text: string): boolean => word?.text.toLowerCase() === text;

/** Whether the words from `start` up to `end` may be one name. */
function mayBeName(words: readonly Word[], start: number, end: number, name: Name, vocabulary: Vocabulary): boolean {
  const own = words.slice(start, end);
  if (own.length === 1) return true;
  // In "g mol-1" and "ft2-lb" an exponent belongs to its own word.
  if (own.some((word) => word.power && (word !== own.at(-1) || word.joint !== ""))) return false;
  if (!own.slice(1).some((word) => says(word, "per"))) return true;
  // "pounds per square inch" is psi, but "square feet per minute" has no fpm in it.
  const standsAlone = start === 0 && (end === words.length || says(words[end], "per"));
  const isQuotientAnyway = name.factor?.atom.isLater && nameOf(own.slice(0, 1), vocabulary);
  return standsAlone && !isQuotientAnyway;
}

/** A symbol that stands alone is no camel case: "KWh" is a slip, which gets a fix. */
const asLoneWord = (word: Word): Word => (word.letterCase === "camel" ? { ...word, letterCase: "kept" } : word);

function longestNameAt(words: readonly Word[], start: number, vocabulary: Vocabulary): Found | undefined {
  for (let end = Math.min(words.length, start + LONGEST_NAME); end > start; end--) {
    const own = words.slice(start, end);
    const name = nameOf(own.length === words.length ? own.map(asLoneWord) : own, vocabulary);
    if (name && mayBeName(words, start, end, name, vocabulary)) return { ...name, words: own };
  }
  return undefined;
}

const POWER_BEFORE = /* @__PURE__ */ new Map(Object.entries({ square: 2, sq: 2, cubic: 3, cu: 3 }));
const POWER_AFTER = /* @__PURE__ */ new Map(Object.entries({ squared: 2, cubed: 3 }));

/** A name with the words that go with it: "delta", "square", "squared", and the "of" of "millions of gallons". */
interface Item extends Found {
  readonly isDifference?: boolean;
}

/** What follows "delta" is a number of steps. There C and F can only be degrees. */
function differenceAt(words: readonly Word[], start: number, vocabulary: Vocabulary): Item | undefined {
  const found = longestNameAt(words, start + 1, vocabulary);
  if (!found) return undefined;
  const [, degrees] = SECOND_READINGS.find(([word, other]) => word === found.text && other.startsWith("°")) ?? [];
  const isPoint = degrees !== undefined || vocabulary.kindOf(found.factor?.atom) === "point";
  const text = isPoint ? `delta_${degrees ?? found.text}` : found.text;
  return { text: text + found.words.at(-1)!.power, words: [words[start]!, ...found.words], isDifference: !isPoint };
}

function itemAt(words: readonly Word[], start: number, vocabulary: Vocabulary): Item | undefined {
  if (says(words[start], "delta")) return differenceAt(words, start, vocabulary);
  const before = POWER_BEFORE.get(words[start]!.text.toLowerCase());
  const found = longestNameAt(words, before ? start + 1 : start, vocabulary);
  if (!found) return undefined;
  const end = start + (before ? 1 : 0) + found.words.length;
  const after = POWER_AFTER.get(words[end]?.text.toLowerCase() ?? "");
  const isCount = /^\(\d[^ ]*\)$/.test(found.text) && says(words[end], "of");
  const powers = [before, after].map((power) => (power ? `^${power}` : "")).join("");
  return {
    ...found,
    text: found.text + found.words.at(-1)!.power + powers,
    words: words.slice(start, after || isCount ? end + 1 : end),
  };
}

/**
 * Whether two items side by side are a product. An underscore between symbols is as often a slash, as in "km_h", and a
 * hump follows a prefix or leads a qualifier, as in "mAmps" and "barG". So there both must be spelt out.
 */
function isProduct(left: Item, right: Item, isInDivisor: boolean, vocabulary: Vocabulary): boolean {
  const { joint } = right.words[0]!;
  const isSpeltOut = ({ words }: Item): boolean =>
    words.length > 1 ? words.some(({ text }) => text.length > 3) : !!longNameIn(vocabulary, words[0]!.text);
  if (joint === " " || joint === "-" || (joint === "_" && isInDivisor)) return true;
  return isSpeltOut(left) && isSpeltOut(right);
}

/** Text for the grammar, with what was learnt on the way. */
export interface Respelling {
  readonly text: string;
  readonly beatsProduct: boolean;
  /** Set for "delta-kelvin", which has no unit of its own. */
  readonly isDifference: boolean;
}

/** The constants of an enumeration may start with the name of their type: "UNITS_METERS", "Unit_Volt". */
const withoutTypeName = (words: Word[]): Word[] =>
  /^units?$/i.test(words[0]!.text) && words[1]?.joint === "_" && !says(words[1], "per") ? words.slice(1) : words;

/** The parts of a run: its items, and its words "per". There are none if a word has no meaning. */
function partsOf(words: readonly Word[], vocabulary: Vocabulary): (Item | "per")[] | undefined {
  const parts: (Item | "per")[] = [];
  for (let i = 0; i < words.length;) {
    const item = itemAt(words, i, vocabulary);
    if (!item && !says(words[i], "per")) return undefined;
    const previous = parts.at(-1) ?? "per";
    if (item && previous !== "per" && !isProduct(previous, item, parts.includes("per"), vocabulary)) return undefined;
    parts.push(item ?? "per");
    i += item?.words.length ?? 1;
  }
  return parts;
}

/** A space stays a space, so that "J/kg K" is still refused. Any other joint becomes a hyphen. */
function textOf(parts: readonly (Item | "per")[]): string {
  const texts = parts.map((part, i) => {
    if (part === "per") return " per ";
    const isFirst = i === 0 || parts[i - 1] === "per";
    return (isFirst ? "" : part.words[0]!.joint === " " ? " " : "-") + part.text;
  });
  return texts.join("");
}

/** The "-per-100-" of "liter-per-100-kilometer". */
const NUMBER_AFTER_PER = /(?<=per)[-_]?(\d+)[-_]?(?=\p{L})/giu;
const DELTA_SIGN = /Δ(?=[\p{L}°])/gu;
/** All that follows a slash or a "per", up to the next operator or space. */
const DIVISOR = /(?<=\/ *| per +)(?:\([^()]*\)|[^ /()*·⋅])+/g;
const HYPHEN_BETWEEN_FACTORS = /-(?=[\p{L}°%(])/gu;
const HAS_TIGHT_JOINT = /\p{L}\d*[_-]\p{L}/u;

/** A hyphen binds tighter than a slash: "W/m-K" → "W/(m*K)" */
function withDivisorsBracketed(text: string): string {
  return text
    .replace(DIVISOR, (divisor) => (divisor.match(HYPHEN_BETWEEN_FACTORS) ? `(${divisor})` : divisor))
    .replace(HYPHEN_BETWEEN_FACTORS, "*");
}

/** Unit text in the terms of the grammar. A run of words that makes no sense stays as it is. */
export function respell(given: string, vocabulary: Vocabulary): Respelling {
  const items: Item[] = [];
  const text = given
    .replace(NUMBER_AFTER_PER, " $1")
    .replace(DELTA_SIGN, "delta-")
    .replace(RUN, (run) => {
      const isLost = given === given.toUpperCase() && HAS_TIGHT_JOINT.test(run);
      const parts = partsOf(withoutTypeName(wordsOf(run, vocabulary, isLost ? "lost" : "kept")), vocabulary);
      items.push(...(parts ?? []).filter((part) => part !== "per"));
      return parts ? textOf(parts) : run;
    });
  return {
    text: withDivisorsBracketed(text.replace(/^ per /, "1 per ").replace(/ +/g, " ")),
    beatsProduct: items.some(({ beatsProduct }) => beatsProduct),
    isDifference: items.length === 1 && !!items[0]!.isDifference,
  };
}
