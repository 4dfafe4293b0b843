import * as numeric from "./numeric.js";
import type { Argument, Plan } from "./plan.js";

// The back end of `raw` and `batch`: a plan as arithmetic on numbers, with its conversions folded into the constants.

const folded = ({ plan, map }: Argument): numeric.Scaled => numeric.mapped(fold(plan), map);

export function fold(plan: Plan): numeric.Scaled {
  switch (plan.type) {
    case "constant":
      return numeric.constant(plan.value);
    case "input":
      return numeric.input(plan.index);
    case "*":
      return numeric.mapped(numeric.times(fold(plan.left), fold(plan.right)), plan.map);
    case "/":
      return numeric.mapped(numeric.over(fold(plan.left), fold(plan.right)), plan.map);
    case "+":
    case "-": {
      const right = numeric.scale(folded(plan.right), plan.type === "+" ? 1 : -1);
      return numeric.scale(numeric.plus(fold(plan.left), right), plan.scale);
    }
    case "power":
      return numeric.mapped(numeric.power(folded(plan.base), plan.exponent), plan.map);
    case "if":
      return numeric.choice(fold(plan.condition), folded(plan.branches[0]), folded(plan.branches[1]));
    case "call":
      return numeric.call(plan.callee.onNumbers, ...plan.operands.map(folded));
  }
}
