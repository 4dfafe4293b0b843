import type { Kind } from "../../types/vocabulary.js";
import { isIdentity } from "../map/maps.js";
import { standingFor } from "../quantity/aggregate.js";
import { Measure } from "../quantity/measure.js";
import { levelPlusLevel } from "../syntax/messages.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { alike, blame, checkAlike, checkAmount, checkFits, describe, isPlain, isZero } from "./blame.js";
import { comparisonCallee, conversionCallee, gatherCallee, mathCallee, ruleOf, stepCallee } from "./callees.js";
import { isReading, needsStep } from "./messages.js";
import { type Argument, argument, call, constant, type Plan } from "./plan.js";
import type { Of } from "./tree.js";

// The part of the pass in settle.ts that settles a function or a condition, given the plans of its operands. The twin
// of types/formula/functions.ts.

const unitsOf = (plans: readonly Plan[], home: Registry): UnitValue[] =>
  plans.map(({ unit }) => unit ?? home.unit("1"));

/** `unit`, or none if all are bare numbers. */
const unlessBare = (plans: readonly Plan[], unit: UnitValue): UnitValue | undefined =>
  plans.some((plan) => plan.unit) ? unit : undefined;

/** An argument whose conversion is not folded into other constants, where a rounding could tip a comparison. */
function exactArgument(plan: Plan, target: UnitValue, home: Registry): Argument {
  const { map } = argument(plan, target, home);
  return { plan: isIdentity(map!) ? plan : call(conversionCallee(map!), [{ plan }], target) };
}

/** The unit that several values are compared in: that of the first point, or else of the first, unless a scale runs backwards from it. */
function commonUnit(units: readonly UnitValue[], home: Registry): UnitValue {
  const model = units.find(({ kind }) => kind === "point") ?? units[0]!;
  const runsAlong = (unit: UnitValue): boolean =>
    (unit.kind === "level") === (model.kind === "level") && unit.into(model).map.derivative(1) > 0;
  return standingFor(units, units.every(runsAlong) ? model : home.coherent(model.dim));
}

export function math({ name, operand }: Of<"math">, plan: Plan, home: Registry): Plan {
  const rule = ruleOf(name);
  const { takes, gives } = rule;
  checkFits(operand, plan.unit, home.unit(takes));
  return call(mathCallee(rule), [argument(plan, home.unit(takes === "rad" ? "rad" : "1"), home)], home.unit(gives));
}

export function gather({ name, operands }: Of<"gather">, given: readonly Plan[], home: Registry): Plan {
  for (const [i, { unit }] of given.entries()) {
    if (name === "hypot" || name === "atan2") checkAmount(operands[i]!, unit);
    if (name === "mean" && unit?.kind === "level")
      blame(operands[i]!, "invalid_operation", isReading("level", levelPlusLevel));
  }
  const plans = alike(operands, given);
  const units = unitsOf(plans, home);
  const callee = gatherCallee(name);
  const samples = units.map((unit) => new Measure(1, unit));
  let common = units[0]!;
  if (name === "min" || name === "max") common = commonUnit(units, home);
  // The function itself knows the unit of its result, and what it refuses.
  if (name === "mean") common = (callee.onValues(samples, home) as Measure).unit;
  const converted = plans.map((plan) => (name === "clamp" ? exactArgument : argument)(plan, common, home));
  return call(callee, converted, name === "atan2" ? home.unit("rad") : unlessBare(plans, common));
}

/** `round`, `floor`, `ceil` and `mod`. A step is a size, so a zero is none. That of a level is a gain. */
export function stepped({ name, operands }: Of<"step">, [given, step]: readonly Plan[], home: Registry): Plan {
  const [valueTerm, stepTerm] = [operands[0]!, operands[1]];
  const value = isZero(valueTerm) ? constant(0, step?.unit) : given!;
  if (name === "mod") checkAmount(valueTerm, value.unit);
  if (stepTerm) {
    checkAmount(stepTerm, step!.unit);
    if (value.unit?.kind === "level") checkFits(stepTerm, step!.unit, home.unit("dB"));
    else checkAlike(value.unit, stepTerm, step!.unit);
  } else if (!isPlain(value.unit)) {
    blame(valueTerm, "dimension_mismatch", needsStep(describe(value.unit), name));
  }
  const plans = [value, step ?? constant(1)];
  const [unit, stepUnit] = unitsOf(plans, home);
  const callee = stepCallee(name, unit!, stepUnit!);
  const asTheyAre = plans.map((plan) => ({ plan }));
  return call(callee, asTheyAre, unlessBare(plans, callee.unit));
}

/** A condition is the bare number 1 or 0, which the parser lets no formula see. */
export function comparison({ operator, left, right }: Of<"compare">, given: readonly Plan[], home: Registry): Plan {
  const plans = alike([left, right], given);
  const common = commonUnit(unitsOf(plans, home), home);
  const sides = plans.map((plan) => exactArgument(plan, common, home));
  return call(comparisonCallee(operator), sides, undefined);
}

export function join({ operator }: Of<"join">, condition: Plan, right: Plan): Plan {
  const [whenTrue, whenFalse] = operator === "and" ? [right, constant(0)] : [constant(1), right];
  return { type: "if", condition, branches: [{ plan: whenTrue }, { plan: whenFalse }], unit: undefined };
}

/** The result has the kind and the dimension of the first point, or else of the first amount: not every amount has a level. */
export function choice({ operands }: Of<"if">, [condition, ...given]: readonly Plan[], home: Registry): Plan {
  const plans = alike(operands.slice(1), given);
  const units = unitsOf(plans, home);
  const firstOf = (wanted: Kind): UnitValue | undefined => units.find(({ kind }) => kind === wanted);
  const common = standingFor(units, firstOf("point") ?? firstOf("quantity") ?? units[0]!);
  const [whenTrue, whenFalse] = plans.map((plan) => argument(plan, common, home));
  return { type: "if", condition: condition!, branches: [whenTrue!, whenFalse!], unit: unlessBare(plans, common) };
}
