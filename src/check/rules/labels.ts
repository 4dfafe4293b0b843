import type ts from "typescript";
import type { UnitValue } from "../../unit/unit.js";
import type { Context } from "../context.js";
import { unitOfPhrase } from "../evidence/prose.js";
import type { Inspection, Rule } from "../finding.js";
import { valueOf } from "../flow/evaluate.js";
import { isOperation, isText, unwrapped } from "../syntax.js";
import { claimed, DECLARED, isKnown, trustOf } from "../values/value.js";
import { expectAlike } from "./expect.js";

// The text after a number asks for a unit: `${v} km/h`, v + "kbps", <b>{v} km/h</b>.

const LABEL = /^[ \u00a0\u202f]?(°[CF]?|%|[A-Za-z]+(?:[²³]|\^?\d)?(?:(?:\/| per )[A-Za-z]+(?:[²³]|\^?\d)?)*)(?![\w/^])/;
/** Labels that are no words of names. */
const SIGNS = new Map([
  ["°", "deg"],
  ["%", "%"],
  ["h", "h"],
  ["hr", "h"],
  ["min", "min"],
  ["mins", "min"],
  ["kn", "kn"],
  ["kt", "kn"],
  ["mi", "mi"],
  ["lb", "lb"],
  ["g", "g"],
  ["B", "B"],
  ["L", "L"],
  ["W", "W"],
  ["bps", "bit/s"],
  ["µs", "us"],
]);
/** After these, a number is one field of several, and the label belongs to the whole: 1:05 h, 2.250 s. */
const JOINS_FIELDS = /[:.,]$/;
/** A label that a word follows may be only the start of a unit: "miles an hour". */
const GOES_ON = /^[ \u00a0]*[A-Za-z·*/]/;

const unitOfLabel = (cx: Context, label: string): UnitValue | undefined =>
  SIGNS.has(label) ? cx.units.known(SIGNS.get(label)!) : unitOfPhrase(cx, label);

const FORMATTERS = new Set(["toFixed", "toPrecision", "toString", "toLocaleString", "padStart"]);

/** `v.toFixed(1)` → `v`, which is what a factor belongs to. */
function numberIn(cx: Context, expression: ts.Expression): ts.Expression {
  const node = unwrapped(cx, expression);
  const callee =
    cx.ts.isCallExpression(node) && cx.ts.isPropertyAccessExpression(node.expression) ? node.expression : undefined;
  return callee && FORMATTERS.has(callee.name.text) && isKnown(valueOf(cx, node))
    ? numberIn(cx, callee.expression)
    : node;
}

/** Beside a "max" or a mean, "min" is a minimum. */
const isAmongStatistics = ({ ts }: Context, node: ts.Node): boolean =>
  /\b(?:max|avg|mean)\b(?!\()/.test(ts.findAncestor(node, ts.isStatement)?.getText() ?? "");

function checkLabel(
  inspection: Inspection,
  number: ts.Expression,
  before: string,
  after: ts.Node & { readonly text: string },
): void {
  const { cx } = inspection;
  const node = numberIn(cx, number);
  const value = valueOf(cx, node);
  const label = isKnown(value) && !JOINS_FIELDS.test(before) ? LABEL.exec(after.text) : null;
  const unit = label && unitOfLabel(cx, label[1]!);
  if (!isKnown(value) || !unit || (label[1] === "min" && isAmongStatistics(cx, node))) return;
  // "m" is also minutes, "°" also a temperature, and "%" also a place on the screen.
  const isPlainlyOther =
    trustOf(value) === DECLARED && label[1]!.length > 1 && !GOES_ON.test(after.text.slice(label[0].length));
  const isAlike =
    value.unit.dim.convertsTo(unit.dim) && (value.unit.dim.family ?? "ratio") === (unit.dim.family ?? "ratio");
  if (isAlike || (isPlainlyOther && !value.unit.dim.isNumber))
    expectAlike(inspection, node, value, claimed({ unit, source: "label", node: after }));
}

function checkConcatenation(inspection: Inspection, { left, right }: ts.BinaryExpression): void {
  const { cx } = inspection;
  if (!cx.ts.isStringLiteralLike(right)) return;
  if (!isOperation(cx, left, "+") || !isText(cx, left)) return checkLabel(inspection, left, "", right);
  const previous = isOperation(cx, left.left, "+") ? left.left.right : left.left;
  checkLabel(inspection, left.right, cx.ts.isStringLiteralLike(previous) ? previous.text : "", right);
}

export const labels: Rule = (inspection, node) => {
  const { cx } = inspection;
  const { ts } = cx;
  if (!cx.options.names) return;
  if (ts.isTemplateExpression(node)) {
    for (const [i, { expression, literal }] of node.templateSpans.entries())
      checkLabel(inspection, expression, (node.templateSpans[i - 1]?.literal ?? node.head).text, literal);
  } else if (ts.isJsxElement(node) || ts.isJsxFragment(node)) {
    for (const [i, child] of node.children.entries()) {
      const [before, after] = [node.children[i - 1], node.children[i + 1]];
      if (ts.isJsxExpression(child) && child.expression && after && ts.isJsxText(after))
        checkLabel(inspection, child.expression, before && ts.isJsxText(before) ? before.text : "", after);
    }
  } else if (isOperation(cx, node, "+")) checkConcatenation(inspection, node);
};
