import type ts from "typescript";

// The arithmetic of literal factors: which of them, to the digits written, make up a given ratio.

export interface Factor {
  /** Always positive. */
  readonly value: number;
  /** How far off it may be, relative to its value, for the digits that were left out. */
  readonly slack: number;
  /** The literal or the name that it was written as. */
  readonly node?: ts.Node | undefined;
}

/** Every subset of the factors is tried, so a value with more is given up. */
export const MOST_FACTORS = 10;

/** Tables of conversions differ from the definitions by about this much. */
const LEAST_SLACK = 2e-5;
/** 2.2045 has a wrong last digit, and nobody would thank us for saying so. */
const HARMLESS = 2e-4;
/** 0.6 will pass for 0.621, and nothing coarser. */
const MOST_SLACK = 0.04;
/** 1600 will pass for 1609, and 1000 not for 1024. */
const SLACK_OF_ROUND_NUMBER = 0.01;
/** The last digit may have been cut off, and not rounded. */
const LAST_DIGIT = 0.95;

function slackOf(value: number): number {
  const [digits = "", exponent] = value.toExponential().split("e");
  if (Number.isInteger(value) && value < 10) return 0;
  const lastPlace = 10 ** (Number(exponent) - digits.replace(".", "").length + 1);
  if (lastPlace > 1) return value < 100 ? Math.min(MOST_SLACK, 0.5 / value) : SLACK_OF_ROUND_NUMBER;
  return Math.min(MOST_SLACK, Math.max(HARMLESS, (LAST_DIGIT * lastPlace) / value));
}

export function factorsOf(signed: number, node?: ts.Node): Factor[] {
  const value = Math.abs(signed);
  return value === 1 || value === 0 || !Number.isFinite(value) ? [] : [{ value, slack: slackOf(value), node }];
}

export const totalOf = (factors: readonly Factor[]): number => factors.reduce((total, { value }) => total * value, 1);

export const isNear = (a: number, b: number, slack = 0): boolean => Math.abs(a / b - 1) <= Math.max(slack, LEAST_SLACK);

/** Each factor to the power `n`. A small whole power repeats it, so that each copy can convert one factor of the unit. */
export function raised(factors: readonly Factor[], n: number): Factor[] {
  const copies = Number.isInteger(n) && Math.abs(n) <= MOST_FACTORS ? Math.abs(n) : 1;
  return factors.flatMap((factor) => Array<Factor>(copies).fill({ ...factor, value: factor.value ** (n / copies) }));
}

/** Both lists as one, without the pairs that cancel. */
export function joined(a: readonly Factor[], b: readonly Factor[]): Factor[] {
  const factors = [...a];
  for (const factor of b) {
    const inverse = factors.findIndex(({ value }) => isNear(value * factor.value, 1));
    if (inverse < 0) factors.push(factor);
    else factors.splice(inverse, 1);
  }
  return factors;
}

export interface Split {
  readonly taken: readonly Factor[];
  readonly rest: readonly Factor[];
}

/** The ways to take some of the factors, from none to all, whose total passes a test. */
export function* splitsOf(factors: readonly Factor[], passes: (total: number) => boolean): Iterable<Split> {
  const totals = [1];
  for (const { value } of factors) totals.push(...totals.map((total) => total * value));
  for (const [mask, total] of totals.entries()) {
    const isTaken = (_: Factor, i: number): boolean => (mask & (1 << i)) !== 0;
    if (passes(total))
      yield { taken: factors.filter(isTaken), rest: factors.filter((factor, i) => !isTaken(factor, i)) };
  }
}

/** Whether the factors come to `ratio`, to the digits written. Only the coarsest counts, so that slack cannot pile up. */
export const makeUp = (factors: readonly Factor[], ratio: number): boolean =>
  isNear(totalOf(factors), ratio, Math.max(0, ...factors.map(({ slack }) => slack)));

/** Nearer than this, a literal is that very number: 3.28 and 57.3 are conversions, and 0.3 is just a number. */
const UNMISTAKABLE = 1e-3;

/** Whether `value` is plainly `ratio`, or one over it. */
export const isEitherWay = (value: number, ratio: number): boolean =>
  isNear(value, ratio, UNMISTAKABLE) || isNear(1 / value, ratio, UNMISTAKABLE);

/** Some of the factors that are plainly `ratio`, if there are any. */
export function factorsFor(factors: readonly Factor[], ratio: number): Split | undefined {
  const [split] = splitsOf(factors, (total) => isNear(total, ratio, UNMISTAKABLE));
  return split;
}

export const isPi = ({ value }: Factor): boolean => [1, 2, 1 / 2].some((n) => isEitherWay(value, n * Math.PI));

export const isPowerOfTen = (value: number): boolean => isNear(value, 10 ** Math.round(Math.log10(value)));

export const RADIANS_PER_DEGREE = Math.PI / 180;
