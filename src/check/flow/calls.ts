import type ts from "typescript";
import { type Context, remembered } from "../context.js";
import { claimOfName, claimOfType, resultClaimOf } from "../evidence/claims.js";
import { libraryResult } from "../evidence/library.js";
import { namesResult } from "../evidence/names.js";
import { platformName } from "../evidence/platform.js";
import { annotationOf } from "../evidence/types.js";
import { bodyOf, declarationBehind, definitionOf, nameIn, returnsOf, typeOf, unwrapped } from "../syntax.js";
import { alike, oneOf, power, scalar } from "../values/arithmetic.js";
import { claimed, constant, GUESS, isKnown, trustIn, UNKNOWN, type Value } from "../values/value.js";
import { evaluate, once, raisedBy } from "./evaluate.js";
import { ofItem } from "./fields.js";
import { type Frame, rootFrame } from "./frame.js";

// The value of a call: by a rule for the language's own functions, and else by the evidence, or by the body.

/** The declaration of the function that is called. */
export const signatureOf = remembered(
  (cx: Context, call: ts.CallExpression | ts.NewExpression): ts.SignatureDeclaration | undefined => {
    const { ts, checker } = cx;
    const type = checker.getNonNullableType(typeOf(cx, call.expression));
    const signatures =
      ts.isNewExpression(call) || call.expression.kind === ts.SyntaxKind.SuperKeyword
        ? type.getConstructSignatures()
        : type.getCallSignatures();
    // Resolving checks the arguments, which only a choice between overloads needs.
    const { declaration } = (signatures.length > 1 ? checker.getResolvedSignature(call) : signatures[0]) ?? {};
    return declaration && !ts.isJSDocSignature(declaration) && !ts.isJSDocFunctionType(declaration)
      ? declaration
      : undefined;
  },
);

/** "Math.sin", if that is what a call calls. */
export function builtInOf(cx: Context, call: ts.CallExpression): string | undefined {
  const signature = signatureOf(cx, call);
  return signature && platformName(cx, signature);
}

/** The same for a function of `Math`, which is looked up only if it is called by one of these names. */
export function mathFunctionOf(
  cx: Context,
  call: ts.CallExpression,
  names: { has(name: string): boolean },
): string | undefined {
  const name = `Math.${nameIn(cx, call.expression)?.text}`;
  return names.has(name) && builtInOf(cx, call) === name ? name : undefined;
}

type BuiltIn = (cx: Context, operands: readonly Value[]) => Value;

const same: BuiltIn = (_, [x = UNKNOWN]) => x;
const rounding =
  (round: (x: number) => number): BuiltIn =>
  (_, [x = UNKNOWN]) =>
    x.kind === "constant" && round(x.value) !== x.value ? constant(round(x.value)) : x;

const BUILT_INS = new Map<string, BuiltIn>([
  ...(["abs", "round", "floor", "ceil", "trunc", "fround"] as const).map(
    (name) => [`Math.${name}`, rounding(Math[name])] as const,
  ),
  ...[
    "NumberConstructor.call",
    "StringConstructor.call",
    "BigIntConstructor.call",
    "-.parseFloat",
    "-.parseInt",
    "NumberConstructor.parseFloat",
    "NumberFormat.format",
    "PromiseConstructor.resolve",
    "PromiseConstructor.all",
  ].map((name) => [name, same] as const),
  ...["sin", "cos", "tan", "exp", "sign", "random"].map((name) => [`Math.${name}`, scalar] as const),
  ...["min", "max", "hypot"].map((name) => [`Math.${name}`, alike] as const),
  ["Math.sqrt", (cx, [x = UNKNOWN]) => power(cx, x, 1 / 2)],
  ["Math.cbrt", (cx, [x = UNKNOWN]) => power(cx, x, 1 / 3)],
  ["Math.pow", (cx, [x = UNKNOWN, n = UNKNOWN]) => raisedBy(cx, x, n)],
]);

/** These give their receiver's number, or some of its elements. */
const KEEPING = new Set(
  "toFixed toPrecision toString toLocaleString padStart valueOf filter slice sort toSorted reverse toReversed at find findLast pop shift flat values finally".split(
    " ",
  ),
);
/** These give what their callback does. */
const MAPPING = new Set(["map", "flatMap", "then", "reduce", "reduceRight"]);
/** For each method, the parameters of its callback that are elements. */
const ELEMENT_PARAMETERS = new Map<string, readonly number[]>([
  ..."map flatMap forEach filter find findLast findIndex some every then"
    .split(" ")
    .map((name) => [name, [0]] as const),
  ["reduce", [1]],
  ["reduceRight", [1]],
  ["sort", [0, 1]],
  ["toSorted", [0, 1]],
]);

/** The receiver and the name of a built-in method. */
function methodOf(cx: Context, call: ts.CallExpression): readonly [receiver: ts.Expression, name: string] | undefined {
  const callee = unwrapped(cx, call.expression);
  if (!cx.ts.isPropertyAccessExpression(callee)) return undefined;
  const declaration = declarationBehind(cx, callee);
  return declaration && platformName(cx, declaration) ? [callee.expression, callee.name.text] : undefined;
}

