import { realPower } from "../dimension/exponent.js";
import type { ConversionMap } from "../map/maps.js";
import { clamp, hypot, max, mean, min, refuseBounds } from "../quantity/aggregate.js";
import { applyRule, atan2, type Rule, RULES } from "../quantity/math.js";
import { Measure, measured } from "../quantity/measure.js";
import { ceil, floor, mod, round } from "../quantity/rounding.js";
import { propagate } from "../uncertainty/spread.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import type { Callee, Value } from "./plan.js";
import type { Comparison, GatherName, StepName } from "./tree.js";

// The arithmetic of each function in a formula. On values, each calls the library's function of the same name.

/** A bare number as a plain quantity, in the graph of `home`. */
export const lifted = (value: Value, home: Registry): Measure =>
  typeof value === "number" ? new Measure(value, home.unit("1")) : value;

export const ABS: Callee = {
  onNumbers: Math.abs,
  onValues: ([x]) => (typeof x === "number" ? Math.abs(x) : x!.abs()),
};

/** A plain number to a power that is an expression, and so may be uncertain too. */
export const COMPUTED_POWER: Callee = {
  onNumbers: realPower,
  onValues([a, b], home) {
    if (typeof a === "number" && typeof b === "number") return realPower(a, b);
    const [base, exponent] = [lifted(a!, home).to("1"), lifted(b!, home).to("1")];
    const [x, n] = [base.value, exponent.value];
    const value = realPower(x, n);
    const [byBase, byExponent] = [n === 0 ? 0 : n * realPower(x, n - 1), value === 0 ? 0 : value * Math.log(x)];
    return measured(value, home.unit("1"), propagate(base.spread, byBase, exponent.spread, byExponent));
  },
};

/** The number of a plain quantity or of an angle in radians, with its uncertainty. */
export const AS_PLAIN: Callee = {
  onNumbers: (x) => x,
  onValues: ([x], home) => (typeof x === "number" ? x : measured(x!.value, home.unit("1"), x!.spread)),
};

/** A value knows its own unit, so only its number needs the map. */
export const conversionCallee = (map: ConversionMap): Callee => ({
  onNumbers: (x) => map.apply(x),
  onValues: ([x]) => x!,
});

/** The functions of a number that only a formula has. */
// prettier-ignore
const MORE_RULES = {
  ln: { takes: "%", gives: "1", f: Math.log, slope: (x) => 1 / x },
  log2: { takes: "%", gives: "1", f: Math.log2, slope: (x) => Math.LOG2E / x },
  sinh: { takes: "%", gives: "1", f: Math.sinh, slope: Math.cosh },
  cosh: { takes: "%", gives: "1", f: Math.cosh, slope: Math.sinh },
  tanh: { takes: "%", gives: "1", f: Math.tanh, slope: (x) => 1 / Math.cosh(x) ** 2 },
} satisfies Record<string, Rule>;

export type MathName = keyof typeof RULES | keyof typeof MORE_RULES;

export const ruleOf = (name: MathName): Rule => ({ ...RULES, ...MORE_RULES })[name];

export const mathCallee = (rule: Rule): Callee => ({
  onNumbers: rule.f,
  onValues: ([x], home) => applyRule(lifted(x!, home), rule),
});

type OnMeasures = (...values: Measure[]) => Measure;

const areBare = (values: readonly Value[]): values is number[] => values.every((value) => typeof value === "number");

function clampNumber(x: number, low: number, high: number): number {
  if (!(low <= high)) refuseBounds(low, high);
  return x < low ? low : x > high ? high : x;
}

const GATHER: Record<GatherName, readonly [onMeasures: unknown, onNumbers: Callee["onNumbers"]]> = {
  min: [min, Math.min],
  max: [max, Math.max],
  hypot: [hypot, Math.hypot],
  atan2: [atan2, Math.atan2],
  clamp: [clamp, clampNumber],
  mean: [(...values: never[]) => mean(values), (...numbers) => numbers.reduce((a, b) => a + b) / numbers.length],
};

export function gatherCallee(name: GatherName): Callee {
  const [onMeasures, onNumbers] = GATHER[name];
  return {
    onNumbers,
    onValues(values, home) {
      if (name !== "atan2" && areBare(values)) return onNumbers(...values);
      return (onMeasures as OnMeasures)(...values.map((value) => lifted(value, home)));
    },
  };
}

const STEPPED = { round, floor, ceil, mod } as unknown as Record<StepName, OnMeasures>;

/**
 * Numbers go through the library's function too, since a rounding in their last digit could cost a whole step. The
 * function knows the unit of its result, and what it refuses.
 */
export function stepCallee(
  name: StepName,
  unit: UnitValue,
  stepUnit: UnitValue,
): Callee & { readonly unit: UnitValue } {
  const f = STEPPED[name];
  const apply = (x: number, step: number): Measure => f(new Measure(x, unit), new Measure(step, stepUnit));
  return {
    unit: apply(1, 1).unit,
    onNumbers: (x, step) => apply(x, step).value,
    onValues(values, home) {
      if (areBare(values)) return apply(values[0]!, values[1]!).value;
      // A reading is rounded on its scale, which after `max` or `if` must not depend on the winner.
      const x = lifted(values[0]!, home);
      return f(x.kind === "quantity" ? x : x.to(unit), lifted(values[1]!, home));
    },
  };
}

const COMPARISONS: Record<Comparison, (a: number, b: number) => number> = {
  "<": (a, b) => Number(a < b),
  "<=": (a, b) => Number(a <= b),
  ">": (a, b) => Number(a > b),
  ">=": (a, b) => Number(a >= b),
  "==": (a, b) => Number(a === b),
  "!=": (a, b) => Number(a !== b),
};

export function comparisonCallee(operator: Comparison): Callee {
  const holds = COMPARISONS[operator];
  return {
    onNumbers: holds,
    onValues: (values, home) =>
      areBare(values)
        ? holds(values[0]!, values[1]!)
        : holds(lifted(values[0]!, home).compare(lifted(values[1]!, home)), 0),
  };
}
