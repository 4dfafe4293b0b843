import type ts from "typescript";
import type { Rule } from "../finding.js";
import { mathFunctionOf } from "../flow/calls.js";
import { valueOf } from "../flow/evaluate.js";
import { isOperation, quote } from "../syntax.js";
import { hasAngle } from "../values/angles.js";
import { apparent } from "../values/conversions.js";
import { isKnown } from "../values/value.js";
import { notesOn } from "../wording.js";
import { expectUnit } from "./expect.js";

// An exponent is a plain number, and so is what an inverse trigonometric function takes. A logarithm is left alone:
// people take it of a length, and subtract that of another.

const INVERSES = new Set(["Math.asin", "Math.acos", "Math.atan"]);
/** For each function, the argument that must be a plain number. */
const PLAIN_ARGUMENTS = new Map([
  ...[...INVERSES, "Math.exp", "Math.expm1", "Math.sinh", "Math.cosh", "Math.tanh"].map((name) => [name, 0] as const),
  ["Math.pow", 1],
]);

export const functions: Rule = (inspection, node) => {
  const { cx } = inspection;
  const name = cx.ts.isCallExpression(node) ? (mathFunctionOf(cx, node, PLAIN_ARGUMENTS) ?? "") : "";
  const operand = cx.ts.isCallExpression(node)
    ? node.arguments[PLAIN_ARGUMENTS.get(name) ?? NaN]
    : isOperation(cx, node, "**")
      ? node.right
      : undefined;
  const value = operand && valueOf(cx, operand);
  if (!operand || !value || !isKnown(value)) return;
  if (!hasAngle(value.unit))
    return expectUnit(inspection, operand, () => ({
      unit: cx.units.plain,
      source: "platform",
      node: (node as ts.CallExpression).expression ?? node,
    }));
  if (!INVERSES.has(name) || value.unit.dim.name !== "angle" || value.isCompound) return;
  // An angle over π is a ratio.
  if (apparent(cx, value).factors.length > 0) return;
  const message = `${quote(operand)} is an angle, and ${name} takes a ratio: did you mean ${name.replace(".a", ".")}?`;
  inspection.report(operand, "inverse-trigonometry", message, { notes: notesOn(value) });
};
