import type ts from "typescript";
import type { Context } from "../context.js";
import { contains, enclosingFunction, isOperation, statementOf, userOf } from "../syntax.js";

// Which of the writes to a variable may be the last one before a use. A write is the node that performs it: a
// declaration, an assignment or a step. The answer may list too many, which only makes a value unknown.

interface Flow {
  readonly writes: readonly ts.Node[];
  /** Whether no earlier write gets through. */
  readonly isFinal: boolean;
}

const OPEN: Flow = { writes: [], isFinal: false };

/** Whether a statement never reaches its end, for one of these reasons. */
function endsIn({ ts }: Context, node: ts.Node, isExit: (last: ts.Node) => boolean): boolean {
  let last: ts.Node | undefined = node;
  while (last && (ts.isBlock(last) || ts.isCaseClause(last) || ts.isDefaultClause(last))) last = last.statements.at(-1);
  return !!last && isExit(last);
}

const leavesFunction = (cx: Context, node: ts.Node): boolean =>
  endsIn(cx, node, (last) => cx.ts.isReturnStatement(last) || cx.ts.isThrowStatement(last));

/** The writes that are left after some statements. */
function afterAll(cx: Context, statements: readonly ts.Node[], writes: readonly ts.Node[]): Flow {
  const left: ts.Node[] = [];
  for (let i = statements.length - 1; i >= 0; i--) {
    const flow = after(cx, statements[i]!, writes);
    left.push(...flow.writes);
    if (flow.isFinal) return { writes: left, isFinal: true };
  }
  return { writes: left, isFinal: false };
}

/** Whether a write happens whenever its statement runs. */
function isUnconditional(cx: Context, write: ts.Node, statement: ts.Node): boolean {
  const { ts } = cx;
  if (ts.isVariableStatement(statement)) return ts.isVariableDeclaration(write) || ts.isBindingElement(write);
  let user = userOf(cx, write);
  while (isOperation(cx, user, "=", ",")) user = userOf(cx, user);
  return user === statement && ts.isExpressionStatement(statement);
}

function after(cx: Context, statement: ts.Node, all: readonly ts.Node[]): Flow {
  const { ts } = cx;
  const writes = all.filter((write) => contains(statement, write));
  if (writes.length === 0) return OPEN;
  if (ts.isBlock(statement)) return afterAll(cx, statement.statements, writes);
  if (ts.isIfStatement(statement)) {
    const branches = [statement.thenStatement, statement.elseStatement].filter(
      (branch) => !branch || !leavesFunction(cx, branch),
    );
    const flows = branches.map((branch) => (branch ? after(cx, branch, writes) : OPEN));
    const inCondition = writes.filter((write) => contains(statement.expression, write));
    return {
      writes: [...inCondition, ...flows.flatMap((flow) => flow.writes)],
      isFinal: flows.every(({ isFinal }) => isFinal),
    };
  }
  const last = writes.at(-1)!;
  return isUnconditional(cx, last, statement) ? { writes: [last], isFinal: true } : { writes, isFinal: false };
}

/** The writes in `parent` that may come before its part `child`. */
function before(cx: Context, parent: ts.Node, child: ts.Node, all: readonly ts.Node[]): Flow {
  const { ts } = cx;
  const writes = all.filter((write) => contains(parent, write));
  if (writes.length === 0) return OPEN;
  const earlier = writes.filter((write) => write.end <= child.pos);
  const { statements } = parent as ts.Block;
  if (statements)
    return afterAll(
      cx,
      statements.filter((each) => each.end <= child.pos && earlier.some((write) => contains(each, write))),
      earlier,
    );
  if (ts.isIterationStatement(parent, false)) return { writes, isFinal: false };
  if (ts.isIfStatement(parent))
    return { writes: earlier.filter((write) => contains(parent.expression, write)), isFinal: false };
  if (ts.isCaseBlock(parent)) {
    const previous = parent.clauses[parent.clauses.indexOf(child as ts.CaseClause) - 1];
    if (!previous || leavesFunction(cx, previous) || endsIn(cx, previous, ts.isBreakStatement)) return OPEN;
  }
  return { writes: earlier, isFinal: false };
}

/** `writes` are in the order in which they end, with the declaration first. */
export function reaching(cx: Context, use: ts.Node, writes: readonly ts.Node[]): readonly ts.Node[] {
  const { ts } = cx;
  const scope = enclosingFunction(cx, writes[0]!);
  // Another function may run at any time.
  const found = new Set(
    writes.filter(
      (write) =>
        enclosingFunction(cx, write) !== scope &&
        enclosingFunction(cx, write) !== enclosingFunction(cx, statementOf(cx, use)),
    ),
  );
  // Within a statement that has no write, nothing changes.
  const statement = statementOf(cx, use);
  const start = writes.some((write) => contains(statement, write)) ? use : statement;
  for (let child = start; child.parent && child !== scope; child = child.parent) {
    if (ts.isFunctionLike(child)) {
      // A closure sees whatever is written after it is made, and by its own earlier calls.
      if (ts.isFunctionDeclaration(child)) return writes;
      for (const write of writes) if (write.end > child.pos) found.add(write);
    }
    const flow = before(cx, child.parent, child, writes);
    for (const write of flow.writes) found.add(write);
    if (flow.isFinal) break;
  }
  return [...found];
}
