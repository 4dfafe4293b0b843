import type ts from "typescript";
import type { Context } from "../context.js";
import type { Inspection, Rule } from "../finding.js";
import { mathFunctionOf } from "../flow/calls.js";
import { valueOf } from "../flow/evaluate.js";
import {
  COMPARISONS,
  isOperation,
  isText,
  mayHaveUnit,
  nameIn,
  operatorOf,
  quote,
  unwrapped,
  userOf,
} from "../syntax.js";
import { isMistake, judge, type Role } from "../values/fit.js";
import { kindOf } from "../values/units.js";
import { type Amount, DECLARED, isKnown, trustOf } from "../values/value.js";
import { notesOn } from "../wording.js";
import { expectAlike } from "./expect.js";

// The terms of a sum, a comparison, a least or a greatest must be in one unit.

const SUMS = ["+", "-", "+=", "-="];
const PAIRS = [...COMPARISONS, "??", "%"];
const FUNCTIONS = new Set(["Math.min", "Math.max", "Math.hypot", "Math.atan2"]);

const PRESENCE_TESTS = new Set(["isNaN", "isFinite", "Boolean"]);

/** `hours + minutes === 0` and `!(ttlSeconds ?? ttlMs)` only ask whether there is anything, which needs no unit. */
function onlyTestsPresence(cx: Context, term: ts.Node): boolean {
  const { ts } = cx;
  if (isOperation(cx, term, "-", "+=", "-=", "%", ...COMPARISONS)) return false;
  let user = userOf(cx, term);
  while (isOperation(cx, user, "+", "??")) user = userOf(cx, user);
  if (isOperation(cx, user, ...COMPARISONS))
    return [user.left, user.right].some((side) => ["0", "undefined", "null"].includes(side.getText()));
  if (ts.isCallExpression(user)) return PRESENCE_TESTS.has(nameIn(cx, user.expression)?.text ?? "");
  return (
    ts.isIfStatement(user) || (ts.isPrefixUnaryExpression(user) && user.operator === ts.SyntaxKind.ExclamationToken)
  );
}

/** Levels have rules of their own, which are the library's: a level takes a gain, and two have a difference. */
function checkLevels(inspection: Inspection, node: ts.BinaryExpression, a: Amount, b: Amount): void {
  const [level, other, otherNode] = a.unit.kind === "level" ? [a, b, node.right] : [b, a, node.left];
  const gain = inspection.cx.units.known("dB");
  if (!gain || level.factors.length > 0) return;
  if (other.unit.kind === "quantity") expectAlike(inspection, otherNode, other, { ...level, unit: gain, offsets: [] });
  else if (["-", "-="].includes(operatorOf(inspection.cx, node))) expectAlike(inspection, node.right, b, a);
  else if (
    trustOf(a, b) === DECLARED &&
    operatorOf(inspection.cx, node) === "+" &&
    !inspection.cx.ts.isBinaryExpression(userOf(inspection.cx, node))
  )
    inspection.report(node.right, "dimension", `${quote(node.right)} is a level, not a gain: two levels do not add`, {
      notes: notesOn(a, b),
    });
}

/** Under `--strict`, a bare number is no length. Zero is, and the offset of a reading converts it. */
function checkBareNumber(inspection: Inspection, node: ts.Expression, beside: Amount): void {
  const { cx } = inspection;
  const value = valueOf(cx, node);
  const { unit } = beside;
  const isExempt = unit.dim.isNumber || unit.registry.vocabulary.hasPoints(unit.dim) || trustOf(beside) < DECLARED;
  if (value.kind !== "constant" || !value.value || isExempt) return;
  inspection.report(node, "dimension", `${quote(node)} is a bare number, not ${kindOf(unit)}: give it a unit`, {
    notes: notesOn(beside),
  });
}

function checkTerms(inspection: Inspection, nodes: readonly ts.Expression[], role: Role): void {
  const { cx } = inspection;
  const terms = nodes.flatMap((node) => {
    const value = valueOf(cx, node);
    return value.kind === "amount" ? [{ node: unwrapped(cx, node), value }] : [];
  });
  // The term with the best evidence is taken to be right.
  const model = terms.reduce(
    (best, term) => (isKnown(term.value) && trustOf(term.value) > trustOf(best!.value) ? term : best),
    terms[0],
  );
  if (!model) return;
  for (const term of terms)
    if (term !== model && (isKnown(term.value) || isKnown(model.value)))
      expectAlike(inspection, term.node, term.value, model.value, role);
  if (cx.options.strict && isKnown(model.value))
    for (const node of nodes) checkBareNumber(inspection, node, model.value);
}

function checkSum(inspection: Inspection, node: ts.BinaryExpression): void {
  const { cx } = inspection;
  const [a, b] = [valueOf(cx, node.left), valueOf(cx, node.right)];
  if (!isKnown(a) && !isKnown(b)) return;
  const fits = a.kind === "amount" && b.kind === "amount" && !isMistake(judge(cx, b, a, "step"));
  if (!fits && (onlyTestsPresence(cx, node) || isText(cx, node))) return;
  if (isKnown(a) && isKnown(b) && (a.unit.kind === "level" || b.unit.kind === "level"))
    checkLevels(inspection, node, a, b);
  else if (isOperation(cx, node, "+=", "-=") && isKnown(a) && isKnown(b))
    expectAlike(inspection, node.right, b, a, "step");
  else checkTerms(inspection, [node.left, node.right], "step");
}

/** Most operations have a literal or an unknown on one side, and then the other need not be worked out. */
function mayDisagree(cx: Context, { left, right }: ts.BinaryExpression): boolean {
  if (cx.options.strict) return true;
  return (
    [left, right].every((side) => mayHaveUnit(cx, side)) &&
    [left, right].every((side) => valueOf(cx, side).kind === "amount")
  );
}

export const terms: Rule = (inspection, node) => {
  const { cx } = inspection;
  if (cx.ts.isCallExpression(node)) {
    if (node.arguments.length > 1 && mathFunctionOf(cx, node, FUNCTIONS) && !onlyTestsPresence(cx, node))
      checkTerms(inspection, node.arguments, "value");
  } else if (isOperation(cx, node, ...SUMS, ...PAIRS) && mayDisagree(cx, node)) {
    if (SUMS.includes(operatorOf(cx, node))) checkSum(inspection, node);
    else if (!onlyTestsPresence(cx, node)) checkTerms(inspection, [node.left, node.right], "value");
  }
};
