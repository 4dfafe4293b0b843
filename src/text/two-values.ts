import { gcd } from "../dimension/rational.js";
import { attempt, fail, show } from "../errors/error.js";
import type { Scanner } from "../syntax/scan.js";
import type { Registry } from "../unit/registry.js";
import { readUnitText } from "./unit-text.js";

// Text that holds two values, a range or a pair, is never one quantity. Yet "5 mg-10 mg" reads as a power, and
// "5/325 mg" as a fraction.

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

function haveOneDimension(registry: Registry, a: string, b: string): boolean {
  const formulaOf = (text: string): string => readUnitText(registry, text.trim(), text, 0).dim.formula;
  return attempt(() => formulaOf(a) === formulaOf(b)) ?? false;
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

/** "cm (H)" or "tex (g/km)" */
const BRACKET_AT_END = /^(.*\p{L})(?<! per) \(([^()]+)\)$/u;
const ONE_WORD = /^\p{L}+$/u;

/** Whether a unit ends in brackets that hold a remark, or the unit over again, and not a factor. */
export function endsInRemark(registry: Registry, text: string): boolean {
  const [, unit, inside] = BRACKET_AT_END.exec(text) ?? [];
  return !!unit && !!inside && (ONE_WORD.test(inside) || haveOneDimension(registry, unit, inside));
}

const TWO_NUMBERS = /^(\d+(?:[.,]\d+)?)( ?\/ ?)(\d+(?:[.,]\d+)?)(?![\d.,]) ?(.*)/;
const WHOLE_NUMBER = /^\d+$/;
const POWER_OF_TEN = /^10*$/;
/** Units that are quoted in pairs: the strengths of a tablet, a blood pressure, the ratings of a supply. */
const PAIRED_UNIT = /^(?:(?:mg|mcg|[µμu]g|m(?:illi|icro)grams?|mm ?Hg|k?V|volts?|Hz|IU|mEq)(?![\p{L}\d]))/iu;
/** "5 mg/325 mg" */
const SAME_UNIT_TWICE = /^[\d.,]+ ?(mg|mcg|[µμu]g|mm ?Hg|V|Hz) ?\/ ?[\d.,]+ ?\1$/;
/** The fractions that people do write before such a unit. */
const SIMPLE_FRACTION = /^(?:1\/\d+|2\/3|3\/4|[357]\/8)$/;
/** A fraction that is not in lowest terms may have terms up to these, as 6/8 and 5/60 have. */
const MAX_NUMERATOR = 9;
const MAX_DENOMINATOR = 100;

/** "230/400" and "5/325" share a factor that nobody would leave in a fraction. Rulers do: 10/16. */
function isUnreduced(numerator: string, denominator: string): boolean {
  const isBinary = Number.isInteger(Math.log2(Number(denominator)));
  const isLarge =
    Number(numerator) > MAX_NUMERATOR || (Number(denominator) > MAX_DENOMINATOR && !POWER_OF_TEN.test(denominator));
  return isLarge && !isBinary && gcd(BigInt(numerator), BigInt(denominator)) > 1n;
}

/** Refuses two numbers with a slash between them, if they are here and are more likely a pair than a quotient. */
export function refusePair(scanner: Scanner): void {
  if (SAME_UNIT_TWICE.test(scanner.rest)) scanner.fail(`${show(scanner.rest)} may be two values: give one of them`);
  const [, first = "", slash, second = "", unit = ""] = TWO_NUMBERS.exec(scanner.rest) ?? [];
  const numbers = first + slash + second;
  if (!slash || SIMPLE_FRACTION.test(numbers) || Number(second) === 0) return;
  const areWhole = WHOLE_NUMBER.test(first + second);
  // "2.5/100 km" and "5 / 100 km" are rates.
  const isRate = slash !== "/" || unit === "" || POWER_OF_TEN.test(second);
  const isPair = areWhole && slash === "/" ? isUnreduced(first, second) : !isRate;
  if (isPair || PAIRED_UNIT.test(unit))
    scanner.fail(`${show(numbers)} may be two values: give one of them, or write the fraction as a decimal`);
}
