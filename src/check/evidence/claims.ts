import type ts from "typescript";
import { UnitValue } from "../../unit/unit.js";
import { type Context, remembered } from "../context.js";
import { declaredName } from "../syntax.js";
import type { Claim, Source } from "../values/value.js";
import { conversionOfName, namesResult, unitOfName } from "./names.js";
import { platformEntry, platformName } from "./platform.js";
import { proseOf, proseOfResult, textOfUnitTag, unitOfProse, unitTagOf } from "./prose.js";
import { annotationOf, evidenceOfAnnotation, evidenceOfType, mayBeNumeric } from "./types.js";

// What the evidence says of a declaration. Each function asks the strongest kind first.

const claim = (unit: UnitValue | undefined, source: Source, node: ts.Node): Claim | undefined =>
  unit && { unit, source, node };

const namingNode = (cx: Context, node: ts.Node): ts.Node => declaredName(cx, node) ?? node;

function ofTag(cx: Context, node: ts.Node): Claim | undefined {
  const tag = unitTagOf(cx, node);
  const unit = tag && cx.units.declared(textOfUnitTag(cx, tag));
  return unit instanceof UnitValue ? claim(unit, "declared", namingNode(cx, node)) : undefined;
}

/** What the user has declared, or else what the name of the type suggests. */
function ofDeclaration(cx: Context, node: ts.Node): Claim | undefined {
  const annotation = annotationOf(cx, node);
  const evidence = annotation && evidenceOfAnnotation(cx, annotation);
  const written = evidence && { ...evidence, node: namingNode(cx, node) };
  return written?.source === "declared" ? written : (ofTag(cx, node) ?? written);
}

/** The evidence in a type that is known only where it is used, as that of a generic field is. */
export function claimOfType(cx: Context, type: ts.Type, node: ts.Node): Claim | undefined {
  const evidence = evidenceOfType(cx, type);
  return evidence && { ...evidence, node };
}

export const claimOfName = (cx: Context, name: ts.Node & { readonly text: string }): Claim | undefined =>
  cx.options.names ? claim(unitOfName(cx, name.text), "name", name) : undefined;

/** Whether a guess can be about this: a number, or a list of like numbers. An array named `bytes` holds no sizes. */
function suits(cx: Context, guess: Claim, type: ts.Type): boolean {
  if (type.flags & cx.ts.TypeFlags.Number) return true;
  const isList = cx.checker.isArrayLikeType(cx.checker.getNonNullableType(type)) && !(type.flags & cx.ts.TypeFlags.Any);
  return mayBeNumeric(cx, type) && !(isList && (guess.source === "prose" || guess.unit.dim.powers.has("B")));
}

/** The first parameter of `degToRad` is in degrees. */
function ofConverter(cx: Context, node: ts.Node): Claim | undefined {
  if (!cx.ts.isParameter(node) || node.parent.parameters[0] !== node) return undefined;
  const name = declaredName(cx, node.parent);
  return name && claim(conversionOfName(cx, name.text)?.from, "name", name);
}

/** The evidence on a variable, a parameter or a field. */
export const claimOf = remembered((cx: Context, node: ts.Node): Claim | undefined => {
  const { ts, checker } = cx;
  if (ts.isGetAccessor(node) && !platformName(cx, node)) return resultClaimOf(cx, node);
  if (ts.isSetAccessor(node) && node.parameters[0] && !platformName(cx, node))
    return (
      claimOf(cx, node.parameters[0]) ??
      claimOfName(cx, declaredName(cx, node) ?? (node.parameters[0].name as ts.Identifier))
    );
  if (ts.isFunctionLike(node) && !ts.isAccessor(node)) return undefined;
  const place = namingNode(cx, node);
  const builtIn = ts.isParameter(node)
    ? platformEntry(cx, node.parent)?.parameters[node.parent.parameters.indexOf(node)]
    : platformEntry(cx, node)?.result;
  const stated = claim(builtIn, "platform", place) ?? ofDeclaration(cx, node);
  if (stated || !cx.options.names || platformName(cx, node)) return stated;
  const name = declaredName(cx, node);
  const guess =
    ofConverter(cx, node) ??
    (name && claimOfName(cx, name)) ??
    claim(unitOfProse(cx, proseOf(cx, node)), "prose", place);
  return guess && suits(cx, guess, checker.getTypeAtLocation(name ?? node)) ? guess : undefined;
});

function ofFunctionName(cx: Context, node: ts.SignatureDeclaration): Claim | undefined {
  const name = declaredName(cx, node);
  if (!name) return undefined;
  const converts = conversionOfName(cx, name.text);
  if (converts) return claim(converts.to, "name", name);
  const guess = claimOfName(cx, name);
  if (!guess || namesResult(name.text)) return guess;
  const mayBeMeant = (parameter: ts.ParameterDeclaration): boolean => {
    const own = claimOf(cx, parameter);
    return own ? own.unit === guess.unit : mayBeNumeric(cx, cx.checker.getTypeAtLocation(parameter));
  };
  return node.parameters.some(mayBeMeant) ? undefined : guess;
}

/** The evidence on what a function returns. */
export const resultClaimOf = remembered((cx: Context, node: ts.SignatureDeclaration): Claim | undefined => {
  const place = namingNode(cx, node);
  const stated = claim(platformEntry(cx, node)?.result, "platform", place) ?? ofDeclaration(cx, node);
  if (stated || !cx.options.names || platformName(cx, node)) return stated;
  const guess = ofFunctionName(cx, node) ?? claim(unitOfProse(cx, proseOfResult(cx, node)), "prose", place);
  const type = guess && cx.checker.getSignatureFromDeclaration(node)?.getReturnType();
  return guess && type && suits(cx, guess, type) ? guess : undefined;
});

/** A mapped type may make a number of what was declared as something else, such as its schema. */
function ofMappedName(cx: Context, symbol: ts.Symbol): Claim | undefined {
  const [declaration] = symbol.declarations ?? [];
  const name =
    symbol.flags & cx.ts.SymbolFlags.Transient &&
    declaration &&
    !platformName(cx, declaration) &&
    declaredName(cx, declaration);
  const guess = name ? claimOfName(cx, name) : undefined;
  return guess && suits(cx, guess, cx.checker.getTypeOfSymbol(symbol)) ? guess : undefined;
}

/** The evidence on a property where it is used. There, the type of a generic one is known too. */
export function claimOfProperty(cx: Context, symbol: ts.Symbol): Claim | undefined {
  const declarations = symbol.declarations ?? [];
  const claims = declarations.slice(0, 2).map((declaration) => claimOf(cx, declaration));
  // The property of a union has a declaration in each member.
  if (claims[0] && claims[1] && claims[0].unit !== claims[1].unit) return undefined;
  const own = claims[0] ?? claims[1] ?? ofMappedName(cx, symbol);
  const annotation = declarations[0] && annotationOf(cx, declarations[0]);
  const isGeneric = annotation && annotation.kind !== cx.ts.SyntaxKind.NumberKeyword && own?.source !== "declared";
  return (
    (isGeneric ? claimOfType(cx, cx.checker.getTypeOfSymbol(symbol), namingNode(cx, declarations[0]!)) : undefined) ??
    own
  );
}
