import { EVERYDAY_WORDS } from "../catalog/usage.js";
import { isFarFetched } from "../syntax/suggest.js";
import { UnitValue } from "../unit/unit.js";
import type { Settings } from "./context.js";
import { type Cut, JOINT_AT_END, readUnaided } from "./header-unit.js";

// The last word of a header's name may be the first of its unit.

export const isEverydayWord = (word: string): boolean => EVERYDAY_WORDS.includes(word.toLowerCase());

/** The name of the dimension that `text` measures, if it is a unit and the dimension has one. */
function dimensionOf(text: string, settings: Settings): string | undefined {
  const unit = readUnaided(text, settings);
  return unit instanceof UnitValue && unit.dim.name !== unit.dim.formula ? unit.dim.name : undefined;
}

/** The letters that stand for a quantity before its unit, as in "delta_t_s", by the dimension of that unit. */
const QUANTITY_LETTERS = /* @__PURE__ */ new Map(
  Object.entries({ time: /^t$/, temperature: /^[tT]$/, length: /^[dhlL]$/ }),
);

const standsForQuantity = (word: string, ends: readonly string[], settings: Settings): boolean =>
  ends.some((end) => QUANTITY_LETTERS.get(dimensionOf(end, settings) ?? "")?.test(word));

/** A last word is sought after a joint, which keeps "kW" whole, and then after a hump. The m of "2m" follows neither. */
const LAST_WORDS = [/(?<=[ _.-])(\p{L}+)([23²³]?)$/u, /(?<=\p{Ll})(\p{Lu}\p{Ll}*)([23²³]?)$/u];

/** A name without the unit at its end, if it has one. Only a length takes a power: "H2" and "t2" are no squares. */
function splitUnitWord(
  name: string,
  { registry: { vocabulary } }: Settings,
): { rest: string; word: string } | undefined {
  for (const pattern of LAST_WORDS) {
    const [word = "", stem = "", power] = pattern.exec(name) ?? [];
    const factor = vocabulary.lookup(stem);
    if (!factor || isEverydayWord(word) || isFarFetched(stem, vocabulary)) continue;
    const rest = name.slice(0, -word.length).replace(JOINT_AT_END, "");
    if (rest && (!power || factor.atom.dim.name === "length")) return { rest, word };
  }
  return undefined;
}

/** In "speed_km_h" and "torque_N_m" the operator is left out. With two left out, as in "W_m2_K", there is no telling. */
export function withWordBefore(cut: Cut, settings: Settings): Cut | undefined {
  const { rest, word } = splitUnitWord(cut.name, settings) ?? {};
  if (!rest || !word || standsForQuantity(word, cut.ends, settings)) return cut;
  if (splitUnitWord(rest, settings)) return undefined;
  const joined = (head: string): string[] => cut.ends.map((end) => head + end);
  const [quotients, products] = [joined(`${word}/`), joined(`${word}*`)];
  // The pound of "lb_ft" may be a force on an arm.
  const isMass = dimensionOf(word, settings) === "mass";
  const torques = isMass ? joined(`${word}f*`).filter((text) => dimensionOf(text, settings) === "energy") : [];
  const measuresSomething = (text: string): boolean => dimensionOf(text, settings) !== undefined;
  const isQuotient = quotients.some(measuresSomething) && !products.some(measuresSomething);
  return { ...cut, name: rest, ends: [...quotients, ...(isQuotient || torques.length > 0 ? torques : products)] };
}

/** The slash of "Speed km / h" is part of the unit. A lone letter may be the quantity's symbol, as in "Mass m / kg". */
export function withDividend(cut: Cut, dividend: Cut | undefined, settings: Settings): Cut {
  const heads = dividend?.ends.filter((end) => readUnaided(end, settings)) ?? [];
  const [head] = heads;
  if (!dividend || !head) return cut;
  const quotients = heads.flatMap((each) => cut.ends.map((end) => `${each}/${end}`));
  if (!dividend.isEveryday) return { name: dividend.name, ends: quotients };
  const isSymbol = head.length > 1 || standsForQuantity(head, cut.ends, settings);
  const rivals = isSymbol ? [] : quotients.filter((text) => dimensionOf(text, settings));
  return rivals.length > 0 ? { name: dividend.name, ends: [...rivals, ...cut.ends] } : cut;
}
