import { ANGLE } from "../dimension/kinds.js";
import type { UnitValue } from "../unit/unit.js";
import { blame } from "./blame.js";
import { type Term, termsOf } from "./tree.js";

// In a fitted formula every variable is a plain number, and trigonometry is in radians. Many fits are printed in degrees,
// and copied as they stand those would be silently wrong.

const TAKE_RADIANS: readonly string[] = ["sin", "cos", "tan"];
const GIVE_RADIANS: readonly string[] = ["asin", "acos", "atan", "atan2"];

const isOtherAngle = (unit: UnitValue | undefined): unit is UnitValue =>
  !!unit && ["angle", ANGLE].includes(unit.dim.formula) && unit.ascii !== "rad";

/** The terms of a sum that no factor could have converted. */
function bareTerms(term: Term): Term[] {
  if (term.type === "negate" || term.type === "abs" || term.type === "plain") return bareTerms(term.operand);
  const isSum = term.type === "binary" && (term.operator === "+" || term.operator === "-");
  return isSum ? [...bareTerms(term.left), ...bareTerms(term.right)] : [term];
}

/** Refuses `cos(z)` for z in degrees, and `asin(x)` for a result in them. */
export function refuseUnconvertedAngles(tree: Term, inputs: ReadonlyMap<string, UnitValue>, result: UnitValue): void {
  const angles = termsOf(tree).flatMap((term) =>
    term.type === "math" && TAKE_RADIANS.includes(term.name) ? bareTerms(term.operand) : [],
  );
  for (const term of angles) {
    const unit = term.type === "variable" ? inputs.get(term.name) : undefined;
    if (isOtherAngle(unit))
      blame(
        term,
        "invalid_operation",
        ` is a number of ${unit.ascii}, and trigonometry takes radians: declare it in rad, or convert it in the text`,
      );
  }
  const inverse = bareTerms(tree).find(
    (term) => (term.type === "math" || term.type === "gather") && GIVE_RADIANS.includes(term.name),
  );
  if (inverse && isOtherAngle(result))
    blame(
      inverse,
      "invalid_operation",
      ` is in radians, not ${result.ascii}: declare the result in rad, or convert it in the text`,
    );
}
