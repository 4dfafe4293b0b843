import type ts from "typescript";
import type { Context } from "../context.js";
import { claimOf, claimOfName, claimOfProperty, claimOfType, resultClaimOf } from "../evidence/claims.js";
import { libraryArguments } from "../evidence/library.js";
import { annotationOf } from "../evidence/types.js";
import type { Inspection, Rule } from "../finding.js";
import { castOf, claimOfCast, valueOf } from "../flow/evaluate.js";
import { claimOfTarget } from "../flow/fields.js";
import { rootFrame } from "../flow/frame.js";
import { claimOfParameter } from "../flow/parameters.js";
import { claimOfVariable, convertsInPlace, firstValue, isConvertedLater } from "../flow/variables.js";
import { declarationBehind, declaredName, enclosingFunction, isOperation, unwrapped } from "../syntax.js";
import { type Claim, GUESS, trustIn } from "../values/value.js";
import { expectUnit, expectValue } from "./expect.js";

// A value must be in the unit of the place that it goes to: a variable, a field, a parameter, a result or a cast.

function checkDeclaration(
  inspection: Inspection,
  node: ts.VariableDeclaration | ts.PropertyDeclaration | ts.ParameterDeclaration | ts.BindingElement,
): void {
  const { cx } = inspection;
  const wanted = (): Claim | undefined => {
    const claim = claimOf(cx, node);
    // A comment on a calculation is as often about what goes into it.
    const isDoubtful =
      claim &&
      ((claim.source === "prose" && cx.ts.isVariableDeclaration(node)) ||
        (trustIn(claim) === GUESS && isConvertedLater(cx, node)));
    return isDoubtful ? undefined : claim;
  };
  if (!cx.ts.isBindingElement(node)) return node.initializer && expectUnit(inspection, node.initializer, wanted);
  const isRenamed = node.propertyName || cx.ts.isArrayBindingPattern(node.parent);
  const claim = isRenamed && cx.ts.isIdentifier(node.name) ? wanted() : undefined;
  if (claim) expectValue(inspection, node.propertyName ?? node.name, firstValue(rootFrame(cx), node), claim);
}

function checkAssignment(inspection: Inspection, node: ts.BinaryExpression): void {
  const { cx } = inspection;
  const target = unwrapped(cx, node.left);
  expectUnit(inspection, node.right, () => {
    if (convertsInPlace(cx, node)) return undefined;
    if (!cx.ts.isIdentifier(target)) return claimOfTarget(cx, target);
    const declaration = declarationBehind(cx, target);
    const claim = declaration && claimOfVariable(cx, declaration);
    return claim && trustIn(claim) === GUESS && isConvertedLater(cx, declaration) ? undefined : claim;
  });
}

/** The evidence on a property that an object literal or a JSX element gives: that of the wanted type, or its own. */
function claimOfGiven(cx: Context, holder: ts.Expression, property: ts.Node): Claim | undefined {
  const name = declaredName(cx, property);
  const type = name && cx.checker.getContextualType(holder)?.getNonNullableType();
  const members = type?.isUnion() ? type.types : type ? [type] : [];
  const claims = members
    .flatMap((member) => member.getProperty(name!.text) ?? [])
    .map((symbol) => claimOfProperty(cx, symbol));
  if (claims.length > 0) return claims.every((claim) => claim?.unit === claims[0]?.unit) ? claims[0] : undefined;
  const indexed = type?.getStringIndexType();
  const own = cx.ts.isJsxAttribute(property) ? name && claimOfName(cx, name) : claimOf(cx, property);
  return (indexed && claimOfType(cx, indexed, name!)) ?? (own?.source === "prose" ? undefined : own);
}

/** The wanted type takes the compiler longer to find than the value takes us, so the value comes first. */
function checkGiven(inspection: Inspection, value: ts.Expression, property: ts.Node): void {
  const { cx } = inspection;
  const isTelling = (): boolean => cx.ts.isConditionalExpression(value) || valueOf(cx, value).kind !== "unknown";
  expectUnit(inspection, value, () =>
    isTelling() ? claimOfGiven(cx, property.parent as ts.Expression, property) : undefined,
  );
}

function checkArguments(inspection: Inspection, call: ts.CallExpression | ts.NewExpression): void {
  const { cx } = inspection;
  const ofLibrary = cx.ts.isCallExpression(call) ? libraryArguments(cx, call) : [];
  for (const [node, claim] of ofLibrary) expectUnit(inspection, node, () => claim);
  for (const [index, argument] of ofLibrary.length > 0 ? [] : (call.arguments ?? []).entries()) {
    if (cx.ts.isSpreadElement(argument)) break;
    expectUnit(inspection, argument, () => claimOfParameter(cx, call, index));
  }
}

function claimOfResult(cx: Context, node: ts.SignatureDeclaration | undefined): Claim | undefined {
  const own = node && resultClaimOf(cx, node);
  if (own || !node || !(cx.ts.isArrowFunction(node) || cx.ts.isFunctionExpression(node)) || annotationOf(cx, node))
    return own;
  const model = cx.checker.getContextualType(node)?.getNonNullableType().getCallSignatures()[0]?.declaration;
  return model && model !== node && !cx.ts.isJSDocSignature(model) ? resultClaimOf(cx, model) : undefined;
}

export const destinations: Rule = (inspection, node) => {
  const { cx } = inspection;
  const { ts } = cx;
  if (
    ts.isVariableDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isBindingElement(node)
  )
    checkDeclaration(inspection, node);
  else if (ts.isCallExpression(node) || ts.isNewExpression(node)) checkArguments(inspection, node);
  else if (isOperation(cx, node, "=", "??=", "||=")) checkAssignment(inspection, node);
  else if (ts.isReturnStatement(node) && node.expression)
    expectUnit(inspection, node.expression, () => claimOfResult(cx, enclosingFunction(cx, node)));
  else if (ts.isArrowFunction(node) && !ts.isBlock(node.body))
    expectUnit(inspection, node.body, () => claimOfResult(cx, node));
  else if (ts.isPropertyAssignment(node)) checkGiven(inspection, node.initializer, node);
  else if (ts.isShorthandPropertyAssignment(node)) checkGiven(inspection, node.name, node);
  else if (ts.isJsxExpression(node) && node.expression && ts.isJsxAttribute(node.parent))
    checkGiven(inspection, node.expression, node.parent);
  else {
    const cast = castOf(cx, node);
    if (cast) expectUnit(inspection, (node as ts.AsExpression).expression, () => claimOfCast(cx, cast));
  }
};
