import { longName } from "../syntax/product.js";
import { scales } from "../syntax/scale.js";
import { SECOND_READINGS } from "../syntax/second-readings.js";
import { isSafeRecasing } from "../syntax/suggest.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import { isDoubtfulWord, plainerTexts } from "./doubts.js";
import { WORDS } from "./unit-text.js";

/** Another way to write a word or a text. */
export interface Reading {
  readonly text: string;
  /** A rare reading is never taken, but it keeps another from being the only one: Mg for "MG". */
  readonly isRare: boolean;
}

const likely = (text: string): Reading => ({ text, isRare: false });

function secondReadingsOf(word: string): Reading[] {
  const rows = SECOND_READINGS.filter(([first, , others]) => first === word || others?.split(" ").includes(word));
  return rows.map(([, other]) => likely(other.includes("/") ? `(${other})` : other));
}

/** "MG" → mg, Mg */
function spellingsInAnyCase(word: string, vocabulary: Vocabulary): string[] {
  const lower = word.toLowerCase();
  const prefixes = ["", ...scales().flatMap(({ symbols }) => symbols)];
  const found = [...vocabulary.listed()]
    .filter(([stem]) => lower.endsWith(stem.toLowerCase()))
    .flatMap(([stem]) => prefixes.map((prefix) => prefix + stem))
    .filter((spelling) => spelling !== word && spelling.toLowerCase() === lower && vocabulary.lookup(spelling));
  return [...new Set(found)];
}

/** An unknown symbol is often a unit that we lack (Nl, GBps). So only an everyday one is taken, and b is never B. */
function caseReadingsOf(word: string, vocabulary: Vocabulary): Reading[] {
  return spellingsInAnyCase(word, vocabulary).flatMap((text) => [
    { text, isRare: !isSafeRecasing(word, text, vocabulary) },
    ...secondReadingsOf(text),
  ]);
}

const BETWEEN_CHOICES = /,? or |, /;

/** The units that the catalogue offers for an ambiguous word. One alone, as cfm is for scfm, is only the nearest. */
function listedChoicesOf(word: string, vocabulary: Vocabulary): Reading[] {
  const choices = vocabulary.choicesFor(word)?.split(BETWEEN_CHOICES) ?? [];
  const units = choices.filter((choice) => !choice.includes(" "));
  return units.length > 1 ? units.map(likely) : [];
}

/** The ways to read one word, the word itself first. */
function readingsOfWord(word: string, vocabulary: Vocabulary, letterCase: "kept" | "lost"): Reading[] {
  const second = secondReadingsOf(word);
  const factor = vocabulary.lookup(word);
  if (factor && isDoubtfulWord(word, vocabulary))
    return [...second, ...caseReadingsOf(word, vocabulary), likely(longName(factor))];
  // A unit that is written rightly keeps its case: "5 Pa" is not 5 pA.
  const keepsCase = factor && (letterCase === "kept" || word !== word.toUpperCase());
  if (keepsCase) return [likely(word), ...second];
  return [likely(word), ...second, ...listedChoicesOf(word, vocabulary), ...caseReadingsOf(word, vocabulary)];
}

/** The m of "1h30m" and of "5m 30s". */
const MINUTES = /(?<=\d ?(?:d|h|hrs?|hours?)[ ,]*[\d.]+ ?)m(?![a-z])|(?<=\d ?)m(?=[ ,]*[\d.]+ ?s(?:ecs?|econds?)?$)/i;

/** The readings that the form of a whole text suggests. */
export function rewritingsOf(text: string): string[] {
  return MINUTES.test(text) ? [text.replace(MINUTES, "min")] : plainerTexts(text);
}

/** Each reading is tried in full, so their number is bounded. */
const MAX_READINGS = 64;
const MAX_WORDS = 12;

/** Every way to write `text` with other readings of its words. A word has one reading wherever it stands. */
function withOtherWords(text: string, vocabulary: Vocabulary): Reading[] {
  const words = [...new Set(text.match(WORDS))];
  if (words.length > MAX_WORDS) return [];
  // In "60 KM/H" the case of the H says nothing, since that of KM has been lost.
  const isLost = text === text.toUpperCase() && words.some((word) => word.length > 1 && !vocabulary.lookup(word));
  let combinations: Reading[][] = [[]];
  for (const word of words) {
    const readings = readingsOfWord(word, vocabulary, isLost ? "lost" : "kept");
    combinations = combinations.flatMap((before) => readings.map((reading) => [...before, reading]));
    if (combinations.length > MAX_READINGS) return [];
  }
  return combinations.map((readings) => ({
    text: text.replace(WORDS, (word) => readings[words.indexOf(word)]!.text),
    isRare: readings.some(({ isRare }) => isRare),
  }));
}

/** What else the writer of `text` may have meant. Not each of these is a quantity. */
export function otherReadings(text: string, vocabulary: Vocabulary): Reading[] {
  const rewritten = rewritingsOf(text).map(likely);
  return [...rewritten, ...withOtherWords(text, vocabulary)].filter((reading) => reading.text !== text);
}
