import { QUALIFIERS, THINGS } from "../catalog/usage.js";
import { type Factor, soleFactor } from "../syntax/product.js";
import type { UnitValue } from "../unit/unit.js";
import { type Rule, termFor } from "./rule.js";
import { unitIn } from "./unit-text.js";
import { likely } from "./wordings.js";

/** A word without an exponent, at the end of the unit or of its numerator. The mL of "mg/5 mL" follows no unit. */
const TRAILING_WORD = /(?<=\S)(?<![/ (][\d.]+)[ _-]([\p{L}%]+)(?= ?\/| per |$)/gu;
/** After these, a measure of the kitchen or the cellar is a vessel: "12 oz cup", "5 mL teaspoon". */
const MEASURES_OF_VESSELS = ["length", "volume", "mass"];

/** Whether `word`, after a unit, says how or of what that unit was measured. */
function saysMoreOf(head: UnitValue, word: string, { atom }: Factor): boolean {
  const keys = [head.dim.name, soleFactor(head.product)?.atom.name ?? ""];
  const isQualifier = keys.some((key) => QUALIFIERS.get(key)?.split(" ").includes(word));
  const isVessel = atom.dim.name === "volume" && !atom.scalable && MEASURES_OF_VESSELS.includes(head.dim.name);
  return isQualifier || isVessel || THINGS.includes(atom.name);
}

/** What `before` and `word` may mean together. `head` is the unit of `before`. */
function meaningsOf(before: string, word: string, head: UnitValue, { atom }: Factor): string[] {
  if (head.dim.name === "angle" && atom.dim.name === "time")
    return ["°C", "°F", before].map((degree) => `${degree}*${word}`);
  // A milligram percent is one in a decilitre.
  if (word === "%") return /^m?g$/.test(before) ? [`${before}/dL`] : [];
  // The two may be one unit: barg, psia, mmHg, tbsp_AU.
  const capitalised = word.charAt(0).toUpperCase() + word.slice(1);
  const joined = [before + word.toLowerCase(), before + capitalised, `${word}_${before}`].find((text) =>
    [head.dim.formula, atom.dim.formula].includes(unitIn(head.registry, text)?.dim.formula ?? "none"),
  );
  if (joined) return [joined];
  // After a pressure the word says where its zero is, so it cannot be left out.
  return ["pressure", "area_density"].includes(head.dim.name) ? [] : [before];
}

/** A qualifier or a thing, taken for a factor: "2 MPa g", "230 volts ac", "3 ft rod", "12 oz cup". */
export const trailingWord: Rule = ({ text, unit }, { registry }) => {
  for (const { 0: whole, 1: word = "", index } of text.matchAll(TRAILING_WORD)) {
    const [before, after] = [text.slice(0, index), text.slice(index + whole.length)];
    const term = termFor(word, unit);
    const head = term && unitIn(registry, before);
    if (head && saysMoreOf(head, word, term))
      return { choices: meaningsOf(before, word, head, term).map((meaning) => likely(meaning + after)) };
  }
  return undefined;
};
