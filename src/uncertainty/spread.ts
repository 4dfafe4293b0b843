import { Sealed } from "../unit/sealed.js";
import { deviationOf, sharesOf, sourceStep, type Step, stepFrom } from "./steps.js";

/** The uncertainty of one value, with its sources. A copy in this process shares them; a structured clone keeps the size. */
export class Spread extends Sealed<Step, number> {
  summarize(): number {
    return deviationOf(this.open());
  }
}

/** A new, independent source of error with this standard uncertainty. */
export const source = (deviation: number): Spread => new Spread(sourceStep(deviation));

/** The spread of a result with derivative `da` by `a` and `db` by `b`. Exact operands have none. */
export function propagate(a: Spread | null, da: number, b: Spread | null = null, db = 0): Spread | null {
  if (!a) return b && propagate(b, db);
  const first = [a.open(), da] as const;
  return new Spread(stepFrom(b ? [first, [b.open(), db]] : [first]));
}

export const standardDeviation = (spread: Spread): number => spread.summarize();

/** What each source contributes to the standard uncertainty, with its sign. */
export const contributions = (spread: Spread): ReadonlyMap<unknown, number> => sharesOf(spread.open());
