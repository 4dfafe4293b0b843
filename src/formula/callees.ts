import { realPower } from "../dimension/exponent.js";
import { hypot, max, min } from "../quantity/aggregate.js";
import { applyRule, atan2, RULES } from "../quantity/math.js";
import { Measure, measured } from "../quantity/measure.js";
import { propagate } from "../uncertainty/spread.js";
import type { Registry } from "../unit/registry.js";
import type { Callee, Value } from "./plan.js";
import type { GatherName, MathName } from "./tree.js";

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

export const mathCallee = (name: MathName): Callee => ({
  onNumbers: RULES[name].f,
  onValues: ([x], home) => applyRule(lifted(x!, home), RULES[name]),
});

const GATHER = { min, max, hypot, atan2 } as Record<GatherName, (...values: never[]) => unknown>;

export const gatherCallee = (name: GatherName): Callee => ({
  onNumbers: Math[name],
  onValues(values, home) {
    if (name !== "atan2" && values.every((value) => typeof value === "number")) return Math[name](...values);
    return GATHER[name](...(values.map((value) => lifted(value, home)) as never[])) as Measure;
  },
});
