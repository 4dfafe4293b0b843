import { fail } from "../errors/error.js";

/** An exact number. The denominator is positive; the pair need not be in lowest terms. */
export type Rational = readonly [numerator: bigint, denominator: bigint];

export const ZERO: Rational = [0n, 1n];
export const ONE: Rational = [1n, 1n];

// As one fixed rational, π cancels exactly wherever its powers do (180° is exactly half a turn), and is
// otherwise right far beyond the last bit of a double.
export const PI = "3.14159265358979323846264338327950288419716939937511";

const abs = (n: bigint): bigint => (n < 0n ? -n : n);
const bits = (n: bigint): number => abs(n).toString(16).length * 4;

function rational(n: bigint, d: bigint): Rational {
  // Past 4096 bits on both sides, the low bits go. That is some 1200 digits beyond what a double shows, and it
  // keeps a long chain of definitions from taking quadratic time.
  if (abs(n) >> 4096n && d >> 4096n) {
    const excess = BigInt(Math.min(bits(n), bits(d)) - 4096);
    n >>= excess;
    d >>= excess;
  }
  if ((abs(n) | d) >> 131072n) fail("limit_exceeded", "The conversion factor is out of range");
  return [n, d];
}

export const times = (a: Rational, b: Rational): Rational => rational(a[0] * b[0], a[1] * b[1]);
export const plus = (a: Rational, b: Rational): Rational => rational(a[0] * b[1] + b[0] * a[1], a[1] * b[1]);
export const negate = ([n, d]: Rational): Rational => [-n, d];
export const invert = ([n, d]: Rational): Rational => (n < 0n ? [-d, -n] : [d, n]);

export function gcd(a: bigint, b: bigint): bigint {
  while (b) [a, b] = [b, a % b];
  return abs(a);
}

/** The exact value of a decimal such as "0.3048" or "-1e-3". A number counts as its shortest decimal. */
export function decimal(text: string | number): Rational {
  const [mantissa = "", exponent = "0"] = `${text}`.split(/e/i);
  const [whole = "", part = ""] = mantissa.split(".");
  const shift = Number(exponent) - part.length;
  const ten = 10n ** BigInt(Math.abs(shift));
  const digits = BigInt(whole + part);
  return shift < 0 ? [digits, ten] : [digits * ten, 1n];
}

/** The integer k-th root, by Newton's method from above. */
function root(n: bigint, k: bigint): bigint {
  let x = 1n << (BigInt(bits(n)) / k + 1n);
  for (let next; (next = ((k - 1n) * x + n / x ** (k - 1n)) / k) < x;) x = next;
  return x;
}

/** a^(n/d). A root of a positive number is exact if it is rational, and good to 128 bits if not. */
export function power(a: Rational, n: number, d = 1): Rational {
  let [top, bottom] = n < 0 ? invert(a) : a;
  if (d > 1) {
    const k = BigInt(d);
    [top, bottom] = [root(top << (128n * k), k), root(bottom << (128n * k), k)];
  }
  const e = BigInt(Math.abs(n));
  return rational(top ** e, bottom ** e);
}

/** The nearest double. */
export function toNumber([n, d]: Rational): number {
  const shift = 72 + bits(d) - bits(n);
  const [top, bottom] = shift > 0 ? [n << BigInt(shift), d] : [n, d << BigInt(-shift)];
  // The last bit records a remainder, so that what only looks like a tie does not round to even.
  const scaled = Number((top / bottom) | (top % bottom ? 1n : 0n));
  const half = shift >> 1;
  return scaled && scaled * 2 ** -half * 2 ** (half - shift);
}

/** −1, 0 or 1 as `a` is less than, equal to or greater than `b`. */
export function compareExactly(a: Rational, b: Rational): number {
  const gap = a[0] * b[1] - b[0] * a[1];
  return Math.sign(Number(gap));
}
