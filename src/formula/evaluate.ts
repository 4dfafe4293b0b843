import { realPower } from "../dimension/exponent.js";
import { chosenFrom } from "../quantity/aggregate.js";
import { Measure } from "../quantity/measure.js";
import type { Registry } from "../unit/registry.js";
import { lifted } from "./callees.js";
import type { Plan, Value } from "./plan.js";

// The back end of `calc`: a plan as calls of the methods, which carry the uncertainty and keep the user's units.

export type Evaluator = (inputs: readonly Value[]) => Value;

function multiply(a: Value, b: Value): Value {
  if (typeof a !== "number") return a.mul(b);
  return typeof b === "number" ? a * b : b.mul(a);
}

function divide(a: Value, b: Value, home: Registry): Value {
  return typeof a === "number" && typeof b === "number" ? a / b : lifted(a, home).div(b as Measure);
}

function add(a: Value, b: Value, home: Registry): Value {
  return typeof a === "number" && typeof b === "number" ? a + b : lifted(a, home).add(b as Measure);
}

function subtract(a: Value, b: Value, home: Registry): Value {
  return typeof a === "number" && typeof b === "number" ? a - b : lifted(a, home).sub(b as Measure);
}

const raise = (a: Value, exponent: number): Value => (typeof a === "number" ? realPower(a, exponent) : a.pow(exponent));

// Each operator has a closure of its own, so that the engine can inline its operation: see `calc` in `npm run bench`.
function binary(operator: "*" | "/" | "+" | "-", left: Evaluator, right: Evaluator, home: Registry): Evaluator {
  switch (operator) {
    case "*":
      return (inputs) => multiply(left(inputs), right(inputs));
    case "/":
      return (inputs) => divide(left(inputs), right(inputs), home);
    case "+":
      return (inputs) => add(left(inputs), right(inputs), home);
    case "-":
      return (inputs) => subtract(left(inputs), right(inputs), home);
  }
}

export function evaluatorOf(plan: Plan, home: Registry): Evaluator {
  const inner = (operand: Plan): Evaluator => evaluatorOf(operand, home);
  switch (plan.type) {
    case "constant": {
      const { value, unit } = plan;
      return unit ? () => new Measure(value, unit) : () => value;
    }
    case "input": {
      const { index } = plan;
      return (inputs) => inputs[index]!;
    }
    case "*":
    case "/":
      return binary(plan.type, inner(plan.left), inner(plan.right), home);
    case "+":
    case "-":
      return binary(plan.type, inner(plan.left), inner(plan.right.plan), home);
    case "power": {
      const base = inner(plan.base.plan);
      return (inputs) => raise(base(inputs), plan.exponent);
    }
    case "if": {
      const condition = inner(plan.condition);
      const [whenTrue, whenFalse] = plan.branches.map((branch) => inner(branch.plan));
      const chosen: Evaluator = (inputs) => (condition(inputs) ? whenTrue! : whenFalse!)(inputs);
      const { unit } = plan;
      if (!unit) return chosen;
      const units = plan.branches.map((branch) => branch.plan.unit ?? home.unit("1"));
      return (inputs) => {
        const value = lifted(chosen(inputs), home);
        return value.is(unit) ? chosenFrom(units, value) : value.to(unit);
      };
    }
    case "call": {
      const operands = plan.operands.map((operand) => inner(operand.plan));
      return (inputs) =>
        plan.callee.onValues(
          operands.map((operand) => operand(inputs)),
          home,
        );
    }
  }
}
