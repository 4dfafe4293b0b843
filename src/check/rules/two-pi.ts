import type ts from "typescript";
import { Dim } from "../../dimension/dimension.js";
import { ANGLE } from "../../dimension/kinds.js";
import { attempt } from "../../errors/error.js";
import { parseFormula } from "../../formula/parse.js";
import type { Sort } from "../../formula/plan.js";
import { type Scope, settle } from "../../formula/settle.js";
import { type Term, termsOf } from "../../formula/tree.js";
import type { Context } from "../context.js";
import { calleeName, isQuantity, propertiesOf, unitArgument, usesLibrary } from "../evidence/library.js";
import type { Inspection, Rule } from "../finding.js";
import { valueOf } from "../flow/evaluate.js";
import { quote, unwrapped, userOf } from "../syntax.js";
import { type Factor, factorsFor, isPi, MOST_FACTORS, raised } from "../values/factors.js";

// On paper, P = 2π·n·T and v = π·d·n, with n in revolutions. A quantity in rpm brings its own 2π, so these come out
// 2π too large.

/** One factor of a product. */
interface Part {
  /** 1 above the bar, and −1 below it. */
  readonly power: number;
  readonly isPi: boolean;
  /** None for a bare number. */
  readonly dim: Dim | undefined;
  /** The literals that it is a product of. */
  readonly numbers?: readonly Factor[];
}

/** F·r is a torque. With more, or with a power, the π is that of an area: Petroff's torque is 2π·μ·L·r³·ω/c. */
const MOST_COMPANIONS = 2;
const COMPANIONS = ["length", "time", "force", "energy"];

function countsPiTwice(parts: readonly Part[]): boolean {
  const above = parts.filter(({ power }) => power > 0);
  const below = parts.filter(({ power }) => power < 0);
  const dims = above.flatMap(({ dim }) => (dim?.formula ? [dim] : []));
  const companions = dims.filter(({ name }) => name !== "angular_velocity");
  return (
    above.some((part) => part.isPi) &&
    !below.some((part) => part.isPi || part.dim?.family === "angle") &&
    dims.length === companions.length + 1 &&
    companions.length <= MOST_COMPANIONS &&
    companions.every((dim) => dim.isNumber || COMPANIONS.includes(dim.name))
  );
}

const REMEDY =
  "has 2π twice, since an angular velocity counts in radians already: leave out the 2π, and use a radius for π × diameter";

const STRICT_REMEDY =
  "puts 2π in a product with an angle, whose unit has the 2π already: leave it out, or write q(1, 'rev')";

/** The main entry's angle, and that of measurand/strict. */
const ANGLES = ["angle", ANGLE];

/** 2π and 4π², above the bar and below it. */
const HABITS = [1, -1, 2, -2].map((power) => (2 * Math.PI) ** power);

/** A strict angle never drops out, so no product that has one needs a 2π. src/formula/two-pi.ts says the same of formulas. */
function hasHabitualTwoPi(parts: readonly Part[]): boolean {
  if (!parts.some(({ dim }) => dim?.powers.has(ANGLE))) return false;
  const numbers = parts.flatMap((part) => raised(part.numbers ?? [], part.power));
  return numbers.length <= MOST_FACTORS && HABITS.some((habit) => factorsFor(numbers, habit));
}

/** The dimension in the type of a quantity. */
function dimensionOf({ checker }: Context, type: ts.Type): Dim | undefined {
  const propertyOf = (owner: ts.Type | undefined, name: string): ts.Type | undefined => {
    const symbol = owner?.getProperty(name);
    return symbol && checker.getTypeOfSymbol(symbol);
  };
  const tuple = propertyOf(propertyOf(type, "~dimension"), "is");
  if (!tuple || !checker.isTupleType(tuple)) return undefined;
  const values = checker.getTypeArguments(tuple as ts.TypeReference).map((each) => (each as ts.LiteralType).value);
  const bases = [..."TLMIΘJNB"];
  const powers = bases.map((base, i) => [base, values[i] as number] as const);
  const tag = values[bases.length];
  if (powers.some(([, exponent]) => typeof exponent !== "number")) return undefined;
  return new Dim([...powers.filter(([, exponent]) => exponent !== 0), ...anglesInTag(`${tag ?? ""}`)]);
}

/** "[rad]^-1 currency" → [["[rad]", -1]] */
function anglesInTag(tag: string): [string, number][] {
  return tag
    .split(" ")
    .map((extra) => extra.split(/[/^]/))
    .flatMap(([base = "", top = 1, bottom = 1]) => (ANGLES.includes(base) ? [[base, +top / +bottom]] : []));
}

