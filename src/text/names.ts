import { COUNTED_IN_THOUSANDS, TRADE_NAMES, TRADE_SYMBOLS } from "../catalog/usage.js";
import { kindsIn } from "../dimension/kinds.js";
import { attempt } from "../errors/error.js";
import { spellingOf } from "../syntax/print.js";
import type { Factor } from "../syntax/product.js";
import { readUnit } from "../syntax/read.js";
import { type Scale, scales } from "../syntax/scale.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import { keyOf, longNameIn, phrasesIn, singular } from "./long-names.js";
import { inVariant } from "./variants.js";
import { factorFor, type Word } from "./words.js";

/** What some words mean together. */
export interface Name {
  /** An operand of the grammar: a word, or something in brackets. */
  readonly text: string;
  readonly factor?: Factor | undefined;
  /** Set where the grammar might take the same words for a product, and be wrong: "lb-mol". */
  readonly beatsProduct?: boolean;
}

function nameOfFactor(factor: Factor | undefined, vocabulary: Vocabulary): Name | undefined {
  const text = factor && spellingOf(factor, vocabulary);
  return text ? { text, factor } : undefined;
}

const nameOfText = (text: string | undefined, vocabulary: Vocabulary): Name | undefined =>
  text ? (nameOfFactor(vocabulary.lookup(text), vocabulary) ?? { text: `(${text})` }) : undefined;

let tradePhrases: ReadonlyMap<string, string> | undefined;

function tradePhrase(key: string): string | undefined {
  const phrases = (): [string, string][] => [...TRADE_NAMES].filter(([name]) => name.includes("_"));
  tradePhrases ??= new Map(phrases().map(([name, meaning]) => [keyOf(name.split("_")), meaning]));
  return tradePhrases.get(key);
}

/** "degree-days-celsius" has its time in the middle of its temperature. */
function degreesTimesTime([degree, time, scale, ...rest]: readonly string[], vocabulary: Vocabulary): Name | undefined {
  if (!degree || !time || !scale || rest.length > 0) return undefined;
  const temperature = phrasesIn(vocabulary).get(keyOf([degree, scale]));
  const duration = vocabulary.lookup(time) ?? longNameIn(vocabulary, time);
  if (temperature?.atom.dim.name !== "temperature" || duration?.atom.dim.name !== "time") return undefined;
  const [a, b] = [temperature, duration].map((factor) => spellingOf(factor, vocabulary));
  return { text: `(${a}*${b})`, beatsProduct: true };
}

/** A name of several words, in any case and number. */
function phraseOf(texts: readonly string[], vocabulary: Vocabulary): Name | undefined {
  const key = keyOf(texts);
  const listed = vocabulary.lookup(texts.join("_")) ?? phrasesIn(vocabulary).get(key);
  if (listed) return nameOfFactor(listed, vocabulary);
  const ofTrade = nameOfText(tradePhrase(key), vocabulary);
  if (ofTrade) return { ...ofTrade, beatsProduct: true };
  return degreesTimesTime(texts, vocabulary) ?? nameOfFactor(inVariant(texts.join("_"), vocabulary), vocabulary);
}

/** Shorter than this, a word that is a phrase with its joints left out may as well be a symbol: "amperehour", "degc". */
const SHORTEST_RUN_TOGETHER = 7;

function singleWord(text: string, letterCase: Word["letterCase"], vocabulary: Vocabulary): Name | undefined {
  const factor = factorFor(text, letterCase, vocabulary);
  if (factor) return nameOfFactor(factor, vocabulary);
  const ofTrade = nameOfText(TRADE_SYMBOLS.get(text) ?? TRADE_NAMES.get(singular(text)), vocabulary);
  return ofTrade ?? (text.length >= SHORTEST_RUN_TOGETHER ? phraseOf([text], vocabulary) : undefined);
}

function withPrefix(scale: Scale, { factor }: Name, vocabulary: Vocabulary): Name | undefined {
  if (!factor || factor.scale) return undefined;
  if (vocabulary.takes(factor.atom, scale)) return nameOfFactor({ atom: factor.atom, scale }, vocabulary);
  const isCounted = COUNTED_IN_THOUSANDS.includes(factor.atom.name) && ["kilo", "mega"].includes(scale.names[0]!);
  return isCounted ? { text: `(${10 ** scale.exponent} ${spellingOf(factor, vocabulary)})` } : undefined;
}

/** A name after the name of a prefix: "kilo-btus", "MilliBar", "kilovolt-amperes-reactive". */
function prefixed([first = "", ...rest]: readonly string[], vocabulary: Vocabulary): Name | undefined {
  for (const scale of scales()) {
    const prefix = scale.names.find((name) => first.toLowerCase().startsWith(name));
    if (!prefix) continue;
    const texts = [first.slice(prefix.length), ...rest].filter(Boolean);
    const stem = texts.length === 1 ? stemAfterPrefix(texts[0]!, vocabulary) : phraseOf(texts, vocabulary);
    return stem && withPrefix(scale, stem, vocabulary);
  }
  return undefined;
}

/** The name of a prefix goes with a name, and not with a symbol: "kilos" is no kilosecond. */
const stemAfterPrefix = (text: string, vocabulary: Vocabulary): Name | undefined =>
  text.length > 2 ? singleWord(text, "kept", vocabulary) : undefined;

/** Whether the grammar finds a kind in the words of a name. In a strict graph "volt ampere" has one, which kV·A lacks. */
function hasKind({ atom }: Factor, vocabulary: Vocabulary): boolean {
  if (kindsIn(atom.dim).size === 0) return false;
  const product = attempt(() => readUnit(atom.name.replaceAll("_", " "), vocabulary)) ?? [];
  return product.some((term) => kindsIn(term.atom.dim).size > 0);
}

/** The unit that these words name together, if they do. */
export function nameOf(words: readonly Word[], vocabulary: Vocabulary): Name | undefined {
  const texts = words.map(({ text }) => text);
  // The humps of "gramsPerKWh" cut a symbol in two.
  const isOneWord = words.slice(1).every(({ joint }) => joint === "");
  const name =
    (isOneWord ? singleWord(texts.join(""), words[0]!.letterCase, vocabulary) : undefined) ??
    (words.length > 1 ? phraseOf(texts, vocabulary) : undefined) ??
    prefixed(texts, vocabulary);
  const keepsKind = words.length > 1 && name?.factor?.scale && hasKind(name.factor, vocabulary);
  return keepsKind ? { ...name, beatsProduct: true } : name;
}
