import type ts from "typescript";
import type { Context } from "../context.js";
import { platformName } from "../evidence/platform.js";
import { evidenceOfAnnotation } from "../evidence/types.js";
import { declarationOf, mentions, operatorOf, typeOf, unwrapped } from "../syntax.js";
import { alike, either, negated, oneOf, power, product, sum } from "../values/arithmetic.js";
import { type Claim, claimed, constant, isKnown, SOME_CONSTANT, UNKNOWN, type Value } from "../values/value.js";
import { ofCall } from "./calls.js";
import { ofElement, ofProperty } from "./fields.js";
import { type Frame, rootFrame } from "./frame.js";
import { ofIdentifier, underClaim } from "./variables.js";

// The value of an expression, worked out on demand and kept. It reports nothing: the rules ask it, and judge.

/** Far more than any program needs, and far less than the stack holds. */
const DEEPEST = 150;
let depth = 0;

/** `compute`, once for each node. What depends on itself, or lies too deep, is unknown. */
export function once(answers: Map<ts.Node, Value>, node: ts.Node, compute: () => Value): Value {
  const known = answers.get(node);
  if (known || depth >= DEEPEST) return known ?? UNKNOWN;
  answers.set(node, UNKNOWN);
  depth++;
  try {
    const value = compute();
    answers.set(node, value);
    return value;
  } finally {
    depth--;
  }
}

export const evaluate = (frame: Frame, node: ts.Node): Value =>
  once(frame.values, node, () => ofExpression(frame, node));

/** The value of an expression in the program as it stands. */
export const valueOf = (cx: Context, node: ts.Node): Value => evaluate(rootFrame(cx), node);

/** A power by a known number. Any other may convert, as `1024 ** i` does. */
export const raisedBy = (cx: Context, base: Value, exponent: Value): Value =>
  exponent.kind === "constant" && Number.isFinite(exponent.value) ? power(cx, base, exponent.value) : UNKNOWN;

/** Arithmetic makes milliseconds of a `Date`. */
function asTime(cx: Context, node: ts.Expression, value: Value): Value {
  const mayBeDate = value.kind === "unknown" && !cx.ts.isBinaryExpression(unwrapped(cx, node));
  const type = mayBeDate ? typeOf(cx, node).symbol : undefined;
  const unit = type?.name === "Date" && platformName(cx, declarationOf(type)!) && cx.units.known("ms");
  return unit ? claimed({ unit, source: "platform", node }) : value;
}

function ofOperator(frame: Frame, node: ts.BinaryExpression): Value {
  const { cx } = frame;
  const operator = operatorOf(cx, node);
  if (operator === "=" || operator === "," || operator === "&&") return evaluate(frame, node.right);
  const [a, b] = [node.left, node.right].map((side) => evaluate(frame, side)) as [Value, Value];
  const bits = b.kind === "constant" ? b.value : NaN;
  switch (operator.replace(/(?<=[-+*/%?|]|<<|>>)=$/, "")) {
    case "*":
      return product(cx, a, b, 1, node);
    case "/":
      return product(cx, a, b, -1, node);
    case "+":
      return [node.left, node.right].some((side) => isWrittenText(cx, side)) ? UNKNOWN : sum(cx, a, b, 1);
    case "-":
      return sum(cx, asTime(cx, node.left, a), asTime(cx, node.right, b), -1);
    case "%":
      return isKnown(a) ? { ...a, constant: undefined } : UNKNOWN;
    case "**":
      return raisedBy(cx, a, b);
    case "??":
    case "||":
      return alike(cx, [a, b]);
    case "|":
      return bits === 0 ? a : UNKNOWN;
    case "<<":
      return product(cx, a, constant(2 ** bits, node.right), 1, node);
    case ">>":
    case ">>>":
      return product(cx, a, constant(2 ** bits, node.right), -1, node);
    default:
      return UNKNOWN;
  }
}

const isWrittenText = ({ ts }: Context, node: ts.Node): boolean =>
  ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);

