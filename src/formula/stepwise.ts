import { realPower } from "../dimension/exponent.js";
import { type ConversionMap, isIdentity } from "../map/maps.js";
import type { Expression } from "./numeric.js";
import type { Argument, Plan } from "./plan.js";

// The back end of a formula's call on exact quantities. It does the arithmetic of the methods, in their order and with
// nothing folded, so its result is theirs to the bit: an uncertainty, which sends a call to them, changes no value.

/** Whether the numbers alone decide the result. A comparison, `min` or `if` settles its ties on the values as written. */
export function isArithmetic(plan: Plan): boolean {
  switch (plan.type) {
    case "constant":
    case "input":
      return true;
    case "*":
    case "/":
      return isArithmetic(plan.left) && isArithmetic(plan.right);
    case "+":
    case "-":
      return isArithmetic(plan.left) && isArithmetic(plan.right.plan);
    case "power":
      return isArithmetic(plan.base.plan);
    case "call":
      // The weight of `abs` of a temperature depends on its sign.
      return plan.operands.length === 1 && !!plan.unit?.scalesFreely && isArithmetic(plan.operands[0]!.plan);
    case "if":
      return false;
  }
}

const called = (f: (x: number) => number, operand: Expression): Expression => ({
  type: "call",
  f,
  operands: [operand],
});

const mapped = (operand: Expression, map: ConversionMap | undefined): Expression =>
  map && !isIdentity(map) ? called((x) => map.apply(x), operand) : operand;

const times = (left: Expression, value: number): Expression => ({
  type: "*",
  left,
  right: { type: "constant", value },
});

/** For an argument whose plan `isArithmetic`. */
export const stepwise = ({ plan, map }: Argument): Expression => mapped(stepsOf(plan), map);

function stepsOf(plan: Plan): Expression {
  switch (plan.type) {
    case "*":
    case "/":
      return mapped({ type: plan.type, left: stepsOf(plan.left), right: stepsOf(plan.right) }, plan.map);
    case "+":
    case "-": {
      const right = times(stepwise(plan.right), plan.type === "+" ? 1 : -1);
      return times({ type: "+", left: stepsOf(plan.left), right }, plan.scale);
    }
    case "power":
      return mapped(
        called((x) => realPower(x, plan.exponent), stepwise(plan.base)),
        plan.map,
      );
    case "call":
      return called(plan.callee.onNumbers, stepwise(plan.operands[0]!));
    default:
      return plan as Expression;
  }
}
