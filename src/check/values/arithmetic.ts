import type ts from "typescript";
import { stepOf } from "../../algebra/sum.js";
import { denominator } from "../../dimension/exponent.js";
import { attempt } from "../../errors/error.js";
import { AffineMap } from "../../map/maps.js";
import type { UnitValue } from "../../unit/unit.js";
import type { Context } from "../context.js";
import { apparent, looksLikeConversion } from "./conversions.js";
import {
  type Factor,
  factorsFor,
  isEitherWay,
  isNear,
  isPi,
  joined,
  MOST_FACTORS,
  RADIANS_PER_DEGREE,
  raised,
  totalOf,
} from "./factors.js";
import { judge } from "./fit.js";
import {
  type Amount,
  claimed,
  type Constant,
  constant,
  inUnit,
  isKnown,
  originsOf,
  SOME_CONSTANT,
  trustOf,
  UNKNOWN,
  type Value,
} from "./value.js";

// What the operators make of values. Nothing here reports: after a mistake the result is unknown, so it is found once.

/** A pure number that is not known: a sine, or a random number. */
export const scalar = (cx: Context): Amount => inUnit(cx.units.plain, []);

const bounded = (value: Value): Value => (value.factors.length > MOST_FACTORS ? UNKNOWN : value);

const hasZero = ({ unit }: Amount): boolean => unit.kind !== "quantity" || unit.registry.vocabulary.hasPoints(unit.dim);

/** The unit in which readings on this scale differ. */
const stepUnit = (unit: UnitValue): UnitValue => (unit.kind === "point" ? unit.registry.intern(stepOf(unit)) : unit);

/** An unknown number times π/180 is in radians, and times 180/π in degrees. */
function asAngle(cx: Context, factors: readonly Factor[], node: ts.Node): Value | undefined {
  if (!cx.options.names || factors.length > MOST_FACTORS || factors.every(({ value }) => Number.isInteger(value)))
    return undefined;
  for (const [text, ratio] of [
    ["rad", RADIANS_PER_DEGREE],
    ["deg", 1 / RADIANS_PER_DEGREE],
  ] as const) {
    const split = factorsFor(factors, ratio);
    // 57.296 × π/180 is no angle, but one.
    const unit = split && !factorsFor(split.rest, 1 / ratio) && cx.units.known(text);
    if (split && unit) return { ...claimed({ unit, source: "factor", node }), factors: split.rest };
  }
  return undefined;
}

function scaled(cx: Context, value: Value, by: Constant, node: ts.Node): Value {
  if (Number.isNaN(by.value)) return value.kind === "constant" ? SOME_CONSTANT : UNKNOWN;
  if (by.value === 0) return by;
  const factors = joined(value.factors, by.factors);
  if (value.kind === "constant") {
    const product = value.value * by.value;
    return factors.length > MOST_FACTORS ? constant(product) : { kind: "constant", value: product, factors };
  }
  if (value.kind === "unknown") return asAngle(cx, factors, node) ?? bounded({ kind: "unknown", factors });
  const offsets = value.offsets.map((offset) => offset * by.value);
  const known = value.constant && (scaled(cx, value.constant, by, node) as Constant);
  const angle = value.origins.length > 0 ? undefined : asAngle(cx, factors, node);
  return angle ?? bounded({ ...value, factors, offsets, constant: known });
}

/** `HOUR_MS = 3_600_000` is an amount by itself, and a factor beside another. So is `TAU as Radians`. */
function asFactor(cx: Context, value: Value): Value {
  const known = value.kind === "amount" && value.constant;
  if (!known) return value;
  return known.factors.some(isPi) || looksLikeConversion(cx, Math.abs(known.value), value.unit) ? known : value;
}

/** Whether a reading still counts from the zero of its scale, so that it has no place in a product. */
export const isRawReading = ({ unit, offsets }: Amount): boolean => unit.kind === "point" && offsets.length === 0;

