import type { IsAny, IsNever, IsUnion } from "type-fest";
import type { AddExponents, Exponent, MultiplyExponents, Overflow, ReadExponent } from "./exponent.js";
import type { Family, Settle } from "./extras.js";
import type { NamedVectors } from "./name-table.js";
import type { Angle, Count, Dimensionless, Ratio, SolidAngle } from "./names.js";
import type { AddRest, OutOfRange, ScaleVector, Zero } from "./vector.js";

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

/**
 * `Dimension`, as the bound of what is inferred on a hot path. The compiler copies a tuple bound, with all its
 * array methods, for every type that it tests against it. It does not copy a union.
 */
export type Bound = Dimension | Dimensionless;

/** Velocity → "-1,1,0,0,0,0,0,0,". It distributes over a union. */
export type Spell<D extends Dimension> = D extends unknown
  ? `${D[0]},${D[1]},${D[2]},${D[3]},${D[4]},${D[5]},${D[6]},${D[7]},${D["length"] extends 8 ? "" : D[8]}`
  : never;

/** The elements are inferred, not computed: a tuple that mentions an alias is instantiated again at every use. */
type Label<V> = V extends keyof NamedVectors
  ? NamedVectors[V][1]
  : V extends `${infer T extends Exponent},${infer L extends Exponent},${infer M extends Exponent},${infer I extends Exponent},${infer K extends Exponent},${infer J extends Exponent},${infer N extends Exponent},${infer B extends Exponent},`
    ? [T: T, L: L, M: M, I: I, Θ: K, J: J, N: N, B: B]
    : V extends `${infer T extends Exponent},${infer L extends Exponent},${infer M extends Exponent},${infer I extends Exponent},${infer K extends Exponent},${infer J extends Exponent},${infer N extends Exponent},${infer B extends Exponent},${infer Tag}`
      ? [T: T, L: L, M: M, I: I, Θ: K, J: J, N: N, B: B, tag: Tag]
      : Dimension;

/** Drops the families that a product does not keep. */
export type Settled<V> = V extends `${string},`
  ? V
  : V extends `${infer T},${infer L},${infer M},${infer I},${infer K},${infer J},${infer N},${infer B},${infer Extras}`
    ? `${T},${L},${M},${I},${K},${J},${N},${B},${Settle<Extras, T, `${L},${M},${I},${K},${J},${N},${B}`>}`
    : V;

/** Turns a vector into the dimension that users see: by its name if it has one. The `infer` keeps inference from a result's context out of the arithmetic. */
export type Finish<V> = (V extends OutOfRange ? Dimension : Label<Settled<V>>) extends infer D extends Bound
  ? D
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

// The conditions on `unknown` give each step a cache of its own.
// A formula spends nearly all its instantiations in the next lines. They take the exponents of time, length and
// mass straight from the tuples, and leave the rest of the vector, which seldom differs, to the cache.

type Rest<D extends Dimension> = number extends D[number]
  ? Overflow
  : Takers<D> extends Taker<D>
    ? `${D[3]},${D[4]},${D[5]},${D[6]},${D[7]},${D["length"] extends 8 ? "" : D[8]}`
    : Overflow;
type SubtractRest<A extends string, B extends string> = A extends unknown ? AddRest<A, ScaleVector<B, "-1">> : never;
type Plus<A extends Exponent, B extends Exponent> = A extends unknown ? AddExponents<`${A}`, `${B}`> : never;
type Minus<A extends Exponent, B extends Exponent> = A extends unknown
  ? AddExponents<`${A}`, MultiplyExponents<`${B}`, "-1">>
  : never;

// The first condition of each keeps the arithmetic deferred, and the type's own name shown, while an operand
// is generic. As an alias of a helper, it would be written out in full in a consumer's declarations.

/** The dimension of a product: `Mul<Mass, Acceleration>` is `Force`. */
export type Mul<A extends Dimension, B extends Dimension> =
  AddRest<Rest<A>, Rest<B>> extends Overflow
    ? Dimension
    : Finish<`${Plus<A[0], B[0]>},${Plus<A[1], B[1]>},${Plus<A[2], B[2]>},${AddRest<Rest<A>, Rest<B>>}`>;

/** The dimension of a quotient: `Div<Length, Time>` is `Velocity`. */
export type Div<A extends Dimension, B extends Dimension> =
  SubtractRest<Rest<A>, Rest<B>> extends Overflow
    ? Dimension
    : Finish<`${Minus<A[0], B[0]>},${Minus<A[1], B[1]>},${Minus<A[2], B[2]>},${SubtractRest<Rest<A>, Rest<B>>}`>;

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
