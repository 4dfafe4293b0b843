import { anglesIn, countsCycles, revolutionsIn } from "../../algebra/angles.js";
import { AffineMap } from "../../map/maps.js";
import type { UnitValue } from "../../unit/unit.js";
import type { Context } from "../context.js";
import {
  conversionAmong,
  goesTooFar,
  hasOnlyPureNumbers,
  isOffset,
  isShare,
  looksLikeConversion,
} from "./conversions.js";
import {
  type Factor,
  isEitherWay,
  isNear,
  isPowerOfTen,
  joined,
  makeUp,
  MOST_FACTORS,
  raised,
  splitsOf,
  totalOf,
} from "./factors.js";
import { type Amount, DECLARED, GUESS, isKnown, trustOf } from "./value.js";

// Whether one amount is in the unit of another. Where the evidence is thin the answer is "unclear", and nothing is said.

export type Mistake =
  | { readonly kind: "dimension" }
  /** The two are on scales that no factor joins, as dBm and mW are. */
  | { readonly kind: "scale" }
  | { readonly kind: "factor" }
  | { readonly kind: "offset" }
  | { readonly kind: "twice"; readonly factors: readonly Factor[] };

export type Verdict = Mistake | { readonly kind: "fits" | "unclear" };

const FITS: Verdict = { kind: "fits" };
const UNCLEAR: Verdict = { kind: "unclear" };

export const isMistake = (verdict: Verdict): verdict is Mistake =>
  verdict.kind !== "fits" && verdict.kind !== "unclear";

/** A term of a sum may be a step on a scale, which needs no offset. */
export type Role = "value" | "step";

const isBare = ({ factors, offsets }: Amount): boolean => factors.length === 0 && offsets.length === 0;

/** The platform's numbers are often used as mere numbers, as in `Math.sin(Date.now())`. What a user has declared is not. */
const areCertain = (a: Amount, b: Amount): boolean =>
  trustOf(a, b) > GUESS && [a, b].some((each) => isKnown(each) && trustOf(each) === DECLARED);

/** `windSpeedMs` is in m/s. */
const mayMeanSpeed = (a: Amount, b: Amount): boolean =>
  a.unit.ascii === "ms" && trustOf(a) === GUESS && b.unit.dim.name === "velocity";

function ofOtherDimension(cx: Context, a: Amount, b: Amount): Verdict {
  const both = [a, b];
  if (mayMeanSpeed(a, b) || mayMeanSpeed(b, a)) return UNCLEAR;
  // What is counted over one second is held against a rate: `sentBytes >= maxBytesPerSecond`.
  const isPerSecondOf = (x: Amount, y: Amount): boolean => x.unit.ascii === `${y.unit.ascii}/s`;
  if (trustOf(a, b) === GUESS && (isPerSecondOf(a, b) || isPerSecondOf(b, a))) return UNCLEAR;
  // Names leave out a "per day" or a "per item", and any number may be drawn as a length or an angle. So a guess only
  // counts against a lone term of plainly another kind.
  const areLone = both.every((each) => each.factors.length === 0 && !each.isCompound && !each.constant);
  const mixesAngles =
    both.every(({ unit }) => anglesIn(unit.product) === 1) && hasDegrees(a.unit) !== hasDegrees(b.unit);
  const isPlainlyOther = areCertain(a, b)
    ? both.every((each) => hasOnlyPureNumbers(cx, each))
    : areLone && (mixesAngles || both.every(({ unit }) => !unit.dim.isNumber));
  return isPlainlyOther ? { kind: "dimension" } : UNCLEAR;
}

/** How much larger a unit is if its kilo and mega are those of 1024, as most programs mean them. */
export const binaryExcess = ({ product }: UnitValue): number =>
  product.reduce((excess, { atom, scale, exponent }) => {
    const isDecimalData = scale?.base === 10 && atom.dim.powers.has("B");
    return isDecimalData ? excess * 1.024 ** ((scale.exponent / 3) * exponent) : excess;
  }, 1);