/** The factors of `a.mul(b).div(c)`, and of the chains in its arguments. */
function partsOfChain(cx: Context, expression: ts.Expression, power = 1): Part[] {
  const parts: Part[] = [];
  let node = unwrapped(cx, expression);
  for (let link = linkOf(cx, node); link; link = linkOf(cx, node)) {
    parts.push(...partsOfChain(cx, link.operand, link.method === "mul" ? power : -power));
    node = unwrapped(cx, link.receiver);
  }
  const numbers = valueOf(cx, node).factors;
  const pis = numbers.filter(isPi);
  const dim = dimensionOf(cx, cx.checker.getTypeAtLocation(node));
  return [
    ...parts,
    { power, isPi: false, dim, numbers },
    ...pis.map(({ value }) => ({ power: value > 1 ? power : -power, isPi: true, dim: undefined })),
  ];
}

function linkOf(
  { ts }: Context,
  node: ts.Node,
): { receiver: ts.Expression; method: string; operand: ts.Expression } | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression) || node.arguments.length !== 1)
    return undefined;
  const { expression: receiver, name } = node.expression;
  return name.text === "mul" || name.text === "div"
    ? { receiver, method: name.text, operand: node.arguments[0]! }
    : undefined;
}

function checkChain(inspection: Inspection, call: ts.CallExpression): void {
  const { cx } = inspection;
  const user = userOf(cx, call);
  const isInner = linkOf(cx, cx.ts.isPropertyAccessExpression(user) ? user.parent : user);
  if (isInner || !isQuantity(cx, call)) return;
  const parts = partsOfChain(cx, call);
  if (hasHabitualTwoPi(parts)) inspection.report(call, "two-pi", `${quote(call)} ${STRICT_REMEDY}`);
  else if (countsPiTwice(parts)) inspection.report(call, "two-pi", `${quote(call)} ${REMEDY}`);
}

const isProduct = (term: Term): term is Term & { type: "binary" } =>
  term.type === "binary" && (term.operator === "*" || term.operator === "/");

function partsOfTerm(term: Term, scope: Scope, power = 1): Part[] {
  if (isProduct(term))
    return [
      ...partsOfTerm(term.left, scope, power),
      ...partsOfTerm(term.right, scope, term.operator === "*" ? power : -power),
    ];
  const plan = settle(term, scope);
  const isConstantPi =
    plan.type === "constant" && !plan.unit && plan.value > 3 && isPi({ value: plan.value, slack: 0 });
  return [{ power, isPi: isConstantPi, dim: plan.unit?.dim }];
}

/** The unit of each variable of `calc` or `formula`. For `calc`, only the dimension is known. */
function inputsOf(cx: Context, call: ts.CallExpression): Map<string, Sort> {
  const [, variables] = call.arguments;
  if (calleeName(cx, call) === "formula")
    return new Map([...propertiesOf(cx, variables)].map(([name, node]) => [name, unitArgument(cx, node)?.unit]));
  const properties = variables ? cx.checker.getTypeAtLocation(variables).getProperties() : [];
  return new Map(
    properties.map((symbol) => {
      const dim = dimensionOf(cx, cx.checker.getTypeOfSymbol(symbol));
      return [symbol.name, dim && cx.units.registry.coherent(dim)];
    }),
  );
}

function checkFormula(inspection: Inspection, call: ts.CallExpression, literal: ts.StringLiteralLike): void {
  const { cx } = inspection;
  const scope = { formula: literal.text, inputs: inputsOf(cx, call), home: cx.units.registry };
  const products =
    attempt(() => termsOf(parseFormula(literal.text, (name) => scope.inputs.has(name))).filter(isProduct)) ?? [];
  const outermost = products.filter((term) => !products.some(({ left, right }) => left === term || right === term));
  const wrong = outermost.find((term) => attempt(() => countsPiTwice(partsOfTerm(term, scope))));
  if (wrong) inspection.report(literal, "two-pi", `'${wrong.text}' ${REMEDY}`);
}

export const twoPi: Rule = (inspection, node) => {
  const { cx } = inspection;
  if (!cx.ts.isCallExpression(node) || !usesLibrary(cx)) return;
  const [text] = node.arguments;
  if (linkOf(cx, node)) checkChain(inspection, node);
  else if (text && cx.ts.isStringLiteralLike(text) && ["calc", "formula"].includes(calleeName(cx, node) ?? ""))
    checkFormula(inspection, node, text);
};
