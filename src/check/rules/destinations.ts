import type ts from "typescript";
import type { Context } from "../context.js";
import { claimOf, claimOfName, claimOfProperty, claimOfType, resultClaimOf } from "../evidence/claims.js";
import { libraryArguments } from "../evidence/library.js";
import { platformEntry } from "../evidence/platform.js";
import { annotationOf } from "../evidence/types.js";
import type { Inspection, Rule } from "../finding.js";
import { builtInOf, signatureOf } from "../flow/calls.js";
import { castOf, claimOfCast, valueOf } from "../flow/evaluate.js";
import { claimOfTarget } from "../flow/fields.js";
import { rootFrame } from "../flow/frame.js";
import { claimOfVariable, convertsInPlace, firstValue, isConvertedLater } from "../flow/variables.js";
import { declarationBehind, declaredName, enclosingFunction, isOperation, unwrapped } from "../syntax.js";
import { type Claim, GUESS, isKnown, trustIn } from "../values/value.js";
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

function claimOfParameter(cx: Context, call: ts.CallExpression | ts.NewExpression, index: number): Claim | undefined {
  const { ts, checker } = cx;
  const signature = signatureOf(cx, call);
  if (!signature) return undefined;
  const builtIn = platformEntry(cx, signature);
  if (builtIn)
    return builtIn.parameters[index] && { unit: builtIn.parameters[index], source: "platform", node: call.expression };
  if (
    ts.isCallExpression(call) &&
    /^Array\.(?:push|unshift|includes|indexOf)$/.test(builtInOf(cx, call) ?? "") &&
    ts.isPropertyAccessExpression(call.expression)
  ) {
    const list = valueOf(cx, call.expression.expression);
    return isKnown(list) && list.factors.length === 0 && list.origins[0].unit === list.unit
      ? list.origins[0]
      : undefined;
  }
  const parameters = signature.parameters.filter(({ name }) => name.getText() !== "this");
  const parameter = parameters[index] ?? (parameters.at(-1)?.dotDotDotToken && parameters.at(-1));
  const claim = parameter && claimOf(cx, parameter);
  if (claim || !parameter || signature.typeParameters || !annotationOf(cx, parameter)) return claim;
  // The method of a generic class, such as Map<string, In<"m">>.
  const type = checker.getContextualType(call.arguments![index]!);
  return type && claimOfType(cx, type, call.expression);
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
  else if (ts.isPropertyAssignment(node))
    expectUnit(inspection, node.initializer, () => claimOfGiven(cx, node.parent, node));
  else if (ts.isShorthandPropertyAssignment(node))
    expectUnit(inspection, node.name, () => claimOfGiven(cx, node.parent, node));
  else if (ts.isJsxExpression(node) && node.expression && ts.isJsxAttribute(node.parent)) {
    const attribute = node.parent;
    expectUnit(inspection, node.expression, () => claimOfGiven(cx, attribute.parent, attribute));
  } else {
    const cast = castOf(cx, node);
    if (cast) expectUnit(inspection, (node as ts.AsExpression).expression, () => claimOfCast(cx, cast));
  }
};
