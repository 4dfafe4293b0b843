import type { Dimension, Div, Mul, Pow } from "../../types/dimension.js";
import type { Exponent } from "../../types/exponent.js";
import type { Known, SI } from "./types.js";

// Each function is one operator on numbers, which the engine inlines away. Only the types know better.

type Same = <D extends Dimension>(a: SI<D>, b: NoInfer<Known<D>>) => SI<D>;
type Comparison = <D extends Dimension>(a: SI<D>, b: NoInfer<Known<D>>) => boolean;
type Unary = <D extends Dimension>(a: SI<D>) => SI<D>;
type Root<N extends Exponent> = <D extends Dimension>(a: SI<D>) => SI<Pow<D, N>>;
type Power = <D extends Dimension, N extends Exponent>(a: SI<D>, power: N) => SI<Pow<D, N>>;

interface Product {
  <A extends Dimension, B extends Dimension>(a: SI<A>, b: SI<B>): SI<Mul<A, B>>;
  <A extends Dimension>(a: SI<A>, factor: number): SI<A>;
}

interface Quotient {
  <A extends Dimension, B extends Dimension>(a: SI<A>, b: SI<B>): SI<Div<A, B>>;
  <A extends Dimension>(a: SI<A>, divisor: number): SI<A>;
}

/** The sum. */
export const add: Same = ((a: number, b: number): number => a + b) as never;

/** The difference. */
export const sub: Same = ((a: number, b: number): number => a - b) as never;

/** The product, with another value or a plain number. */
export const mul: Product = ((a: number, b: number): number => a * b) as never;

/** The quotient, by another value or a plain number. */
export const div: Quotient = ((a: number, b: number): number => a / b) as never;

/** The negative. */
export const neg: Unary = ((a: number): number => -a) as never;

/** The magnitude. */
export const abs: Unary = ((a: number): number => Math.abs(a)) as never;

/** The reciprocal. */
export const inv: Root<-1> = ((a: number): number => 1 / a) as never;

/** The square root. */
export const sqrt: Root<0.5> = ((a: number): number => Math.sqrt(a)) as never;

/** The cube root. */
export const cbrt: Root<"1/3"> = ((a: number): number => Math.cbrt(a)) as never;

/** The lesser. */
export const min: Same = ((a: number, b: number): number => Math.min(a, b)) as never;

/** The greater. */
export const max: Same = ((a: number, b: number): number => Math.max(a, b)) as never;

/** The root of the sum of the squares. */
export const hypot: Same = ((a: number, b: number): number => Math.hypot(a, b)) as never;

/** Equal. */
export const eq: Comparison = ((a: number, b: number): boolean => a === b) as never;

/** Less than. */
export const lt: Comparison = ((a: number, b: number): boolean => a < b) as never;

/** Less than or equal. */
export const lte: Comparison = ((a: number, b: number): boolean => a <= b) as never;

/** Greater than. */
export const gt: Comparison = ((a: number, b: number): boolean => a > b) as never;

/** Greater than or equal. */
export const gte: Comparison = ((a: number, b: number): boolean => a >= b) as never;

/** A power: `2`, `-1`, `0.5` or `"1/3"`. It must be a literal. */
export const pow: Power = ((a: number, power: number | string): number => {
  if (typeof power === "number") return power === 2 ? a * a : a ** power;
  const [n = 1, d = 1] = power.split("/").map(Number);
  // An odd root of a negative number is negative.
  return a < 0 && d % 2 ? (-a) ** (n / d) * (-1) ** n : a ** (n / d);
}) as never;
