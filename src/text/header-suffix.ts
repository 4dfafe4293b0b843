import { EVERYDAY_WORDS } from "../catalog/usage.js";
import { wordsOfIdentifier } from "../syntax/identifier.js";
import { isFarFetched } from "../syntax/suggest.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import { UnitValue } from "../unit/unit.js";
import type { Settings } from "./context.js";
import { readUnaided } from "./header-unit.js";
import { symbolsFor } from "./words.js";

/** A header cut in two: the name, and the ways to take the rest. */
export interface Cut {
  readonly name: string;
  readonly ends: readonly string[];
  /** Set where the rest is more likely a word than a unit, so that only `expect` makes it one. */
  readonly isEveryday?: boolean;
}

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
  const isWrongCase = !vocabulary.lookup(word) && word === word.toUpperCase();
  return isWrongCase || isFarFetched(word, vocabulary) ? [] : [suffix];
}

const JOINT_AT_END = /[ _.-]$/;
/** The letters that stand for a quantity before its unit, as in "delta_t_s". */
const QUANTITY_LETTER = /^[tdhl]$/;

const isEverydayWord = (word: string): boolean => EVERYDAY_WORDS.includes(word.toLowerCase());

const hasNamedDimension = (unit: unknown): boolean => unit instanceof UnitValue && unit.dim.name !== unit.dim.formula;

/** In "speed_km_h" and "torque_N_m" the last word of the name belongs to the unit, and the operator is left out. */
function withWordBefore({ name, ends }: Cut, settings: Settings): Cut | undefined {
  const word = wordsOfIdentifier(name).at(-1) ?? "";
  const rest = name.slice(0, -word.length).replace(JOINT_AT_END, "");
  const isUnit = settings.registry.vocabulary.lookup(word) && !isEverydayWord(word) && !QUANTITY_LETTER.test(word);
  if (!rest || !isUnit) return undefined;
  const [quotients, products] = [ends.map((end) => `${word}/${end}`), ends.map((end) => `${word}*${end}`)];
  const measuresSomething = (text: string): boolean => hasNamedDimension(readUnaided(text, settings));
  const isQuotient = quotients.some(measuresSomething) && !products.some(measuresSomething);
  return { name: rest, ends: isQuotient ? quotients : [...quotients, ...products] };
}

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

    const spellings = (name === before ? spellingsAfterHump : spellingsAfterJoint)(
      suffix,
      settings.registry.vocabulary,
    );
    const ends = spellings.filter((end) => readUnaided(end, settings));
    const read = ends[0] === undefined ? undefined : readUnaided(ends[0], settings);
    const unit = read instanceof UnitValue ? read : undefined;
    // "Length in mm" has no inches.
    const isProduct = unit && unit.product.filter(({ exponent }) => exponent > 0).length > 1;
    if (!read || (isProduct && isEverydayWord(firstWord))) continue;

    // A count, as in "word_count", is what the column holds. A lone letter is a label, as in "Vitamin A".
    const isLabel = before.endsWith(" ") && /^\p{L}$/u.test(suffix);
    const isEveryday = isLabel || isEverydayWord(suffix) || unit?.dim.family === "count";
    const cut = { name: name.replace(/ in$/, ""), ends, isEveryday };
    return (isEveryday ? undefined : withWordBefore(cut, settings)) ?? cut;
  }
  return undefined;
}
