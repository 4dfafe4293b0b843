import { needsPlainBase } from "../algebra/product.js";
import { realPower } from "../dimension/exponent.js";
import { amend, attempt, fail } from "../errors/error.js";
import { didYouMean } from "../errors/similar.js";
import { standingFor } from "../quantity/aggregate.js";
import { RULES } from "../quantity/math.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { blame, checkAlike, checkAmount, checkFits, checkSum, describe } from "./blame.js";
import { ABS, COMPUTED_POWER, gatherCallee, mathCallee } from "./callees.js";
import { needsLiteralPower, unknownVariable } from "./messages.js";
import type { Argument, Callee, Plan, Sort } from "./plan.js";
import type { Of, Span, Term } from "./tree.js";

// The one pass that settles the units of a formula, and makes every refusal. The twin of types/formula/values.ts.
// Its back ends only calculate: evaluate.ts on quantities, and fold.ts on numbers.

/** What a formula is read in. */
export interface Scope {
  /** The whole text, for the fix of an error. */
  readonly formula: string;
  /** The unit of each variable, in the order of the inputs. */
  readonly inputs: ReadonlyMap<string, Sort>;
  /** The graph that units in square brackets are read in. */
  readonly home: Registry;
}

const constant = (value: number, unit?: UnitValue): Plan => ({ type: "constant", value, unit });

/** The value of a bare number that is known already; else NaN. */
const numberIn = (plan: Plan): number => (plan.type === "constant" && !plan.unit ? plan.value : NaN);

const areNumbers = (...plans: Plan[]): boolean => plans.every((plan) => plan.type === "constant" && !plan.unit);

const argument = (plan: Plan, target: UnitValue, { home }: Scope): Argument => ({
  plan,
  map: (plan.unit ?? home.unit("1")).into(target).map,
});

const call = (callee: Callee, operands: Argument[], unit: Sort): Plan => ({ type: "call", callee, operands, unit });

export function refuseVariable({ name, position }: Of<"variable">, known: Iterable<string>): never {
  return fail("invalid_value", unknownVariable(name) + didYouMean(name, known), { position, got: name });
}

function variable(term: Of<"variable">, { inputs }: Scope): Plan {
  const index = [...inputs.keys()].indexOf(term.name);
  if (index >= 0) return { type: "input", index, unit: inputs.get(term.name) };
  return term.name === "pi" ? constant(Math.PI) : refuseVariable(term, inputs.keys());
}

/** The unit in a pair of square brackets. An error is placed in the formula, and so is its fix. */
function unitIn({ text, position }: Span, { formula, home }: Scope): UnitValue {
  return attempt(
    () => home.unit(text),
    (error) => {
      const [before, after] = [formula.slice(0, position), formula.slice(position + text.length)];
      const likelyFix = error.likelyFix && before + error.likelyFix + after;
      throw amend(error, { likelyFix, position: position + (error.position ?? 0) });
    },
  );
}

function product(type: "*" | "/", left: Plan, right: Plan, { home }: Scope): Plan {
  const [x, y] = [numberIn(left), numberIn(right)];
  if (areNumbers(left, right)) return constant(type === "*" ? x * y : x / y);
  const step = { type, left, right };
  if (!right.unit) return { ...step, unit: undefined, ...left.unit?.multiple(type === "*" ? y : 1 / y) };
  if (type === "/") return { ...step, ...(left.unit ?? home.unit("1")).over(right.unit) };
  return { ...step, ...(left.unit ? left.unit.times(right.unit) : right.unit.multiple(x)) };
}

/** In "1 - loss" the 1 is the whole. Any other bare number beside a percentage could be one itself. */
const isWholeAndShare = (left: Term, right: Sort): boolean =>
  left.type === "number" && left.value === 1 && right?.kind === "quantity" && right.dim.family === "ratio";

function sum(type: "+" | "-", term: Of<"binary">, left: Plan, right: Plan, { home }: Scope): Plan {
  if (areNumbers(left, right)) return constant(numberIn(left) + (type === "+" ? 1 : -1) * numberIn(right));
  if (!left.unit && !right.unit) return { type, left, right: { plan: right }, scale: 1, unit: undefined };
  if (!isWholeAndShare(term.left, right.unit)) checkSum(left.unit, type, term.right, right.unit);
  const [first, second] = [left.unit ?? home.unit("1"), right.unit ?? home.unit("1")];
  const { unit, map, scale } = type === "+" ? first.plus(second) : first.minus(second);
  return { type, left, right: { plan: right, map }, scale, unit };
}

