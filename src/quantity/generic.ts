import type { Dimension, Div, IfSingle, Mul, Pow } from "../../types/dimension.js";
import type { Held } from "../../types/held.js";
import type { Dimensionless, Ratio } from "../../generated/names.js";
import type { Quantity } from "./types.js";

// While D is a type parameter, `Div<D, Time>` cannot be worked out, but it keeps its name, and the compiler infers A and
// B from it for a parameter typed `Div<A, B>`. So each identity of the algebra is one overload. They come after the
// signature for concrete dimensions and do not mention the receiver's type, so concrete code never instantiates them.

/** What is inferred where nothing matches. No value has this dimension, or any product of it. */
type None = [0, 0, 0, 0, 0, 0, 0, 0, "(none)"];

/** An operand of dimension `D`, with its graph's marker and its kind. */
interface Of<D, Graph, K = "quantity"> {
  readonly value: number;
  readonly kind: K;
  readonly "~dimension": Held<D>;
  readonly "~graph": Graph;
}

/** The same, where `D` is inferred from elsewhere. */
type Just<D, Graph, K = "quantity"> = Of<NoInfer<D>, Graph, K>;

/** Anything, if `B` is one dimension. Two values of a union, or of `Dimension` itself, need not be alike. */
type Known<B extends D> = NoInfer<IfSingle<B, IfSingle<B[0], unknown>>>;

// An operand that cancels what has been inferred from the other.
type Same<B extends D, Graph, K = "quantity"> = Just<B, Graph, K> & Known<B>;
type SameProduct<B extends D, C extends D, Graph, K = "quantity"> = Just<Mul<B, C> | Mul<C, B>, Graph, K> &
  Known<B> &
  Known<C>;
type SameQuotient<B extends D, C extends D, Graph, K = "quantity"> = Just<Div<B, C>, Graph, K> & Known<B> & Known<C>;

/**
 * The further arguments of an overload: none for a quantity, and one too many for anything else. An overload that
 * fails by its number of arguments stays out of the error, so `k.mul(celsius)` gets one plain message.
 */
export type OnlyFor<K> = [K] extends ["quantity"] ? [] : [notThisOverload: never];

type D = Dimension;
type Plain = Dimensionless | Ratio;

// In each, G and H are the graphs' markers and K is the operand's kind.

