// A strict hertz is a cycle a second, so the 2π that people write beside it out of habit would count twice. The twin of
// types/strict/formula.ts.
import type { TwoPi } from "../../types/strict/formula.js";
import { ANGLE } from "../dimension/kinds.js";
import { blame } from "./blame.js";
import type { Sort } from "./plan.js";
import type { Term } from "./tree.js";

const twoPi: TwoPi =
  " puts 2 * pi in a product with an angle, whose unit has the 2π already: leave it out, or write 1 [rev]";

/** 2π and 4π², above the bar and below it. π/2 and 4π are angles in their own right. */
const HABITS = [
  ["2", "pi"],
  ["/2", "/pi"],
  ["4", "pi²"],
  ["/4", "/pi²"],
];

/** What is among the factors of each term, as it was last settled: a number, "pi", those after a "/", or "angle". */
let seen: WeakMap<Term, readonly string[]> | undefined;

const seenIn = (term: Term): readonly string[] => seen?.get(term) ?? [];

function below(factor: string): string {
  if (factor === "angle") return factor;
  return factor.startsWith("/") ? factor.slice(1) : `/${factor}`;
}

const withSquare = (factor: string): string[] => (factor.endsWith("pi") ? [factor, `${factor}²`] : [factor]);

function factorsOf(term: Term): readonly string[] {
  switch (term.type) {
    case "number":
      return [`${Math.abs(term.value)}`];
    case "variable":
      return term.name === "pi" || term.name === "π" ? ["pi"] : [];
    case "negate":
      return seenIn(term.operand);
    case "power":
      // Only a square passes on its factors: √(2π) is no habit.
      return term.exponent === 2 ? seenIn(term.operand).flatMap(withSquare) : [];
    case "binary":
      if (term.operator === "*") return [...seenIn(term.left), ...seenIn(term.right)];
      return term.operator === "/" ? [...seenIn(term.left), ...seenIn(term.right).map(below)] : [];
    default:
      return [];
  }
}

/** Refuses a product that has 2π and an angle among its factors. It is told each term and its unit, operands first. */
export function watchForTwoPi(term: Term, unit: Sort): void {
  const factors = new Set([...factorsOf(term), ...(unit?.dim.powers.has(ANGLE) ? ["angle"] : [])]);
  (seen ??= new WeakMap()).set(term, [...factors]);
  const hasHabit = HABITS.some((habit) => habit.every((factor) => factors.has(factor)));
  if (hasHabit && factors.has("angle")) blame(term.type === "binary" ? term.right : term, "invalid_operation", twoPi);
}
