import type { Kind } from "../../types/vocabulary.js";
import { asAbsolute, expectAmount, showsAbsolute, withWeight } from "../algebra/form.js";
import { needsPlainBase, type Outcome } from "../algebra/product.js";
import type { Sign } from "../algebra/sum.js";
import { DIFFERENCE } from "../algebra/weight.js";
import type { Dim } from "../dimension/dimension.js";
import { readExponent, realPower } from "../dimension/exponent.js";
import { bestAsShown, bestUnit } from "../display/best.js";
import { format, type FormatOptions, joinUnit } from "../display/format.js";
import { simplestUnit } from "../display/simplify.js";
import { type SplitOptions, splitValue } from "../display/split.js";
import { expectNumber, fail } from "../errors/error.js";
import { refuseForeign } from "../errors/foreign.js";
import type { ConversionMap } from "../map/maps.js";
import { zeroBesideReading } from "../syntax/messages.js";
import { propagate, source, type Spread, standardDeviation } from "../uncertainty/spread.js";
import type { Registry } from "../unit/registry.js";
import { coherentUnit, type UnitValue } from "../unit/unit.js";
import { compare } from "./compare.js";
import type { QuantityJSON, Tolerance } from "./types.js";

/**
 * Every quantity, point and level at run time. Exact values have one object shape; the unit knows
 * the kind and the rules. The interfaces in types.ts are its typed faces.
 */
export class Measure {
  declare readonly value: number;
  declare readonly unit: UnitValue;

  constructor(value: number, unit: UnitValue) {
    this.value = value;
    this.unit = unit;
  }

  /** `null` for an exact value, which also tells a quantity from any other object. */
  get spread(): Spread | null {
    return null;
  }

  get kind(): Kind {
    return this.unit.kind;
  }

  get dimension(): Dim {
    return this.unit.dimension;
  }

  get uncertainty(): number {
    return this.spread ? standardDeviation(this.spread) : 0;
  }

  withUncertainty(given: unknown): Measure {
    const size = typeof given === "number" ? given : sizeOfError(this, asMeasure(given));
    if (!(size >= 0)) fail("invalid_value", `An uncertainty must be zero or more, not ${size}`);
    return measured(this.value, this.unit, size ? source(size) : null);
  }

  // The next five first try the unit's last result on exact values. They are kept this short, and free of
  // `instanceof`, so that the engine inlines a whole formula and never allocates the quantities in the middle of it.

  add(other?: Measure): Measure {
    const { last } = this.unit.cache;
    return other?.spread === null && other.unit === last.addend && !this.spread
      ? new Measure(this.value + other.value, last.sum!)
      : combine(this, other, 1);
  }

  sub(other?: Measure): Measure {
    const { last } = this.unit.cache;
    return other?.spread === null && other.unit === last.subtrahend && !this.spread
      ? new Measure(this.value - other.value, last.difference!)
      : combine(this, other, -1);
  }

  mul(other?: Measure | number): Measure {
    return typeof other === "number" ? timesNumber(this, other) : timesMeasure(this, other);
  }

  div(other?: Measure): Measure {
    const { last } = this.unit.cache;
    return other?.spread === null && other.unit === last.divisor && !this.spread
      ? new Measure(this.value / other.value, last.quotient!)
      : divide(this, other);
  }

  pow(power: unknown): Measure {
    const { square } = this.unit.cache.last;
    return power === 2 && square && !this.spread ? new Measure(this.value * this.value, square) : raise(this, power);
  }

  sqrt(): Measure {
    return raise(this, 0.5);
  }

  cbrt(): Measure {
    return raise(this, 1 / 3);
  }

  inv(): Measure {
    return raise(this, -1);
  }

  neg(): Measure {
    return this.mul(-1);
  }

  abs(): Measure {
    return scaled(this, Math.abs(this.value), this.value < 0 ? -1 : 1);
  }

  compare(other: unknown): number {
    return compare(this, comparandOf(this, other));
  }

  eq(other: unknown): boolean {
    return this.compare(other) === 0;
  }

  lt(other: unknown): boolean {
    return this.compare(other) < 0;
  }

  lte(other: unknown): boolean {
    return this.compare(other) <= 0;
  }

  gt(other: unknown): boolean {
    return this.compare(other) > 0;
  }

  gte(other: unknown): boolean {
    return this.compare(other) >= 0;
  }

