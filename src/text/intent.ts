import { longUnit } from "../display/long.js";
import { amend, attempt, type ConversionError, fail, show } from "../errors/error.js";
import { asHint } from "../errors/similar.js";
import type { Measure } from "../quantity/measure.js";
import type { UnitValue } from "../unit/unit.js";
import { doubtedMegaliters, isDoubtful, NORMAL_CUBIC_METER } from "./doubts.js";
import { otherReadings, type Reading, rewritingsOf } from "./other-readings.js";
import { type Context, readQuantity } from "./quantity-text.js";

// From what a text says to what its writer meant. Without an expected unit, another reading is only ever offered.

/** A reading that is a quantity. */
interface Candidate extends Reading {
  readonly result: Measure;
}

/** The quantity that a text is, if it is one beyond doubt. */
function tryToRead(text: string, context: Context): Measure | undefined {
  const result = attempt(() => readQuantity(text, context));
  return result && !isDoubtful(text, result.unit) ? result : undefined;
}

/** One for each meaning: "ml" and "mL" are the same. */
function candidatesFor(text: string, context: Context): Candidate[] {
  const byMeaning = new Map<string, Candidate>();
  for (const reading of otherReadings(text, context.registry.vocabulary)) {
    const result = tryToRead(reading.text, context);
    const known = byMeaning.get(`${result}`);
    const isBetter = !known || (known.isRare && !reading.isRare);
    if (result && isBetter) byMeaning.set(`${result}`, { ...reading, result });
  }
  return [...byMeaning.values()];
}

/** The rare readings are named only where there would be no choice without them. */
function choicesAmong(candidates: readonly Candidate[]): string[] {
  const likely = candidates.filter(({ isRare }) => !isRare);
  return (likely.length > 1 ? likely : candidates).map(({ text }) => text);
}

function refuseWithChoices(text: string, complaint: string, choices: readonly string[]): never {
  const remedy = choices.length > 0 ? `: write ${choices.map(show).join(" or ")}` : "";
  return fail("ambiguous_unit", `${show(text)} ${complaint}${remedy}`, { hints: choices.map(asHint) });
}

/** Throws `error` again, with only such advice as holds for the whole text. */
function rethrow(error: ConversionError, text: string, context: Context): never {
  const { hints, likelyFix } = error;
  const reads = (other: string): boolean => tryToRead(other, context) !== undefined;
  throw amend(error, {
    likelyFix: likelyFix && reads(likelyFix) ? likelyFix : undefined,
    hints: [...rewritingsOf(text).filter(reads).map(asHint), ...hints],
  });
}

/** Reads tidy text to the letter, unless nobody means it so. */
export function readAsWritten(text: string, context: Context): Measure {
  const result = attempt(
    () => readQuantity(text, context),
    (error) => rethrow(error, text, context),
  );
  if (!isDoubtful(text, result.unit)) return result;
  if (NORMAL_CUBIC_METER.test(text))
    fail("ambiguous_unit", `${show(text)} has normal cubic metres: write m³, with the conditions stated beside it`);
  const complaint = `would be read as ${longUnit(result.unit, true)}`;
  return refuseWithChoices(text, complaint, choicesAmong(candidatesFor(text, context)));
}

/** Reads tidy text as written if that has the dimension of `expected`, and else in the one other way that has. */
export function readAsExpected(text: string, expected: UnitValue, context: Context): Measure {
  const fits = ({ unit }: Measure): boolean => unit.dim.convertsTo(expected.dim);
  const literal = tryToRead(text, context);
  if (literal && fits(literal)) {
    const choices = doubtedMegaliters(text, expected);
    return choices.length === 0 ? literal : refuseWithChoices(text, "is ambiguous", choices);
  }
  const fitting = candidatesFor(text, context).filter(({ result }) => fits(result));
  if (fitting.length > 1) refuseWithChoices(text, "is ambiguous", choicesAmong(fitting));
  const [only] = fitting;
  if (only && !only.isRare) return only.result;
  // No reading will do, so the error is that of the text as written.
  const result = literal ?? readAsWritten(text, context);
  result.unit.expectLike(expected);
  return result;
}
