import type ts from "typescript";
import { type Context, remembered } from "../context.js";
import { claimOf, claimOfType } from "../evidence/claims.js";
import { namesFactor } from "../evidence/names.js";
import { annotationOf } from "../evidence/types.js";
import {
  contains,
  declarationOf,
  declaredName,
  enclosingFunction,
  isOperation,
  mentions,
  statementOf,
  symbolOf,
  unwrapped,
  userOf,
} from "../syntax.js";
import { isUnitWord } from "../evidence/words.js";
import { alike, oneOf } from "../values/arithmetic.js";
import { looksLikeConversion, neighboursOf } from "../values/conversions.js";
import { factorsFor } from "../values/factors.js";
import { isMistake, judge } from "../values/fit.js";
import {
  type Claim,
  claimed,
  GUESS,
  isKnown,
  SOME_CONSTANT,
  trustIn,
  trustOf,
  UNKNOWN,
  type Value,
} from "../values/value.js";
import { ofCallbackParameter } from "./calls.js";
import { evaluate, once } from "./evaluate.js";
import { ofField, ofItem, ofMember } from "./fields.js";
import { type Frame, frameFor } from "./frame.js";
import { reaching } from "./reaching.js";
import { isFilled, targetsNamed } from "./uses.js";

// A variable has the unit of what was last put in it.

/** The units that the platform counts in. */
const SMALL_UNITS = ["ms", "s", "B", "rad"];

/** In `maxDays = 30 * 86_400_000`, the name gives the unit of the 30. */
function hasConvertedFrom(cx: Context, { unit }: Claim, { factors }: Value): boolean {
  const isPlatformRatio = ({ unit: to, map }: ReturnType<typeof neighboursOf>[number]): boolean =>
    to !== unit && SMALL_UNITS.includes(to.ascii) && (map.a > 1 || to.ascii === "rad") && !!factorsFor(factors, map.a);
  return neighboursOf(cx, unit).some(isPlatformRatio);
}

/** `minutes = 60` may be an hour, and `hours = 24` a day. From here on, such a constant is the size of its unit. */
const LEAST_SIZE = 1000;

/** The value of something that has evidence of its own, and was given `value`. */
export function underClaim(cx: Context, claim: Claim, value: Value, name = ""): Value {
  const amount = claimed(claim);
  if (trustIn(claim) > GUESS) return amount;
  const known =
    value.kind === "amount"
      ? value.constant
      : value.kind === "constant" && !Number.isNaN(value.value)
        ? value
        : undefined;
  // `const MINUTES = 60 * SECONDS` is one minute, counted in some other unit.
  const isOneOfUnit =
    known &&
    isUnitWord(name) &&
    (known.value === 1 || (known.value >= LEAST_SIZE && looksLikeConversion(cx, known.value, claim.unit)));
  if (known && (namesFactor(name) || isOneOfUnit)) return known;
  if (known && value.kind === "constant") {
    const isConverted = known.factors.length > 1 && claim.source !== "type" && hasConvertedFrom(cx, claim, known);
    return isConverted ? known : { ...amount, constant: known };
  }
  // A comment on a calculation is as often about what goes into it.
  if (claim.source === "prose" && value.kind === "unknown" && hasConvertedFrom(cx, claim, value)) return UNKNOWN;
  if (!isKnown(value)) return amount;
  const verdict = judge(cx, value, amount);
  if (isMistake(verdict)) return claim.source === "type" ? amount : UNKNOWN;
  if (verdict.kind === "unclear" && claim.source === "prose") return UNKNOWN;
  const isConfirmed = value.unit === claim.unit && value.factors.length === 0 && trustOf(value) > GUESS;
  return isConfirmed ? value : { ...amount, constant: known };
}

