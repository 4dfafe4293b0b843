import type ts from "typescript";
import { UnitValue } from "../../unit/unit.js";
import { type Context, remembered } from "../context.js";
import { declarationOf, symbolOf } from "../syntax.js";
import type { Claim } from "../values/value.js";
import { unitOfTypeName } from "./names.js";
import { platformEntry } from "./platform.js";

// Units in types: the tag of `In<"ft">`, and the name of an alias such as `Degrees`.

type Evidence = Pick<Claim, "unit" | "source">;

const CONTAINERS = new Set(["Array", "ReadonlyArray", "ArrayLike", "Iterable", "Set", "Promise", "PromiseLike"]);
/** Types and aliases may be recursive. */
const DEEPEST = 6;

/** The types that a value can have, without null, and with arrays and promises opened. */
function heldTypes(cx: Context, type: ts.Type, depth = 0): ts.Type[] {
  const { ts, checker } = cx;
  if (type.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void)) return [];
  if (type.isUnion()) return type.types.flatMap((member) => heldTypes(cx, member, depth));
  const isContainer =
    CONTAINERS.has(type.symbol?.name) && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  const [held] = isContainer && depth < DEEPEST ? checker.getTypeArguments(type as ts.TypeReference) : [];
  return held ? heldTypes(cx, held, depth + 1) : [type];
}

function isNumberType(cx: Context, type: ts.Type): boolean {
  const { ts, checker } = cx;
  if (type.isIntersection()) return type.types.some((member) => isNumberType(cx, member));
  const bound = type.flags & ts.TypeFlags.TypeParameter ? checker.getBaseConstraintOfType(type) : undefined;
  return ((bound ?? type).flags & (ts.TypeFlags.Number | ts.TypeFlags.NumberLiteral | ts.TypeFlags.BigIntLike)) !== 0;
}

/** Whether a value of this type may be a number, or hold numbers. Only then do its name and comments count. */
export function mayBeNumeric(cx: Context, type: ts.Type): boolean {
  return heldTypes(cx, type).some((held) => held.flags & cx.ts.TypeFlags.Any || isNumberType(cx, held));
}

/** The text in the tag of `In`. */
export function taggedText({ checker }: Context, type: ts.Type): string | undefined {
  const tag = type.isIntersection() ? type.getProperty("~unit") : undefined;
  const text = tag && checker.getNonNullableType(checker.getTypeOfSymbol(tag));
  return text?.isStringLiteral() ? text.value : undefined;
}

function ofAlias(cx: Context, alias: ts.Symbol): Evidence | undefined {
  const declaration = declarationOf(alias);
  const builtIn = declaration && platformEntry(cx, declaration)?.result;
  if (builtIn) return { unit: builtIn, source: "platform" };
  const unit = cx.options.names ? unitOfTypeName(cx, alias.name) : undefined;
  return unit && { unit, source: "type" };
}

const agreed = (all: readonly (Evidence | undefined)[]): Evidence | undefined =>
  all.every((each) => each?.unit === all[0]?.unit) ? all[0] : undefined;

export const evidenceOfType = remembered((cx: Context, type: ts.Type): Evidence | undefined =>
  agreed(
    heldTypes(cx, type).map((held): Evidence | undefined => {
      if (!held.isIntersection() || !isNumberType(cx, held)) return undefined;
      const text = taggedText(cx, held);
      if (text === undefined) return held.aliasSymbol && ofAlias(cx, held.aliasSymbol);
      const unit = cx.units.declared(text);
      return unit instanceof UnitValue ? { unit, source: "declared" } : undefined;
    }),
  ),
);

/** The compiler forgets an alias of plain `number`, so that is read from the annotation as it is written. */
function ofWrittenType(cx: Context, node: ts.TypeNode, depth: number): Evidence | undefined {
  const { ts, checker } = cx;
  const inner = (each: ts.TypeNode | undefined): Evidence | undefined =>
    each && depth < DEEPEST ? ofWrittenType(cx, each, depth + 1) : undefined;
  if (ts.isArrayTypeNode(node)) return inner(node.elementType);
  if (ts.isUnionTypeNode(node)) {
    const members = node.types.filter(
      (member) => !ts.isLiteralTypeNode(member) && member.kind !== ts.SyntaxKind.UndefinedKeyword,
    );
    return agreed(members.map(inner));
  }
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node) || ts.isJSDocTypeExpression(node))
    return inner(node.type);
  const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isImportTypeNode(node) ? node.qualifier : undefined;
  const symbol = name && symbolOf(cx, name);
  if (!symbol) return undefined;
  if (CONTAINERS.has(symbol.name)) return inner((node as ts.TypeReferenceNode).typeArguments?.[0]);
  const type = checker.getTypeFromTypeNode(node);
  if (!(symbol.flags & ts.SymbolFlags.TypeAlias) || !mayBeNumeric(cx, type)) return undefined;
  const named = isNumberType(cx, type) ? ofAlias(cx, symbol) : undefined;
  const declaration = declarationOf(symbol);
  return named ?? inner(declaration && ts.isTypeAliasDeclaration(declaration) ? declaration.type : undefined);
}

export const evidenceOfAnnotation = remembered((cx: Context, node: ts.TypeNode): Evidence | undefined =>
  node.kind === cx.ts.SyntaxKind.NumberKeyword
    ? undefined
    : (evidenceOfType(cx, cx.checker.getTypeFromTypeNode(node)) ?? ofWrittenType(cx, node, 0)),
);

/** The type that is written for a declaration, or for a function's result, in TypeScript or in a doc comment. */
export function annotationOf({ ts }: Context, node: ts.Node): ts.TypeNode | undefined {
  if (ts.isJSDocPropertyLikeTag(node)) return node.typeExpression?.type;
  const { type } = node as ts.VariableDeclaration;
  if (type || !(node.flags & ts.NodeFlags.JavaScriptFile)) return type;
  return ts.isFunctionLike(node) ? ts.getJSDocReturnType(node) : ts.getJSDocType(node);
}
