import type { Measure } from "../quantity/measure.js";
import { ABBREVIATION, isLookalike } from "../syntax/lookalikes.js";
import type { Factor } from "../syntax/product.js";
import type { Context, WrittenUnit } from "./context.js";
import { gaugeOrAbsolute } from "./gauge.js";
import { localSize, localWord } from "./local-words.js";
import { hasNotation, plainerTexts } from "./notations.js";
import { type Doubt, type Rule, termFor } from "./rule.js";
import { trailingWord } from "./trailing-words.js";
import { likely, meaningsOfLookalike } from "./wordings.js";
import { withWord } from "./words.js";

// Text that is a valid unit to the letter, and that its writer hardly ever means so. `q` and `unit` keep these
// spellings, since there the compiler shows the dimension. docs/text.md has an example of each rule.

/** An amount of gas, at conditions that differ between trades. So no unit stands in for it. */
const normalCubicMeter: Rule = ({ text, unit }) =>
  /Nm(?:\^?3|³)/.test(text) && unit.product.some(({ atom }) => atom.name === "newton_meter")
    ? { complaint: "has normal cubic metres: write m³, with the conditions stated beside it", choices: [] }
    : undefined;

/** The F of "Btu/h-ft2-F". Those who write a divisor so mean degrees by it. */
const DEGREES_IN_DIVISOR = /(?<=(?:\/|per).*)(?:[-_][FC]|(?<!\p{L})[FC]\d?-\p{L})/u;

/** A symbol that people write for something else: "100 PS", "W/mK", "mg/ML". In "(Nm)²" it says what it is. */
const lookalike: Rule = ({ text, unit }, { registry: { vocabulary }, expected }) => {
  const misleads = (word: string, factor: Factor): boolean =>
    isLookalike(word, factor, unit.ascii) ||
    ((word === "F" || word === "C") && DEGREES_IN_DIVISOR.test(text)) ||
    (word === "ML" && /\b(?:mL|uL|cc|tsp)\b/.test(expected?.ascii ?? ""));
  const word = text.match(/[\p{L}°]+(?![\p{L}°]|\)[\^²])/gu)?.find((each) => {
    const term = termFor(each, unit);
    return term && misleads(each, term);
  });
  if (!word) return undefined;
  const meanings = meaningsOfLookalike(word, vocabulary);
  return {
    complaint: ABBREVIATION.test(word) ? `has the abbreviation '${word}', which is no prefix on a unit` : undefined,
    choices: meanings.map((meaning) => ({ ...meaning, text: withWord(text, word, meaning.text) })),
  };
};

/** What follows a decibel is its reference, so "dB-Hz" and "dB m" are levels. "dB km-1" is a quotient. */
const AFTER_DECIBEL = /^(dB|decibels?)[ ._-](?!per\b)(?=\p{L})/iu;

const referenceOfLevel: Rule = ({ text, unit: { product } }) => {
  const isProduct = product.length > 1 && product.every(({ exponent }) => exponent > 0);
  if (!isProduct || !AFTER_DECIBEL.test(text)) return undefined;
  const complaint = "is a level, and not decibels times a unit";
  return { complaint, choices: [likely(text.replace(AFTER_DECIBEL, "dB"))] };
};

const G_FORCE = /(?<!\p{L})g[ _-]?force/iu;

/** A "g-force" is an acceleration far more often than the weight of a gram. */
const gForce: Rule = ({ text, unit }) =>
  G_FORCE.test(text) && unit.product.some(({ atom }) => atom.name === "gram_force")
    ? { choices: ["standard_gravity", "gf"].map((meaning) => likely(text.replace(G_FORCE, meaning))) }
    : undefined;

const RULES: readonly Rule[] = [lookalike, gForce, trailingWord, referenceOfLevel, localSize, localWord];

function doubtAboutUnits(
  text: string,
  units: readonly WrittenUnit[],
  rules: readonly Rule[],
  context: Context,
): Doubt | undefined {
  for (const written of units) {
    const [before, after] = [text.slice(0, written.position), text.slice(written.position + written.text.length)];
    for (const rule of rules) {
      const doubt = rule(written, context);
      if (doubt)
        return { ...doubt, choices: doubt.choices.map((each) => ({ ...each, text: before + each.text + after })) };
    }
  }
  return undefined;
}

/** Why to refuse `text`, which to the letter is `value`, in the units `written`. Its choices are whole texts. */
export function doubtAbout(
  text: string,
  value: Measure,
  written: readonly WrittenUnit[],
  context: Context,
): Doubt | undefined {
  return (
    doubtAboutUnits(text, written, [normalCubicMeter], context) ??
    (hasNotation(text, value.unit) ? { choices: plainerTexts(text).map(likely) } : undefined) ??
    doubtAboutUnits(text, written, RULES, context) ??
    (written.length > 0 ? gaugeOrAbsolute(value, context) : undefined)
  );
}