function ofPrefix(frame: Frame, { operator, operand }: ts.PrefixUnaryExpression): Value {
  const { ts } = frame.cx;
  if (operator === ts.SyntaxKind.ExclamationToken) return UNKNOWN;
  if (operator === ts.SyntaxKind.MinusToken) return negated(evaluate(frame, operand));
  if (operator === ts.SyntaxKind.PlusToken) return asTime(frame.cx, operand, evaluate(frame, operand));
  if (operator !== ts.SyntaxKind.TildeToken) return stepped(frame, operand);
  const isTruncation = ts.isPrefixUnaryExpression(operand) && operand.operator === operator;
  return isTruncation ? evaluate(frame, operand.operand) : UNKNOWN;
}

const stepped = (frame: Frame, operand: ts.Node): Value => sum(frame.cx, evaluate(frame, operand), SOME_CONSTANT, 1);

/** The type that an expression is cast to, in TypeScript or in a doc comment. */
export function castOf({ ts }: Context, node: ts.Node): ts.TypeNode | undefined {
  if (ts.isAsExpression(node) || ts.isTypeAssertionExpression(node)) return node.type;
  const mayHaveTag = ts.isParenthesizedExpression(node) && node.flags & ts.NodeFlags.JavaScriptFile;
  return mayHaveTag ? ts.getJSDocTypeTag(node)?.typeExpression.type : undefined;
}

export function claimOfCast(cx: Context, type: ts.TypeNode): Claim | undefined {
  const evidence = cx.ts.isConstTypeReference(type) ? undefined : evidenceOfAnnotation(cx, type);
  return evidence && { ...evidence, node: type };
}

function ofCast(frame: Frame, operand: ts.Expression, type: ts.TypeNode): Value {
  const { ts } = frame.cx;
  const claim = claimOfCast(frame.cx, type);
  const value = evaluate(frame, operand);
  if (claim) return value.kind === "constant" ? underClaim(frame.cx, claim, value) : claimed(claim);
  const forgets = [ts.SyntaxKind.NumberKeyword, ts.SyntaxKind.AnyKeyword, ts.SyntaxKind.UnknownKeyword].includes(
    type.kind,
  );
  if (!forgets || value.kind === "constant") return value;
  return (value.kind === "amount" && value.constant) || UNKNOWN;
}

/** Whether a branch only passes on a special value, as the last term of `ttl > 0 ? ttl * 1000 : ttl` does. */
export function passesOn(cx: Context, branch: ts.Expression, other: ts.Expression): boolean {
  const { ts } = cx;
  const node = unwrapped(cx, branch);
  return (
    (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) &&
    other.getText() !== node.getText() &&
    mentions(cx, other, node)
  );
}

function ofList(frame: Frame, { elements }: ts.ArrayLiteralExpression): Value {
  const values = elements.map((element) => evaluate(frame, element));
  // In [0, 0, angle], the zeros are no angles.
  return values.every(isKnown) ? oneOf(frame.cx, values) : UNKNOWN;
}

function ofExpression(frame: Frame, node: ts.Node): Value {
  const { cx } = frame;
  const { ts } = cx;
  if (ts.isIdentifier(node)) return ofIdentifier(frame, node);
  if (ts.isNumericLiteral(node)) return constant(Number(node.text), node);
  if (ts.isBigIntLiteral(node)) return constant(Number(node.text.slice(0, -1)), node);
  if (ts.isPropertyAccessExpression(node)) return ofProperty(frame, node);
  if (ts.isElementAccessExpression(node)) return ofElement(frame, node);
  if (ts.isBinaryExpression(node)) return ofOperator(frame, node);
  if (ts.isCallExpression(node)) return ofCall(frame, node);
  if (ts.isPrefixUnaryExpression(node)) return ofPrefix(frame, node);
  if (ts.isPostfixUnaryExpression(node)) return stepped(frame, node.operand);
  if (ts.isConditionalExpression(node))
    return either(cx, evaluate(frame, node.whenTrue), evaluate(frame, node.whenFalse));
  if (ts.isArrayLiteralExpression(node)) return ofList(frame, node);
  if (node.kind === ts.SyntaxKind.NullKeyword) return SOME_CONSTANT;
  const cast = castOf(cx, node);
  if (cast) return ofCast(frame, (node as ts.AsExpression).expression, cast);
  const isTransparent =
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isSpreadElement(node);
  return isTransparent ? evaluate(frame, node.expression) : UNKNOWN;
}