  closeTo(given: unknown, tolerance: Tolerance<unknown> = 1e-9): boolean {
    const other = comparandOf(this, given);
    const equal = this.eq(other);
    if (typeof tolerance !== "number") {
      expectAmount(asMeasure(tolerance).unit);
      const gap = this.sub(other.to(this.unit)).abs();
      return gap.lte(tolerance) || equal;
    }
    if (!(tolerance >= 0)) fail("invalid_value", `A tolerance must be zero or more, not ${tolerance}`);
    // Readings are compared from absolute zero, so that the answer does not depend on their scale.
    const base = this.kind === "quantity" ? this.unit : this.unit.fact(coherentUnit);
    const [a, b] = [this.in(base), other.in(base)];
    return equal || Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b)) <= tolerance;
  }

  to(target: unknown): Measure {
    const { unit, map } = this.unit.into(target);
    return mapped(this.value, this.spread, map, unit);
  }

  in(target: unknown): number {
    return this.unit.into(target).map.apply(this.value);
  }

  is(target: unknown): boolean {
    const { kind, dim } = this.unit.registry.unit(target);
    return kind === this.kind && dim.formula === this.unit.dim.formula;
  }

  as(target: unknown): Measure {
    const unit = this.unit.registry.own(target);
    if (!this.is(unit)) return this.to(target);
    return measured(this.value, spelledLike(unit, unit.registry.adopt(this.unit)), this.spread);
  }

  best(choices?: readonly unknown[]): Measure {
    const { value, unit, spread } = this.to(bestUnit(this, choices));
    return measured(value, withTypeOf(this, choices ? unit : spelledLike(this.unit, unit)), spread);
  }

  simplify(): Measure {
    return this.to(this.unit.fact(simplestUnit));
  }

  split(units: readonly unknown[], options?: SplitOptions): Measure[] {
    expectAmount(this.unit);
    return splitValue(this, units, options ?? {}).map(({ value, unit }) => new Measure(value, withTypeOf(this, unit)));
  }

  format(options?: FormatOptions): string {
    const { value, uncertainty, unit } = options?.best ? bestAsShown(this, options) : this;
    return format(value, uncertainty, unit, options ?? {});
  }

  toString(): string {
    const { value, uncertainty } = this;
    return joinUnit(uncertainty ? `${value} ± ${uncertainty}` : `${value}`, `${this.unit}`);
  }

  toJSON(): QuantityJSON {
    const { value, unit, uncertainty } = this;
    return {
      value: stored(value),
      unit: unit.ascii,
      ...(uncertainty !== 0 && { uncertainty: stored(uncertainty) }),
      ...(unit.marked && { difference: true }),
    };
  }

  valueOf(): never {
    return refuseOperator();
  }

  [Symbol.toPrimitive](hint: string): string {
    return hint === "number" ? this.valueOf() : this.toString();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  get "~is"(): string {
    return "a quantity";
  }
}

/** Only these carry a spread, so an exact value pays nothing for uncertainty. */
class Uncertain extends Measure {
  declare readonly record: Spread;

  constructor(value: number, unit: UnitValue, spread: Spread) {
    super(value, unit);
    this.record = spread;
  }

  override get spread(): Spread {
    return this.record;
  }
}

export const measured = (value: number, unit: UnitValue, spread: Spread | null): Measure =>
  spread ? new Uncertain(value, unit, spread) : new Measure(value, unit);

export const asMeasure = (given: unknown): Measure =>
  given instanceof Measure ? given : refuseForeign(given, "a quantity");

/** What is added to `x` or compared with it. A bare number will do for a plain one, and never for 5 % or 5°. */
export function operandOf(x: Pick<Measure, "unit">, given: unknown): Measure {
  const isPlainNumber = typeof given === "number" && x.unit.dim.isNumber && !x.unit.dim.family;
  return isPlainNumber ? new Measure(given, x.unit.registry.unit("1")) : asMeasure(given);
}

/** What is compared with `x`. A zero is the same in every unit of an amount, and on no two scales of a reading. */
export function comparandOf(x: Measure, given: unknown): Measure {
  const { dim, kind } = x.unit;
  if (given !== 0 || (dim.isNumber && !dim.family)) return operandOf(x, given);
  return kind === "quantity" ? new Measure(given, x.unit) : fail("invalid_value", zeroBesideReading);
}

export const refuseOperator = (): never =>
  fail("invalid_operation", "Operators ignore units: use lt(), gt(), add() and the like, or in(unit) for a number");

export const measure = (registry: Registry, value: unknown, unit: unknown): Measure =>
  new Measure(expectNumber(value), registry.own(unit));

