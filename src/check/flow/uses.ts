import type ts from "typescript";
import { type Context, remembered } from "../context.js";
import { declarationBehind, nameIn, nodesOf, unwrapped, userOf } from "../syntax.js";

// Where a name is written to, and where it is called. The index goes by spelling, which costs no type checking; only
// the entries of a name that is asked for are resolved.

/** These put something into an array. */
const FILLERS = new Set(["push", "unshift", "splice", "fill", "set", "add"]);

interface Index {
  /** The targets of assignments: `x`, `a.x` or `a["x"]`. */
  readonly writes: Map<string, ts.Node[]>;
  /** The arrays that are given new elements. */
  readonly fills: Set<string>;
  readonly calls: Map<string, ts.CallExpression[]>;
}

/** Whether `node` is written to: by an assignment, a step, a loop or a pattern. */
function isTarget(cx: Context, node: ts.Node): boolean {
  const { ts } = cx;
  const user = userOf(cx, node);
  if (ts.isBinaryExpression(user)) {
    const { kind } = user.operatorToken;
    return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment && node.end <= user.left.end;
  }
  if (ts.isPrefixUnaryExpression(user) || ts.isPostfixUnaryExpression(user))
    return user.operator === ts.SyntaxKind.PlusPlusToken || user.operator === ts.SyntaxKind.MinusMinusToken;
  if (ts.isForOfStatement(user) || ts.isForInStatement(user)) return user.initializer === node;
  if (ts.isArrayLiteralExpression(user)) return isTarget(cx, user);
  const isValue =
    ts.isShorthandPropertyAssignment(user) || (ts.isPropertyAssignment(user) && user.initializer === node);
  return isValue && isTarget(cx, user.parent);
}

function add<Key, T>(map: Map<Key, T[]>, key: Key, item: T): void {
  if (map.has(key)) map.get(key)!.push(item);
  else map.set(key, [item]);
}

/** An unchanged file keeps its tree from one program to the next, and so it keeps its index. */
const indexes = new WeakMap<ts.SourceFile, Index>();

function indexOf(cx: Context, file: ts.SourceFile): Index {
  const { ts } = cx;
  const known = indexes.get(file);
  if (known) return known;
  const index: Index = { writes: new Map(), fills: new Set(), calls: new Map() };
  const fill = (array: ts.Expression): unknown => index.fills.add(nameIn(cx, unwrapped(cx, array))?.text ?? "");
  for (const node of file.isDeclarationFile ? [] : nodesOf(file)) {
    if (ts.isCallExpression(node)) {
      const name = nameIn(cx, node.expression)?.text ?? "";
      add(index.calls, name, node);
      if (FILLERS.has(name) && ts.isPropertyAccessExpression(node.expression)) fill(node.expression.expression);
    }
    const isPlace = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
    if (!isPlace || !isTarget(cx, node)) continue;
    const name = nameIn(cx, node);
    if (name) add(index.writes, name.text, node);
    else fill((node as ts.ElementAccessExpression).expression);
  }
  indexes.set(file, index);
  return index;
}

/** The targets of this spelling in one file, whatever they stand for. */
export const targetsNamed = (cx: Context, file: ts.SourceFile, name: string): readonly ts.Node[] =>
  indexOf(cx, file).writes.get(name) ?? [];

/** Whether an array of this name is given new elements in a file. */
export const isFilled = (cx: Context, file: ts.SourceFile, name: string): boolean => indexOf(cx, file).fills.has(name);

/** The files of the program that a user has written. */
export const ownFiles = remembered((_: Context, program: ts.Program): ts.SourceFile[] =>
  program
    .getSourceFiles()
    .filter(
      (file) =>
        !file.isDeclarationFile && !file.fileName.endsWith(".json") && !program.isSourceFileFromExternalLibrary(file),
    ),
);

const targetsByField = remembered((cx: Context, name: string): Map<ts.Node | undefined, ts.Node[]> => {
  const byField = new Map<ts.Node | undefined, ts.Node[]>();
  for (const file of ownFiles(cx, cx.program))
    for (const target of targetsNamed(cx, file, name))
      if (!cx.ts.isIdentifier(target)) add(byField, declarationBehind(cx, target), target);
  return byField;
});

/** The targets that are this field, in all the user's files. */
export const targetsOfField = (cx: Context, name: string, declaration: ts.Node): readonly ts.Node[] =>
  targetsByField(cx, name).get(declaration) ?? [];

/** The calls of a function or method, in all the user's files. */
export const callsOf = (cx: Context, name: string, declaration: ts.Node): ts.CallExpression[] =>
  ownFiles(cx, cx.program)
    .flatMap((file) => indexOf(cx, file).calls.get(name) ?? [])
    .filter((call) => declarationBehind(cx, call.expression) === declaration);
