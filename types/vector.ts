import type { AddExponents, MultiplyExponents, Overflow } from "./exponent.js";
import type { AddExtras, ScaleExtras } from "./extras.js";

// A dimension in the middle of a calculation is text: eight exponents, then the extras with the families still
// counted. Velocity is "-1,1,0,0,0,0,0,0,". The compiler caches each instantiation, so working on the first
// three exponents and then on the rest, which seldom differs, makes a new product cheap.

/** The vector of a plain number. */
export type Zero = "0,0,0,0,0,0,0,0,";

/** Matches a vector that is unknown, or in which an exponent has passed the limits. */
export type OutOfRange = `${string}${Overflow}${string}`;

/** The sum of what follows the first three exponents. */
export type AddRest<
  A extends string,
  B extends string,
> = A extends `${infer I},${infer K},${infer J},${infer N},${infer Y},${infer X}`
  ? B extends `${infer i},${infer k},${infer j},${infer n},${infer y},${infer x}`
    ? `${AddExponents<I, i>},${AddExponents<K, k>},${AddExponents<J, j>},${AddExponents<N, n>},${AddExponents<Y, y>},${AddExtras<X, x>}`
    : Overflow
  : Overflow;

/** The vector of a product. */
export type AddVectors<A extends string, B extends string> = A extends `${infer T},${infer L},${infer M},${infer RestA}`
  ? B extends `${infer t},${infer l},${infer m},${infer RestB}`
    ? `${AddExponents<T, t>},${AddExponents<L, l>},${AddExponents<M, m>},${AddRest<RestA, RestB>}`
    : Overflow
  : Overflow;

/** The vector of a power. */
export type ScaleVector<
  V extends string,
  N extends string,
  Done extends string = "",
> = V extends `${infer X},${infer Rest}`
  ? ScaleVector<Rest, N, `${Done}${MultiplyExponents<X, N>},`>
  : `${Done}${ScaleExtras<V, N>}`;
