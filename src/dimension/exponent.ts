import type { ExponentLimit } from "../../types/messages.js";
import { fail } from "../errors/error.js";

// An exponent is held as the double nearest to a fraction with a denominator of 100 or less. Any sum or
// product of two lies at least 1e-6 from every other such fraction, so snapping back loses nothing.

export const MAX_EXPONENT = 100;
const MAX_DENOMINATOR = 100;

/** The denominator of `x` as such a fraction, or 0 if it is none. */
export function denominator(x: number): number {
  for (let d = 1; d <= MAX_DENOMINATOR; d++) if (Math.abs(x * d - Math.round(x * d)) < 1e-10) return d;
  return 0;
}

export function fraction(x: number): [numerator: number, denominator: number] {
  const d = denominator(x);
  return [Math.round(x * d), d];
}

export function exponentLimit(): never {
  return fail("limit_exceeded", "Exponents are limited to ±100, and their denominators to 100" satisfies ExponentLimit);
}

/** Snaps `x` to an exact exponent, or refuses it. */
export function exponent(x: number): number {
  const [n, d] = fraction(x);
  if (d === 0 || Math.abs(n) > MAX_EXPONENT * d) exponentLimit();
  // Adding zero turns -0 into 0.
  return n / d + 0;
}

/** The value of a power as callers give it: a number, or a fraction such as "1/3". */
export function readExponent(power: unknown): number {
  const [, n, d] = (typeof power === "string" && /^(-?\d+)\/(\d+)$/.exec(power)) || [];
  const value = n ? Number(n) / Number(d) : power;
  return typeof value === "number" ? value : fail("invalid_value", "A power is a number, or a fraction such as '1/3'");
}

/** xⁿ, where an odd root of a negative number is negative. */
export function realPower(x: number, n: number): number {
  if (n === 2) return x * x;
  if (n === 0.5) return Math.sqrt(x);
  if (n === 1 / 3) return Math.cbrt(x);
  if (x >= 0 || Number.isInteger(n)) return x ** n;
  const root = denominator(n);
  const isOddRoot = root % 2 === 1;
  return isOddRoot ? (-x) ** n * (-1) ** Math.round(n * root) : x ** n;
}

export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Whether text may have any character, or ASCII alone. */
export type Charset = "unicode" | "ascii";

/** "m", -2 → "m⁻²", or "m^-2" in ASCII */
export function printPower(base: string, e: number, charset: Charset = "unicode"): string {
  if (e === 1) return base;
  if (e === 0.5 && charset === "unicode") return `√${base}`;
  if (!Number.isInteger(e)) return `${base}^(${fraction(e).join("/")})`;
  if (charset === "ascii") return `${base}^${e}`;
  return base + [...`${e}`].map((digit) => SUPERSCRIPTS[Number(digit)] ?? "⁻").join("");
}