function computedPower({ left, right }: Of<"binary">, base: Plan, exponent: Plan, scope: Scope): Plan {
  const plain = scope.home.unit("1");
  checkAmount(left, base.unit);
  const isPlain = !base.unit || (base.unit.dim.isNumber && (base.unit.dim.family ?? "ratio") === "ratio");
  if (!isPlain) blame(left, "dimension_mismatch", needsLiteralPower(describe(base.unit)));
  checkAmount(right, exponent.unit);
  checkFits(right, exponent.unit, scope.home.unit("%"));
  const operands = [base, exponent].map((plan) => argument(plan, plain, scope));
  return call(COMPUTED_POWER, operands, (base.unit ?? exponent.unit) && plain);
}

function binary(term: Of<"binary">, scope: Scope): Plan {
  const { operator } = term;
  const [left, right] = [settle(term.left, scope), settle(term.right, scope)];
  if (operator === "^") return computedPower(term, left, right, scope);
  if (operator === "+" || operator === "-") return sum(operator, term, left, right, scope);
  checkAmount(term.left, left.unit);
  checkAmount(term.right, right.unit);
  return product(operator, left, right, scope);
}

/** The plan of an operand that must have a size. */
function amount(term: Term, scope: Scope): Plan {
  const plan = settle(term, scope);
  checkAmount(term, plan.unit);
  return plan;
}

function literalPower({ operand, exponent }: Of<"power">, scope: Scope): Plan {
  const plan = amount(operand, scope);
  if (areNumbers(plan)) return constant(realPower(numberIn(plan), exponent));
  const toPlain = plan.unit && needsPlainBase(plan.unit, exponent) ? plan.unit.into("1") : undefined;
  const outcome = (toPlain?.unit ?? plan.unit)?.raised(exponent);
  return { type: "power", base: { plan, map: toPlain?.map }, exponent, unit: undefined, ...outcome };
}

function math({ name, operand }: Of<"math">, scope: Scope): Plan {
  const { home } = scope;
  const { takes, gives } = RULES[name];
  const plan = amount(operand, scope);
  checkFits(operand, plan.unit, home.unit(takes));
  return call(mathCallee(name), [argument(plan, home.unit(takes === "rad" ? "rad" : "1"), scope)], home.unit(gives));
}

/** The unit that several values are compared in: that of the first point, or else of the first, unless a scale runs backwards from it. */
function commonUnit(units: readonly UnitValue[], home: Registry): UnitValue {
  const model = units.find(({ kind }) => kind === "point") ?? units[0]!;
  const runsAlong = (unit: UnitValue): boolean =>
    (unit.kind === "level") === (model.kind === "level") && unit.into(model).map.derivative(1) > 0;
  return standingFor(units, units.every(runsAlong) ? model : home.coherent(model.dim));
}

function gather({ name, operands }: Of<"gather">, scope: Scope): Plan {
  const { home } = scope;
  const isExtreme = name === "min" || name === "max";
  const plans = operands.map((operand) => (isExtreme ? settle(operand, scope) : amount(operand, scope)));
  let model = plans[0]!.unit;
  for (const [i, { unit }] of plans.entries()) {
    checkAlike(model, operands[i]!, unit);
    model ??= unit;
  }
  const units = plans.map(({ unit }) => unit ?? home.unit("1"));
  const common = isExtreme ? commonUnit(units, home) : units[0]!;
  const converted = plans.map((plan) => argument(plan, common, scope));
  return call(gatherCallee(name), converted, name === "atan2" ? home.unit("rad") : model && common);
}

export function settle(term: Term, scope: Scope): Plan {
  switch (term.type) {
    case "number":
      return constant(term.value);
    case "quantity":
      return constant(term.value, unitIn(term.unit, scope));
    case "variable":
      return variable(term, scope);
    case "binary":
      return binary(term, scope);
    case "power":
      return literalPower(term, scope);
    case "math":
      return math(term, scope);
    case "gather":
      return gather(term, scope);
    case "negate":
      return product("*", amount(term.operand, scope), constant(-1), scope);
    case "abs": {
      const plan = amount(term.operand, scope);
      return call(ABS, [{ plan }], plan.unit);
    }
  }
}
