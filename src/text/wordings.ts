import { INITIALS, OTHER_MEANINGS, TWO_SIZES } from "../catalog/usage.js";
import { ABBREVIATION } from "../syntax/lookalikes.js";
import { longName } from "../syntax/product.js";
import { SECOND_READINGS } from "../syntax/second-readings.js";
import { isFarFetched, isSafeRecasing } from "../syntax/suggest.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import { spellingsInAnyCase } from "./long-names.js";
import { plainerTexts } from "./notations.js";
import { WORDS } from "./words.js";

/** Another way to write a word or a text. */
export interface Wording {
  readonly text: string;
  /** A rare wording is never taken, but it keeps another from being the only one: Mg for "MG". */
  readonly isRare: boolean;
}

export const likely = (text: string): Wording => ({ text, isRare: false });
export const rare = (text: string): Wording => ({ text, isRare: true });

const BETWEEN_CHOICES = /,? or |, /;

const listed = (choices: string | undefined): string[] => choices?.split(BETWEEN_CHOICES) ?? [];

function secondReadingsOf(word: string): Wording[] {
  const rows = SECOND_READINGS.filter(([first, , others]) => first === word || others?.split(" ").includes(word));
  return rows.map(([, other]) => likely(other.includes("/") ? `(${other})` : other));
}

/**
 * An unknown symbol is often a unit that we lack (Nl, GBps). So only an everyday one is taken, b is never B, and
 * initials are never a symbol: MT is not Mt.
 */
function otherCasesOf(word: string, vocabulary: Vocabulary): Wording[] {
  const spellings = spellingsInAnyCase(word, vocabulary);
  return spellings
    .filter((text) => !isFarFetched(text, vocabulary) || isSafeRecasing(word, text, vocabulary))
    .flatMap((text) => [
      { text, isRare: INITIALS.has(word) || !isSafeRecasing(word, text, vocabulary) },
      ...secondReadingsOf(text),
    ]);
}

/** The units that are offered for an ambiguous word. One alone, as cfm is for scfm, is only the nearest. */
function choicesOf(word: string, vocabulary: Vocabulary): Wording[] {
  const units = listed(vocabulary.choicesFor(word) ?? TWO_SIZES.get(word)).filter((choice) => !choice.includes(" "));
  return units.length > 1 ? units.map(likely) : [];
}

const otherMeaningsOf = (word: string): Wording[] => listed(OTHER_MEANINGS.get(word) ?? INITIALS.get(word)).map(likely);

/** What a lookalike may stand for. An abbreviation never stands for its letters: "PS" is not petasiemens. */
export function meaningsOfLookalike(word: string, vocabulary: Vocabulary): Wording[] {
  const meanings = [...secondReadingsOf(word), ...otherMeaningsOf(word)];
  if (!ABBREVIATION.test(word)) return [...meanings, likely(longName(vocabulary.lookup(word)!))];
  return [...meanings, ...otherCasesOf(word, vocabulary)];
}

/** The ways to write one word, the word itself first. */
function wordingsOfWord(word: string, vocabulary: Vocabulary, letterCase: "kept" | "lost"): Wording[] {
  const own = [likely(word), ...secondReadingsOf(word)];
  const isUnit = vocabulary.lookup(word) !== undefined;
  // A unit that is written rightly keeps its case: "5 Pa" is not 5 pA.
  if (isUnit && (letterCase === "kept" || word !== word.toUpperCase())) return own;
  const meanings = isUnit ? [] : [...otherMeaningsOf(word), ...choicesOf(word, vocabulary)];
  return [...own, ...meanings, ...otherCasesOf(word, vocabulary)];
}

/** Each wording is read in full, so their number is bounded. */
export const MAX_WORDINGS = 64;
const MAX_WORDS = 12;

/** Every way to write `text` with other words. A word has one meaning wherever it stands. */
function withOtherWords(text: string, vocabulary: Vocabulary): Wording[] {
  const all = text.match(WORDS) ?? [];
  const words = [...new Set(all)];
  // The oz of "fl oz" has no second reading.
  const endsName = (word: string): boolean =>
    all.some(
      (each, i) =>
        each === word && text.includes(`${all[i - 1]} ${word}`) && vocabulary.lookup(`${all[i - 1]}_${word}`),
    );
  if (words.length > MAX_WORDS) return [];
  // In "60 KM/H" the case of the H says nothing, since that of KM has been lost.
  const isLost = text === text.toUpperCase() && words.some((word) => word.length > 1 && !vocabulary.lookup(word));
  let combinations: Wording[][] = [[]];
  for (const word of words) {
    const wordings = endsName(word) ? [likely(word)] : wordingsOfWord(word, vocabulary, isLost ? "lost" : "kept");
    combinations = combinations.flatMap((before) => wordings.map((wording) => [...before, wording]));
    if (combinations.length > MAX_WORDINGS) return [];
  }
  return combinations.map((wordings) => ({
    text: text.replace(WORDS, (word) => wordings[words.indexOf(word)]!.text),
    isRare: wordings.some(({ isRare }) => isRare),
  }));
}

/** What else the writer of `text` may have meant. Not each of these is a quantity. A notation settles its own words. */
export function otherWordings(text: string, vocabulary: Vocabulary): Wording[] {
  const plainer = plainerTexts(text).map(likely);
  return plainer.length > 0 ? plainer : withOtherWords(text, vocabulary).filter((wording) => wording.text !== text);
}
