import { expectDimension } from "../algebra/mismatch.js";
import { inWords } from "../dimension/dimension.js";
import { amend, attempt, type ErrorType, fail } from "../errors/error.js";
import { levelPlusLevel, pointPlusPoint, scaledLevel, scaledPoint, zeroBesideReading } from "../syntax/messages.js";
import type { UnitValue } from "../unit/unit.js";
import { isNot, isReading, orEmpirical, putFirst } from "./messages.js";
import { constant, type Plan, type Sort } from "./plan.js";
import type { Span, Term } from "./tree.js";

// What is here words a refusal of the algebra as the compiler does, with the term quoted.

export const blame = ({ text, position }: Span, errorType: ErrorType, message: string): never =>
  fail(errorType, `'${text}'${message}`, { position });

export const describe = (sort: Sort): string => (sort ? inWords(sort.dim) : "a bare number");

export function checkAmount(term: Term, sort: Sort): void {
  if (!sort || sort.kind === "quantity") return;
  blame(
    term,
    "invalid_operation",
    isReading(sort.kind, orEmpirical(sort.kind === "point" ? scaledPoint : scaledLevel)),
  );
}

export function checkFits(term: Term, sort: Sort, expected: UnitValue): void {
  if (!sort) {
    if (!expected.dim.isNumber) blame(term, "dimension_mismatch", isNot(describe(sort), describe(expected)));
    return;
  }
  attempt(
    () => expectDimension(sort.registry.network, sort, expected, term.text),
    (error) => {
      throw amend(error, { position: term.position });
    },
  );
}

export const isPlain = (sort: Sort): boolean => !sort || (sort.dim.isNumber && !sort.dim.family);

export const isZero = (term: Term): boolean => term.type === "number" && term.value === 0;

const isReadingSort = (sort: Sort): boolean => !!sort && sort.kind !== "quantity";

/** A bare number goes with a plain one only: beside 5 % or 5°, it could be in either unit. */
export function checkAlike(left: Sort, term: Term, right: Sort): void {
  if (left && right) checkFits(term, right, left);
  else if (!isPlain(left) || !isPlain(right)) blame(term, "dimension_mismatch", isNot(describe(right), describe(left)));
}

/** Checks that values fit each other, and gives each literal zero the unit of the others. */
export function alike(terms: readonly Term[], plans: readonly Plan[]): Plan[] {
  let model: Plan | undefined;
  let [hasZero, hasReading] = [false, false];
  for (const [i, plan] of plans.entries()) {
    const term = terms[i]!;
    hasZero ||= isZero(term);
    hasReading ||= isReadingSort(plan.unit);
    if (hasZero && hasReading)
      blame(term, "invalid_operation", isReading(plan.unit?.kind ?? "bare number", zeroBesideReading));
    if (isZero(term)) continue;
    if (model) checkAlike(model.unit, term, plan.unit);
    if (!model?.unit) model = plan;
  }
  return plans.map((plan, i) => (isZero(terms[i]!) && !isPlain(model?.unit) ? constant(0, model!.unit) : plan));
}

/** Refuses the right operand of a sum, if the compiler would. */
export function checkSum(left: Sort, operator: string, term: Term, right: Sort): void {
  if (!right || right.kind === "quantity") {
    return left?.kind === "level" ? checkFits(term, right, left.registry.unit("dB")) : checkAlike(left, term, right);
  }
  checkAlike(left, term, right);
  const addsReadings = right.kind === "point" ? pointPlusPoint : levelPlusLevel;
  if (left?.kind !== right.kind) blame(term, "invalid_operation", isReading(right.kind, putFirst));
  if (operator === "+") blame(term, "invalid_operation", isReading(right.kind, addsReadings));
}
