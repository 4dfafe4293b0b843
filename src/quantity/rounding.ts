import type { Gain } from "../../generated/names.js";
import type { Dimension } from "../../types/dimension.js";
import { expectAmount } from "../algebra/form.js";
import { stepOf } from "../algebra/sum.js";
import { decimal, invert, negate, plus, type Rational, times, toNumber } from "../dimension/rational.js";
import { fail } from "../errors/error.js";
import { AffineMap, applyExactly, type ConversionMap } from "../map/maps.js";
import { propagate } from "../uncertainty/spread.js";
import { asMeasure, type Measure, measured, operandOf, withTypeOf } from "./measure.js";
import type { Addend, AnyQuantity, Quantity } from "./types.js";

// All of these work on the decimals as written, in exact arithmetic: 0.3 m is three steps of 0.1 m, and not 2.999….

/** A step of `Q`: a quantity of its dimension or, for a level, a gain. */
type StepOf<Q extends AnyQuantity> =
  | (Q["kind"] extends "level" ? Quantity<Gain> : Addend<Q["~dimension"]["is"]>)
  | (Dimension extends Q["~dimension"]["is"] ? AnyQuantity : never);

/** Chooses a whole number for a fraction with a positive denominator. */
type Rounding = (steps: Rational) => bigint;

const down: Rounding = ([n, d]) => n / d - (n % d < 0n ? 1n : 0n);
const up: Rounding = (steps) => -down(negate(steps));
const nearest: Rounding = (steps) => (steps[0] < 0n ? -nearest(negate(steps)) : down(plus(steps, [1n, 2n])));

/** What a short calculation can have lost to rounding, relative to its result. */
const A_FEW_ROUNDINGS = 4 * Number.EPSILON;

/** Where a double has so few digits left for the fraction, they are not taken for rounding errors. */
const LARGEST_SLIP = 1e-3;

/** 2.1 m / 0.3 m is 7.000000000000001, and that is 7 posts. Nothing but zero is that near to zero. */
const forgiving =
  (rounding: Rounding): Rounding =>
  (steps) => {
    const whole = nearest(steps);
    const gap = toNumber(plus(steps, [-whole, 1n]));
    return Math.abs(gap) <= A_FEW_ROUNDINGS * Math.abs(Number(whole)) && Math.abs(gap) < LARGEST_SLIP
      ? whole
      : rounding(steps);
  };

const exactly = (x: number, map: ConversionMap): Rational =>
  map instanceof AffineMap ? applyExactly(map, x) : decimal(map.apply(x));

function expectStep(x: Measure, given: unknown): Measure {
  const step = operandOf(x, given);
  expectAmount(step.unit);
  if (step.value === 0 || !Number.isFinite(step.value)) fail("invalid_value", `A step cannot be ${step.value}`);
  return step;
}

/** The map from a step's unit to steps of the unit of `x`. */
function stepsIn(x: Measure, step: Measure): ConversionMap {
  if (x.kind === "level") return x.unit.plus(step.unit).map;
  return step.unit.into(x.kind === "point" ? x.unit.registry.intern(stepOf(x.unit)) : x.unit).map;
}

function toStep(value: unknown, given: unknown, rounding: Rounding): never {
  const x = asMeasure(value);
  const step = expectStep(x, given);
  if (step.value < 0) fail("invalid_value", `A step must be positive, not ${step.value}`);
  if (x.kind === "quantity") step.unit.expectLike(x.unit);
  // An amount goes into the step's unit, keeping its own dimension. A reading stays on its own scale, and so does an
  // absolute value that the step's unit would make a difference.
  const staysOnScale = x.kind !== "quantity" || (x.unit.isAbsolute && step.unit.isDifference);
  const { unit, map } = x.unit.into(staysOnScale ? x.unit : step.unit);
  const result = withTypeOf(x, unit);
  const size = staysOnScale ? exactly(step.value, stepsIn(x, step)) : decimal(step.value);
  const spread = x.spread && propagate(x.spread, map.derivative(x.value));
  if (!Number.isFinite(x.value)) return measured(x.value, result, spread) as never;
  const stride = size[0] < 0n ? negate(size) : size;
  const steps = times(exactly(x.value, map), invert(stride));
  // An inch in feet is no finite decimal, yet it equals an inch. So a value that equals a whole or half step is one.
  const halves: Rational = [nearest(times(steps, [2n, 1n])), 2n];
  const isOnEdge = x.eq(measured(toNumber(times(halves, stride)), unit, null));
  return measured(toNumber(times([rounding(isOnEdge ? halves : steps), 1n], stride)), result, spread) as never;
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
export const round = <Q extends AnyQuantity>(value: Q, step: StepOf<Q>): Q => toStep(value, step, nearest);

/** The greatest multiple of `step` that is not more than `value`, in the step's unit. A reading stays on its own scale. */
export const floor = <Q extends AnyQuantity>(value: Q, step: StepOf<Q>): Q => toStep(value, step, forgiving(down));

/** The least multiple of `step` that is not less than `value`, in the step's unit. A reading stays on its own scale. */
export const ceil = <Q extends AnyQuantity>(value: Q, step: StepOf<Q>): Q => toStep(value, step, forgiving(up));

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
