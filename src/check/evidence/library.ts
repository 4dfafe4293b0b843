import type ts from "typescript";
import { UnitValue } from "../../unit/unit.js";
import { type Context, remembered } from "../context.js";
import { declarationBehind, definitionOf, nameIn, symbolOf, typeOf, unwrapped } from "../syntax.js";
import type { Claim } from "../values/value.js";

// The places where plain numbers meet measurand's own values. Those are known by their types, since a user may import
// them under any name or take them from a graph.

const hasLibrary = remembered((_: Context, program: ts.Program): boolean =>
  program
    .getSourceFiles()
    .some((file) => !program.isSourceFileDefaultLibrary(file) && file.text.includes('"~dimension"')),
);

/** Most programs have never heard of measurand, and then no type need be looked up for its sake. */
export const usesLibrary = (cx: Context): boolean => hasLibrary(cx, cx.program);

export const isQuantityType = ({ checker }: Context, type: ts.Type): boolean =>
  checker.getApparentType(checker.getNonNullableType(type)).getProperty("~dimension") !== undefined;

export const isQuantity = (cx: Context, node: ts.Node): boolean => isQuantityType(cx, typeOf(cx, node));

export const isSIValue = ({ checker }: Context, node: ts.Node): boolean =>
  checker
    .getApparentType(checker.getTypeAtLocation(node))
    .getProperty("~name")
    ?.declarations?.some(({ parent }) => (parent as ts.InterfaceDeclaration).name?.text === "SI") ?? false;

/** The name that a function has where it is declared. */
export function calleeName(cx: Context, call: ts.CallExpression): string | undefined {
  const name = nameIn(cx, unwrapped(cx, call.expression));
  return name && (cx.ts.isIdentifier(call.expression) ? symbolOf(cx, name)?.name : name.text);
}

/** The unit that an argument names: text, or `unit("ft")`, or a constant for either. */
export function unitArgument(cx: Context, argument: ts.Expression | undefined): Claim | undefined {
  if (!argument) return undefined;
  const { ts } = cx;
  const made = definitionOf(cx, argument);
  const node = ts.isCallExpression(made) && calleeName(cx, made) === "unit" ? made.arguments[0] : made;
  const unit =
    node && ts.isStringLiteralLike(node) ? (cx.units.known(node.text) ?? cx.units.declared(node.text)) : undefined;
  return unit instanceof UnitValue ? { unit, source: "declared", node: argument } : undefined;
}

/** The call of `converter` or `formula` that made `node`. */
function makerOf(cx: Context, node: ts.Expression, names: readonly string[]): ts.CallExpression | undefined {
  const made = definitionOf(cx, node);
  if (!cx.ts.isCallExpression(made) || !names.includes(calleeName(cx, made) ?? "")) return undefined;
  return cx.checker.getTypeAtLocation(made).getProperty("batch") ? made : undefined;
}

/** `drag.raw` → `drag`, and so for a `raw` that was destructured from it. */
function ownerOf(cx: Context, callee: ts.Expression, methods: readonly string[]): ts.Expression | undefined {
  const { ts } = cx;
  const node = definitionOf(cx, callee);
  if (ts.isPropertyAccessExpression(node)) return methods.includes(node.name.text) ? node.expression : undefined;
  const element = declarationBehind(cx, node);
  if (!element || !ts.isBindingElement(element)) return undefined;
  return methods.includes((element.propertyName ?? element.name).getText())
    ? element.parent.parent.initializer
    : undefined;
}

const converterOf = (cx: Context, { expression }: ts.CallExpression): ts.CallExpression | undefined =>
  makerOf(cx, ownerOf(cx, expression, ["batch"]) ?? expression, ["converter"]);

function formulaOf(cx: Context, { expression }: ts.CallExpression): ts.CallExpression | undefined {
  const owner = ownerOf(cx, expression, ["raw", "batch"]);
  return owner && makerOf(cx, owner, ["formula", "empirical"]);
}

/** The expression for each key of an object literal. */
export function propertiesOf(cx: Context, node: ts.Expression | undefined): Map<string, ts.Expression> {
  const { ts } = cx;
  const object = node && definitionOf(cx, node);
  const properties = object && ts.isObjectLiteralExpression(object) ? object.properties : [];
  return new Map(
    properties.flatMap((property): [string, ts.Expression][] => {
      if (ts.isShorthandPropertyAssignment(property)) return [[property.name.text, property.name]];
      return ts.isPropertyAssignment(property) && "text" in property.name
        ? [[property.name.text, property.initializer]]
        : [];
    }),
  );
}

/** The unit of the numbers that a call of the library gives. */
export function libraryResult(cx: Context, call: ts.CallExpression): Claim | undefined {
  if (!usesLibrary(cx)) return undefined;
  const [first, second] = call.arguments;
  const name = calleeName(cx, call);
  const callee = unwrapped(cx, call.expression);
  // A context's `in` takes the quantity first.
  if (name === "in" && cx.ts.isPropertyAccessExpression(callee) && first)
    return isQuantity(cx, second ? first : callee.expression) ? unitArgument(cx, second ?? first) : undefined;
  if (name === "fromSI" && first && isSIValue(cx, first)) return unitArgument(cx, second);
  return unitArgument(cx, converterOf(cx, call)?.arguments[1] ?? formulaOf(cx, call)?.arguments[2]);
}

/** The unit of `q(…, "ft").value` or `x.to("ft").value`. */
export function unitOfValue(cx: Context, { name, expression }: ts.PropertyAccessExpression): Claim | undefined {
  const made = name.text === "value" && usesLibrary(cx) ? definitionOf(cx, expression) : undefined;
  if (!made || !cx.ts.isCallExpression(made) || !["q", "to"].includes(calleeName(cx, made) ?? "")) return undefined;
  return isQuantity(cx, made) ? unitArgument(cx, made.arguments.at(-1)) : undefined;
}

/** The numbers that a call of the library takes, each with its unit. */
export function libraryArguments(cx: Context, call: ts.CallExpression): [ts.Expression, Claim | undefined][] {
  const [first, second] = call.arguments;
  if (!first || !usesLibrary(cx)) return [];
  const name = calleeName(cx, call) ?? "";
  if (["q", "qArray", "si"].includes(name) && (isQuantity(cx, call) || isSIValue(cx, call)))
    return [[first, unitArgument(cx, second)]];
  const converter = converterOf(cx, call);
  if (converter) return [[first, unitArgument(cx, converter.arguments[0])]];
  const formula = formulaOf(cx, call);
  if (!formula || !cx.ts.isObjectLiteralExpression(first)) return [];
  const declared = propertiesOf(cx, formula.arguments[1]);
  return [...propertiesOf(cx, first)].map(([key, node]) => [node, unitArgument(cx, declared.get(key))]);
}
