import type ts from "typescript";
import { type Context, remembered } from "./context.js";

// Questions about the syntax tree that have nothing to do with units.

/** Every node under `root`, each after its children. It does not recurse, since a sum may have 10,000 terms. */
export function nodesUnder(root: ts.Node, enters: (node: ts.Node) => boolean = () => true): ts.Node[] {
  const nodes: ts.Node[] = [];
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    nodes.push(node);
    if (node === root || enters(node)) node.forEachChild((child) => void stack.push(child));
  }
  return nodes.reverse();
}

const nodeLists = new WeakMap<ts.SourceFile, readonly ts.Node[]>();

/** The same for a whole file, which is walked more than once. */
export function nodesOf(file: ts.SourceFile): readonly ts.Node[] {
  if (!nodeLists.has(file)) nodeLists.set(file, nodesUnder(file));
  return nodeLists.get(file)!;
}

export const contains = (outer: ts.Node, inner: ts.Node): boolean => outer.pos <= inner.pos && inner.end <= outer.end;

/** Whether a node only wraps an expression: brackets, `!` and `satisfies`. */
function isWrapper({ ts }: Context, node: ts.Node): node is ts.ParenthesizedExpression {
  return ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node);
}

export function unwrapped(cx: Context, node: ts.Expression): ts.Expression {
  while (isWrapper(cx, node)) node = node.expression;
  return node;
}

/** The node that uses the value of `node`. */
export function userOf(cx: Context, node: ts.Node): ts.Node {
  while (isWrapper(cx, node.parent)) node = node.parent;
  return node.parent;
}

export function isOperation({ ts }: Context, node: ts.Node, ...operators: string[]): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && operators.includes(ts.tokenToString(node.operatorToken.kind)!);
}

export const operatorOf = ({ ts }: Context, node: ts.BinaryExpression): string =>
  ts.tokenToString(node.operatorToken.kind)!;

export const COMPARISONS = ["<", "<=", ">", ">=", "==", "!=", "===", "!=="];

/** The last name in `a`, `a.b` or `a["b"]`. */
export function nameIn({ ts }: Context, node: ts.Node): ts.MemberName | ts.StringLiteralLike | undefined {
  if (ts.isIdentifier(node)) return node;
  if (ts.isPropertyAccessExpression(node)) return node.name;
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
  return key && ts.isStringLiteralLike(key) ? key : undefined;
}

/** The name that a declaration gives, or that of the variable or property which holds a function. */
export function declaredName({ ts }: Context, node: ts.Node): ts.Identifier | undefined {
  const name = ts.getNameOfDeclaration(node as ts.Declaration);
  return name && "text" in name ? (name as ts.Identifier) : undefined;
}

/** What a name stands for, through any imports. */
export const symbolOf = remembered(({ ts, checker }: Context, name: ts.Node): ts.Symbol | undefined => {
  const isShorthand = ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name;
  const symbol = isShorthand
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
});

export const declarationOf = (symbol: ts.Symbol | undefined): ts.Declaration | undefined =>
  symbol?.valueDeclaration ?? symbol?.declarations?.[0];

/** The declaration of `a`, `a.b` or `a["b"]`. */
export function declarationBehind(cx: Context, node: ts.Node): ts.Declaration | undefined {
  const name = nameIn(cx, node);
  return name && declarationOf(symbolOf(cx, name));
}

/** How many constants deep a name is followed to what it was made from. */
const MOST_ALIASES = 8;

/** The expression behind a constant: `toMeters` → `converter("ft", "m")`. Anything else is itself. */
export function definitionOf(cx: Context, start: ts.Expression): ts.Expression {
  const { ts } = cx;
  let node = unwrapped(cx, start);
  for (let i = 0; i < MOST_ALIASES; i++) {
    const declaration = declarationBehind(cx, node);
    if (!declaration) break;
    const isConstant = ts.isVariableDeclaration(declaration)
      ? ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const
      : ts.isPropertyAssignment(declaration) || ts.isPropertyDeclaration(declaration);
    const { initializer } = declaration as ts.VariableDeclaration;
    if (!isConstant || !initializer) break;
    node = unwrapped(cx, initializer);
  }
  return node;
}

