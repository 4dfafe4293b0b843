import type ts from "typescript";
import type { Context } from "../context.js";
import type { Inspection, Rule } from "../finding.js";
import { valueOf } from "../flow/evaluate.js";
import { isOperation, mayHaveUnit, operatorOf, quote, unwrapped, userOf } from "../syntax.js";
import { isRawReading } from "../values/arithmetic.js";
import { hasOnlyPureNumbers } from "../values/conversions.js";
import { type Amount, DECLARED, isKnown, trustOf } from "../values/value.js";
import { notesOn } from "../wording.js";

// What may not be a factor: a reading, and, under `--strict`, a number of unknown unit.

/** In (m₁t₁ + m₂t₂) / (m₁ + m₂) the zero of the scale cancels. */
function isOfWeightedMean(cx: Context, product: ts.Node): boolean {
  let user = userOf(cx, product);
  if (isOperation(cx, user, "+=")) return true;
  if (!isOperation(cx, user, "+")) return false;
  while (isOperation(cx, user, "+")) user = userOf(cx, user);
  return isOperation(cx, user, "/") || cx.ts.isArrowFunction(user);
}

/** A share of a reading is a term of a mean. R₀(1 + αt) counts from 0 °C, and a gauge pressure is what pushes a piston. */
function suitsReading({ unit: { dim } }: Amount, reading: Amount): boolean {
  if (reading.unit.dim.name === "pressure") return dim.name !== "volume" && dim.name !== "pressure";
  return dim.isNumber || dim.name === "thermal_expansion";
}

function checkReading(inspection: Inspection, product: ts.Node, node: ts.Node, reading: Amount): void {
  const { cx } = inspection;
  // A name does not tell a reading from a rise, and a fitted formula takes the reading as it is.
  if (
    !isRawReading(reading) ||
    trustOf(reading) < DECLARED ||
    !hasOnlyPureNumbers(cx, reading) ||
    isOfWeightedMean(cx, product)
  )
    return;
  const absolute = reading.unit.registry.coherent(reading.unit.dim);
  const map = cx.units.between(reading.unit, absolute)!;
  const zero = Number((map.apply(0) / map.derivative(0)).toPrecision(7));
  const remedy = `add ${zero} to count from absolute zero${map.derivative(0) === 1 ? `, in ${absolute.ascii}` : ""}, or declare it delta_${reading.unit.ascii} if it is a difference`;
  inspection.report(
    node,
    "reading-in-product",
    `${quote(node)} is a reading in ${reading.unit.ascii}, and no factor: ${remedy}`,
    { notes: notesOn(reading) },
  );
}

export const products: Rule = (inspection, node) => {
  const { cx } = inspection;
  if (!isOperation(cx, node, "*", "/", "*=", "/=", "**")) return;
  const mayMatter = (side: ts.Node): boolean => mayHaveUnit(cx, side) && valueOf(cx, side).kind === "amount";
  const isPower = operatorOf(cx, node) === "**";
  if (!cx.options.strict && !((isPower || mayHaveUnit(cx, node.right)) && mayMatter(node.left))) return;
  const sides = [node.left, node.right].map((side) => ({ node: unwrapped(cx, side), value: valueOf(cx, side) }));
  if (isPower) {
    // A fitted polynomial has squares and cubes of the reading. The fourth power is that of radiation.
    const base = valueOf(cx, node.left);
    return isKnown(base) && node.right.getText() === "4" ? checkReading(inspection, node, node.left, base) : undefined;
  }
  for (const [i, { node: side, value }] of sides.entries()) {
    const other = sides[1 - i]!.value;
    if (!isKnown(other)) continue;
    if (isKnown(value) && !suitsReading(other, value) && hasOnlyPureNumbers(cx, other))
      checkReading(inspection, node, side, value);
    else if (
      value.kind === "unknown" &&
      cx.options.strict &&
      trustOf(other) === DECLARED &&
      !cx.ts.isBinaryExpression(side)
    )
      inspection.report(
        side,
        "unknown-factor",
        `${quote(side)} has no known unit: declare one, or In<"1"> for a plain number`,
        { notes: notesOn(other) },
      );
  }
};
