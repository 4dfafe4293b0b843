import type ts from "typescript";
import type { Context } from "../context.js";
import { claimOf, claimOfName, claimOfProperty, claimOfType } from "../evidence/claims.js";
import { unitOfValue } from "../evidence/library.js";
import { platformEntry, platformName } from "../evidence/platform.js";
import {
  bodyOf,
  contains,
  declarationBehind,
  declarationOf,
  definitionOf,
  enclosingFunction,
  isOperation,
  nameIn,
  returnsOf,
  symbolOf,
  unwrapped,
  userOf,
} from "../syntax.js";
import { oneOf } from "../values/arithmetic.js";
import { claimed, constant, GUESS, isKnown, trustIn, trustOf, UNKNOWN, type Value } from "../values/value.js";
import { signatureOf } from "./calls.js";
import { evaluate, once } from "./evaluate.js";
import { type Frame, rootFrame } from "./frame.js";
import { claimOfElements } from "./parameters.js";
import { callsOf, isFilled, targetsNamed, targetsOfField } from "./uses.js";
import { convertsInPlace, ofVariable, underClaim, writtenAs } from "./variables.js";

// A field has the unit that its evidence gives it, or else that of its writes, if they all agree.

const MATH_CONSTANTS = new Map(
  ["PI", "E", "SQRT2", "SQRT1_2", "LN2", "LN10", "LOG2E", "LOG10E"].map((name) => [`Math.${name}`, Math[name as "PI"]]),
);

/** A field that stores a parameter, as a setter does, holds what the callers pass. */
function ofStored(frame: Frame, node: ts.Expression): Value {
  const { cx } = frame;
  const value = evaluate(frame, node);
  const parameter = value.kind === "unknown" && cx.ts.isIdentifier(node) ? declarationBehind(cx, node) : undefined;
  if (!parameter || !cx.ts.isParameter(parameter) || !cx.ts.isMethodDeclaration(parameter.parent)) return value;
  const method = parameter.parent;
  if (
    targetsNamed(cx, node.getSourceFile(), node.getText()).some(
      (target) => contains(method, target) && cx.ts.isIdentifier(target),
    )
  )
    return value;
  const given = callsOf(cx, method.name.getText(), method).map(
    (call) => call.arguments[method.parameters.indexOf(parameter)],
  );
  return oneOf(
    cx,
    given.map((argument) => (argument ? evaluate(frame, argument) : UNKNOWN)),
  );
}

/** What an assignment puts into a field. */
function ofTarget(frame: Frame, target: ts.Node): Value {
  const { cx } = frame;
  const write = userOf(cx, target);
  if (isOperation(cx, write, "=", "??=", "||=")) return ofStored(frame, write.right);
  const added = isOperation(cx, write, "+=", "-=") ? evaluate(frame, write.right) : UNKNOWN;
  return isKnown(added) ? added : UNKNOWN;
}

/** The values that a field is declared with. None is listed for one that only assignments declare. */
function declaredValues(frame: Frame, declaration: ts.Declaration): Value[] {
  const { ts } = frame.cx;
  if (ts.isShorthandPropertyAssignment(declaration)) return [evaluate(frame, declaration.name)];
  if (ts.isGetAccessor(declaration))
    return bodyOf(declaration)
      ? returnsOf(frame.cx, declaration.body!).map((node) => evaluate(frame, node))
      : [UNKNOWN];
  if (ts.isPropertyAssignment(declaration) || ts.isPropertyDeclaration(declaration) || ts.isEnumMember(declaration))
    return declaration.initializer ? [evaluate(frame, declaration.initializer)] : [];
  if (ts.isExportAssignment(declaration)) return [evaluate(frame, declaration.expression)];
  return ts.isBinaryExpression(declaration) || ts.isPropertyAccessExpression(declaration) ? [] : [UNKNOWN];
}

function ofWrites(frame: Frame, symbol: ts.Symbol, declaration: ts.Declaration): Value {
  const { cx } = frame;
  const file = declaration.getSourceFile();
  const declared = declaredValues(frame, declaration);
  if (declared.some(({ kind }) => kind === "unknown") || isFilled(cx, file, symbol.name)) return UNKNOWN;
  const valuesOf = (targets: readonly ts.Node[]): Value[] => [
    ...declared,
    ...targets.map((target) => ofTarget(frame, target)),
  ];
  const nearby = targetsNamed(cx, file, symbol.name).filter(
    (target) => !cx.ts.isIdentifier(target) && declarationBehind(cx, target) === declaration,
  );
  // Only a field that looks to have a value is worth a search of the other files.
  if (oneOf(cx, valuesOf(nearby)).kind === "unknown") return UNKNOWN;
  const value = oneOf(cx, valuesOf([...new Set([...nearby, ...targetsOfField(cx, symbol.name, declaration)])]));
  // A default, which its users will change, is no factor and no counter.
  return value.kind === "constant" && Number.isNaN(value.value) ? UNKNOWN : value;
}

