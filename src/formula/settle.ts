import { needsPlainBase } from "../algebra/product.js";
import { realPower } from "../dimension/exponent.js";
import { amend, attempt, fail } from "../errors/error.js";
import { didYouMean } from "../errors/similar.js";
import { isStrict } from "../unit/strictness.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { alike, blame, checkAmount, checkFits, checkSum, describe, isPlain, isZero } from "./blame.js";
import { ABS, AS_PLAIN, COMPUTED_POWER } from "./callees.js";
import { choice, comparison, gather, join, math, stepped } from "./calls.js";
import { fittedPower, needsLiteralPower, unknownVariable } from "./messages.js";
import { type Argument, argument, call, constant, type Plan, type Sort } from "./plan.js";
import type { Of, Span, Term } from "./tree.js";
import { watchForTwoPi } from "./two-pi.js";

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

/** The value of a bare number that is known already; else NaN. */
const numberIn = (plan: Plan): number => (plan.type === "constant" && !plan.unit ? plan.value : NaN);

const areNumbers = (...plans: Plan[]): boolean => plans.every((plan) => plan.type === "constant" && !plan.unit);

export const isPi = (name: string): boolean => name === "pi" || name === "π";

export function refuseVariable({ name, position }: Of<"variable">, known: Iterable<string>): never {
  return fail("invalid_value", unknownVariable(name) + didYouMean(name, known), { position, got: name });
}

function variable(term: Of<"variable">, { inputs }: Scope): Plan {
  const index = [...inputs.keys()].indexOf(term.name);
  if (index >= 0) return { type: "input", index, unit: inputs.get(term.name) };
  return isPi(term.name) ? constant(Math.PI) : refuseVariable(term, inputs.keys());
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

function sum(type: "+" | "-", term: Of<"binary">, left: Plan, right: Plan, scope: Scope): Plan {
  const { home } = scope;
  if (areNumbers(left, right)) return constant(numberIn(left) + (type === "+" ? 1 : -1) * numberIn(right));
  if (!left.unit && !right.unit) return { type, left, right: { plan: right }, scale: 1, unit: undefined };
  if ((isZero(term.left) || isZero(term.right)) && !isPlain(left.unit ?? right.unit)) {
    alike([term.left, term.right], [left, right]);
    if (left.unit) return left;
    return type === "+" ? right : product("*", right, constant(-1), scope);
  }
  if (!isWholeAndShare(term.left, right.unit)) checkSum(left.unit, type, term.right, right.unit);
  const [first, second] = [left.unit ?? home.unit("1"), right.unit ?? home.unit("1")];
  const { unit, map, scale } = type === "+" ? first.plus(second) : first.minus(second);
  return { type, left, right: { plan: right, map }, scale, unit };
}

function computedPower({ left, right }: Of<"binary">, base: Plan, exponent: Plan, scope: Scope): Plan {
  const plain = scope.home.unit("1");
  checkAmount(left, base.unit);
  const takesAnyPower = !base.unit || (base.unit.dim.isNumber && (base.unit.dim.family ?? "ratio") === "ratio");
  if (!takesAnyPower) blame(left, "dimension_mismatch", needsLiteralPower(describe(base.unit)));
  checkAmount(right, exponent.unit);
  checkFits(right, exponent.unit, scope.home.unit("%"));
  const operands = [base, exponent].map((plan) => argument(plan, plain, scope.home));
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
  const outcome = attempt(
    () => (toPlain?.unit ?? plan.unit)?.raised(exponent),
    (error) => {
      if (error.errorType !== "limit_exceeded") throw error;
      const message = `'${operand.text}'${fittedPower(describe(plan.unit), `${exponent}`)}`;
      throw amend(error, { message, hints: [error.message], position: operand.position });
    },
  );
  return { type: "power", base: { plan, map: toPlain?.map }, exponent, unit: undefined, ...outcome };
}

export function settle(term: Term, scope: Scope): Plan {
  const plan = planOf(term, scope);
  if (isStrict(scope.home)) watchForTwoPi(term, plan.unit);
  return plan;
}

function planOf(term: Term, scope: Scope): Plan {
  const { home } = scope;
  const all = (...operands: Term[]): Plan[] => operands.map((operand) => settle(operand, scope));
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
      return math(term, amount(term.operand, scope), home);
    case "gather":
      return gather(term, all(...term.operands), home);
    case "step":
      return stepped(term, all(...term.operands), home);
    case "if":
      return choice(term, all(...term.operands), home);
    case "compare":
      return comparison(term, all(term.left, term.right), home);
    case "join":
      return join(term, settle(term.left, scope), settle(term.right, scope));
    case "plain":
      return call(AS_PLAIN, [{ plan: settle(term.operand, scope) }], home.unit("1"));
    case "negate":
      return product("*", amount(term.operand, scope), constant(-1), scope);
    case "abs": {
      const plan = amount(term.operand, scope);
      return call(ABS, [{ plan }], plan.unit);
    }
  }
}

/** A whole formula, with the map to the unit of its result. */
export function settleInto(result: UnitValue, term: Term, scope: Scope): Argument {
  const plan = isZero(term) && result.kind === "quantity" ? constant(0, result) : settle(term, scope);
  return argument(plan, result, scope.home);
}
