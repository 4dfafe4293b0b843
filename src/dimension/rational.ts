import { fail } from "../errors/error.js";

/** An exact number. The denominator is positive; the pair need not be in lowest terms. */
export type Rational = readonly [numerator: bigint, denominator: bigint];

export const ZERO: Rational = [0n, 1n];
export const ONE: Rational = [1n, 1n];

// As one fixed rational, π cancels exactly wherever its powers do (180° is exactly half a turn), and is
// otherwise right far beyond the last bit of a double.
export const PI = "3.14159265358979323846264338327950288419716939937511";

/**
 * Once both sides of a fraction are longer than this, their low bits go. That is some 1200 digits beyond what a double
 * shows, and it keeps each step along a chain of definitions as cheap as the one before.
 */
const PRECISION_BITS = 4096;
/** A side that is longer than this even so belongs to a number beyond 10^±38000. */
const MAX_BITS = 131072n;
/** How many bits of an irrational root are right. */
const ROOT_BITS = 128n;
/** The 53 bits of a double, and enough to spare for one correct rounding. */
const QUOTIENT_BITS = 72;

const TRAILING_ZEROS = /0+$/;

/** The size of a whole number, without its sign. */
export const abs = (n: bigint): bigint => (n < 0n ? -n : n);

/** The length in bits, rounded up to a multiple of four. */
const bits = (n: bigint): number => abs(n).toString(16).length * 4;

const isLongerThan = (n: bigint, length: bigint): boolean => abs(n) >> length > 0n;

/** Refuses a factor that is too large or too small to work with. */
export const refuseRange = (): never => fail("limit_exceeded", "The conversion factor is out of range");

/** n/d, held to a bounded size. */
function bounded(n: bigint, d: bigint): Rational {
  const precision = BigInt(PRECISION_BITS);
  if (isLongerThan(n, precision) && isLongerThan(d, precision)) {
    const excess = BigInt(bits(abs(n) < d ? n : d) - PRECISION_BITS);
    n >>= excess;
    d >>= excess;
  }
  return isLongerThan(n, MAX_BITS) || isLongerThan(d, MAX_BITS) ? refuseRange() : [n, d];
}

/** a × b */
export const times = (a: Rational, b: Rational): Rational => bounded(a[0] * b[0], a[1] * b[1]);

/** a + b. Where one denominator divides the other, as with decimals, a long sum stays short and so exact. */
export function plus(a: Rational, b: Rational): Rational {
  if (a[1] < b[1]) return plus(b, a);
  if (a[1] % b[1] === 0n) return bounded(a[0] + b[0] * (a[1] / b[1]), a[1]);
  return bounded(a[0] * b[1] + b[0] * a[1], a[1] * b[1]);
}

/** −a */
export const negate = ([n, d]: Rational): Rational => [-n, d];

/** 1/a */
export const invert = ([n, d]: Rational): Rational => (n < 0n ? [-d, -n] : [d, n]);

/** The greatest common divisor, or 1 if that is less than `least`. Giving up early saves much time on long numbers. */
export function gcd(a: bigint, b: bigint, least = 1n): bigint {
  while (abs(b) >= least) [a, b] = [b, a % b];
  return b === 0n ? abs(a) : 1n;
}

/** The exact value of a decimal such as "0.3048" or "-1e-3". A number counts as its shortest decimal. */
export function decimal(text: string | number): Rational {
  const [mantissa = "", exponent = "0"] = `${text}`.split(/e/i);
  const [whole = "", written = ""] = mantissa.split(".");
  const part = written.replace(TRAILING_ZEROS, "");
  const shift = Number(exponent) - part.length;
  const ten = 10n ** BigInt(Math.abs(shift));
  const digits = BigInt(whole + part);
  return shift < 0 ? [digits, ten] : [digits * ten, 1n];
}

/** The k-th root of a long number, as well as doubles can tell it. */
function estimateRoot(n: bigint, k: number): bigint {
  const dropped = bits(n) - QUOTIENT_BITS;
  const log = (Math.log2(Number(n >> BigInt(dropped))) + dropped) / k;
  const shift = Math.floor(log) - QUOTIENT_BITS;
  return BigInt(2 ** (log - shift)) << BigInt(shift);
}

/** The k-th root of n, times 2^ROOT_BITS and rounded down, by Newton's method. */
function scaledRoot(n: bigint, degree: number): bigint {
  if (n < 0n) fail("invalid_value", "A scale that runs backwards has no roots");
  const k = BigInt(degree);
  const scaled = n << (ROOT_BITS * k);
  const improve = (x: bigint): bigint => ((k - 1n) * x + scaled / x ** (k - 1n)) / k;
  // The first step lands at or above the root, and each later one comes down until it is there.
  let root = improve(estimateRoot(scaled, degree));
  for (let next = improve(root); next < root; next = improve(root)) root = next;
  return root;
}

/** aⁿ by repeated squaring, so that no number on the way outgrows the bounds. */
function wholePower(a: Rational, n: number): Rational {
  if (n < 2) return n === 0 ? ONE : a;
  const half = wholePower(a, Math.floor(n / 2));
  const square = times(half, half);
  return n % 2 === 0 ? square : times(square, a);
}

/** a^(n/d). A root is exact if both sides of `a` have a whole one, and good to 128 bits if not. */
export function power(a: Rational, n: number, d = 1): Rational {
  const base: Rational = d > 1 ? [scaledRoot(a[0], d), scaledRoot(a[1], d)] : a;
  return wholePower(n < 0 ? invert(base) : base, Math.abs(n));
}

/** The nearest double. */
export function toNumber([n, d]: Rational): number {
  if (n === 0n) return 0;
  const shift = QUOTIENT_BITS + bits(d) - bits(n);
  const [top, bottom] = shift > 0 ? [n << BigInt(shift), d] : [n, d << BigInt(-shift)];
  // The last bit records a remainder, so that what only looks like a tie does not round to even.
  const remainderBit = top % bottom === 0n ? 0n : 1n;
  const quotient = Number((top / bottom) | remainderBit);
  // In two steps, since 2^shift may be out of range where the result is not.
  const half = Math.floor(shift / 2);
  return quotient * 2 ** -half * 2 ** (half - shift);
}

/** −1, 0 or 1 as `a` is less than, equal to or greater than `b`. */
export function compareExactly(a: Rational, b: Rational): number {
  const gap = a[0] * b[1] - b[0] * a[1];
  return Math.sign(Number(gap));
}
