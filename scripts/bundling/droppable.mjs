// No module of the library does anything at import, but a user's bundler sees one large chunk, and keeps each
// declaration whose purity it cannot prove. This marks those as pure.
import ts from "typescript";
import { rewriting, variablesOf } from "./rewrite.mjs";

const PURE = "/* @__PURE__ */";

/** Whether a bundler can see that evaluating `node` has no effect. */
function isInert(node) {
  if (ts.isFunctionLike(node)) return !node.name || !ts.isComputedPropertyName(node.name);
  if (ts.isLiteralExpression(node) || ts.isIdentifier(node) || ts.isToken(node)) return true;
  if (ts.isPrefixUnaryExpression(node)) return ts.isLiteralExpression(node.operand);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isInert);
  if (ts.isObjectLiteralExpression(node)) return node.properties.every(isInert);
  if (ts.isClassExpression(node)) return node.members.every((member) => !ts.isFunctionLike(member) || isInert(member));
  if (ts.isPropertyAssignment(node)) return isInert(node.name) && isInert(node.initializer);
  if (ts.isCallOrNewExpression(node))
    return node.getFullText().trim().startsWith(PURE) && !!node.arguments?.every(isInert);
  return ts.isShorthandPropertyAssignment(node);
}

/** `var X = a + b` → `var X = PURE (() => (a + b))()` */
function asPureCall({ name, initializer }) {
  const text = initializer.getText();
  // A class took its name from the variable.
  const named =
    ts.isClassExpression(initializer) && !initializer.name ? text.replace("class", `class ${name.text}`) : text;
  return `${name.text} = ${PURE} (() => (${named}))()`;
}

export const droppable = rewriting("droppable", (statements) =>
  statements
    .flatMap(variablesOf)
    .filter(({ initializer }) => !isInert(initializer))
    .map((declaration) => [declaration, asPureCall(declaration)]),
);
