import type ts from "typescript";
import { type Context, remembered } from "../context.js";
import { claimOf, claimOfName, claimOfType } from "../evidence/claims.js";
import { platformEntry } from "../evidence/platform.js";
import { annotationOf } from "../evidence/types.js";
import { bodyOf, COMPARISONS, declarationBehind, isOperation, nameIn, nodesUnder, userOf } from "../syntax.js";
import { neighboursOf } from "../values/conversions.js";
import { isNear } from "../values/factors.js";
import { type Claim, isKnown, type Value } from "../values/value.js";
import { builtInOf, signatureOf } from "./calls.js";
import { valueOf } from "./evaluate.js";

// The unit that a call wants of an argument.

type Call = ts.CallExpression | ts.NewExpression;

const TAKES_ELEMENT = new Set(["Array.push", "Array.unshift", "Array.includes", "Array.indexOf"]);

/** The evidence on the elements of a list, unless their unit has only been worked out. */
export const claimOfElements = (list: Value): Claim | undefined =>
  isKnown(list) && list.factors.length === 0 && list.origins[0].unit === list.unit ? list.origins[0] : undefined;

/** What one use of a parameter wants of it: `setTimeout(run, t)` wants ms, and `setTimeout(run, t * 1000)` seconds. */
function wantedByUse(cx: Context, use: ts.Node): Claim | undefined {
  const { ts } = cx;
  const user = userOf(cx, use);
  const isScaled = isOperation(cx, user, "*");
  const call = isScaled ? userOf(cx, user) : user;
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return undefined;
  const index = call.arguments?.findIndex((argument) => argument.pos <= use.pos && use.end <= argument.end) ?? -1;
  const claim = index < 0 ? undefined : claimOfParameter(cx, call, index);
  if (!claim || !isScaled) return claim;
  const factor = valueOf(cx, use.end <= user.left.end ? user.right : user.left);
  const from =
    factor.kind === "constant" &&
    neighboursOf(cx, claim.unit).find(({ map }) => map.b === 0 && isNear(map.a * factor.value, 1));
  // A thousand of something else may be meant, so this is only a guess.
  return from && cx.options.names ? { unit: from.unit, source: "factor", node: user } : undefined;
}

const LONGEST_BODY = 4000;
/** How many functions deep an argument is followed. It also ends a recursion. */
const DEEPEST = 4;
let depth = 0;

/** A parameter without evidence is in the unit that all its uses want, if it is only passed on and compared. */
const wantedByBody = remembered((cx: Context, parameter: ts.ParameterDeclaration): Claim | undefined => {
  const { ts } = cx;
  const body = bodyOf(parameter.parent);
  const { name } = parameter;
  if (!body || !ts.isIdentifier(name) || parameter.dotDotDotToken || body.end - body.pos > LONGEST_BODY)
    return undefined;
  const uses = nodesUnder(body).filter(
    (node) => ts.isIdentifier(node) && node.text === name.text && declarationBehind(cx, node) === parameter,
  );
  let wanted: Claim | undefined;
  depth++;
  try {
    for (const use of uses.filter((each) => !isOperation(cx, userOf(cx, each), ...COMPARISONS))) {
      const claim = wantedByUse(cx, use);
      if (!claim || (wanted && wanted.unit !== claim.unit)) return undefined;
      wanted ??= claim;
    }
    return wanted;
  } finally {
    depth--;
  }
});

/** `setElapsedSeconds(x)` takes seconds. */
function ofSetter(cx: Context, call: Call): Claim | undefined {
  const name = call.arguments?.length === 1 ? nameIn(cx, call.expression) : undefined;
  const guess = name && /^set[A-Z]/.test(name.text) ? claimOfName(cx, name) : undefined;
  return guess && { ...guess, node: call.expression };
}

export function claimOfParameter(cx: Context, call: Call, index: number): Claim | undefined {
  const { ts, checker } = cx;
  const signature = signatureOf(cx, call);
  if (!signature) return ofSetter(cx, call);
  const builtIn = platformEntry(cx, signature)?.parameters[index];
  if (builtIn) return { unit: builtIn, source: "platform", node: call.expression };
  if (
    ts.isCallExpression(call) &&
    TAKES_ELEMENT.has(builtInOf(cx, call) ?? "") &&
    ts.isPropertyAccessExpression(call.expression)
  )
    return claimOfElements(valueOf(cx, call.expression.expression));
  const parameters = signature.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
  const parameter = parameters[index] ?? (parameters.at(-1)?.dotDotDotToken && parameters.at(-1));
  if (!parameter) return undefined;
  const claim =
    claimOf(cx, parameter) ?? (depth < DEEPEST ? wantedByBody(cx, parameter) : undefined) ?? ofSetter(cx, call);
  const annotation = annotationOf(cx, parameter);
  if (claim || signature.typeParameters || !annotation || !ts.isTypeReferenceNode(annotation)) return claim;
  // The method of a generic class, such as Map<string, In<"m">>.
  const argument = call.arguments![index]!;
  const type = isKnown(valueOf(cx, argument)) ? checker.getContextualType(argument) : undefined;
  return type && claimOfType(cx, type, call.expression);
}