/** The declaration of a variable, and then each node that writes to it. */
export const writesTo = remembered((cx: Context, declaration: ts.Node): ts.Node[] => {
  const name = declaredName(cx, declaration);
  const isConstant = cx.ts.getCombinedNodeFlags(declaration) & cx.ts.NodeFlags.Const;
  if (!name || isConstant) return [declaration];
  const file = declaration.getSourceFile();
  const scope = enclosingFunction(cx, declaration) ?? file;
  const targets = targetsNamed(cx, file, name.text).filter(
    (target) =>
      cx.ts.isIdentifier(target) && contains(scope, target) && declarationOf(symbolOf(cx, target)) === declaration,
  );
  // `var` may declare it again.
  const isVar =
    !(cx.ts.getCombinedNodeFlags(declaration) & cx.ts.NodeFlags.BlockScoped) &&
    cx.ts.isVariableDeclaration(declaration);
  const again = ((isVar && symbolOf(cx, name)?.declarations) || []).filter(
    (each) => each !== declaration && cx.ts.isVariableDeclaration(each),
  );
  return [declaration, ...[...targets.map((target) => userOf(cx, target)), ...again].sort((a, b) => a.end - b.end)];
});

/** Whether an assignment may change the unit of its target: `angle *= DEG`, `t = toKelvin(t)`. */
export function convertsInPlace(cx: Context, write: ts.Node): boolean {
  return (
    isOperation(cx, write, "*=", "/=", "**=", ">>=", "<<=") ||
    (isOperation(cx, write, "=") && mentions(cx, write.right, unwrapped(cx, write.left)))
  );
}

/** Whether a variable is only on its way to the unit in its name, as in `let ms = seconds; ms *= 1000`. */
export const isConvertedLater = (cx: Context, declaration: ts.Node): boolean =>
  cx.ts.isVariableDeclaration(declaration) && writesTo(cx, declaration).some((write) => convertsInPlace(cx, write));

/** What a pattern takes apart, if that is an expression. */
function sourceOf({ ts }: Context, pattern: ts.BindingPattern): ts.Expression | undefined {
  return ts.isVariableDeclaration(pattern.parent) ? pattern.parent.initializer : undefined;
}

function ofBinding(frame: Frame, element: ts.BindingElement): Value {
  const { cx } = frame;
  const { ts, checker } = cx;
  const pattern = element.parent;
  if (element.dotDotDotToken) return UNKNOWN;
  let value: Value = UNKNOWN;
  if (ts.isObjectBindingPattern(pattern)) {
    const key = element.propertyName ?? element.name;
    if (ts.isIdentifier(key))
      value = ofMember(
        frame,
        checker.getNonNullableType(checker.getTypeAtLocation(pattern)).getProperty(key.text),
        key,
      );
  } else {
    const [source, index] = [sourceOf(cx, pattern), pattern.elements.indexOf(element)];
    const claim = claimOfType(cx, checker.getTypeAtLocation(element), element);
    value = claim ? claimed(claim) : source ? ofItem(frame, source, index) : UNKNOWN;
  }
  return element.initializer && isKnown(value) ? alike(cx, [value, evaluate(frame, element.initializer)]) : value;
}

/** What a declaration puts into its variable. */
export function firstValue(frame: Frame, declaration: ts.Node): Value {
  const { ts } = frame.cx;
  if (ts.isBindingElement(declaration)) return ofBinding(frame, declaration);
  if (ts.isParameter(declaration)) return frame.call?.given.get(declaration) ?? ofCallbackParameter(frame, declaration);
  const { initializer, parent } = declaration as ts.VariableDeclaration;
  if (initializer) return evaluate(frame, initializer);
  if (ts.isForOfStatement(parent.parent)) return ofItem(frame, parent.parent.expression);
  const isSetLater = ts.isVariableStatement(parent.parent) && writesTo(frame.cx, declaration).length > 1;
  return isSetLater ? SOME_CONSTANT : UNKNOWN;
}

/** The evidence on a variable. Without any of its own, a callback's parameter has that of the callback's type. */
export function claimOfVariable(cx: Context, declaration: ts.Node): Claim | undefined {
  const { ts, checker } = cx;
  const own = claimOf(cx, declaration);
  if (own?.source === "declared" || !ts.isParameter(declaration) || annotationOf(cx, declaration)) return own;
  const callback = declaration.parent;
  const isCallback =
    (ts.isArrowFunction(callback) || ts.isFunctionExpression(callback)) && ts.isCallExpression(callback.parent);
  const [signature] =
    (isCallback && checker.getContextualType(callback)?.getNonNullableType().getCallSignatures()) || [];
  const model = declarationOf(signature?.parameters[callback.parameters.indexOf(declaration)]);
  const inherited = model && claimOf(cx, model);
  return own ?? inherited;
}

