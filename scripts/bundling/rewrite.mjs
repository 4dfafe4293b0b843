import ts from "typescript";

/** A tsup plugin that changes each chunk. `editsOf` takes its statements, and gives [node, new text] in their order. */
export const rewriting = (name, editsOf) => ({
  name,
  renderChunk(code) {
    const { statements } = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest, true);
    const pieces = [];
    let done = 0;
    for (const [node, text] of editsOf(statements)) {
      pieces.push(code.slice(done, node.getStart()), text);
      done = node.end;
    }
    return { code: pieces.join("") + code.slice(done) };
  },
});

/** The variables that a statement declares with a value, each under a plain name. */
export const variablesOf = (statement) =>
  ts.isVariableStatement(statement)
    ? statement.declarationList.declarations.filter(({ name, initializer }) => ts.isIdentifier(name) && initializer)
    : [];

/** The identifiers in a node, in order. esbuild never gives an inner variable the name of one at the top. */
export function identifiersIn(node, found = []) {
  if (ts.isIdentifier(node)) found.push(node);
  ts.forEachChild(node, (child) => void identifiersIn(child, found));
  return found;
}

/** Whether an identifier stands for a value. It may also name a property, a declaration or an export. */
export const isValue = (id) => id.parent.name !== id && id.parent.propertyName !== id;
