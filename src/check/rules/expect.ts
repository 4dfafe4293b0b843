import type ts from "typescript";
import { isAngle } from "../values/angles.js";
import type { Context } from "../context.js";
import type { Inspection, RuleName } from "../finding.js";
import { passesOn, valueOf } from "../flow/evaluate.js";
import { COMPARISONS, isOperation, mayHaveUnit, mentions, quote, unwrapped, userOf } from "../syntax.js";
import { isMistake, judge, type Mistake, type Role } from "../values/fit.js";
import { type Amount, type Claim, claimed, type Value } from "../values/value.js";
import { explain, notesOn } from "../wording.js";

// Holds a value against the unit that is wanted of it. The rules of most findings end here.

function ruleFor(mistake: Mistake, got: Amount, wanted: Amount): RuleName {
  if (wanted.origins[0]?.source === "label") return "label";
  if (mistake.kind === "twice") return "converted-twice";
  if (mistake.kind === "dimension" || mistake.kind === "offset") return mistake.kind;
  return [got, wanted].every(({ unit }) => isAngle(unit)) ? "angle" : "factor";
}

/** Reports `node` unless its value `got` is in the unit of `wanted`. It says whether it did. */
export function expectAlike(
  inspection: Inspection,
  node: ts.Node,
  got: Amount,
  wanted: Amount,
  role: Role = "value",
): boolean {
  const { cx } = inspection;
  const verdict = judge(cx, got, wanted, role);
  inspection.count();
  if (!isMistake(verdict)) return false;
  const { message, fix } = explain(cx, node, got, wanted, verdict);
  const comment = [...wanted.origins, ...got.origins].flatMap((claim) => subjectOfComment(cx, claim, node) ?? [])[0];
  inspection.report(node, ruleFor(verdict, got, wanted), message, {
    notes: notesOn(got, wanted),
    fix,
    comment,
  });
  return true;
}

/** What stands for a comment that may be wrong: the field that it is on, or the construction whose parameters it describes. */
function subjectOfComment(cx: Context, { source, node: name }: Claim, use: ts.Node): ts.Node | undefined {
  if (source !== "prose") return undefined;
  if (isField(cx, name.parent)) return name;
  const call = userOf(cx, use);
  return cx.ts.isParameter(name.parent) && cx.ts.isNewExpression(call) ? call : undefined;
}

const isField = ({ ts }: Context, node: ts.Node): boolean =>
  ts.isPropertySignature(node) ||
  ts.isPropertyDeclaration(node) ||
  ts.isPropertyAccessExpression(node) ||
  ts.isJSDocPropertyLikeTag(node);

/** The marks of a protractor. As radians they would be five turns or more. */
const looksLikeDegrees = (value: number): boolean =>
  Math.abs(value) >= 30 && Math.abs(value) <= 720 && value % 15 === 0;

/** Whether a test has singled this value out, as `if (ttl <= 0) return ttl` does. Zero and infinity have any unit. */
function isSpecialValue(cx: Context, node: ts.Expression): boolean {
  const { ts } = cx;
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return false;
  const statement = ts.findAncestor(node, ts.isStatement);
  if (!statement) return false;
  const guard = ts.isBlock(statement.parent) ? statement.parent.parent : statement.parent;
  if (!ts.isIfStatement(guard) || !mentions(cx, guard.expression, node)) return false;
  const test = unwrapped(cx, guard.expression);
  if (!isOperation(cx, test, ...COMPARISONS)) return ts.isPrefixUnaryExpression(test);
  const bound = valueOf(cx, test.right);
  return bound.kind === "constant" && !(bound.value > 0) && isOperation(cx, test, "<", "<=", "==", "===");
}

/** The terms whose value an expression may have, so that each branch is judged, and blamed, by itself. */
function branchesOf(cx: Context, whole: ts.Expression): ts.Expression[] {
  const branches: ts.Expression[] = [];
  const stack = [whole];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const node = unwrapped(cx, next);
    if (cx.ts.isConditionalExpression(node)) {
      const { whenTrue, whenFalse } = node;
      // Where one branch converts what the other passes on, the condition knows more than we do.
      if (!passesOn(cx, whenTrue, whenFalse)) stack.push(whenTrue);
      if (!passesOn(cx, whenFalse, whenTrue)) stack.push(whenFalse);
    } else if (cx.ts.isArrayLiteralExpression(node))
      stack.push(...node.elements.filter((each) => !cx.ts.isSpreadElement(each)));
    else branches.push(cx.ts.isParenthesizedExpression(next) && valueOf(cx, next) !== valueOf(cx, node) ? next : node);
  }
  return branches;
}

export function expectValue(inspection: Inspection, node: ts.Node, value: Value, claim: Claim): void {
  if (value.kind === "amount") expectAlike(inspection, node, value, claimed(claim));
  else if (
    value.kind === "constant" &&
    claim.unit.ascii === "rad" &&
    value.factors.length === 1 &&
    looksLikeDegrees(value.value)
  ) {
    const message = `${quote(node)} looks like degrees, and radians are wanted: multiply by Math.PI / 180`;
    inspection.report(node, "angle", message, { notes: notesOn(claimed(claim)) });
  }
}

/** Holds an expression against the evidence on the place that it goes to. Most places have none, and most values too. */
export function expectUnit(inspection: Inspection, expression: ts.Expression, wanted: () => Claim | undefined): void {
  const { cx } = inspection;
  const mayBeDegrees = cx.ts.isNumericLiteral(expression) && looksLikeDegrees(Number(expression.text));
  const claim = mayHaveUnit(cx, expression) || mayBeDegrees ? wanted() : undefined;
  if (!claim) return;
  for (const node of branchesOf(cx, expression))
    if (!isSpecialValue(cx, node)) expectValue(inspection, node, valueOf(cx, node), claim);
}