/** The ratios that convert `from` to `to`, the usual one first. `slope` is the one that counts radians. */
export function ratiosBetween(from: UnitValue, to: UnitValue, slope: number): number[] {
  const lost = anglesIn(from.product) - anglesIn(to.product);
  if (lost === 0) return [slope];
  const byTurns = slope / (2 * Math.PI) ** lost;
  const areRates = [from, to].every(({ dim }) => dim.isOfTimeAlone && !dim.isNumber);
  if (areRates && [from, to].some(({ product }) => countsCycles(product))) return [byTurns];
  const hasRevolutions = [from, to].some(({ registry, product }) => revolutionsIn(registry.network, product) !== 0);
  // deg / 360 is a share of a turn.
  return hasRevolutions || to.product.length === 0 ? [slope, byTurns] : [slope];
}

/** π/360 and 500 convert and halve. */
const SIMPLE_SCALES = [2, 4];
const LARGEST_SCALE = 10;
/** Below this, twice a ratio is too easily some other number. */
const LEAST_RATIO_TO_SCALE = 10;

/** Whether these factors convert by `ratio`, and perhaps scale as well. */
function convert(cx: Context, taken: readonly Factor[], ratio: number, unit: UnitValue): boolean {
  if (makeUp(taken, ratio)) return true;
  if (taken.length === 0 || Math.max(ratio, 1 / ratio) < LEAST_RATIO_TO_SCALE) return false;
  const scale = totalOf(taken) / ratio;
  if (SIMPLE_SCALES.some((n) => isEitherWay(scale, n))) return true;
  // `seconds * 900` is nine tenths of the time, in ms.
  const isOwnNumber =
    taken.length === 1 && !isPowerOfTen(taken[0]!.value) && !looksLikeConversion(cx, taken[0]!.value, unit);
  return isPowerOfTen(ratio) && isOwnNumber && Math.max(scale, 1 / scale) < LARGEST_SCALE;
}

/** Whether the literals are plainly an attempt at this conversion, or have nothing to do with one. */
function isPlainlyWrong(cx: Context, factors: readonly Factor[], ratio: number, units: readonly UnitValue[]): boolean {
  const isConversion = (value: number): boolean => units.some((unit) => looksLikeConversion(cx, value, unit));
  const total = totalOf(factors);
  const isFamiliar = factors.every((factor) => isShare(factor) || factor.value === 2 || isConversion(factor.value));
  const isUpsideDown = makeUp(factors, 1 / ratio);
  const hasWrongZeros = isEitherWay(total / ratio, 10) && Math.max(total, 1 / total) > 10;
  return isFamiliar || isUpsideDown || hasWrongZeros;
}

/** 1.069 for 1.609 is off by half. */
const FARTHEST_TYPO = 1.6;

/** A lone literal with several digits, near to the right one. */
function isMistyped(factors: readonly Factor[], ratio: number): boolean {
  const total = totalOf(factors);
  const hasDigits = [total, 1 / total].every((each) => !isNear(Number(each.toPrecision(2)), each));
  return factors.length === 1 && hasDigits && Math.max(total / ratio, ratio / total) < FARTHEST_TYPO;
}

const hasDegrees = ({ product }: UnitValue): boolean =>
  product.some(({ atom }) => atom.dim.family === "angle" && atom.name !== "radian");

