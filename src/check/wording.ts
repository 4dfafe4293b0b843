import type ts from "typescript";
import { AffineMap } from "../map/maps.js";
import type { UnitValue } from "../unit/unit.js";
import type { Context } from "./context.js";
import { type Fix, type Note, placeOf } from "./finding.js";
import { fixFor } from "./fixes.js";
import { inWords, scaling, shifting, stepsOf, written } from "./steps.js";
import { isOperation, nameIn, quote, unwrapped } from "./syntax.js";
import { apparent, looksLikeConversion } from "./values/conversions.js";
import { type Factor, makeUp, totalOf } from "./values/factors.js";
import { binaryExcess, type Mistake, ratiosBetween } from "./values/fit.js";
import { kindOf } from "./values/units.js";
import { type Amount, GUESS, type Source, trustOf } from "./values/value.js";

// A message quotes the term, names both units, and gives the remedy in the user's own terms.

const inUnitWords = (unit: UnitValue): string => (unit.product.length === 0 ? "a plain number" : `in ${unit.ascii}`);
const wantedWords = (unit: UnitValue): string => (unit.product.length === 0 ? "a plain number" : unit.ascii);

/** The unit of an amount as far as its literals tell: "m", or "km × 2.5". */
export function unitText(cx: Context, amount: Amount): string {
  const { unit, factors } = apparent(cx, amount);
  const isConverting = factors.some(({ value }) => looksLikeConversion(cx, value, unit));
  return isConverting ? `${unit.ascii}, times ${written(totalOf(factors))}` : unit.ascii;
}

const SOURCES: Readonly<Record<Source, string>> = {
  declared: "as declared",
  platform: "as the platform has it",
  type: "by the name of its type",
  name: "by its name",
  prose: "by its comment",
  label: "by its label",
  factor: "by its factor",
};

const isCallee = (node: ts.Node): boolean =>
  "arguments" in node.parent && (node.parent as ts.CallExpression).expression === node;

/** Where the units of some amounts came from. */
export function notesOn(...amounts: Amount[]): Note[] {
  const claims = new Map(amounts.flatMap(({ origins }) => origins).map((claim) => [claim.node, claim]));
  return [...claims.values()].map(({ node, unit, source }) => ({
    ...placeOf(node),
    message: `${quote(node)} ${isCallee(node) ? `takes ${wantedWords(unit)}` : `is ${inUnitWords(unit)}`}, ${SOURCES[source]}`,
  }));
}

/** The factors as the user wrote them: '* RAD2DEG'. */
function quoteFactors(cx: Context, factors: readonly Factor[]): string {
  const nodes = [...new Set(factors.map(({ node }) => node))];
  const [only] = nodes;
  if (!only || nodes.length > 1) return `what comes to '${scaling(totalOf(factors)).code.trim()}'`;
  const operation = cx.ts.findAncestor(only.parent, (each) => !cx.ts.isParenthesizedExpression(each))!;
  const operator =
    isOperation(cx, operation, "/", "/=") && operation.right.end >= only.end && operation.right.pos <= only.pos
      ? "/"
      : "*";
  return `'${operator} ${quote(only).slice(1)}`;
}

export interface Explanation {
  readonly message: string;
  readonly fix?: Fix | undefined;
}

/** What is wrong with `node`, whose value is `got`, where something like `wanted` is needed. */
export function explain(cx: Context, node: ts.Node, got: Amount, wanted: Amount, mistake: Mistake): Explanation {
  const term = quote(cx.ts.isExpression(node) ? unwrapped(cx, node) : node);
  if (mistake.kind === "dimension")
    return { message: `${term} is ${kindOf(got.unit)}, not ${kindOf(wanted.unit).replace(/^in /, "")}` };
  const target = apparent(cx, wanted).unit;
  return mistake.kind === "twice"
    ? { message: onSecondConversion(cx, term, got, target, mistake.factors) }
    : onConversion(cx, node, got, wanted, target);
}

function onSecondConversion(
  cx: Context,
  term: string,
  got: Amount,
  target: UnitValue,
  factors: readonly Factor[],
): string {
  const quoted = quoteFactors(cx, factors);
  const isOwn = factors.every(({ node }) => got.factors.some((factor) => factor.node === node));
  if (!isOwn) return `${term} and the term beside it are converted differently: they differ by ${quoted}`;
  const [origin] = got.origins;
  const isAllOfTerm =
    got.origins.length === 1 && !got.isCompound && factors.length === got.factors.length && nameIn(cx, origin!.node);
  if (isAllOfTerm) return `${quote(origin!.node)} is already ${inUnitWords(target)}: remove ${quoted}`;
  return `${term} is already ${inUnitWords(target)} without ${quoted}: remove that`;
}

function onConversion(cx: Context, node: ts.Node, given: Amount, wanted: Amount, target: UnitValue): Explanation {
  const term = quote(node);
  // What has plainly been converted to some third unit is best told from there.
  const seen = apparent(cx, given);
  const got = seen.factors.length === 0 && seen.unit !== target ? seen : given;
  const source = got.unit;
  const claim = `${term} is ${inUnitWords(source)}, not ${wantedWords(target)}`;
  const map = cx.units.between(source, target);
  if (!(map instanceof AffineMap)) return { message: `${claim}: no factor converts the one to the other` };
  // Who divides by 1024 means that by "MB" too.
  const isBinary = trustOf(wanted) === GUESS && source.product.some(({ scale }) => scale?.base === 2);
  const ratio = ratiosBetween(source, target, map.a)[0]! / (isBinary ? binaryExcess(target) : 1);
  const offset = source.isDifference || target.isDifference ? 0 : map.b;
  const ownOffsets = got.offsets.filter((each) => !Number.isNaN(each));
  if (offset === 0 && ownOffsets.length > 0 && makeUp(got.factors, ratio))
    return {
      message: `${term} needs no offset to be ${inUnitWords(target)}: remove '${shifting(ownOffsets.at(-1)!).code.trim()}'`,
    };
  const steps = stepsOf(ratio, offset);
  if (steps.length === 0) return { message: `${term} and the term beside it are scaled to different units` };
  const remedy = inWords(steps);
  // A half or a double is the user's own, and stays.
  const attempted = got.factors.filter(
    ({ value }) => !Number.isInteger(Math.log2(value)) || looksLikeConversion(cx, value, source),
  );
  if (attempted.length === 0 && ownOffsets.length === 0)
    return { message: `${claim}: ${remedy}`, fix: fixFor(cx, node, steps) };
  const instead = offset === 0 && attempted.length > 0 ? quoteFactors(cx, attempted) : "the numbers that it has";
  return {
    message: `${term} does not convert ${source.ascii} to ${wantedWords(target)}: ${remedy}, in place of ${instead}`,
  };
}