// prettier-ignore
export interface GenericMul {
  /** A·B or B·A, where the context asks for that. */
  <G, H, K, A extends D = None, B extends D = None>(this: Just<A, G>, other: Just<B, H, K>, ...only: OnlyFor<K>): Quantity<Mul<A, B>> & G & H;
  <G, H, K, A extends D = None, B extends D = None>(this: Just<B, G>, other: Just<A, H, K>, ...only: OnlyFor<K>): Quantity<Mul<A, B>> & G & H;
  /** (A/B)·B = A */
  <G, H, K, A extends D = None, B extends D = None>(this: Of<Div<A, B>, G>, other: Same<B, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
  <G, H, K, A extends D = None, B extends D = None>(this: Same<B, G>, other: Of<Div<A, B>, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
  /** A·1 = A */
  <G, H, K, A extends D = None>(this: Of<A, G>, other: Of<Plain, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
  <G, H, K, A extends D = None>(this: Of<Plain, G>, other: Of<A, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
  /** (A/(B·C))·B = A/C, as for the integral gain of a controller. */
  <G, H, K, A extends D = None, B extends D = None, C extends D = None>(this: Of<Div<A, Mul<B, C>>, G>, other: Same<B, H, K>, ...only: OnlyFor<K>): Product<Div<A, C>, G, H>;
  <G, H, K, A extends D = None, B extends D = None, C extends D = None>(this: Same<B, G>, other: Of<Div<A, Mul<B, C>>, H, K>, ...only: OnlyFor<K>): Product<Div<A, C>, G, H>;
  <G, H, K, A extends D = None, B extends D = None, C extends D = None>(this: Of<Div<A, Mul<B, C>>, G>, other: Same<C, H, K>, ...only: OnlyFor<K>): Product<Div<A, B>, G, H>;
  <G, H, K, A extends D = None, B extends D = None, C extends D = None>(this: Same<C, G>, other: Of<Div<A, Mul<B, C>>, H, K>, ...only: OnlyFor<K>): Product<Div<A, B>, G, H>;
  /** (A/(B·C))·(C·B) = A */
  <G, H, K, A extends D = None, B extends D = None, C extends D = None>(this: Of<Div<A, Mul<B, C>>, G>, other: SameProduct<B, C, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
  <G, H, K, A extends D = None, B extends D = None, C extends D = None>(this: SameProduct<B, C, G>, other: Of<Div<A, Mul<B, C>>, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
  /** ((A/B)/C)·B = A/C */
  <G, H, K, A extends D = None, B extends D = None, C extends D = None>(this: Of<Div<Div<A, B>, C>, G>, other: Same<B, H, K>, ...only: OnlyFor<K>): Product<Div<A, C>, G, H>;
  <G, H, K, A extends D = None, B extends D = None, C extends D = None>(this: Same<B, G>, other: Of<Div<Div<A, B>, C>, H, K>, ...only: OnlyFor<K>): Product<Div<A, C>, G, H>;
  /** ((A/B)/C)·(B·C) = A */
  <G, H, K, A extends D = None, B extends D = None, C extends D = None>(this: Of<Div<Div<A, B>, C>, G>, other: SameProduct<B, C, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
  <G, H, K, A extends D = None, B extends D = None, C extends D = None>(this: SameProduct<B, C, G>, other: Of<Div<Div<A, B>, C>, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
  /** ((A·C)/B)·(B/C) = ((A/B)·C)·(B/C) = A, as for the derivative gain. */
  <G, H, K, A extends D = None, B extends D = None, C extends D = None>(this: Of<Div<Mul<A, C>, B>, G>, other: SameQuotient<B, C, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
  <G, H, K, A extends D = None, B extends D = None, C extends D = None>(this: SameQuotient<B, C, G>, other: Of<Div<Mul<A, C>, B>, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
  <G, H, K, A extends D = None, B extends D = None, C extends D = None>(this: Of<Mul<Div<A, B>, C>, G>, other: SameQuotient<B, C, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
  <G, H, K, A extends D = None, B extends D = None, C extends D = None>(this: SameQuotient<B, C, G>, other: Of<Mul<Div<A, B>, C>, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
}

// prettier-ignore
export interface GenericDiv {
  /** A/B, where the context asks for that. */
  <G, H, K, A extends D = None, B extends D = None>(this: Just<A, G>, other: Just<B, H, K>, ...only: OnlyFor<K>): Quantity<Div<A, B>> & G & H;
  /** A/A = 1. Each must fit the other, or a dynamic dimension would pass for any. */
  <G, H, K, A extends D = None, B extends D = None>(this: Of<A, G> & Same<B, G>, other: Of<B, H, K> & Same<A, H, K>, ...only: OnlyFor<K>): Product<Dimensionless, G, H>;
  /** (A·B)/B = A */
  <G, H, K, A extends D = None, B extends D = None>(this: Of<Mul<A, B>, G>, other: Same<B, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
  <G, H, K, A extends D = None, B extends D = None>(this: Of<Mul<B, A>, G>, other: Same<B, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
  /** A/(A/B) = B, as in a step of Newton's method. */
  <G, H, K, A extends D = None, B extends D = None>(this: Same<A, G>, other: Of<Div<A, B>, H, K>, ...only: OnlyFor<K>): Product<B, G, H>;
  /** A/1 = A */
  <G, H, K, A extends D = None>(this: Of<A, G>, other: Of<Plain, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
  /** A²/A = A */
  <G, H, K, A extends D = None>(this: Of<Pow<A, 2>, G>, other: Same<A, H, K>, ...only: OnlyFor<K>): Product<A, G, H>;
}

// prettier-ignore
export interface GenericSqrt {
  /** √A, where the context asks for that. */
  <G, A extends D = None>(this: Just<A, G>): Quantity<Pow<A, 0.5>> & G;
  /** √(A·A) = A */
  <G, A extends D = None>(this: Of<Mul<A, A>, G> & Known<A>): Product<A, G, unknown>;
  <G, A extends D = None>(this: Of<Pow<A, 2>, G>): Product<A, G, unknown>;
}

type Product<A extends Dimension, G, H> = Quantity<A> & G & H;