function afterWrite(frame: Frame, declaration: ts.Node, write: ts.Node): Value {
  const { cx } = frame;
  const { ts } = cx;
  const claim = claimOfVariable(cx, declaration);
  const isFirst = ts.isVariableDeclaration(write) || write === declaration;
  const isAssignment =
    ts.isBinaryExpression(write) &&
    ts.isIdentifier(unwrapped(cx, write.left)) &&
    !ts.isArrayLiteralExpression(write.parent);
  const isStep = ts.isPrefixUnaryExpression(write) || ts.isPostfixUnaryExpression(write);
  const value = isFirst ? firstValue(frame, write) : isAssignment || isStep ? evaluate(frame, write) : UNKNOWN;
  if (!claim || convertsInPlace(cx, write)) return value;
  if (isFirst && isKnown(value) && trustIn(claim) === GUESS && isConvertedLater(cx, declaration)) return value;
  if (isFirst && frame.call?.given.has(declaration) && value.kind === "constant") return value;
  // `t += 273.15` converts in place too.
  if (!isFirst && isKnown(value) && value.offsets.length > 0 && !isOperation(cx, write, "=")) return value;
  const isFixed = writesTo(cx, declaration).length === 1;
  return underClaim(
    cx,
    claim,
    value.kind === "constant" && !isFixed ? SOME_CONSTANT : value,
    declaredName(cx, declaration)?.text,
  );
}

/** Past this, a variable is a scratch register, and following it would take long. */
const MOST_WRITES = 200;

/** The value of a variable at `use`, or, from another file, at any time. */
export function ofVariable(outer: Frame, declaration: ts.Node, use: ts.Node): Value {
  const { cx } = outer;
  const frame = frameFor(outer, declaration);
  const name = declaredName(cx, declaration);
  const file = declaration.getSourceFile();
  const all = writesTo(cx, declaration);
  if (!name || all.length > MOST_WRITES) return UNKNOWN;
  if (isFilled(cx, file, name.text) && !claimOf(cx, declaration)) return UNKNOWN;
  const isDeclaring = use === name;
  const writes = isDeclaring
    ? [declaration]
    : all.length > 1 && use.getSourceFile() === file
      ? reaching(cx, use, all)
      : all;
  const values = writes.map((write) =>
    write === declaration
      ? once(frame.contents, write, () => afterWrite(frame, declaration, write))
      : afterWrite(frame, declaration, write),
  );
  const value = oneOf(cx, values);
  // A loop that only adds to a variable leaves it in its unit.
  const claim =
    value.kind === "unknown" &&
    !all.some((write) => convertsInPlace(cx, write)) &&
    writes.length > 1 &&
    claimOfVariable(cx, declaration);
  return claim && (trustIn(claim) > GUESS || writes.every((write) => !isOperation(cx, write, "=")))
    ? claimed(claim)
    : value;
}

const NO_NUMBERS = new Set(["undefined", "NaN", "Infinity"]);

const termsIn = remembered<ts.Node, Map<string, ts.Identifier>>(() => new Map());

export function ofIdentifier(frame: Frame, node: ts.Identifier): Value {
  const { cx } = frame;
  const { ts } = cx;
  if (NO_NUMBERS.has(node.text)) return SOME_CONSTANT;
  // The compiler walks up from each name, so in a long sum the first of one spelling answers for the rest.
  const terms = ts.isBinaryExpression(node.parent) ? termsIn(cx, statementOf(cx, node)) : undefined;
  if (!terms?.has(node.text)) terms?.set(node.text, node);
  const symbol = symbolOf(cx, terms?.get(node.text) ?? node);
  const declaration = declarationOf(symbol);
  if (!symbol || !declaration) return UNKNOWN;
  const isVariable =
    ts.isVariableDeclaration(declaration) || ts.isParameter(declaration) || ts.isBindingElement(declaration);
  const value = isVariable ? ofVariable(frame, declaration, node) : ofField(frame, symbol);
  return writtenAs(value, node);
}

/** A constant, as a factor that a message can quote by its name. */
export function writtenAs(value: Value, node: ts.Node): Value {
  if (value.kind === "constant") return { ...value, factors: value.factors.map((factor) => ({ ...factor, node })) };
  return value.kind === "amount" && value.constant
    ? { ...value, constant: writtenAs(value.constant, node) as typeof value.constant }
    : value;
}