export function power(cx: Context, base: Value, n: number): Value {
  const factors = raised(base.factors, n);
  if (base.kind === "constant") {
    const value = base.value ** n;
    return factors.length > MOST_FACTORS || Number.isNaN(value)
      ? constant(value)
      : { kind: "constant", value, factors };
  }
  if (base.kind === "unknown") return bounded({ kind: "unknown", factors });
  // The power in a fitted formula goes with a constant that hides its units.
  const isRoot = denominator(n) > 0 && denominator(n) <= 8;
  if (!isRoot || base.unit.kind === "level" || isRawReading(base)) return UNKNOWN;
  const unit = attempt(() => stepUnit(base.unit).pow(n));
  const known = base.constant && (power(cx, base.constant, n) as Constant);
  return unit ? bounded({ ...base, unit, factors, offsets: [], isCompound: true, constant: known }) : UNKNOWN;
}

function ofAmounts(a: Amount, b: Amount, factors: readonly Factor[]): Value {
  const origins = originsOf(a, b);
  // A share of a reading is a term of a weighted mean.
  const [share, reading] = a.unit.kind === "quantity" ? [a, b] : [b, a];
  if (reading.unit.kind === "point" && share.unit.product.length === 0)
    return { ...reading, factors, origins, offsets: [NaN] };
  if ([a, b].some((each) => each.unit.kind === "level" || isRawReading(each))) return UNKNOWN;
  const unit = attempt(() => stepUnit(a.unit).mul(stepUnit(b.unit)));
  if (!unit) return UNKNOWN;
  const isCompound = a.isCompound || b.isCompound || (isKnown(a) && isKnown(b));
  // Whether a product such as p·V/(n·R) counts from absolute zero is not in its factors.
  const offsets = unit.isDifference ? [NaN] : [];
  return bounded({ kind: "amount", unit, factors, offsets, origins, isCompound });
}

/** a × b or a / b. `node` is the whole term. */
export function product(cx: Context, left: Value, right: Value, n: 1 | -1, node: ts.Node): Value {
  const beside = (value: Value, other: Value): Value => (other.kind === "constant" ? value : asFactor(cx, value));
  const [a, divisor] = [beside(left, right), beside(right, left)];
  const b = n > 0 ? divisor : power(cx, divisor, -1);
  if (b.kind === "constant") return scaled(cx, a, b, node);
  if (a.kind === "constant") return scaled(cx, b, a, node);
  const factors = joined(a.factors, b.factors);
  return a.kind === "amount" && b.kind === "amount" ? ofAmounts(a, b, factors) : bounded({ kind: "unknown", factors });
}

export function negated(value: Value): Value {
  if (value.kind === "constant") return { ...value, value: -value.value };
  if (value.kind === "unknown") return value;
  return {
    ...value,
    offsets: value.offsets.map((offset) => -offset),
    constant: value.constant && (negated(value.constant) as Constant),
  };
}

/** Of two amounts in one unit, the one that says more about it. */
function clearer(a: Amount, b: Amount): Amount {
  const margin = trustOf(a) - trustOf(b) || b.factors.length - a.factors.length;
  return { ...(margin >= 0 ? a : b), isCompound: a.isCompound || b.isCompound, constant: undefined };
}

/** Levels add as they do in the library. */
function ofLevels(a: Amount, b: Amount, sign: 1 | -1): Value {
  const [first, second] = sign > 0 && a.unit.kind !== "level" ? [b, a] : [a, b];
  const rule = attempt(() => (sign > 0 ? first.unit.plus(second.unit) : first.unit.minus(second.unit)));
  return rule && first.factors.length === 0 ? { ...first, unit: rule.unit, origins: originsOf(a, b) } : UNKNOWN;
}

const MOST_OFFSETS = 8;

function shifted(amount: Amount, offset: number): Amount {
  const offsets = amount.offsets.length < MOST_OFFSETS ? [...amount.offsets, offset] : [NaN];
  return { ...amount, offsets: hasZero(amount) && offset !== 0 ? offsets : amount.offsets, constant: undefined };
}