function byFactors(cx: Context, a: Amount, b: Amount, slope: number): Verdict {
  const factors = joined(a.factors, raised(b.factors, -1));
  if (factors.length > MOST_FACTORS) return UNCLEAR;
  const units = [a.unit, b.unit];
  const trust = trustOf(a, b);
  const [fromExcess, toExcess] = [a, b].map((each) => (trustOf(each) === GUESS ? binaryExcess(each.unit) : 1)) as [
    number,
    number,
  ];
  const ratios = ratiosBetween(a.unit, b.unit, slope).flatMap((ratio) =>
    [...new Set([1, fromExcess, 1 / toExcess, fromExcess / toExcess])].map((excess) => ratio * excess),
  );
  let hasOvershot = false;
  let leftOver: readonly Factor[] | undefined;
  const isWithinScale = (total: number): boolean =>
    ratios.some((ratio) => Math.max(total / ratio, ratio / total) < LARGEST_SCALE);
  for (const { taken, rest } of splitsOf(factors, isWithinScale)) {
    if (!ratios.some((ratio) => convert(cx, taken, ratio, a.unit))) continue;
    const again = conversionAmong(cx, rest, units);
    if (again) leftOver ??= again;
    else if (!a.isCompound && !b.isCompound && goesTooFar(cx, { taken, rest }, a.unit)) hasOvershot = true;
    else return FITS;
  }
  if (trust !== DECLARED && units.some(({ product }) => Math.abs(anglesIn(product)) > 1)) return UNCLEAR;
  // Between an angle and a plain number, a literal may have the angle in it: `heading + 10 * ratio`.
  if (anglesIn(a.unit.product) !== anglesIn(b.unit.product) && (leftOver || units.some(hasDegrees))) {
    const isPure = [a, b].every((each) => hasOnlyPureNumbers(cx, each));
    if (trust === GUESS || !isPure) return UNCLEAR;
  }
  if (leftOver) return { kind: "twice", factors: leftOver };
  if (hasOvershot || isPlainlyWrong(cx, factors, ratios[0]!, units)) return { kind: "factor" };
  // A handbook folds the conversion and the π/4 into one number: v = 21.22·Q/d².
  if (a.isCompound || b.isCompound) return UNCLEAR;
  return areCertain(a, b) || isMistyped(factors, ratios[0]!) ? { kind: "factor" } : UNCLEAR;
}

/** 273.15 is never a mere rise, and nor is the 32 after a conversion to Fahrenheit. */
function isZeroOfScale(offset: number, { unit }: Amount, { a: slope }: AffineMap): boolean {
  return unit.dim.name === "temperature" && (Math.abs(offset) === 273.15 || (offset === 32 && isNear(slope, 1.8)));
}

function byOffsets(a: Amount, b: Amount, map: AffineMap): Verdict {
  const offsets = [...a.offsets, ...b.offsets];
  const needsNone = map.b === 0 || a.unit.isDifference || b.unit.isDifference;
  if (needsNone)
    return isBare(b) && a.offsets.some((offset) => isZeroOfScale(offset, a, map)) ? { kind: "offset" } : FITS;
  if (offsets.some(Number.isNaN)) return FITS;
  if (!isBare(b)) return isBare(a) ? byOffsets(b, a, map.inverse()) : UNCLEAR;
  const total = offsets.reduce((sum, offset) => sum + offset, 0);
  // A mean of readings has halved the offset along with the value.
  const wanted = [map.b, (map.b * totalOf(a.factors)) / map.a];
  if ([total, ...offsets].some((written) => wanted.some((offset) => isOffset(written, offset)))) return FITS;
  // A name does not tell a reading from a rise.
  return offsets.length === 0 && trustOf(a, b) === GUESS && [a, b].some(isNamedAsStep) ? UNCLEAR : { kind: "offset" };
}

const STEP_WORDS = /delta|diff|rise|drop|change|offset|step|range|spread|margin|toleran|increase|decrease|error/i;

const isNamedAsStep = ({ origins }: Amount): boolean => origins.some(({ node }) => STEP_WORDS.test(node.getText()));

/** Whether `a` is in the unit that `b` is in. */
export function judge(cx: Context, a: Amount, b: Amount, role: Role = "value"): Verdict {
  if (a.unit === b.unit && isBare(a) && isBare(b)) return FITS;
  const map = cx.units.between(a.unit, b.unit);
  if (!map) return ofOtherDimension(cx, a, b);
  // A sine or a random number is scaled to whatever is wanted.
  if (!isKnown(a) || !isKnown(b)) return UNCLEAR;
  if (!(map instanceof AffineMap)) return isBare(a) && isBare(b) ? { kind: "scale" } : UNCLEAR;
  const verdict = byFactors(cx, a, b, Math.abs(map.a));
  return verdict.kind === "fits" && role === "value" ? byOffsets(a, b, map) : verdict;
}
