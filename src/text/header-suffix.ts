import { wordsOfIdentifier } from "../syntax/identifier.js";
import { isFarFetched } from "../syntax/suggest.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import { UnitValue } from "../unit/unit.js";
import type { Settings } from "./context.js";
import { isEverydayWord, withWordBefore } from "./header-compound.js";
import { withScale } from "./header-scale.js";
import { type Cut, JOINT_AT_END, readUnaided } from "./header-unit.js";
import { isAmbiguousName, symbolsFor } from "./words.js";

/** Where each word of an identifier or a phrase starts, but the first. */
function startsOfWords(header: string): number[] {
  const starts: number[] = [];
  let end = 0;
  for (const word of wordsOfIdentifier(header)) {
    const start = header.indexOf(word, end);
    if (end > 0 && !/^\d/.test(word)) starts.push(header[start - 1] === "°" ? start - 1 : start);
    end = start + word.length;
  }
  return /[ _]%$/.test(header) ? [...starts, header.length - 1] : starts;
}

const FIRST_WORD = /^[\p{L}°%]*/u;

/** After a hump, the first letter of a suffix may have been a small one: "latencyMs", "tempC". */
function spellingsAfterHump(suffix: string, vocabulary: Vocabulary): string[] {
  const [word] = FIRST_WORD.exec(suffix)!;
  const symbols = symbolsFor(word, "camel", vocabulary).map((symbol) => symbol + suffix.slice(word.length));
  return symbols.length > 0 ? symbols : [suffix.charAt(0).toLowerCase() + suffix.slice(1)];
}

/** After a joint, a suffix counts only in its right case. The "as" of "known_as" is no attosecond. */
function spellingsAfterJoint(suffix: string, vocabulary: Vocabulary): string[] {
  const [word] = FIRST_WORD.exec(suffix)!;
  // The fl of "fl_oz" is no femtolitre.
  if (vocabulary.lookup(wordsOfIdentifier(suffix).slice(0, 2).join("_"))?.atom.name.includes("_") && suffix !== word)
    return [suffix];
  const isWrongCase = !vocabulary.lookup(word) && word === word.toUpperCase();
  return isWrongCase || isFarFetched(word, vocabulary) ? [] : [suffix];
}

/** The ways to spell the suffix of an identifier. Its case cannot tell "Calories" from "calories". */
function spellingsOf(suffix: string, before: string, vocabulary: Vocabulary): string[] {
  const capitalised = suffix.charAt(0).toUpperCase() + suffix.slice(1);
  const [word = ""] = wordsOfIdentifier(capitalised);
  if (isAmbiguousName(word, vocabulary)) return [word];
  return (JOINT_AT_END.test(before) ? spellingsAfterJoint : spellingsAfterHump)(suffix, vocabulary);
}

/** The m of "temperature_2m" and "temp2m" is the unit of the 2. In "co2Ppm" the digit ends a word. */
const isUnitOfNumber = (before: string, suffix: string): boolean =>
  /[ _.-]\d+$/.test(before) || (/\d$/.test(before) && /^\p{Ll}/u.test(suffix));

/** A unit has no more words than this, so the suffixes that are tried are few. */
const LONGEST_SUFFIX = 8;

/** "body_mass_g", "altitudeFt" and "Speed km/h": the longest end that is a unit. */
export function cutAtSuffix(header: string, settings: Settings): Cut | undefined {
  if (header === header.toUpperCase()) return undefined;
  for (const start of startsOfWords(header).slice(-LONGEST_SUFFIX)) {
    const [before, suffix] = [header.slice(0, start), header.slice(start)];
    const name = before.replace(JOINT_AT_END, "");
    const [firstWord = ""] = wordsOfIdentifier(suffix);
    // A price per kilogram is neither in kg nor in 1/kg.
    if (firstWord.toLowerCase() === "per" || /[/*·]$/.test(name)) return undefined;

    const spellings = spellingsOf(suffix, before, settings.registry.vocabulary);
    const ends = spellings.filter((end) => readUnaided(end, settings));
    const read = ends[0] === undefined ? undefined : readUnaided(ends[0], settings);
    const unit = read instanceof UnitValue ? read : undefined;
    // "Length in mm" has no inches.
    const isProduct = unit && unit.product.filter(({ exponent }) => exponent > 0).length > 1;
    if (!read || (isProduct && isEverydayWord(firstWord))) continue;
    if (isUnitOfNumber(before, suffix)) return undefined;

    // A count, as in "word_count", is what the column holds. A lone letter is a label, as in "Vitamin A".
    const isLabel = before.endsWith(" ") && /^\p{L}$/u.test(suffix);
    const isEveryday = isLabel || isEverydayWord(suffix) || unit?.dim.family === "count";
    const cut = { name: name.replace(/ in$/, ""), ends, isEveryday };
    const whole = isLabel ? cut : withWordBefore(cut, settings);
    return whole && withScale(whole, settings);
  }
  return undefined;
}
