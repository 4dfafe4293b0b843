import { sameFactor } from "../syntax/product.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import type { UnitValue } from "../unit/unit.js";
import { WORDS } from "./unit-text.js";

// Text that is a valid unit to the letter, and that its writer hardly ever means so. `q` and `unit` keep these
// spellings, since there the compiler shows the dimension. docs/text.md has an example of each.

/**
 * The names of the units that a misreading has one of, so that a package's own words are left alone; the part of the
 * text that is in doubt; and what to write in its place, with $1 and $2 for the pattern's groups.
 */
type Doubt = readonly [units: string, pattern: RegExp, ...choices: string[]];

/** An amount of gas, at conditions that differ between trades. So no unit stands in for it. */
export const NORMAL_CUBIC_METER = /Nm(?:\^?3|³)/;

const DOUBTS: readonly Doubt[] = [
  // A latitude or a longitude
  ["degree", /(?<=\d ?(?:°[\d .,'"′″]*?|deg|degrees?)) ?[NE]$/, ""],
  ["degree", /^[-+]?(\d[\d.,]* ?(?:°[\d .,'"′″]*?|deg|degrees?)) ?[SW]$/, "-$1"],

  // A product with its dot left out, or a normal cubic metre
  ["kelvin", /(?<=[Wm] ?\/ ?)(?:mK\b|\(mK\))/, "(m·K)", "millikelvin"],
  ["second", /(?<=\d ?)ms(?:\^?-1|⁻¹)$/, "m/s", "/ms"],
  ["second", /(?<=\d ?)ms(?:\^?-2|⁻²)$/, "m/s²", "/ms²"],
  ["newton_meter", /Nm(?!\^?3)(?=[\d²⁴⁻^]|-\d|\*\*)/, "N·m"],
  ["newton_meter", NORMAL_CUBIC_METER],

  // A word that qualifies the unit before it, or that says what was measured
  ["gram", /(?<=\d ?(?:bar|psi|kPa)) ?(?: g|\(g\))$/, "g"],
  ["acre", /(?<=\d ?[km]?[VA]) ac$/, ""],
  ["decibel", /(?<=\d ?dB) ([mWV])$/, "$1", "·$1"],
  ["tonne", /(?<=\d ?oz) t$/, "t"],
  ["gram", /(?<=\d ?(?:mm|cm|in)) hg$/, "Hg"],
  ["percent", /(?<=\d ?m?g) %$/, "/dL"],
  ["mil", /(?<=\d )per mil$/, "‰", "/mil"],
  [
    "cable chain rod cord shake cup barrel stone",
    /(?<=\d ?(?:[kcm]?[mgLl]|ft|in|(?:fl )?oz|lb|gal)) (?:cable|chain|rod|cord|shake|cup|barrel|stone)s?$/,
    "",
  ],

  // Digits after the unit that carry on the number
  ["volt", /^(\d+)V(\d)$/, "$1.$2 V"],
  ["foot", /(?<=^\d ?)ft([5-9]|-\d)$/, "ft$1 in", "ft^$1"],

  // The rad of radiation, and samples a second
  ["radian", /(?<=\d ?)krads?$/, "(1000 rad_dose)", "kiloradians"],
  ["radian", /(?<=\d ?)Mrads?$/, "(1e6 rad_dose)", "megaradians"],
  ["siemens", /(?<=\d ?[kMG])S\/s$/, "Hz"],

  // German for degrees
  ["radian", /(?<=\d ?)Grad(?![/\p{L}])/u, "deg", "gradians"],

  // On a drug label ML is the millilitre. For a reservoir it is the megalitre, so without a dose it stays.
  ["liter", /(?<=(?:[mµμunp]g|mcg|MCG|MICROGRAMS?|U|Eq) ?(?:\/|per|PER) ?[\d.]* ?)ML\b/, "mL", "megaliter"],
];

/** Abbreviations that happen to be a prefix and a symbol: PS, QT and EA. Petajoules, petawatts and petabytes are real. */
const ABBREVIATION = /^(?:[PEZYRQ][AKNCVFSTHL]|[MG]T|Gs|qm)$/;
/** Nobody counts in thousandths of a bit. */
const PART_OF_A_BIT = /^[mp](?:bps|bits?|B|bytes?)$/;

/** Whether a word reads as a prefixed unit only by chance. */
export function isDoubtfulWord(word: string, vocabulary: Vocabulary): boolean {
  const factor = ABBREVIATION.test(word) || PART_OF_A_BIT.test(word) ? vocabulary.lookup(word) : undefined;
  // Only the catalogue's units have notes.
  return factor?.scale !== undefined && factor.atom.notes !== undefined;
}

/** Whether to refuse `text`, which to the letter is in `unit`. */
export function isDoubtful(text: string, { product, registry: { vocabulary } }: UnitValue): boolean {
  const hasOneOf = (units: string): boolean => product.some(({ atom }) => units.split(" ").includes(atom.name));
  // The EC of "therm EC" is no exacoulomb.
  const isFactor = (word: string): boolean => product.some((term) => sameFactor(term, vocabulary.lookup(word)!));
  return (
    DOUBTS.some(([units, pattern]) => pattern.test(text) && hasOneOf(units)) ||
    (text.match(WORDS) ?? []).some((word) => isDoubtfulWord(word, vocabulary) && isFactor(word))
  );
}

/** What may have been meant by a text that has one of the doubtful forms. */
export function plainerTexts(text: string): string[] {
  return DOUBTS.flatMap(([, pattern, ...choices]) =>
    pattern.test(text) ? choices.map((choice) => text.replace(pattern, choice)) : [],
  );
}

const MEGALITER = /(?<!\p{L})ML(?!\p{L})/u;
const HAS_SMALL_VOLUME = /\b(?:mL|uL|cc|tsp)\b/;

/** For a caller who expects millilitres, "5 ML" is in doubt too. */
export function doubtedMegaliters(text: string, expected: UnitValue): string[] {
  const isInDoubt = MEGALITER.test(text) && HAS_SMALL_VOLUME.test(expected.ascii);
  return isInDoubt ? ["mL", "megaliter"].map((choice) => text.replace(MEGALITER, choice)) : [];
}
