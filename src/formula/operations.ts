import { realPower } from "../dimension/exponent.js";
import { hypot, max, min } from "../quantity/aggregate.js";
import { applyRule, atan2, RULES } from "../quantity/math.js";
import { Measure, measured } from "../quantity/measure.js";
import { propagate } from "../uncertainty/spread.js";
import type { Registry } from "../unit/registry.js";
import { blame, checkAlike, checkAmount, checkFits, checkSum, describe, type Sort } from "./blame.js";
import { needsLiteralPower } from "./messages.js";
import type { GatherName, Term } from "./tree.js";

// What each operator and function does to values: it calls the method of the same name. The twin of
// types/formula/values.ts.

/** A bare number stays one for as long as it meets only others. */
export type Value = Measure | number;

export type Of<Type> = Term & { readonly type: Type };

export const sortOf = (value: Value): Sort => (typeof value === "number" ? undefined : value.unit);

/** A bare number as a plain quantity, in the graph of `home`. */
export const lifted = (value: Value, home: Registry): Measure =>
  typeof value === "number" ? new Measure(value, home.unit("1")) : value;

export function multiply({ left, right }: Of<"binary">, a: Value, b: Value): Value {
  checkAmount(left, sortOf(a));
  checkAmount(right, sortOf(b));
  if (typeof a !== "number") return a.mul(b);
  return typeof b === "number" ? a * b : b.mul(a);
}

export function divide({ left, right }: Of<"binary">, a: Value, b: Value): Value {
  checkAmount(left, sortOf(a));
  checkAmount(right, sortOf(b));
  if (typeof a !== "number") return a.div(b as Measure);
  return typeof b === "number" ? a / b : lifted(a, b.unit.registry).div(b);
}

/** In "1 - loss" the 1 is the whole. Any other bare number beside a percentage could be one itself. */
export const isWholeAndShare = (left: Term, right: Sort): boolean =>
  left.type === "number" &&
  /^[(\s]*1[)\s]*$/.test(left.text) &&
  right?.kind === "quantity" &&
  right.dim.family === "ratio";

export function addOrSubtract({ operator, left, right }: Of<"binary">, a: Value, b: Value): Value {
  if (typeof a === "number") {
    if (typeof b === "number") return operator === "+" ? a + b : a - b;
    if (!isWholeAndShare(left, b.unit)) checkSum(undefined, operator, right, b.unit);
    a = lifted(a, b.unit.registry);
  }
  try {
    return operator === "+" ? a.add(b as Measure) : a.sub(b as Measure);
  } catch (error) {
    checkSum(a.unit, operator, right, sortOf(b));
    throw error;
  }
}

export function checkComputedPower({ left, right }: Of<"binary">, base: Sort, exponent: Sort): void {
  checkAmount(left, base);
  const isPlain = !base || (base.dim.isNumber && (base.dim.family ?? "ratio") === "ratio");
  if (!isPlain) blame(left, "dimension_mismatch", needsLiteralPower(describe(base)));
  checkAmount(right, exponent);
  if (exponent) checkFits(right, exponent, exponent.registry.unit("%"));
}

/** A plain number to a power that is an expression, and so may be uncertain too. */
export function computedPower(term: Of<"binary">, a: Value, b: Value): Value {
  if (typeof a === "number" && typeof b === "number") return realPower(a, b);
  checkComputedPower(term, sortOf(a), sortOf(b));
  const { registry } = (sortOf(a) ?? sortOf(b))!;
  const [base, exponent] = [lifted(a, registry).to("1"), lifted(b, registry).to("1")];
  const [x, n] = [base.value, exponent.value];
  const value = realPower(x, n);
  const [byBase, byExponent] = [n === 0 ? 0 : n * realPower(x, n - 1), value === 0 ? 0 : value * Math.log(x)];
  const { unit } = base.unit.times(exponent.unit);
  return measured(value, unit, propagate(base.spread, byBase, exponent.spread, byExponent));
}

export function literalPower({ operand, exponent }: Of<"power">, a: Value): Value {
  if (typeof a === "number") return realPower(a, exponent);
  checkAmount(operand, a.unit);
  return a.pow(exponent);
}

export function negateOrAbs({ type, operand }: Of<"negate" | "abs">, a: Value): Value {
  if (typeof a === "number") return type === "abs" ? Math.abs(a) : -a;
  checkAmount(operand, a.unit);
  return type === "abs" ? a.abs() : a.neg();
}

export function checkMath({ name, operand }: Of<"math">, sort: Sort): void {
  checkAmount(operand, sort);
  if (sort) checkFits(operand, sort, sort.registry.unit(RULES[name].takes));
}

export function math(term: Of<"math">, a: Value, home: Registry): Value {
  checkMath(term, sortOf(a));
  return applyRule(lifted(a, home), RULES[term.name]);
}

export function checkGather({ name, operands }: Of<"gather">, sorts: readonly Sort[]): void {
  let model = sorts[0];
  for (const [i, sort] of sorts.entries()) {
    if (name === "hypot" || name === "atan2") checkAmount(operands[i]!, sort);
    checkAlike(model, operands[i]!, sort);
    model ??= sort;
  }
}

const GATHER = { min, max, hypot, atan2 } as Record<GatherName, (...values: never[]) => unknown>;

export function gather(term: Of<"gather">, values: readonly Value[], home: Registry): Value {
  checkGather(term, values.map(sortOf));
  const areNumbers = values.every((value) => typeof value === "number");
  if (areNumbers && term.name !== "atan2") return Math[term.name](...values);
  return GATHER[term.name](...(values.map((value) => lifted(value, home)) as never[])) as Measure;
}
