// No module of the library does anything at import, but a user's bundler sees one large chunk, and keeps each
// declaration whose purity it cannot prove. This marks those as pure.
import ts from "typescript";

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
  if (ts.isCallOrNewExpression(node)) return node.getFullText().trim().startsWith(PURE) && !!node.arguments?.every(isInert);
  return ts.isShorthandPropertyAssignment(node);
}

/** `var X = a + b` → `var X = PURE (() => (a + b))()` */
function asPureCall({ name, initializer }) {
  const text = initializer.getText();
  // A class took its name from the variable.
  const named = ts.isClassExpression(initializer) && !initializer.name ? text.replace("class", `class ${name.text}`) : text;
  return `${name.text} = ${PURE} (() => (${named}))()`;
}

/** A tsup plugin. */
export const droppable = {
  name: "droppable",
  renderChunk(code) {
    const declarations = ts
      .createSourceFile("chunk.js", code, ts.ScriptTarget.Latest, true)
      .statements.flatMap((statement) => (ts.isVariableStatement(statement) ? statement.declarationList.declarations : []))
      .filter(({ name, initializer }) => ts.isIdentifier(name) && initializer && !isInert(initializer));
    const replace = (text, node) => text.slice(0, node.getStart()) + asPureCall(node) + text.slice(node.end);
    return { code: declarations.reduceRight(replace, code) };
  },
};
