import type { UnitValue } from "../unit/unit.js";

// Ways to write a value that the grammar takes for something else. These are matters of spelling, and so are patterns.

/**
 * The name of the unit that a misreading has, so that a package's own words are left alone; the part of the text that
 * is in doubt; and what to write in its place, with $1 and $2 for the pattern's groups.
 */
type Notation = readonly [unit: string, pattern: RegExp, ...choices: string[]];

const NOTATIONS: readonly Notation[] = [
  // A latitude or a longitude
  ["degree", /(?<=\d ?(?:°[\d .,'"′″]*?|deg|degrees?)) ?[NE]$/, ""],
  ["degree", /^[-+]?(\d[\d.,]* ?(?:°[\d .,'"′″]*?|deg|degrees?)) ?[SW]$/, "-$1"],
  // A power on the last of two symbols that are run together
  ["second", /(?<=\d ?)ms(\^?-[12]|⁻[¹²])$/, "m·s$1", "(ms)$1"],
  ["newton_meter", /Nm(?!\^?3)(?=[\d²⁴⁻^]|-\d|\*\*)/, "N·m"],
  // Digits after the unit that carry on the number
  ["volt", /^(\d+)V(\d)$/, "$1.$2 V"],
  ["foot", /(?<=^\d ?)ft([5-9]|-\d)$/, "ft$1 in", "ft^$1"],
  // Samples a second, and parts in a thousand
  ["siemens", /(?<=\d ?[kMG])S\/s$/, "Hz"],
  ["mil", /(?<=\d )per mil$/, "‰", "/mil"],
  // As they stand, these are no quantities: the m of "1h30m" and "5m 30s", the b of "Mb/s", and "2 bar (g)".
  ["", /(?<=\d ?(?:d|h|hrs?|hours?)[ ,]*[\d.]+ ?)m(?![a-z])|(?<=\d ?)m(?=[ ,]*[\d.]+ ?s(?:ecs?|econds?)?$)/i, "min"],
  ["", /(?<!\p{L})([kMGT]?)b(?= ?\/ ?s(?:ec)?(?!\p{L}))/u, "$1bit"],
  ["", / ?\(([ag])\)$/, "$1"],
];

/** Whether `text`, which to the letter is in `unit`, is in one of the notations. */
export const hasNotation = (text: string, { product }: UnitValue): boolean =>
  NOTATIONS.some(([name, pattern]) => product.some(({ atom }) => atom.name === name) && pattern.test(text));

/** What a text in one of the notations may mean. */
export const plainerTexts = (text: string): string[] =>
  NOTATIONS.flatMap(([, pattern, ...choices]) =>
    pattern.test(text) ? choices.map((choice) => text.replace(pattern, choice)) : [],
  );
