import type { Gain } from "../../generated/names.js";
import type { Dimension } from "../../types/dimension.js";
import type { Conversion } from "../algebra/conversion.js";
import { expectAmount } from "../algebra/form.js";
import { stepOf } from "../algebra/sum.js";
import { decimal, invert, negate, plus, type Rational, times, toNumber } from "../dimension/rational.js";
import { fail } from "../errors/error.js";
import { AffineMap, applyExactly, type ConversionMap, isIdentity, LinearMap } from "../map/maps.js";
import type { UnitValue } from "../unit/unit.js";
import { propagate } from "../uncertainty/spread.js";
import { asMeasure, type Measure, measured, operandOf, withTypeOf } from "./measure.js";
import { down, DOWN, nearest, NEAREST, type Rounding, timesAsWritten, UP } from "./steps.js";
import type { Addend, AnyQuantity, Quantity } from "./types.js";

// All of these work on the decimals as written, in exact arithmetic: 0.3 m is three steps of 0.1 m, and not 2.999….

/** A step of `Q`: a quantity of its dimension or, for a level, a gain. */
type StepOf<Q extends AnyQuantity> =
  | (Q["kind"] extends "level" ? Quantity<Gain> : Addend<Q["~dimension"]["is"]>)
  | (Dimension extends Q["~dimension"]["is"] ? AnyQuantity : never);

const exactly = (x: number, map: ConversionMap): Rational =>
  map instanceof AffineMap ? applyExactly(map, x) : decimal(map.apply(x));

function expectStep(x: Measure, given: unknown): Measure {
  const step = operandOf(x, given);
  expectAmount(step.unit);
  if (step.value === 0 || !Number.isFinite(step.value)) fail("invalid_value", `A step cannot be ${step.value}`);
  return step;
}

const stepUnit = (point: UnitValue): UnitValue => point.registry.intern(stepOf(point));

/** The map from a step's unit to steps of the unit of `x`. */
function stepsIn(x: Measure, step: Measure): ConversionMap {
  if (x.kind === "level") return x.unit.plus(step.unit).map;
  return step.unit.into(x.kind === "point" ? x.unit.fact(stepUnit) : x.unit).map;
}

/** The distance between two multiples, in the unit of the result. `map` takes the step there, if it is in another. */
function strideOf(step: number, map: ConversionMap | undefined): Rational {
  const size = map ? exactly(step, map) : decimal(step);
  return size[0] < 0n ? negate(size) : size;
}

/** Whether products and quotients of such numbers keep all their digits. */
const isModerate = (x: number): boolean => Math.abs(x) > 1e-100 && Math.abs(x) < 1e100;

/** `x` after `map`, if that is no more than three roundings from the exact value, and otherwise NaN. */
function estimate(x: number, map: ConversionMap | undefined): number {
  if (map && !(map instanceof LinearMap)) return NaN;
  const y = map ? map.apply(x) : x;
  return x === 0 || (isModerate(x) && isModerate(y)) ? y : NaN;
}

function roundExactly(x: Measure, { unit, map }: Conversion<UnitValue>, stride: Rational, rounding: Rounding): number {
  const steps = times(exactly(x.value, map), invert(stride));
  // An inch in feet is no finite decimal, yet it equals an inch. So a value that equals a whole or half step is one.
  const halves: Rational = [nearest(times(steps, [2n, 1n])), 2n];
  const isOnEdge = x.eq(measured(toNumber(times(halves, stride)), unit, null));
  return toNumber(times([rounding.exact(isOnEdge ? halves : steps), 1n], stride));
}

function toStep(value: unknown, given: unknown, rounding: Rounding): never {
  const x = asMeasure(value);
  const step = expectStep(x, given);
  if (step.value < 0) fail("invalid_value", `A step must be positive, not ${step.value}`);
  if (x.kind === "quantity") step.unit.expectLike(x.unit);
  // An amount goes into the step's unit, keeping its own dimension. A reading stays on its own scale, and so does an
  // absolute value that the step's unit would make a difference.
  const staysOnScale = x.kind !== "quantity" || (x.unit.isAbsolute && step.unit.isDifference);
  const conversion = x.unit.into(staysOnScale ? x.unit : step.unit);
  const unit = withTypeOf(x, conversion.unit);
  const stepMap = staysOnScale ? stepsIn(x, step) : undefined;
  const spread = x.spread && propagate(x.spread, conversion.map.derivative(x.value));
  if (!Number.isFinite(x.value)) return measured(x.value, unit, spread) as never;

  const count = rounding.quick(estimate(x.value, conversion.map) / Math.abs(estimate(step.value, stepMap)));
  if (count === undefined)
    return measured(roundExactly(x, conversion, strideOf(step.value, stepMap), rounding), unit, spread) as never;
  const multiple =
    stepMap && !isIdentity(stepMap)
      ? toNumber(times([BigInt(count), 1n], strideOf(step.value, stepMap)))
      : timesAsWritten(count, step.value);
  return measured(multiple, unit, spread) as never;
}

/**
 * The nearest multiple of `step`, in the step's unit, with halves away from zero. A reading stays on its own scale.
 *
 * ```ts
 * import { q, round } from "measurand";
 *
 * round(q(12.34, "mm"), q(0.5, "mm")); // => "12.5 mm"
 * ```
 */
export const round = <Q extends AnyQuantity>(value: Q, step: StepOf<Q>): Q => toStep(value, step, NEAREST);

/** The greatest multiple of `step` that is not more than `value`, in the step's unit. A reading stays on its own scale. */
export const floor = <Q extends AnyQuantity>(value: Q, step: StepOf<Q>): Q => toStep(value, step, DOWN);

/** The least multiple of `step` that is not less than `value`, in the step's unit. A reading stays on its own scale. */
export const ceil = <Q extends AnyQuantity>(value: Q, step: StepOf<Q>): Q => toStep(value, step, UP);

/** What is left of `value` after whole multiples of `divisor`: in the unit of `value`, with the sign of `divisor`. */
export function mod<Q extends AnyQuantity>(value: Q & NoReading<Q>, divisor: StepOf<Q>): Q {
  const x = asMeasure(value);
  expectAmount(x.unit);
  const by = expectStep(x, divisor);
  by.unit.expectLike(x.unit);
  const map = stepsIn(x, by);
  if (!Number.isFinite(x.value)) return measured(NaN, x.unit, x.spread) as never;
  const [dividend, size] = [decimal(x.value), exactly(by.value, map)];
  const steps = times(dividend, invert(size));
  const isMultiple = x.eq(measured(toNumber(times([nearest(steps), 1n], decimal(by.value))), by.unit, null));
  const whole = isMultiple ? nearest(steps) : down(steps);
  const rest = isMultiple ? 0 : toNumber(plus(dividend, times([-whole, 1n], size)));
  const spread = propagate(x.spread, 1, by.spread, -Number(whole) * map.derivative(by.value));
  // What is a rounding short of the whole divisor starts again at zero, so that no angle comes out as 360°.
  return measured(rest === toNumber(size) ? 0 : rest, x.unit, spread) as never;
}

type NoReading<Q> = Q extends { readonly kind: "point" | "level" } ? "A reading has no size to divide" : unknown;
