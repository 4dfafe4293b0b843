import type { IsAny, IsNever, IsUnion } from "type-fest";
import type { Exponent, ReadExponent } from "./exponent.js";
import type { Settle } from "./extras.js";
import type { PreferredNames } from "./name-table.js";
import type { Angle, Count, Dimensionless, Ratio, SolidAngle } from "./names.js";
import type { AddVectors, OutOfRange, ScaleVector, ToVector, Vector } from "./vector.js";

/**
 * The exponents of time, length, mass, current, temperature, luminous intensity, amount and information.
 * A ninth element names a family or extra base dimensions. As a type argument, `Dimension` itself means
 * "known only at run time".
 */
export type Dimension = readonly [
  T: Exponent, L: Exponent, M: Exponent, I: Exponent, Θ: Exponent, J: Exponent, N: Exponent, B: Exponent, tag?: string,
];

/** Velocity's vector → "-1,1,0,0,0,0,0,0," */
type Key<V> = V extends [
  infer T extends Exponent, infer L extends Exponent, infer M extends Exponent, infer I extends Exponent,
  infer K extends Exponent, infer J extends Exponent, infer N extends Exponent, infer B extends Exponent,
  infer Extras extends string,
]
  ? `${T},${L},${M},${I},${K},${J},${N},${B},${Extras}`
  : never;

type NamesByKey = { [Name in keyof PreferredNames as Key<ToVector<PreferredNames[Name]>>]: Name };

/** Velocity's vector → "velocity"; a vector without a name → undefined */
export type NameOf<V> = Key<V> extends infer K extends keyof NamesByKey ? NamesByKey[K] : undefined;

type Label<V extends Vector> =
  NameOf<V> extends infer Name extends keyof PreferredNames
    ? PreferredNames[Name]
    : V[8] extends ""
      ? [T: V[0], L: V[1], M: V[2], I: V[3], Θ: V[4], J: V[5], N: V[6], B: V[7]]
      : [T: V[0], L: V[1], M: V[2], I: V[3], Θ: V[4], J: V[5], N: V[6], B: V[7], tag: V[8]];

/** Turns a vector into the dimension that users see: by its name if it has one. */
export type Finish<V> = V extends Vector
  ? OutOfRange<V> extends true
    ? Dimension
    : V[8] extends ""
      ? Label<V>
      : Label<[V[0], V[1], V[2], V[3], V[4], V[5], V[6], V[7], Settle<V[8], V[0], V[1 | 2 | 3 | 4 | 5 | 6 | 7]>]>
  : Dimension;

type Keys<D> = D extends Dimension ? Key<ToVector<D>> : never;

/** The vector of exactly one dimension; `undefined` for `any`, `never`, a union or a wide tuple. */
export type Exactly<D extends Dimension> = true extends IsAny<D> | IsNever<D>
  ? undefined
  : number extends D[number]
    ? undefined
    : string extends D[number]
      ? undefined
      : IsUnion<Keys<D>> extends false
        ? ToVector<D>
        : undefined;

type Product<A, B> = A extends Vector ? (B extends Vector ? Finish<AddVectors<A, B>> : Dimension) : Dimension;

type Reciprocal<V> = V extends Vector ? ScaleVector<V, -1> : undefined;

type Power<V, N> = V extends Vector
  ? number extends N
    ? // Whatever the power of a plain number is, the result is a plain number.
      NameOf<V> extends "dimensionless"
      ? Dimensionless
      : Dimension
    : Finish<ScaleVector<V, N>>
  : Dimension;

type Literal<N extends Exponent> = true extends IsAny<N> | IsNever<N> | IsUnion<N> ? number : ReadExponent<`${N}`>;

// The `infer` guards below keep the arithmetic deferred while an operand is generic.

/** The dimension of a product: `Mul<Mass, Acceleration>` is `Force`. */
export type Mul<A extends Dimension, B extends Dimension> = [A, B] extends [infer X extends Dimension, infer Y extends Dimension]
  ? Product<Exactly<X>, Exactly<Y>> extends infer R extends Dimension
    ? R
    : Dimension
  : Dimension;

/** The dimension of a quotient: `Div<Length, Time>` is `Velocity`. */
export type Div<A extends Dimension, B extends Dimension> = [A, B] extends [infer X extends Dimension, infer Y extends Dimension]
  ? Product<Exactly<X>, Reciprocal<Exactly<Y>>> extends infer R extends Dimension
    ? R
    : Dimension
  : Dimension;

/** The dimension of a power: `Pow<Length, 3>` is `Volume`, and `Pow<Volume, "1/3">` is `Length`. */
export type Pow<A extends Dimension, N extends Exponent> = [A, N] extends [infer X extends Dimension, infer Y extends Exponent]
  ? Power<Exactly<X>, Literal<Y>> extends infer R extends Dimension
    ? R
    : Dimension
  : Dimension;

/** The other dimensions that `D` converts to. Angle → Dimensionless; Length → never */
export type Kin<D> = D extends Dimensionless
  ? Angle | SolidAngle | Ratio | Count
  : D extends Angle | SolidAngle | Ratio | Count
    ? Dimensionless
    : never;

type Takers<T> = T extends unknown ? (member: T) => void : never;

/**
 * `Then`, unless `D` is a union. The test is written so that it also holds for a type parameter, which
 * lets generic code pass a `Then` where this type is expected.
 */
export type IfSingle<D, Then, Else = never> = [Takers<D>] extends [(member: D) => void] ? Then : Else;