/** What JSON has no number for is written as text. */
function stored(x: number): QuantityJSON["value"] {
  if (Object.is(x, -0)) return "-0";
  return Number.isFinite(x) ? x : (`${x}` as "NaN");
}

function mapped(value: number, spread: Spread | null, map: ConversionMap, unit: UnitValue): Measure {
  return measured(map.apply(value), unit, spread && propagate(spread, map.derivative(value)));
}

function rescaled(value: number, { unit, map }: Outcome<UnitValue>, spread: Spread | null): Measure {
  return map ? mapped(value, spread, map, unit) : measured(value, unit, spread);
}

/** `factor` is what the value has been multiplied by. */
function scaled({ unit, spread }: Measure, value: number, factor: number): Measure {
  const next = spread && propagate(spread, factor);
  const keepsUnit = unit.scalesFreely || (unit.scalesUp && factor > 0);
  return keepsUnit ? measured(value, unit, next) : rescaled(value, unit.multiple(factor), next);
}

const absoluteUnit = (unit: UnitValue): UnitValue => unit.registry.intern(asAbsolute(unit));
const differenceUnit = (unit: UnitValue): UnitValue => unit.registry.intern(withWeight(unit, DIFFERENCE));

/** `unit`, for an absolute value if the spelling of `model` says so. A difference stays one. */
const spelledLike = (model: UnitValue, unit: UnitValue): UnitValue =>
  showsAbsolute(model) && !unit.isDifference ? unit.fact(absoluteUnit) : unit;

function combine(a: Measure, given: unknown, sign: Sign): Measure {
  const b = operandOf(a, given);
  const { unit, map, scale } = sign > 0 ? a.unit.plus(b.unit) : a.unit.minus(b.unit);
  const spread = (a.spread ?? b.spread) && propagate(a.spread, scale, b.spread, sign * scale * map.derivative(b.value));
  return measured((a.value + sign * map.apply(b.value)) * scale, unit, spread);
}

function timesNumber(a: Measure, factor: number): Measure {
  const { unit } = a;
  return !a.spread && unit.scalesFreely ? new Measure(a.value * factor, unit) : multiply(a, factor);
}

function timesMeasure(a: Measure, b?: Measure): Measure {
  const { last } = a.unit.cache;
  return b?.spread === null && b.unit === last.factor && !a.spread
    ? new Measure(a.value * b.value, last.product!)
    : multiply(a, b);
}

function multiply(a: Measure, given: unknown): Measure {
  if (typeof given === "number") return scaled(a, a.value * given, given);
  const b = asMeasure(given);
  return rescaled(a.value * b.value, a.unit.times(b.unit), propagate(a.spread, b.value, b.spread, a.value));
}

function divide(a: Measure, given: unknown): Measure {
  if (typeof given === "number") return scaled(a, a.value / given, 1 / given);
  const b = asMeasure(given);
  const value = a.value / b.value;
  return rescaled(value, a.unit.over(b.unit), propagate(a.spread, 1 / b.value, b.spread, -value / b.value));
}

function raise(base: Measure, power: unknown): Measure {
  const n = readExponent(power);
  const { value, unit, spread } = needsPlainBase(base.unit, n) ? base.to("1") : base;
  const slope = n === 0 ? 0 : n * realPower(value, n - 1);
  return rescaled(realPower(value, n), unit.raised(n), spread && propagate(spread, slope));
}

/** `unit`, for a result that has the static type of `x`, and so must have its kind and family. */
export function withTypeOf(x: Measure, unit: UnitValue): UnitValue {
  if (unit.kind !== x.kind) fail("invalid_operation", `'${unit}' is a ${unit.kind} unit, and this is a ${x.kind}`);
  if (unit.dim.formula === x.unit.dim.formula) return unit;
  return unit.registry.intern({ product: unit.product, dim: x.unit.dim, weight: unit.weight });
}

/** An uncertainty given as a quantity, in steps of the unit of `x`. */
function sizeOfError(x: Measure, error: Measure): number {
  expectAmount(error.unit);
  // 500 ppm ± 5 % is relative; 50 % ± 5 % and 50 % ± 5 ppm are not.
  const isPercent = ({ unit }: Measure): boolean => unit.ascii === "%";
  if (error.unit.dim.family === "ratio" && (x.unit.dim.family !== "ratio" || (isPercent(error) && !isPercent(x)))) {
    expectAmount(x.unit);
    return Math.abs(x.value) * error.in("1");
  }
  // Whatever it was worked out from, an uncertainty is a step.
  const { map } = x.unit.plus(error.unit.fact(differenceUnit));
  return error.value * Math.abs(map.derivative(error.value));
}
