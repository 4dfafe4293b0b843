// An engine builds the sets of a pattern such as /\p{L}/u when it parses the file, and again when it reaches the
// declaration. Only the readers of people's text need them: see the start-up in `npm run bench:programs`.
import ts from "typescript";
import { identifiersIn, isValue, rewriting, variablesOf } from "./rewrite.mjs";

const hasUnicodeSets = (node) => ts.isRegularExpressionLiteral(node) && node.text.includes("\\p{");

/** `var X = /a/u` → a function `X` that makes the pattern at its first call. */
function asGetter({ name, initializer: { text } }) {
  const end = text.lastIndexOf("/");
  const args = [text.slice(1, end), text.slice(end + 1)].map((part) => JSON.stringify(part));
  return `${name.text}$made, ${name.text} = () => ${name.text}$made ??= new RegExp(${args.join(", ")})`;
}

/** Puts off each such pattern at the top of a chunk until its first use. */
export const lazyPatterns = rewriting("lazy-patterns", (statements) => {
  const declarations = statements.flatMap(variablesOf).filter(({ initializer }) => hasUnicodeSets(initializer));
  const patterns = new Map(declarations.map((declaration) => [declaration.name.text, declaration]));
  const identifiers = statements.flatMap((statement) => identifiersIn(statement));
  // No call can stand in an export, or in `{ X }`.
  for (const { parent, text } of identifiers)
    if (ts.isExportSpecifier(parent) || ts.isShorthandPropertyAssignment(parent)) patterns.delete(text);
  return identifiers.flatMap((id) => {
    const declaration = patterns.get(id.text);
    if (declaration?.name === id) return [[declaration, asGetter(declaration)]];
    return declaration && isValue(id) ? [[id, `${id.text}()`]] : [];
  });
});
