import { decimal, negate, plus, type Rational, times, toNumber } from "../dimension/rational.js";
import { NEAR_TIE } from "./compare.js";

// Whole numbers of steps. Exact fractions define each rounding. Doubles give the same answer a hundred times sooner,
// wherever their errors cannot change it: see the dose in `npm run bench:programs`.

export interface Rounding {
  /** Chooses a whole number for a fraction with a positive denominator. */
  readonly exact: (steps: Rational) => bigint;
  /** The same choice from an estimate that is at most five roundings off, or nothing if that is too near a tie. */
  readonly quick: (steps: number) => number | undefined;
}

export const down = ([n, d]: Rational): bigint => n / d - (n % d < 0n ? 1n : 0n);
const up = (steps: Rational): bigint => -down(negate(steps));
export const nearest = (steps: Rational): bigint =>
  steps[0] < 0n ? -nearest(negate(steps)) : down(plus(steps, [1n, 2n]));

export const NEAREST: Rounding = {
  exact: nearest,
  quick(steps) {
    const whole = Math.round(steps);
    return 0.5 - Math.abs(steps - whole) > NEAR_TIE * Math.abs(steps) ? whole : undefined;
  },
};

/** What a short calculation can have lost to rounding, relative to its result. */
const A_FEW_ROUNDINGS = 4 * Number.EPSILON;

/** Where a double has so few digits left for the fraction, they are not taken for rounding errors. */
const LARGEST_SLIP = 1e-3;

/** 2.1 m / 0.3 m is 7.000000000000001, and that is 7 posts. Nothing but zero is that near to zero. */
const forgiving = (exact: Rounding["exact"], quick: (steps: number) => number): Rounding => ({
  exact(steps) {
    const whole = nearest(steps);
    const gap = Math.abs(toNumber(plus(steps, [-whole, 1n])));
    return gap <= A_FEW_ROUNDINGS * Math.abs(Number(whole)) && gap < LARGEST_SLIP ? whole : exact(steps);
  },
  quick(steps) {
    const whole = Math.round(steps);
    const gap = Math.abs(steps - whole);
    const doubt = NEAR_TIE * Math.abs(steps);
    if (gap > doubt) return quick(steps);
    // The five roundings of the estimate come to 2.5 epsilons, so a gap of one more is surely forgiven.
    return gap <= Number.EPSILON * Math.abs(whole) && doubt < LARGEST_SLIP ? whole : undefined;
  },
});

export const DOWN: Rounding = /* @__PURE__ */ forgiving(down, Math.floor);
export const UP: Rounding = /* @__PURE__ */ forgiving(up, Math.ceil);

/** A decimal of up to 15 digits is the shortest one for its double, and as a whole number it is held exactly. */
const FIFTEEN_DIGITS = 1e15;
/** A finer step is rare, since it would be written with a prefix. */
const MILLIONTHS = 1e6;

/** `count` × the decimal that `step` is written as, with one rounding: 3 × 0.1 is 0.3. */
export function timesAsWritten(count: number, step: number): number {
  for (let parts = 1; parts <= MILLIONTHS; parts *= 10) {
    const digits = Math.round(step * parts);
    // Adding zero turns -0 into 0.
    if (digits / parts === step && Math.abs(count * digits) < FIFTEEN_DIGITS) return (count * digits) / parts + 0;
  }
  return toNumber(times([BigInt(count), 1n], decimal(step)));
}
