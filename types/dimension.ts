import type { IsAny, IsNever, IsUnion } from "type-fest";
import type { AddExponents, Exponent, MultiplyExponents, Overflow, ReadExponent } from "./exponent.js";
import type { Family } from "./extras.js";
import type { Assemble, Bound, Finish } from "./label.js";
import type { Angle, Count, Dimensionless, Ratio, SolidAngle } from "../generated/names.js";
import type { AddRest, ScaleVector, Zero } from "./vector.js";

/**
 * The exponents of time, length, mass, current, temperature, luminous intensity, amount and information.
 * A ninth element names a family or extra base dimensions. As a type argument, `Dimension` itself means
 * "known only at run time".
 */
export type Dimension = readonly [
  T: Exponent,
  L: Exponent,
  M: Exponent,
  I: Exponent,
  Θ: Exponent,
  J: Exponent,
  N: Exponent,
  B: Exponent,
  tag?: string,
];

/** Velocity → "-1,1,0,0,0,0,0,0,". It distributes over a union. */
export type Spell<D extends Dimension> = D extends unknown
  ? `${D[0]},${D[1]},${D[2]},${D[3]},${D[4]},${D[5]},${D[6]},${D[7]},${D["length"] extends 8 ? "" : D[8]}`
  : never;

/** A literal → itself; a union or `never` → `Overflow` */
export type Sole<S extends string, Each extends string = S> = `${S};` extends never
  ? Overflow
  : Each extends unknown
    ? `${S};` extends `${Each};`
      ? S
      : Overflow
    : never;

/** The vector of exactly one dimension; `Overflow` for `any`, `never`, a union or a wide tuple. */
export type VectorOf<D extends Dimension> = number extends D[number] ? Overflow : Sole<Spell<D>>;

type Literal<N extends Exponent> = true extends IsAny<N> | IsNever<N> | IsUnion<N>
  ? Overflow
  : ReadExponent<`${N}`> extends infer E extends string
    ? E
    : never;

// A formula spends most of its instantiations in the next lines. They take the exponents of time, length and mass
// straight from the tuples, and leave the rest of the vector, which seldom differs, to the cache. Each step is a
// conditional type, even where its condition always holds, because only that gives it a cache of its own.

/** -2 → "-2"; `Overflow` for anything but one literal */
type Text<E extends Exponent> = number extends E ? Overflow : `${number}/${number}` extends E ? Overflow : Sole<`${E}`>;

type TagText<Length, Tag> = [Length] extends [8]
  ? ""
  : [Length, Tag] extends [9, infer Name extends string]
    ? string extends Name
      ? Overflow
      : Sole<Name>
    : Overflow;

type RestText<
  I extends Exponent,
  K extends Exponent,
  J extends Exponent,
  N extends Exponent,
  B extends Exponent,
  Length,
  Tag,
> = `${Text<I>},${Text<K>},${Text<J>},${Text<N>},${Text<B>},${TagText<Length, Tag>}` extends infer R extends string
  ? R
  : never;

/** The template keeps `RestText` from being a tail call, which the compiler does not cache. */
type Rest<D extends Dimension> = unknown extends D
  ? Overflow
  : `${RestText<D[3], D[4], D[5], D[6], D[7], D["length"], D[8]>}`;

type SubtractRest<A extends string, B extends string> = A extends unknown ? AddRest<A, ScaleVector<B, "-1">> : never;

type Plus<A extends Exponent, B extends Exponent> =
  AddExponents<Text<A>, Text<B>> extends `${infer E extends Exponent}` ? E : never;

type Minus<A extends Exponent, B extends Exponent> =
  AddExponents<Text<A>, MultiplyExponents<Text<B>, "-1">> extends `${infer E extends Exponent}` ? E : never;

// The condition of each keeps the arithmetic deferred, and the type's own name shown, while an operand is
// generic. As an alias of a helper, it would be written out in full in a consumer's declarations.

/** The dimension of a product: `Mul<Mass, Acceleration>` is `Force`. */
export type Mul<A extends Dimension, B extends Dimension> =
  Assemble<Plus<A[0], B[0]>, Plus<A[1], B[1]>, Plus<A[2], B[2]>, AddRest<Rest<A>, Rest<B>>> extends infer D extends
    Bound
    ? D
    : never;

/** `Div`, for dimensions that are known to be concrete. */
export type Quotient<A extends Dimension, B extends Dimension> =
  Assemble<
    Minus<A[0], B[0]>,
    Minus<A[1], B[1]>,
    Minus<A[2], B[2]>,
    SubtractRest<Rest<A>, Rest<B>>
  > extends infer D extends Bound
    ? D
    : never;

/** No condition on this waits for `A`, so one can hold while `A` is a type parameter. */
interface Same<in out A, out Proof> {
  readonly is: (same: A) => [A, Proof];
}

/** Two values of a union, or of `Dimension` itself, need not be alike. */
type Cancelled<A extends Dimension, B extends Dimension> =
  Same<A, [Takers<A>, Takers<A[0]>]> extends Same<B, [Taker<A>, Taker<A[0]>]> ? Dimensionless : Quotient<A, B>;

// A generic `Div<D, D>` keeps its name too, yet it and `Dimensionless` each fit the other.

/** The dimension of a quotient: `Div<Length, Time>` is `Velocity`. */
export type Div<A extends Dimension, B extends Dimension> = [A, B] extends [unknown, unknown] ? Cancelled<A, B> : never;

/** The dimension of a power: `Pow<Length, 3>` is `Volume`, and `Pow<Volume, "1/3">` is `Length`. */
export type Pow<
  A extends Dimension,
  N extends Exponent,
> = `${VectorOf<A>};${Literal<N>}` extends `${infer X};${infer Y}`
  ? // Whatever the power of a plain number is, the result is a plain number.
    X extends Zero
    ? Dimensionless
    : Finish<ScaleVector<X, Y>>
  : Dimension;

type Relatives = Record<Zero, Angle | SolidAngle | Ratio | Count> & Record<`${Zero}${Family}`, Dimensionless>;

/** The other dimensions that `D` converts to. Angle → Dimensionless; Length → never */
export type Kin<D> = D extends Dimension
  ? D[0] | D[1] extends 0
    ? Spell<D> extends infer V extends keyof Relatives
      ? Relatives[V]
      : never
    : never
  : never;

interface Taker<in T> {
  readonly take: (member: T) => void;
}

type Takers<T> = T extends unknown ? Taker<T> : never;

/**
 * `Then`, unless `D` is a union. The test is written so that it also holds for a type parameter, which
 * lets generic code pass a `Then` where this type is expected.
 */
export type IfSingle<D, Then, Else = never> = Takers<D> extends Taker<D> ? Then : Else;
