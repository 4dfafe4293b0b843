import type ts from "typescript";
import type { Context } from "./context.js";
import { type Fix, placeOf } from "./finding.js";
import { inWords, isShift, type Step } from "./steps.js";
import { isOperation } from "./syntax.js";

// The edit that inserts a missing factor, with the brackets that it needs.

/** Whether `node * 1000` would bind as it is meant to, without brackets round `node`. */
function bindsTightly(cx: Context, node: ts.Node): boolean {
  const { ts } = cx;
  if (ts.isBinaryExpression(node)) return isOperation(cx, node, "*", "/", "%", "**");
  return ![ts.isConditionalExpression, ts.isAsExpression, ts.isSatisfiesExpression, ts.isYieldExpression].some((is) =>
    is(node),
  );
}

/** Whether the converted term needs brackets of its own in the place of `node`. */
function needsBrackets(cx: Context, { parent }: ts.Node, last: Step): boolean {
  const { ts } = cx;
  const takesOneTerm = [
    ts.isPropertyAccessExpression,
    ts.isTypeAssertionExpression,
    ts.isPrefixUnaryExpression,
    ts.isAsExpression,
  ];
  return (
    takesOneTerm.some((is) => is(parent)) ||
    isOperation(cx, parent, "%", "**") ||
    (isShift(last) && isOperation(cx, parent, "-", "+"))
  );
}

function isNumber({ ts }: Context, type: ts.Type): boolean {
  const is = (each: ts.Type): boolean =>
    each.isUnion()
      ? each.types.every(is)
      : each.isIntersection()
        ? each.types.some(is)
        : !!(each.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.Any));
  return is(type);
}

/** Whether an operator can follow: not so for a spread, a pattern, a target, or what may be undefined or a list. */
function takesFactor(cx: Context, node: ts.Node): boolean {
  const { ts, checker } = cx;
  const { parent } = node;
  const isInPattern = ts.isBindingElement(parent) && parent.initializer !== node;
  const isTarget = isOperation(cx, parent, "+=", "-=", "%=") && parent.left === node;
  return !ts.isSpreadElement(node) && !isInPattern && !isTarget && isNumber(cx, checker.getTypeAtLocation(node));
}

export function fixFor(cx: Context, term: ts.Node, steps: readonly Step[]): Fix | undefined {
  const { ts } = cx;
  // A `!`, or brackets that the term needs anyway, stay with it.
  let node = term;
  while (ts.isNonNullExpression(node.parent) || (ts.isParenthesizedExpression(node.parent) && !bindsTightly(cx, node)))
    node = node.parent;
  if (!takesFactor(cx, node)) return undefined;
  const start = bindsTightly(cx, node) ? node.getText() : `(${node.getText()})`;
  const converted = steps.reduce(
    (soFar, step, i) => (i > 0 && !isShift(step) ? `(${soFar})` : soFar) + step.code,
    start,
  );
  const text = needsBrackets(cx, node, steps.at(-1)!) ? `(${converted})` : converted;
  const words = inWords(steps);
  return {
    ...placeOf(node),
    title: words[0]!.toUpperCase() + words.slice(1),
    text: ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ${text}` : text,
  };
}