export function ofField(outer: Frame, symbol: ts.Symbol): Value {
  const { cx } = outer;
  const frame = rootFrame(cx);
  const declaration = declarationOf(symbol);
  if (
    !declaration ||
    symbol.flags &
      (cx.ts.SymbolFlags.Function | cx.ts.SymbolFlags.Method | cx.ts.SymbolFlags.Class | cx.ts.SymbolFlags.Module)
  )
    return UNKNOWN;
  const number = MATH_CONSTANTS.get(platformName(cx, declaration) ?? "");
  if (number) return constant(number);
  const claim = claimOfProperty(cx, symbol);
  if (claim && (trustIn(claim) > GUESS || cx.ts.isGetAccessor(declaration))) return claimed(claim);
  const written = once(frame.contents, declaration, () => ofWrites(frame, symbol, declaration));
  if (!claim) return written;
  return written.kind === "constant" || (written.kind === "amount" && written.constant)
    ? underClaim(cx, claim, written, symbol.name)
    : claimed(claim);
}

/** The value of the property `name`. Of an untyped object, the name is all that there is. */
export function ofMember(
  frame: Frame,
  symbol: ts.Symbol | undefined,
  name: ts.Node & { readonly text: string },
): Value {
  const declaration = declarationOf(symbol);
  if (declaration && frame.cx.ts.isVariableDeclaration(declaration)) return ofVariable(frame, declaration, name);
  const { cx } = frame;
  if (symbol && declaration && !cx.ts.isIndexSignatureDeclaration(declaration)) return ofField(frame, symbol);
  const claim = (symbol && claimOfType(cx, cx.checker.getTypeOfSymbol(symbol), name)) ?? claimOfName(cx, name);
  return claim ? claimed(claim) : UNKNOWN;
}

/** Whether a function has converted this very property in place before, as by `options.timeout *= 1000`. */
function wasConverted(cx: Context, node: ts.Node, name: string): boolean {
  const scope = enclosingFunction(cx, node) ?? node.getSourceFile();
  return targetsNamed(cx, node.getSourceFile(), name).some((target) => {
    const write = userOf(cx, target);
    return (
      write.end <= node.pos &&
      contains(scope, write) &&
      target.getText() === node.getText() &&
      convertsInPlace(cx, write)
    );
  });
}

export function ofProperty(frame: Frame, node: ts.PropertyAccessExpression | ts.ElementAccessExpression): Value {
  const { cx } = frame;
  const name = nameIn(cx, node)!;
  const ofQuantity = cx.ts.isPropertyAccessExpression(node) && unitOfValue(cx, node);
  if (ofQuantity) return claimed(ofQuantity);
  const value = ofMember(frame, symbolOf(cx, name), name);
  return isKnown(value) && wasConverted(cx, node, name.text) ? UNKNOWN : writtenAs(value, node);
}

/** The value of one element of a list, or of any. */
export function ofItem(frame: Frame, list: ts.Expression, index?: number): Value {
  const { cx } = frame;
  const { ts, checker } = cx;
  const value = evaluate(frame, list);
  if (isKnown(value)) {
    // The `bytes` of untyped code are as often a buffer.
    const type = checker.getNonNullableType(checker.getTypeAtLocation(list));
    const isTypedList = !(type.flags & ts.TypeFlags.Any) && checker.isArrayLikeType(type);
    return isTypedList || trustOf(value) > GUESS ? value : UNKNOWN;
  }
  const literal = index === undefined ? undefined : definitionOf(cx, list);
  const signature = literal && ts.isCallExpression(literal) ? signatureOf(cx, literal) : undefined;
  const unit = signature && platformEntry(cx, signature)?.elements[index!];
  if (unit) return claimed({ unit, source: "platform", node: literal! });
  const name = nameIn(cx, unwrapped(cx, list));
  if (!literal || !ts.isArrayLiteralExpression(literal) || literal.elements.some(ts.isSpreadElement)) return UNKNOWN;
  const element = name && isFilled(cx, literal.getSourceFile(), name.text) ? undefined : literal.elements[index!];
  const item = element ? evaluate(contains(list, literal) ? frame : rootFrame(cx), element) : UNKNOWN;
  // An array of zeros is a place for results.
  return name && !isKnown(item) ? UNKNOWN : item;
}

export function ofElement(frame: Frame, node: ts.ElementAccessExpression): Value {
  const { cx } = frame;
  if (nameIn(cx, node)) return ofProperty(frame, node);
  const { argumentExpression: key, expression } = node;
  const item = ofItem(frame, expression, cx.ts.isNumericLiteral(key) ? Number(key.text) : undefined);
  const claim = isKnown(item) ? undefined : claimOfType(cx, cx.checker.getTypeAtLocation(node), expression);
  return claim ? claimed(claim) : item;
}

/** The evidence on what an assignment writes to, if that is a field or an element. */
export function claimOfTarget(cx: Context, target: ts.Expression): ReturnType<typeof claimOf> {
  const name = nameIn(cx, target);
  if (!name) {
    return cx.ts.isElementAccessExpression(target) ? claimOfElements(ofElement(rootFrame(cx), target)) : undefined;
  }
  const symbol = symbolOf(cx, name);
  return symbol && declarationOf(symbol) ? claimOfProperty(cx, symbol) : claimOfName(cx, name);
}
