import type ts from "typescript";
import { ConversionError } from "../../errors/error.js";
import { isUnitTag, textOfUnitTag } from "../evidence/prose.js";
import { taggedText } from "../evidence/types.js";
import type { Inspection, Rule } from "../finding.js";

// The text of `In<"…">` and of `@unit` must be a unit.

function checkText(inspection: Inspection, node: ts.Node, text: string): void {
  const unit = inspection.cx.units.declared(text);
  if (unit instanceof ConversionError) inspection.report(node, "invalid-unit", unit.message);
}

function checkType(inspection: Inspection, node: ts.Node): void {
  const { cx } = inspection;
  const { ts, checker } = cx;
  const [argument] = ((ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node)) && node.typeArguments) || [];
  if (!argument || !ts.isLiteralTypeNode(argument) || !ts.isStringLiteralLike(argument.literal)) return;
  const { text } = argument.literal;
  if (taggedText(cx, checker.getTypeFromTypeNode(node as ts.TypeNode)) === text) checkText(inspection, argument, text);
}

function checkTag(inspection: Inspection, tag: ts.JSDocTag): void {
  const text = isUnitTag(tag) ? textOfUnitTag(inspection.cx, tag) : "";
  if (text) checkText(inspection, tag, text);
  const visit = (node: ts.Node): void => {
    checkType(inspection, node);
    node.forEachChild(visit);
  };
  if (tag.flags & inspection.cx.ts.NodeFlags.JavaScriptFile) visit(tag);
}

export const declarations: Rule = (inspection, node) => {
  checkType(inspection, node);
  for (const doc of (node as { jsDoc?: readonly ts.JSDoc[] }).jsDoc ?? [])
    for (const tag of doc.tags ?? []) checkTag(inspection, tag);
};
