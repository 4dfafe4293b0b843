import { anglesIn } from "../../algebra/angles.js";
import { AffineMap } from "../../map/maps.js";
import { wordsOfIdentifier } from "../../syntax/identifier.js";
import { single } from "../../syntax/product.js";
import type { UnitValue } from "../../unit/unit.js";
import { type Context, remembered } from "../context.js";
import { isUnitWord } from "../evidence/words.js";
import { nameIn } from "../syntax.js";
import { hasAngle } from "./angles.js";
import {
  type Factor,
  factorsFor,
  isEitherWay,
  isNear,
  isPi,
  RADIANS_PER_DEGREE,
  type Split,
  splitsOf,
  totalOf,
} from "./factors.js";
import type { Amount } from "./value.js";

// Which literals look like a conversion of a given unit. The sizes come from the catalogue.

/** The units that programs convert between by hand. */
const EVERYDAY = [
  "ms s min h day week us ns",
  "m km cm mm ft in mi nmi",
  "m/s km/h mph kn ft/min",
  "rad deg rev",
  "kg g lb t",
  "B bit kB MB GB KiB MiB GiB",
  "L mL m^3 gal",
  "J kJ Wh kWh",
  "W kW",
  "Hz kHz MHz",
  "Pa hPa kPa bar psi",
  "degC degF K",
  "% 1",
].flatMap((row) => row.split(" "));

export interface Neighbour {
  readonly unit: UnitValue;
  readonly map: AffineMap;
}

/** The everyday units of the same dimension, each with the map into it. */
export const neighboursOf = remembered(({ units }: Context, from: UnitValue): Neighbour[] =>
  EVERYDAY.flatMap((text) => {
    const unit = units.known(text);
    const map =
      unit?.dim.convertsTo(from.dim) && anglesIn(unit.product) === anglesIn(from.product) && units.between(from, unit);
    return unit && map instanceof AffineMap ? [{ unit, map }] : [];
  }),
);

/** The ratios between everyday units that are like this one, or like one of its factors. */
const ratiosNear = remembered((cx: Context, unit: UnitValue): number[] => {
  const parts = unit.product.map((term) => unit.registry.unitOf(single(term)));
  return [unit, ...parts].flatMap((part) => {
    const sizes = [1, ...neighboursOf(cx, part).map(({ map }) => map.a)];
    return sizes.flatMap((a) => sizes.filter((b) => a > b).map((b) => a / b));
  });
});

/** Whether a number is a step in some everyday conversion of this unit: 60 for a time, 180 for an angle. */
export function looksLikeConversion(cx: Context, value: number, unit: UnitValue): boolean {
  const isHalfTurn = hasAngle(unit) && [180, Math.PI].some((half) => isEitherWay(value, half));
  return isHalfTurn || ratiosNear(cx, unit).some((ratio) => isEitherWay(value, ratio));
}

/** Ratios that nobody scales by. Each belongs to the dimensions in which that is so. */
const NEVER_A_SCALE: readonly { readonly applies: (unit: UnitValue) => boolean; readonly ratios: readonly number[] }[] =
  [
    { applies: hasAngle, ratios: [RADIANS_PER_DEGREE] },
    { applies: ({ dim }) => dim.powers.has("L"), ratios: [0.3048, 25.4, 1.852, 1.609344, 1609.344] },
    { applies: ({ dim }) => dim.name === "velocity", ratios: [3.6, 3.6 / 1.852, 3.6 / 1.609344] },
    { applies: ({ dim }) => dim.name === "mass", ratios: [0.45359237] },
    {
      applies: ({ ascii }) => ascii === "ms" || ascii === "s",
      ratios: [1000, 3600, 86_400, 60_000, 3_600_000, 86_400_000],
    },
  ];

/** A round number under a name such as ITERATIONS is a count, whatever its value. */
function isNamedCount(cx: Context, { value, node }: Factor): boolean {
  const name = node && nameIn(cx, node);
  const isRound = [value, 1 / value].some((each) => Number.isInteger(Number(each.toPrecision(12))));
  return !!name && isRound && !wordsOfIdentifier(name.text).some(isUnitWord);
}

/** Those of the factors that can only be a conversion of one of these units, if there are any. */
export function conversionAmong(
  cx: Context,
  factors: readonly Factor[],
  units: readonly UnitValue[],
): readonly Factor[] | undefined {
  if (factors.length === 0) return undefined;
  const ratios = NEVER_A_SCALE.filter(({ applies }) => units.some(applies)).flatMap((row) => row.ratios);
  for (const { taken } of splitsOf(factors, (total) => ratios.some((ratio) => isEitherWay(total, ratio))))
    if (!taken.every((factor) => isNamedCount(cx, factor))) return taken;
  return undefined;
}

/** The 24 of a day is the least step that is seldom a count. 100 is as often a percentage. */
const isLargeStep = (size: number): boolean => size >= 24 && !isNear(size, 100);

/** Whether the factors that convert are followed by one step too many, as the 60 in `ttlSeconds * 60 * 1000`. */
export function goesTooFar(cx: Context, { taken, rest }: Split, unit: UnitValue): boolean {
  const direction = Math.sign(Math.log(totalOf(taken)));
  const isFurtherStep = (factor: Factor): boolean =>
    isLargeStep(factor.value ** direction) && looksLikeConversion(cx, factor.value, unit) && !isNamedCount(cx, factor);
  return !hasAngle(unit) && rest.length > 0 && rest.every(isFurtherStep);
}

/** A half, a third or a quarter has no dimension, and π has none. */
export const isShare = (factor: Factor): boolean =>
  isPi(factor) || (factor.value < 1 && [2, 3, 4].some((n) => isEitherWay(factor.value, n)));

/** The whole numbers of textbook formulas go up to the 12 of bh³/12. */
const TEXTBOOK_NUMBERS = [2, 3, 4, 6, 8, 12];

/** Whether none of the literals could be a physical constant, such as 9.81, or the speed in `2 * dt`. */
export function hasOnlyPureNumbers(cx: Context, { factors, unit, isCompound }: Amount): boolean {
  const isFormula = isCompound || factors.some(isPi);
  const isPure = (factor: Factor): boolean =>
    isShare(factor) ||
    (isFormula && TEXTBOOK_NUMBERS.some((n) => isEitherWay(factor.value, n))) ||
    (isCompound && looksLikeConversion(cx, factor.value, unit));
  return cx.options.strict || factors.every(isPure);
}

/** The amount in the unit that its literals have plainly converted it to: km × 1000 → m. */
export function apparent(cx: Context, amount: Amount): Amount {
  let best = amount;
  for (const { unit, map } of neighboursOf(cx, amount.unit)) {
    const split = factorsFor(amount.factors, map.a);
    const offsets = amount.offsets.filter((offset) => !isOffset(offset, map.b));
    const isShifted = offsets.length < amount.offsets.length;
    if (!split || (map.b !== 0 && !isShifted)) continue;
    if (split.rest.length + offsets.length < best.factors.length + best.offsets.length)
      best = { ...amount, unit, factors: split.rest, offsets };
  }
  return best;
}

/** People write 273 for 273.15, and 14.7 for 14.696. */
export const isOffset = (written: number, offset: number): boolean =>
  Math.abs(written - offset) <= Math.abs(offset) * 0.015;