function ofKnownTerms(cx: Context, a: Amount, b: Amount, sign: 1 | -1): Value {
  if (a.unit.kind === "level" || b.unit.kind === "level") return ofLevels(a, b, sign);
  if (judge(cx, b, a, "step").kind !== "fits") return UNKNOWN;
  if (!hasZero(a)) return clearer(a, b);
  const [first, second] = [a, b].map((each) => apparent(cx, each)) as [Amount, Amount];
  const reading = [first, second].find(({ unit }) => unit.kind === "point");
  if (sign < 0 && second.unit.kind === "point") return { ...first, unit: stepUnit(first.unit), offsets: [NaN] };
  // Kelvins less kelvins may be a difference, or absolute still.
  return reading ?? (sign < 0 ? shifted(clearer(a, b), NaN) : clearer(a, b));
}

/** a + b or a − b. What has no unit of its own takes the other's. */
export function sum(cx: Context, a: Value, b: Value, sign: 1 | -1): Value {
  if (a.kind === "constant" && b.kind === "constant") return constant(a.value + sign * b.value);
  if (isKnown(a) && isKnown(b)) return ofKnownTerms(cx, a, b, sign);
  const offsetOf = (value: Value): number => (value.kind === "constant" ? value.value : NaN);
  if (isKnown(a)) return shifted(a, sign * offsetOf(b));
  if (isKnown(b)) return shifted(b, sign > 0 ? offsetOf(a) : NaN);
  // 1 − cos x is a pure number still. 100 + cos x may be anything.
  const isSmall = (value: Value): boolean =>
    value.kind === "constant" ? Math.abs(value.value) <= 1 : value.kind === "amount" && totalOf(value.factors) <= 1;
  return isSmall(a) && isSmall(b) ? scalar(cx) : UNKNOWN;
}

/** Whether two amounts are beyond doubt in one unit: not only could their literals make it so. */
function agree(cx: Context, a: Amount, b: Amount): boolean {
  const map = cx.units.between(a.unit, b.unit);
  if (!(map instanceof AffineMap) || isKnown(a) !== isKnown(b)) return false;
  if (`${a.offsets}` !== `${b.offsets}` || map.b !== 0) return false;
  const apart = joined(a.factors, raised(b.factors, -1));
  if (isNear(totalOf(apart), map.a)) return true;
  return map.a === 1 && apart.every(({ value }) => [2, 3, 4].some((n) => isEitherWay(value, n)));
}

/** The value of something that is one of two. Where they disagree, it is unknown. */
export function either(cx: Context, a: Value, b: Value): Value {
  if (a.kind === "constant" && b.kind === "constant") return a.value === b.value ? a : SOME_CONSTANT;
  if (a.kind === "unknown" || b.kind === "unknown") return UNKNOWN;
  if (a.kind === "amount" && b.kind === "amount") return agree(cx, a, b) ? clearer(a, b) : UNKNOWN;
  const amount = a.kind === "amount" ? a : (b as Amount);
  return isKnown(amount) ? { ...amount, constant: undefined } : UNKNOWN;
}

export const oneOf = (cx: Context, values: readonly Value[]): Value =>
  values.length === 0 ? UNKNOWN : values.reduce((a, b) => either(cx, a, b));

/** The value of a least, a greatest or a fallback. These are all in one unit, so what is unknown takes the others'. */
export function alike(cx: Context, values: readonly Value[]): Value {
  const known = values.filter(isKnown);
  if (known.length === 0) return oneOf(cx, values);
  const merge = (a: Value, b: Amount): Value =>
    isKnown(a) && judge(cx, b, a).kind === "fits" ? clearer(a, b) : UNKNOWN;
  return known.slice(1).reduce<Value>(merge, { ...known[0]!, constant: undefined });
}
