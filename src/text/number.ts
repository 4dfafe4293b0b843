import { fail, show } from "../errors/error.js";
import { lowerDigits } from "../syntax/power.js";
import { Scanner } from "../syntax/scan.js";
import { type Separators, readDigits } from "./digits.js";

export type { Separators };

/** A number as it was written. */
export interface Numeral {
  readonly value: number;
  /** From the short form 1.234(5). */
  readonly uncertainty?: number | undefined;
  /** Its power of ten, if one was written. */
  readonly exponent?: number | undefined;
}

const E_NOTATION = /^[eE]([-+]?\d+)/;
const TIMES_TEN = /^(?: ?[×x*·⋅] ?| )10(?:(?:\^|\*\*)([-+]?\d+)|([⁻⁺]?)([⁰¹²³⁴-⁹]+))(?![./]?\d)/;

/** Reads "e3", "×10³" or "x 10^3". */
export function readMagnitude(scanner: Scanner): number | undefined {
  const [, plain, sign, raised] = scanner.take(E_NOTATION) ?? scanner.take(TIMES_TEN) ?? [];
  if (raised) return (sign === "⁻" ? -1 : 1) * Number(lowerDigits(raised));
  return plain ? Number(plain) : undefined;
}

/** Far past any double, yet small enough to print without an exponent of its own. */
const MAX_SHIFT = 9999;

/** Refuses text whose value no double holds. */
export const refuseOutOfRange = (): never => fail("invalid_value", "The number is out of the range of a double");

/** x × 10ⁿ, rounded once. */
export function shifted(x: number | string, n: number): number {
  const [mantissa = "", exponent = 0] = `${x}`.split("e");
  const result = Number(`${mantissa}e${Math.max(-MAX_SHIFT, Math.min(MAX_SHIFT, Number(exponent) + n))}`);
  const underflows = result === 0 && Number(mantissa) !== 0;
  return Number.isFinite(result) && !underflows ? result : refuseOutOfRange();
}

const NOT_FINITE = /^(?:Infinity|∞|NaN)(?!\w)/;

function readNotFinite(scanner: Scanner): Numeral | undefined {
  const [word] = scanner.take(NOT_FINITE) ?? [];
  return word ? { value: word === "NaN" ? NaN : Infinity } : undefined;
}

/** "3/4", "1 3/4" or "1-3/4" */
const FRACTION = /^(?:(\d+)[ -])?(\d+)\/(\d+)(?![\d.,])/;

function readFraction(scanner: Scanner): Numeral | undefined {
  const { position } = scanner;
  const [text, whole, ...terms] = scanner.take(FRACTION) ?? [];
  if (!text) return undefined;
  const [n, d] = terms.map(Number) as [number, number];
  // The "000" of "1 000/2" is a group of digits.
  const isBadPart = n >= d || /^0\d\d$/.test(terms[0]!);
  if (d === 0 || (whole && isBadPart)) scanner.fail(`${show(text)} is not a fraction`, "parse_error", { position });
  return { value: shifted((Number(whole ?? 0) * d + n) / d, 0) };
}

/** The "(5)" of 1.234(5), which counts in the last place, or the "(1.5)" of 12.3(1.5), which is the uncertainty itself. */
const SHORT_UNCERTAINTY = /^\((\d+)(?:[.,](\d+))?\)/;

function readDecimal(scanner: Scanner, separators: Separators | undefined): Numeral | undefined {
  const digits = readDigits(scanner, separators);
  if (!digits) return undefined;
  const [, error, errorDecimals = ""] = scanner.take(SHORT_UNCERTAINTY) ?? [];
  const exponent = readMagnitude(scanner);
  const places = (errorDecimals || digits.split(".")[1]!).length;
  return {
    value: shifted(digits, exponent ?? 0),
    uncertainty: error ? shifted(error + errorDecimals, (exponent ?? 0) - places) : undefined,
    exponent,
  };
}

/** The start of "10^3" or "10³". */
const POWER_OF_TEN = /^10(?:\^|\*\*|[⁻⁺⁰¹²³⁴-⁹])/;

/** Reads a power of ten that has no number before it. */
function readPowerOfTen(scanner: Scanner): Numeral | undefined {
  if (!POWER_OF_TEN.test(scanner.rest)) return undefined;
  const ahead = new Scanner(`×${scanner.rest}`);
  const exponent = readMagnitude(ahead);
  if (exponent === undefined) return undefined;
  scanner.rest = ahead.rest;
  return { value: shifted(1, exponent), exponent };
}

/** Reads a number without its sign, if the text has one here. */
export function readNumber(scanner: Scanner, separators: Separators | undefined): Numeral | undefined {
  return readNotFinite(scanner) ?? readFraction(scanner) ?? readPowerOfTen(scanner) ?? readDecimal(scanner, separators);
}
