import type ts from "typescript";
import { builtinRegistry } from "../unit/current.js";
import type { Registry } from "../unit/registry.js";
import type { CheckOptions, Compiler, Context } from "./context.js";
import { type Finding, type Inspection, type Note, type Place, placeOf, type Rule } from "./finding.js";
import { valueOf } from "./flow/evaluate.js";
import { ownFiles } from "./flow/uses.js";
import { declarations } from "./rules/declarations.js";
import { destinations } from "./rules/destinations.js";
import { functions } from "./rules/functions.js";
import { labels } from "./rules/labels.js";
import { operators } from "./rules/operators.js";
import { products } from "./rules/products.js";
import { terms } from "./rules/terms.js";
import { twoPi } from "./rules/two-pi.js";
import { isOperation, nodesOf, nodesUnder } from "./syntax.js";
import { Units } from "./values/units.js";
import { isKnown } from "./values/value.js";
import { notesOn, unitText } from "./wording.js";

export type { CheckOptions, Compiler };
export { type Finding, type Fix, type Note, type Place, RULES, type RuleName } from "./finding.js";

const ALL_RULES: readonly Rule[] = [declarations, destinations, terms, products, functions, labels, operators, twoPi];

export interface Report {
  readonly findings: readonly Finding[];
  /** The number of places at which two units were held against each other. */
  readonly checked: number;
  /** The places that could not be checked, since the compiler or the checker failed there. */
  readonly skipped: readonly Note[];
}

/** The unit of an expression, for a hover. */
export interface Description extends Place {
  readonly unit: string;
  readonly notes: readonly Note[];
}

/** The checker of one program. It works on demand, and keeps what it has learnt; make a new one for each new program. */
export interface Checker {
  /** The files that the user has written. */
  readonly files: readonly ts.SourceFile[];
  check(files: readonly ts.SourceFile[]): Report;
  describe(file: ts.SourceFile, position: number): Description | undefined;
}

const IGNORE = /(?:\/\/|\/\*)\s*measurand-ignore\b/;

/** Whether the line before a finding is a comment that silences it. */
function isIgnored({ file, start }: Place): boolean {
  const { line } = file.getLineAndCharacterOfPosition(start);
  const starts = file.getLineStarts();
  return line > 0 && IGNORE.test(file.text.slice(starts[line - 1], starts[line]));
}

function inspect(cx: Context, files: readonly ts.SourceFile[]): Report {
  const findings: Finding[] = [];
  const comments = new Set<ts.Node>();
  const skipped: Note[] = [];
  let checked = 0;
  const inspection: Inspection = {
    cx,
    count: () => void checked++,
    report(node, rule, message, details = {}) {
      const finding = { ...placeOf(node), rule, message, notes: [], ...details };
      if (isIgnored(finding) || (finding.comment && comments.has(finding.comment))) return;
      if (finding.comment) comments.add(finding.comment);
      findings.push(finding);
    },
  };
  for (const file of files) {
    for (const node of nodesOf(file)) {
      // Half of all nodes are names, literals and signs, and no rule starts from one.
      if (node.kind <= cx.ts.SyntaxKind.LastToken && node.kind !== cx.ts.SyntaxKind.EndOfFileToken) continue;
      try {
        // Working out each operation after its operands keeps the recursion shallow.
        if (isOperation(cx, node, "+", "-", "*", "/") && cx.ts.isBinaryExpression(node.parent)) valueOf(cx, node);
        for (const rule of ALL_RULES) rule(inspection, node);
      } catch (error) {
        // The compiler runs out of stack on very deep code, and fails its own assertions on some that is broken.
        if (error instanceof cx.ts.OperationCanceledException) throw error;
        skipped.push({ ...placeOf(node), message: String(error) });
      }
    }
  }
  const order = new Map(files.map((file, i) => [file, i]));
  return {
    findings: findings.sort((a, b) => order.get(a.file)! - order.get(b.file)! || a.start - b.start),
    checked,
    skipped,
  };
}

function describe(cx: Context, file: ts.SourceFile, position: number): Description | undefined {
  const { ts } = cx;
  const holds = (node: ts.Node): boolean => node.getStart(file) <= position && position < node.end;
  const token = nodesUnder(file, holds).find(holds);
  if (!token) return undefined;
  const { parent } = token;
  const isOperator = ts.isBinaryExpression(parent) && parent.operatorToken === token;
  const node = isOperator || (ts.isPropertyAccessExpression(parent) && parent.name === token) ? parent : token;
  const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
  const isAssigned =
    ts.isBinaryExpression(node.parent) &&
    node.parent.left === node &&
    node.parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  const value = valueOf(cx, isCalled || (isAssigned && isKnown(valueOf(cx, node.parent))) ? node.parent : node);
  return isKnown(value) ? { ...placeOf(token), unit: unitText(cx, value), notes: notesOn(value) } : undefined;
}

const copies = new WeakMap<Compiler, Compiler>();

/** The compiler's exports are getters, which take a sixth of the time of a check: see `npm run bench:editor`. */
function plainCopyOf(compiler: Compiler): Compiler {
  if (!copies.has(compiler)) copies.set(compiler, { ...compiler });
  return copies.get(compiler)!;
}

/** `registry` has the units of the user's packages, if there are any. */
export function createChecker(
  compiler: Compiler,
  program: ts.Program,
  options: CheckOptions,
  registry: Registry = builtinRegistry(),
): Checker {
  const cx: Context = {
    ts: plainCopyOf(compiler),
    program,
    checker: program.getTypeChecker(),
    units: new Units(registry),
    memory: [],
    options,
  };
  return {
    files: ownFiles(cx, program),
    check: (files) => inspect(cx, files),
    describe: (file, position) => describe(cx, file, position),
  };
}
