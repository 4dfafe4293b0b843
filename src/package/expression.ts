import { decimal, invert, negate, PI, power, type Rational, times } from "../dimension/rational.js";
import { fail, show } from "../errors/error.js";
import { Scanner } from "../syntax/scan.js";

/** A number from a package. */
export interface Written {
  readonly value: Rational;
  /** How far, relatively, the true value may lie from this one, given the digits written. */
  readonly slack: number;
}

const MAX_LENGTH = 256;
/** The most digits that an expression may have, with its powers multiplied out. */
const MAX_DIGITS = 10_000;

const MINUS = /^ *-/;
const NUMBER = /^ *\+?(\d+\.?\d*|\.\d+)(?:e([-+]?\d{1,3}))?/i;
const PI_SIGN = /^ *\+?(?:pi|π)/i;
const OPEN = /^ *\+?\(/;
const CLOSE = /^ *\)/;
const END = /^$/;
const POWER = /^ *(?:\^|\*\*) *(-?\d\d?)/;
const OPERATOR = /^ *([*/])/;
const ANY_OPERATOR = /[*/]/;

/** Half a unit of the last digit. A single digit, as in 2 or 0.5, is not a rounding of anything. */
function slackOf(mantissa: string): number {
  const digits = Number(mantissa.replace(".", ""));
  return digits > 9 ? 0.5 / digits : 0;
}

/** Reads a number, or text with numbers, `pi`, `*`, `/`, whole powers and brackets: "1852 / 3600". */
export function evaluate(source: number | string): Written {
  const scanner = new Scanner(`${source}`.trim());
  const refuse = (): never =>
    fail("invalid_value", `Cannot read ${show(source)} as a number: use digits, pi, *, /, ^ and brackets`);
  if (scanner.text.length > MAX_LENGTH) refuse();
  const isLoneNumber = !ANY_OPERATOR.test(scanner.text);
  let slack = 0;
  let digits = 0;

  /** Comes before the arithmetic that it counts, so that a refusal is quick. */
  function countDigits(more: number): void {
    digits += more;
    if (digits > MAX_DIGITS)
      fail("limit_exceeded", `${show(source)} has over ${MAX_DIGITS} digits when multiplied out`);
  }

  function literal(mantissa: string, exponent = "0"): Rational {
    countDigits(mantissa.length + Math.abs(Number(exponent)));
    return decimal(`${mantissa}e${exponent}`);
  }

  function base(): Rational {
    if (scanner.take(OPEN)) return product(CLOSE);
    if (scanner.take(PI_SIGN)) return literal(PI);
    const [, mantissa = "", exponent] = scanner.take(NUMBER) ?? refuse();
    // Whole numbers in an expression are exact.
    if (isLoneNumber || mantissa.includes(".")) slack += slackOf(mantissa);
    return literal(mantissa, exponent);
  }

  function operand(): Rational {
    if (scanner.take(MINUS)) return negate(operand());
    const digitsBefore = digits;
    const value = base();
    const exponent = Number(scanner.take(POWER)?.[1] ?? 1);
    if (value[0] === 0n && exponent <= 0) refuse();
    countDigits((digits - digitsBefore) * Math.max(Math.abs(exponent) - 1, 0));
    return power(value, exponent);
  }

  function product(end: RegExp): Rational {
    let value = operand();
    while (!scanner.take(end)) {
      const [, operator] = scanner.take(OPERATOR) ?? refuse();
      const next = operand();
      if (operator === "/" && next[0] === 0n) refuse();
      value = times(value, operator === "/" ? invert(next) : next);
    }
    return value;
  }

  const value = product(END);
  return { value, slack };
}