/** In `lengths.map((x) => …)`, x is one of the lengths. */
export function ofCallbackParameter(frame: Frame, parameter: ts.ParameterDeclaration): Value {
  const { cx } = frame;
  const callback = parameter.parent;
  const call = callback.parent;
  const method = cx.ts.isCallExpression(call) && call.arguments[0] === callback ? methodOf(cx, call) : undefined;
  if (!method || !ELEMENT_PARAMETERS.get(method[1])?.includes(callback.parameters.indexOf(parameter))) return UNKNOWN;
  const value = evaluate(frame, method[0]);
  if (isKnown(value)) return value;
  const claim = claimOfType(cx, cx.checker.getTypeAtLocation(parameter), method[0]);
  return claim && !annotationOf(cx, parameter) ? claimed(claim) : UNKNOWN;
}

function ofBody(frame: Frame, body: ts.Node): Value {
  return oneOf(
    frame.cx,
    returnsIn(frame.cx, body).map((node) => evaluate(frame, node)),
  );
}

const returnsIn = remembered(returnsOf);

function ofMethod(
  frame: Frame,
  call: ts.CallExpression,
  [receiver, name]: readonly [ts.Expression, string],
): Value | undefined {
  const { cx } = frame;
  if (KEEPING.has(name)) {
    const value = evaluate(frame, receiver);
    return isKnown(value) && (name !== "toString" || call.arguments.length === 0) ? value : undefined;
  }
  if (!MAPPING.has(name) || !call.arguments[0]) return undefined;
  const callback = unwrapped(cx, call.arguments[0]);
  const body = bodyOf(callback);
  const named = body ? undefined : cx.checker.getTypeAtLocation(callback).getCallSignatures()[0]?.declaration;
  const element = name === "then" ? evaluate(frame, receiver) : ofItem(frame, receiver);
  const value = body
    ? ofBody(frame, body)
    : named && !name.startsWith("reduce")
      ? ofFunction(frame, named as ts.SignatureDeclaration, [element])
      : UNKNOWN;
  return isKnown(value) ? value : UNKNOWN;
}

/** A helper is short, and is followed a few calls deep, so that the time stays in proportion to the program. */
const LONGEST_HELPER = 1200;
const DEEPEST_CALL = 3;

function ofHelper(
  frame: Frame,
  helper: ts.SignatureDeclaration,
  body: ts.Node,
  operands: readonly Value[],
): Value | undefined {
  const depth = (frame.call?.depth ?? 0) + 1;
  const tellsMore = operands.some((operand) => operand.kind !== "unknown");
  if (!tellsMore || depth > DEEPEST_CALL || body.end - body.pos > LONGEST_HELPER) return undefined;
  const parameters = helper.parameters.filter(({ name }) => name.getText() !== "this");
  const given = new Map(
    parameters.flatMap((parameter, i): [ts.Node, Value][] => {
      const value = operands[i] ?? (parameter.initializer && evaluate(rootFrame(frame.cx), parameter.initializer));
      return value && !parameter.dotDotDotToken ? [[parameter, value]] : [];
    }),
  );
  return ofBody({ cx: frame.cx, values: new Map(), contents: new Map(), call: { helper, given, depth } }, body);
}

function ofFunction(frame: Frame, signature: ts.SignatureDeclaration, operands: readonly Value[]): Value {
  const { cx } = frame;
  const builtIn = BUILT_INS.get(platformName(cx, signature) ?? "");
  if (builtIn) return builtIn(cx, operands);
  const claim = resultClaimOf(cx, signature);
  const body = bodyOf(signature);
  if (!body || (claim && (trustIn(claim) > GUESS || claim.source === "type"))) return claim ? claimed(claim) : UNKNOWN;
  const general = once(rootFrame(cx).contents, signature, () => ofBody(rootFrame(cx), body));
  const particular = ofHelper(frame, signature, body, operands);
  // Only the factors of `toRadians(x)` show that x was in radians already.
  const keepsArgument =
    particular &&
    isKnown(particular) &&
    operands.some((each) => isKnown(each) && particular.origins.includes(each.origins[0]));
  if (claim) return keepsArgument && isConverter(cx, signature) ? particular : claimed(claim);
  const value = particular ?? general;
  // A method may be overridden, so one that returns a constant is only a default.
  return value.kind === "constant" && (Number.isNaN(value.value) || operands.length === 0) ? UNKNOWN : value;
}

/** Whether a function is one expression of one parameter, as a converter is. */
const isConverter = (cx: Context, signature: ts.SignatureDeclaration): boolean =>
  signature.parameters.length === 1 && returnsIn(cx, bodyOf(signature)!).length === 1;

export function ofCall(frame: Frame, call: ts.CallExpression): Value {
  const { cx } = frame;
  const { ts, checker } = cx;
  const method = methodOf(cx, call);
  const byMethod = method && ofMethod(frame, call, method);
  if (byMethod) return byMethod;
  const ofLibrary = method ? undefined : libraryResult(cx, call);
  if (ofLibrary) return claimed(ofLibrary);
  const signature = signatureOf(cx, call);
  if (!signature) {
    const name = nameIn(cx, definitionOf(cx, call.expression));
    const guess = name && namesResult(name.text) ? claimOfName(cx, name) : undefined;
    return guess ? claimed(guess) : UNKNOWN;
  }
  const spreads = call.arguments.some(ts.isSpreadElement) && !platformName(cx, signature);
  const value = ofFunction(
    frame,
    signature,
    spreads ? [] : call.arguments.map((argument) => evaluate(frame, argument)),
  );
  const annotation = value.kind === "unknown" && annotationOf(cx, signature);
  const isGeneric =
    annotation && (ts.isTypeReferenceNode(annotation) || ts.isUnionTypeNode(annotation)) && !signature.typeParameters;
  const claim = isGeneric ? claimOfType(cx, checker.getTypeAtLocation(call), call) : undefined;
  return claim ? claimed(claim) : value;
}
