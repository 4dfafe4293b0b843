// What a user's minifier cannot know to be safe. Together these take about 1 kB off the bundle of `q`, and leave the
// source its named constants, its function declarations and its long names: see `npm run bench:size`.
import ts from "typescript";
import { identifiersIn, isValue, rewriting, variablesOf } from "./rewrite.mjs";

const isLiteral = (node) => ts.isNumericLiteral(node) || ts.isBigIntLiteral(node) || ts.isStringLiteral(node);

/** esbuild declares everything at the top of a chunk with `var`, so a constant is known by how it is used. */
function isWritten(id) {
  const { parent } = id;
  if (ts.isBinaryExpression(parent)) return parent.left === id && ts.isAssignmentOperator(parent.operatorToken.kind);
  return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator);
}

/** Writes each literal constant where it is used. Its declaration stays, for a bundler to drop. */
export const inlineConstants = rewriting("inline-constants", (statements) => {
  const declarations = statements.flatMap(variablesOf).filter(({ initializer }) => isLiteral(initializer));
  const constants = new Map(declarations.map(({ name, initializer }) => [name.text, initializer.getText()]));
  const uses = statements.flatMap((statement) => identifiersIn(statement)).filter(isValue);
  for (const id of uses.filter(isWritten)) constants.delete(id.text);
  return uses.filter(({ text }) => constants.has(text)).map((id) => [id, `(${constants.get(id.text)})`]);
});

const namesDeclaredBy = (statement) =>
  (ts.isFunctionDeclaration(statement) ? [statement] : variablesOf(statement)).map(({ name }) => name.text);

const isCode = (node) => ts.isArrowFunction(node) || (ts.isClassExpression(node) && !/\bstatic\b/.test(node.getText()));

const runsNothing = (statement) =>
  ts.isFunctionDeclaration(statement) ||
  (ts.isVariableStatement(statement) && variablesOf(statement).every(({ initializer }) => isCode(initializer)));

/** Whether a function has something that an arrow lacks. */
const needsKeyword = (declaration) =>
  declaration.asteriskToken || declaration.modifiers || /\b(this|arguments)\b/.test(declaration.getText());

/** Adds to `reached` a statement, and each that it leads to by the names that it uses. */
function reach(statement, byName, reached) {
  if (!statement || reached.has(statement)) return reached;
  reached.add(statement);
  for (const id of identifiersIn(statement))
    if (isValue(id) || ts.isShorthandPropertyAssignment(id.parent)) reach(byName.get(id.text), byName, reached);
  return reached;
}

/**
 * Declares as arrows the functions that `q` leads to, but for those that code before them could call while the chunk
 * loads. The others are left, since an arrow takes longer to parse.
 */
export const arrowFunctions = rewriting("arrow-functions", (statements) => {
  const byName = new Map(statements.flatMap((each) => namesDeclaredBy(each).map((name) => [name, each])));
  const inBundle = reach(byName.get("q"), byName, new Set());
  const neededEarly = new Set();
  return statements.flatMap((statement) => {
    if (!runsNothing(statement)) reach(statement, byName, neededEarly);
    const mayChange = inBundle.has(statement) && !neededEarly.has(statement);
    if (!mayChange || !ts.isFunctionDeclaration(statement) || needsKeyword(statement)) return [];
    const { name, parameters, body } = statement;
    const list = parameters.map((each) => each.getText()).join(", ");
    return [[statement, `var ${name.text} = (${list}) => ${body.getText()};`]];
  });
});

const OFFERS = /; offer .*/g;
const COMPOUND = / \S*[/^*]\S*/g;

/** The catalogue offers compounds such as "km/h" to the editor, through the types. The run time asks only about words. */
export const dropEditorOffers = rewriting("drop-editor-offers", (statements) =>
  statements
    .flatMap(variablesOf)
    .map(({ initializer }) => initializer)
    .filter((value) => ts.isCallExpression(value) && value.expression.getText() === "subject")
    .map((call) => [call, call.getText().replace(OFFERS, (note) => note.replace(COMPOUND, ""))]),
);

// These properties get short names throughout the build. None may be part of the public surface, of what is stored or
// cloned, of a package (which may come from another copy of the library), or a key of a table that text is looked up in.
const INTERNAL_PROPERTIES = `
  addend adopt alwaysBrackets atom atoms budget byQuantityText cache choicesFor coherent connects contents conversion
  convertsTo depth descent deviation divisor edits expectLike fact facts fail hasPoints inCompound inputs intern into
  isAbsolute isDifference isNumber isOfTimeAlone isStored kindOf last later link links listed lookup lookupPhrase
  lookupSettled multiple network newest oldest own plusMinus powers product quotient raised readings readyIn refuse
  refuseKind registry results roots scalesFreely scalesUp settled sizeOf spelling spellings spend spread subtrahend
  summarize symbols take takes unitOf vocabulary watch weight`;

export const internalProperties = new RegExp(`^(${INTERNAL_PROPERTIES.trim().split(/\s+/).join("|")})$`);
