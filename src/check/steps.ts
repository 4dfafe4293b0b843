import { isNear, RADIANS_PER_DEGREE } from "./values/factors.js";

// A conversion as a person would write it.

const SOUND_DIGITS = 12;
const SHOWN_DIGITS = 7;

const digitsOf = (x: number): number => x.toExponential(SOUND_DIGITS - 1).replace(/0*e.*/, "").length;

/** A number in full if it is exact, and else to a few digits. */
export const written = (x: number): string =>
  `${Number(x.toPrecision(digitsOf(x) < SOUND_DIGITS - 1 ? SOUND_DIGITS : SHOWN_DIGITS))}`;

/** A step of a conversion, in words and in code. */
export interface Step {
  readonly words: string;
  readonly code: string;
}

const step = (verb: string, operator: string, number: string): Step => ({
  words: `${verb} ${number}`,
  code: ` ${operator} ${number}`,
});

const WITH_PI: readonly (readonly [number, string])[] = [
  [RADIANS_PER_DEGREE, "Math.PI / 180"],
  [1 / RADIANS_PER_DEGREE, "180 / Math.PI"],
  [2 * Math.PI, "2 * Math.PI"],
  [Math.PI / 30, "Math.PI / 30"],
  [30 / Math.PI, "30 / Math.PI"],
];

/** "Divide by 60" where that is the rounder number. */
export function scaling(ratio: number): Step {
  const withPi = WITH_PI.find(([value]) => isNear(ratio, value))?.[1];
  if (withPi) return step("multiply by", "*", withPi);
  const isWhole = (x: number): boolean => Number.isInteger(Number(x.toPrecision(SOUND_DIGITS)));
  const margin =
    Number(isWhole(ratio)) - Number(isWhole(1 / ratio)) || digitsOf(1 / ratio) - digitsOf(ratio) || ratio - 1;
  return margin > 0 ? step("multiply by", "*", written(ratio)) : step("divide by", "/", written(1 / ratio));
}

export const shifting = (offset: number): Step =>
  offset > 0 ? step("add", "+", written(offset)) : step("subtract", "-", written(-offset));

/** The shift comes first where it is the rounder number there: (t − 32) / 1.8. */
export function stepsOf(ratio: number, offset: number): Step[] {
  const scale = isNear(ratio, 1) ? [] : [scaling(ratio)];
  if (offset === 0) return scale;
  return digitsOf(offset / ratio) < digitsOf(offset)
    ? [shifting(offset / ratio), ...scale]
    : [...scale, shifting(offset)];
}

export const isShift = ({ code }: Step): boolean => /^ [-+]/.test(code);

export const inWords = (steps: readonly Step[]): string => steps.map(({ words }) => words).join(" and ");
