import { fail, show } from "../errors/error.js";
import type { Scanner } from "../syntax/scan.js";
import type { Registry } from "../unit/registry.js";
import { haveOneDimension } from "./unit-text.js";

// A range is never one quantity. Yet "5 mg-10 mg" reads as a power.

/** Throws the error for a range. */
export function refuseRange({ text }: Scanner): never {
  return fail("parse_error", `${show(text)} is a range: give one value`, {
    hints: ["Read each end by itself, or write the middle with ±."],
  });
}

/** "5-10 m", after its first number. */
const DASH_AFTER_NUMBER = /^ ?- ?[-+]?\.?\d/;
/** "5 to 10 m", "5 m or 6 m", "5..10 m", "5~10 m" */
const RANGE_SIGN = /(?:(?<!\p{L})(?:to|or|through|thru)|\.\.|[…—‒~〜～]) ?[-+]?\.?\d/iu;
/** "-5 °C--2 °C" and "1:30 h-2:00 h" */
const DASH_BEFORE_SIGN_OR_CLOCK = /(?<![+/])- ?(?:[-+]\d|\d+:)/;
const RANGE_OPENING = /^(?:between|from) [-+]?\.?\d/i;

/** Refuses the ranges that the signs alone show. The scanner is past the first number, if there is one. */
export function refusePlainRange(scanner: Scanner): void {
  const signs = [DASH_AFTER_NUMBER, RANGE_SIGN, DASH_BEFORE_SIGN_OR_CLOCK, RANGE_OPENING];
  if (signs.some((sign) => sign.test(scanner.rest))) refuseRange(scanner);
}

/** A dash and a number with a unit after it. It is not the sign of a marked exponent, nor part of "+/-". */
const DASH_AND_NUMBER = /(?<![\^(*+/]|\de) ?- ?[-+]?\.?\d[\d.,/ ]*(?=[^\d.,/ ])/gi;
/** Each is tried by reading both sides, so their number is bounded. */
const MAX_DASHES = 4;
const UP_TO_NEXT_NUMBER = /^.*?(?= \d|$)/;

/** Whether a dash in `rest` stands between amounts of one dimension, as in "ft-3 in", and unlike in "m-2 s-1". */
export function hasDashBetweenAmounts(registry: Registry, rest: string): boolean {
  return [...rest.matchAll(DASH_AND_NUMBER)].slice(0, MAX_DASHES).some(({ 0: joint, index }) => {
    const [after] = UP_TO_NEXT_NUMBER.exec(rest.slice(index + joint.length))!;
    return haveOneDimension(registry, rest.slice(0, index), after);
  });
}
