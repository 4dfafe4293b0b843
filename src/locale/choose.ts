// CLDR's choice of units for a value: UTS #35, part 6, "Unit Preferences".
import { PREFERENCES, type Usage } from "../../generated/cldr.js";
import { isPerAngle } from "../display/angles.js";
import { attempt, fail, show } from "../errors/error.js";
import { didYouMean } from "../errors/similar.js";
import type { Measure } from "../quantity/measure.js";
import type { UnitValue } from "../unit/unit.js";
import { hasDimension, inDimension, unitFor } from "./convert.js";
import { choicesOf, type Reader, worldHabit } from "./reader.js";
import { isSpecial } from "./special.js";
import type { Choice, Habit, Preferences } from "./table.js";

/** A value and the units to show it in. */
export interface Selection {
  /** The whole value, in the last of the units. */
  readonly total: Measure;
  readonly units: readonly UnitValue[];
  /** CLDR's identifiers of the units. There are none for a value that is left alone. */
  readonly ids: readonly string[];
}

/** 0.3048 m must count as a foot, whichever way its last bit was rounded. */
const JUST_UNDER = 1 - 1e-12;

/** The usage in a caller's options. */
export function readUsage(usage: unknown = "default"): Usage {
  const usages = PREFERENCES.map((preferences) => preferences.usage);
  if (typeof usage === "string" && usages.includes(usage)) return usage as Usage;
  const suggestion = typeof usage === "string" ? didYouMean(usage, usages) : "";
  return fail("invalid_value", `Unknown usage ${show(usage)}${suggestion}`, {
    hints: [`The usages are ${[...new Set(usages)].sort().join(", ")}.`],
  });
}

/** "person-height" → "person" → "default" */
const widerUsage = (usage: string): string => (usage.includes("-") ? usage.replace(/-[^-]*$/, "") : "default");

const baseOf = (preferences: Preferences): string => worldHabit(preferences).choices[0].units[0].base;

/** The preferences for this kind of value, under the usage or the nearest wider one that has any. */
function preferencesFor(x: Measure, usage: string): Preferences | undefined {
  const found = PREFERENCES.find((each) => each.usage === usage && inDimension(x, baseOf(each), usage));
  if (usage === "default") return isSpecial(x.unit) ? undefined : found;
  return found ?? preferencesFor(x, widerUsage(usage));
}

/** L/100km has the dimension of an area, but no reader wants it in square inches. */
const isVolumePerDistance = (x: Measure): boolean =>
  hasDimension(x, "m^2") && x.unit.product.some(({ atom, exponent }) => atom.dim.formula === "L" && exponent < 0);

function isCovered(x: Measure, usage: Usage): boolean {
  // CLDR has no levels and no gauge pressures, and their readers do not want them as absolute values.
  if (x.kind !== "quantity") return x.kind === "point" && hasDimension(x, "K");
  if (isPerAngle(x.unit.product)) return false;
  return usage === "vehicle-fuel" || !isVolumePerDistance(x);
}

/** The first choice that a size in base units reaches. NaN counts as the largest size. */
function choiceFor(size: number, choices: Habit["choices"]): Choice {
  const isTooSmall = ({ units, from }: Choice): boolean => size < from * units[0].one * JUST_UNDER;
  return choices.find((choice) => !isTooSmall(choice)) ?? choices.at(-1)!;
}

function selectAmong(x: Measure, choices: Habit["choices"], usage: string, growth: number): Selection | undefined {
  const { base } = choices[0].units[0];
  const value = inDimension(x, base, usage)!;
  const choice = choiceFor(Math.abs(value.in(base)) * growth, choices);
  // Infinity and NaN have no whole part and rest.
  const chosen = Number.isFinite(value.value) ? choice.units : choice.units.slice(0, 1);
  const units = chosen.map((unit) => unitFor(value, unit));
  if (!units.every((unit) => unit !== undefined)) return undefined;
  return { total: value.to(units.at(-1)), units, ids: chosen.map(({ id }) => id) };
}

/**
 * The units in which a reader expects `x`. They are chosen as if it were `growth` times as large, so that a caller
 * can allow for rounding.
 */
export function select(x: Measure, reader: Reader, usage: Usage, growth = 1): Selection {
  const preferences = isCovered(x, usage) ? preferencesFor(x, usage) : undefined;
  // A package's unit may have no edge that leads to the SI.
  const selection =
    preferences && attempt(() => selectAmong(x, choicesOf(reader, preferences), preferences.usage, growth));
  return selection ?? { total: x, units: [x.unit], ids: [] };
}

/** One value for each unit. They add up to the whole, and the last one carries its uncertainty. */
export function partsOf({ total, units }: Selection): Measure[] {
  if (units.length === 1) return [total];
  const exact = total.withUncertainty(0);
  const parts = exact.split(units);
  // This zero has the sources of the total, so the last part stays correlated with it.
  const error = total.sub(exact);
  return [...parts.slice(0, -1), parts.at(-1)!.add(error)];
}
