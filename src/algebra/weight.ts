/**
 * The sum of the coefficients of the absolute terms of a value, as the least and the most that it can be. 30 °C in
 * kelvin has the weight 1, the difference of two such values 0, and their sum 2. A plain "5 K" may be either, so it is
 * open above. Weights add and scale as their values do, and so the order of the terms cannot matter.
 */
export type Weight = readonly [least: number, most: number];

export const ABSOLUTE: Weight = [1, 1];
export const DIFFERENCE: Weight = [0, 0];
export const PLAIN: Weight = [0, Infinity];
/** Some odd multiple of an absolute value. No later term makes it known again. */
export const UNKNOWN: Weight = [NaN, NaN];

/** Each weight is a unit object of its own, so a long sum must not make a new one at every step. */
const HEAVIEST = 1000;
/** Halves, thirds, quarters and tenths are followed, so that a/2 + b/2 is what (a + b)/2 is. */
const PARTS = 60;
/** 49 × (1/49) is a rounding short of 1. */
const ROUNDING_ERROR = 1e-12;

function snapped(end: number): number {
  if (!Number.isFinite(end)) return end;
  const nearest = Math.round(end * PARTS) / PARTS + 0;
  return Math.abs(nearest) <= HEAVIEST && Math.abs(end - nearest) <= ROUNDING_ERROR ? nearest : NaN;
}

const isOfAbsoluteTerms = (end: number): boolean => end !== 0 && Math.abs(end) !== Infinity;

function between(least: number, most: number): Weight {
  const weight = [snapped(least), snapped(most)] as const;
  return weight.some(Number.isNaN) ? UNKNOWN : weight;
}

export const addWeights = (a: Weight, b: Weight): Weight => between(a[0] + b[0], a[1] + b[1]);

/** `factor` is NaN where only the value knows it, as in a product with a percentage. */
export function scaleWeight([least, most]: Weight, factor: number): Weight {
  // However small it is, a share of an absolute value is no difference.
  const timesFactor = (end: number): number =>
    factor !== 0 && Math.abs(end * factor) < 1 / (2 * PARTS) ? NaN : end * factor;
  const scale = (end: number): number => (isOfAbsoluteTerms(end) ? timesFactor(end) : factor < 0 ? -end : end);
  return factor < 0 ? between(scale(most), scale(least)) : between(scale(least), scale(most));
}

export const isSameWeight = (a: Weight, b: Weight): boolean => Object.is(a[0], b[0]) && Object.is(a[1], b[1]);

export const hasAbsoluteTerms = (weight: Weight): boolean => weight.some(isOfAbsoluteTerms);

/** One absolute term, with whatever was added to it. What was taken from it may have been absolute too. */
export const isAbsoluteWeight = ([least]: Weight): boolean => least === 1;

/** The weight of a mean, a least or a greatest. A plain member is taken for what the others are. */
export function commonWeight(weights: readonly Weight[]): Weight {
  const known = weights.filter((weight) => !isSameWeight(weight, PLAIN));
  const [first] = known;
  if (!first) return PLAIN;
  if (known.every(isAbsoluteWeight)) return ABSOLUTE;
  return known.every((weight) => isSameWeight(weight, first)) ? first : UNKNOWN;
}
