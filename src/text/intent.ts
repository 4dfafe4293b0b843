import { longUnit } from "../display/long.js";
import { amend, attempt, type ConversionError, fail, show } from "../errors/error.js";
import { asHint } from "../errors/similar.js";
import type { Measure } from "../quantity/measure.js";
import type { UnitValue } from "../unit/unit.js";
import type { Context, WrittenUnit } from "./context.js";
import { doubtAbout } from "./doubts.js";
import { plainerTexts } from "./notations.js";
import { readQuantity } from "./quantity-text.js";
import type { Doubt } from "./rule.js";
import { MAX_WORDINGS, otherWordings, type Wording } from "./wordings.js";

// From what a text says to what its writer meant. Without an expected unit, another wording is only ever offered.

/** What a text is to the letter, and any reason not to believe it. */
interface Literal {
  readonly value: Measure;
  readonly doubt: Doubt | undefined;
}

function readLiterally(text: string, context: Context): Literal {
  const written: WrittenUnit[] = [];
  const value = readQuantity(text, { ...context, written });
  return { value, doubt: doubtAbout(text, value, written, context) };
}

const tryToRead = (text: string, context: Context): Literal | undefined =>
  attempt(() => readLiterally(text, { ...context, isTrial: true }));

/** A wording that is a quantity beyond doubt. */
interface Candidate extends Wording {
  readonly value: Measure;
}

/** One for each meaning: "ml" and "mL" are the same. A wording that is in doubt gives way to its own choices. */
function candidatesAmong(wordings: readonly Wording[], context: Context): Candidate[] {
  const byMeaning = new Map<string, Candidate>();
  const queue = [...wordings];
  for (const wording of queue) {
    const { value, doubt } = tryToRead(wording.text, context) ?? {};
    if (doubt && queue.length < 2 * MAX_WORDINGS)
      queue.push(...doubt.choices.map(({ text, isRare }) => ({ text, isRare: isRare || wording.isRare })));
    if (doubt || !value) continue;
    const known = byMeaning.get(`${value}`);
    if (!known || (known.isRare && !wording.isRare)) byMeaning.set(`${value}`, { ...wording, value });
  }
  return [...byMeaning.values()];
}

/** The rare candidates are named only where there would be no choice without them. */
function refuseWithChoices(text: string, complaint: string, candidates: readonly Candidate[]): never {
  const likely = candidates.filter(({ isRare }) => !isRare);
  const choices = (likely.length > 1 ? likely : candidates).map((candidate) => candidate.text);
  const remedy = choices.length > 0 ? `: write ${choices.map(show).join(" or ")}` : "";
  return fail("ambiguous_unit", `${show(text)} ${complaint}${remedy}`, { hints: choices.map(asHint) });
}

/** Throws `error` again, with only such advice as holds for the whole text. */
function rethrow(error: ConversionError, text: string, context: Context): never {
  const { hints, likelyFix } = error;
  const reads = (other: string): boolean => {
    const literal = tryToRead(other, context);
    return literal !== undefined && !literal.doubt;
  };
  throw amend(error, {
    likelyFix: likelyFix && reads(likelyFix) ? likelyFix : undefined,
    hints: [...plainerTexts(text).filter(reads).map(asHint), ...hints],
  });
}

/** Reads tidy text to the letter, unless nobody means it so. */
export function readAsWritten(text: string, context: Context): Measure {
  const { value, doubt } = attempt(
    () => readLiterally(text, context),
    (error) => rethrow(error, text, context),
  );
  if (!doubt) return value;
  const complaint = doubt.complaint ?? `would be read as ${longUnit(value.unit, true)}`;
  return refuseWithChoices(text, complaint, candidatesAmong(doubt.choices, context));
}

/** Reads tidy text as written if that has the dimension of `expected`, and else in the one other way that has. */
export function readAsExpected(text: string, expected: UnitValue, context: Context): Measure {
  const fits = ({ value }: { readonly value: Measure }): boolean => value.unit.dim.convertsTo(expected.dim);
  const literal = tryToRead(text, context);
  if (literal && !literal.doubt && fits(literal)) return literal.value;

  const wordings = [...(literal?.doubt?.choices ?? []), ...otherWordings(text, context.registry.vocabulary)];
  const fitting = candidatesAmong(wordings, context).filter(fits);
  if (fitting.length > 1) refuseWithChoices(text, literal?.doubt?.complaint ?? "is ambiguous", fitting);
  const [only] = fitting;
  if (only && !only.isRare) return only.value;

  // No wording will do, so the error is that of the text as written.
  const value = readAsWritten(text, context);
  value.unit.expectLike(expected);
  return value;
}
