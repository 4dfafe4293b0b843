import { decimal, invert, negate, PI, power, type Rational, times } from "../dimension/rational.js";
import { fail, show } from "../errors/error.js";
import { Scanner } from "../syntax/scan.js";

/** A number from a package. */
export interface Written {
  readonly value: Rational;
  /** How far, relatively, the true value may lie from this one, given the digits written. */
  readonly slack: number;
}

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
  const alone = !/[*/]/.test(scanner.text);
  let slack = 0;

  function operand(): Rational {
    if (scanner.take(/^ *-/)) return negate(operand());
    const [, mantissa, scientific = "", name] =
      scanner.take(/^ *\+?(?:(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?|(pi|π)|\()/i) ?? refuse();
    // Whole numbers in an expression are exact.
    if (mantissa && (alone || mantissa.includes("."))) slack += slackOf(mantissa);
    const value = mantissa || name ? decimal(name ? PI : mantissa + scientific) : product(/^ *\)/);
    const exponent = Number(scanner.take(/^ *(?:\^|\*\*) *(-?\d\d?)/)?.[1] ?? 1);
    return value[0] || exponent > 0 ? power(value, exponent) : refuse();
  }

  function product(end: RegExp): Rational {
    let value = operand();
    while (!scanner.take(end)) {
      const divide = (scanner.take(/^ *([*/])/) ?? refuse())[1] === "/";
      const next = operand();
      value = times(value, divide ? (next[0] ? invert(next) : refuse()) : next);
    }
    return value;
  }

  return { value: scanner.text.length > 256 ? refuse() : product(/^$/), slack };
}