export const enclosingFunction = ({ ts }: Context, node: ts.Node): ts.SignatureDeclaration | undefined =>
  ts.findAncestor(node.parent, ts.isFunctionLike);

const statements = new WeakMap<ts.Node, ts.Node>();

/** The statement that a node is in, or the body of its arrow function. The terms of a long sum share the walk up. */
export function statementOf({ ts }: Context, start: ts.Node): ts.Node {
  const path: ts.Node[] = [];
  let node = start;
  for (
    ;
    !statements.has(node) && !ts.isStatement(node) && node.parent && !ts.isFunctionLike(node.parent);
    node = node.parent
  )
    path.push(node);
  const statement = statements.get(node) ?? node;
  for (const each of path) statements.set(each, statement);
  return statement;
}

export const bodyOf = (node: ts.Node): ts.Node | undefined => (node as ts.FunctionLikeDeclaration).body;

/** The expressions that a function returns. */
export function returnsOf({ ts }: Context, body: ts.Node): ts.Expression[] {
  if (!ts.isBlock(body)) return [body as ts.Expression];
  const nodes = nodesUnder(body, (node) => !ts.isFunctionLike(node) && !ts.isExpressionStatement(node));
  return nodes.filter(ts.isReturnStatement).flatMap(({ expression }) => expression ?? []);
}

/** Whether `node` is, or has in it, the same name or path as `target`. */
export function mentions(cx: Context, node: ts.Node, target: ts.Node): boolean {
  const name = nameIn(cx, target)?.text;
  return nodesUnder(node).some(
    (each) => each.kind === target.kind && nameIn(cx, each)?.text === name && each.getText() === target.getText(),
  );
}

/** The type of an expression. For a name it is the declared one, which the compiler has at hand, and is not narrowed. */
export function typeOf(cx: Context, node: ts.Node): ts.Type {
  const name = nameIn(cx, node);
  const symbol = name && symbolOf(cx, name);
  return symbol?.valueDeclaration ? cx.checker.getTypeOfSymbol(symbol) : cx.checker.getTypeAtLocation(node);
}

const isOfTextType = remembered(
  (cx: Context, node: ts.Node): boolean => (typeOf(cx, node).flags & cx.ts.TypeFlags.StringLike) !== 0,
);

/** It goes term by term, since the compiler would check a whole sum anew for each of its parts. */
export function isText(cx: Context, expression: ts.Expression): boolean {
  let node = unwrapped(cx, expression);
  for (; isOperation(cx, node, "+", "+="); node = unwrapped(cx, node.left)) if (isText(cx, node.right)) return true;
  return !isOperation(cx, node, "-", "-=", "*", "/") && isOfTextType(cx, node);
}

/** Whether an expression is worth working out: it is no literal, function or object. */
export function mayHaveUnit({ ts }: Context, node: ts.Node): boolean {
  const isMade =
    ts.isFunctionLike(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isNewExpression(node) ||
    ts.isTemplateExpression(node);
  const isKeyword = node.kind >= ts.SyntaxKind.FirstKeyword && node.kind <= ts.SyntaxKind.LastKeyword;
  return (
    !isMade &&
    !isKeyword &&
    !ts.isLiteralExpression(node) &&
    !ts.isTypeOfExpression(node) &&
    !(ts.isIdentifier(node) && node.text === "undefined")
  );
}

const LONGEST_QUOTE = 60;

/** The text of a term for a message: on one line, and cut short if it is long. */
export function quote(node: ts.Node): string {
  const start = node.getStart();
  const source = node.getSourceFile().text.slice(start, Math.min(node.end, start + 8 * LONGEST_QUOTE));
  const text = source.replace(/\s+/g, " ");
  return `'${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}'`;
}
