import type ts from "typescript";
import type { Context } from "../context.js";
import { isQuantity, isQuantityType, isSIValue, usesLibrary } from "../evidence/library.js";
import type { Inspection, Rule } from "../finding.js";
import { isOperation, mayHaveUnit, operatorOf, quote, unwrapped } from "../syntax.js";

// What `tsc` lets through on quantities, though it ignores their units.

const METHODS = new Map([
  ["<", "lt"],
  ["<=", "lte"],
  [">", "gt"],
  [">=", "gte"],
]);

const mayBeObject = (cx: Context, node: ts.Expression): boolean =>
  mayHaveUnit(cx, node) && !isOperation(cx, unwrapped(cx, node), "+", "-", "*", "/", "%", "**");

function checkSort(inspection: Inspection, { expression, arguments: given }: ts.CallExpression): void {
  const { cx } = inspection;
  if (
    given.length > 0 ||
    !cx.ts.isPropertyAccessExpression(expression) ||
    !["sort", "toSorted"].includes(expression.name.text)
  )
    return;
  const element = cx.checker.getTypeAtLocation(expression.expression).getNumberIndexType();
  if (!element || !isQuantityType(cx, element)) return;
  const message = `${expression.name.text}() orders quantities by their text: pass (a, b) => a.compare(b)`;
  inspection.report(expression.name, "quantity-operator", message);
}

export const operators: Rule = (inspection, node) => {
  const { cx } = inspection;
  const { ts } = cx;
  if (!usesLibrary(cx)) return;
  if (ts.isCallExpression(node)) checkSort(inspection, node);
  else if (ts.isBinaryExpression(node)) {
    const method = METHODS.get(operatorOf(cx, node));
    if (method && [mayBeObject, isQuantity].every((is) => is(cx, node.left) && is(cx, node.right)))
      inspection.report(
        node,
        "quantity-operator",
        `${quote(node)} throws, since operators ignore units: use ${method}()`,
      );
  } else if (
    ts.isPrefixUnaryExpression(node) &&
    node.operator === ts.SyntaxKind.MinusToken &&
    mayBeObject(cx, node.operand)
  ) {
    const effect = isSIValue(cx, node.operand)
      ? "is a bare number, and has lost its dimension"
      : isQuantity(cx, node.operand) && "throws, since operators ignore units";
    if (effect) inspection.report(node, "quantity-operator", `${quote(node)} ${effect}: use neg()`);
  }
};
