import type { AddExponents, MultiplyExponents } from "./exponent.js";
import type { AddExtras, Overflow, ScaleExtras } from "./extras.js";

/** A dimension in the middle of a calculation: eight exponents and the extras, families still counted. */
export type Vector = [unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown, string];

/** The vector of a plain number. */
export type Zero = [0, 0, 0, 0, 0, 0, 0, 0, ""];

/** Length → [0, 1, 0, 0, 0, 0, 0, 0, ""] */
export type ToVector<D> = D extends readonly [infer T, infer L, infer M, infer I, infer K, infer J, infer N, infer B, ...infer Tag]
  ? [T, L, M, I, K, J, N, B, Tag extends [infer Extras extends string] ? Extras : ""]
  : never;

/** The vector of a product. */
export type AddVectors<A extends Vector, B extends Vector> = [A, B] extends [
  [infer T, infer L, infer M, infer I, infer K, infer J, infer N, infer Y, infer X extends string],
  [infer t, infer l, infer m, infer i, infer k, infer j, infer n, infer y, infer x extends string],
]
  ? [
      AddExponents<T, t>, AddExponents<L, l>, AddExponents<M, m>, AddExponents<I, i>,
      AddExponents<K, k>, AddExponents<J, j>, AddExponents<N, n>, AddExponents<Y, y>, AddExtras<X, x>,
    ]
  : never;

/** The vector of a power. */
export type ScaleVector<A extends Vector, N> = [
  MultiplyExponents<A[0], N>, MultiplyExponents<A[1], N>, MultiplyExponents<A[2], N>, MultiplyExponents<A[3], N>,
  MultiplyExponents<A[4], N>, MultiplyExponents<A[5], N>, MultiplyExponents<A[6], N>, MultiplyExponents<A[7], N>,
  ScaleExtras<A[8], N>,
];

/** Whether any exponent has passed the limits. */
export type OutOfRange<V extends Vector> = number extends V[number] ? true : V[8] extends Overflow ? true : false;
