import type { Vocabulary } from "../syntax/vocabulary.js";

/** A byte-order mark, a zero-width space, a word joiner and the marks of writing direction. */
const INVISIBLE = /[\ufeff\u200b\u2060\u200e\u200f\u061c]/g;
const WHITE_SPACE = /\s+/g;
const HYPHENS = /[−‐‑–]/g;
const DEGREE_SIGNS = /[º˚]/g;
const SLASHES = /[⁄∕]/g;
/** "½", with the last digit of any whole part. */
const FRACTION_SIGN = /(\d?)([¼-¾⅐-⅞])/g;

/** Replaces what keyboards, word processors and web pages put in place of the plain characters. */
export function tidy(text: string): string {
  return text
    .replace(INVISIBLE, "")
    .replace(WHITE_SPACE, " ")
    .trim()
    .replace(HYPHENS, "-")
    .replace(DEGREE_SIGNS, "°")
    .replaceAll("’", "'")
    .replaceAll("”", '"')
    .replace(FRACTION_SIGN, (_, digit: string, sign: string) => (digit && `${digit} `) + sign.normalize("NFKD"))
    .replace(SLASHES, "/");
}

/** Initials, as in "m.p.h."; or a stop that ends a word, as in "fl. oz." and "in./s", and is not the dot of "N.m". */
const FULL_STOPS = /(?<!\p{L})((?:\p{L}\.){2,})(?!\p{L})|(?<=\p{L})\.(?=$|[ ,/()[\]{}^²³*·-])/gu;

/** Drops the full stops of abbreviations. */
export function withoutFullStops(text: string, vocabulary: Vocabulary): string {
  return text.replace(FULL_STOPS, (stops, initials: string | undefined) => {
    if (!initials) return "";
    const word = initials.replaceAll(".", "");
    const factor = vocabulary.lookup(word);
    // "p.m." is no picometre. With its last stop left in place, it is refused.
    const isKnown = (factor && !factor.scale) || word === "US" || word === "UK";
    return isKnown ? word : stops;
  });
}
