import type { Dimensionless, Gain, Ratio } from "../../generated/names.js";
import type { Describe } from "../describe.js";
import type { Dimension, Kin, Mul, Pow, Quotient, VectorOf } from "../dimension.js";
import type { Exponent, MultiplyExponents, Overflow, ReadExponent } from "../exponent.js";
import type { Held } from "../held.js";
import type { LevelPlusLevel, PointPlusPoint, ScaledLevel, ScaledPoint, ZeroBesideReading } from "../messages.js";
import type { Any4 } from "../scan.js";
import type { OrElse, WrongKind } from "../strict/kinds.js";
import type { Kind } from "../vocabulary.js";
import type { Times } from "./scan.js";
import type { FittedPower, IsNot, IsReading, NeedsLiteralPower, OrEmpirical, PutFirst } from "./messages.js";

// What each operator makes of its operands. Each gives a value, or the text that follows the quoted operand in a
// message. None sees the formula, so the compiler caches them all.

/** "number" is a bare number, and "one" and "zero" those literals. Of a "dynamic" value only the run time knows. */
type Sort = Kind | Bare | "dynamic";
export type Bare = "number" | "one" | "zero";
type Reading = "point" | "level";

export interface Value<out D extends Dimension = Dimension, out S extends Sort = Sort> {
  readonly dimension: D;
  readonly sort: S;
}

export type Unknown = Value<Dimension, "dynamic">;
export type BareNumber = Value<Dimensionless, "number">;
type One = Value<Dimensionless, "one">;

/** "" → zero; "1" → one */
export type NumberWith<Figures> = Figures extends ""
  ? Value<Dimensionless, "zero">
  : Figures extends "1"
    ? One
    : BareNumber;

/** A value, or `Unknown` if its dimension or its kind is not one literal. */
export type Known<D extends Dimension, K> =
  VectorOf<D> extends Overflow
    ? Unknown
    : [K] extends ["quantity"]
      ? Value<D, "quantity">
      : [K] extends ["point"]
        ? Value<D, "point">
        : [K] extends ["level"]
          ? Value<D, "level">
          : Unknown;

/** The type of a variable → its value, or `false` if it is neither a quantity nor a number. */
type ValueOfType<T> = 0 extends 1 & T
  ? Unknown
  : [T] extends [never]
    ? Unknown
    : [T] extends [number]
      ? BareNumber
      : [T] extends [Measurement]
        ? Known<T["~dimension"]["is"], T["kind"]>
        : [T] extends [Measurement | number]
          ? Unknown
          : false;

/** It keeps its name, and so its `Flag`, only while `T` is unresolved. */
type Pending<T, Flag> = [T] extends [infer Resolved] ? unknown : Flag;

/**
 * The same, or "generic" if the dimension is a type parameter, which would leave the whole formula unresolved. `Name`
 * only puts the test off until a formula is read: before that, every `T` is generic.
 */
export type ValueOfVariable<Name, T> = [Name, Held<Pending<ValueOfType<T>, "generic">>] extends [
  string,
  Held<Pending<infer Resolved, infer Flag>>,
]
  ? Flag extends "generic"
    ? Flag
    : ValueOfType<T>
  : never;

interface Measurement {
  readonly value: number;
  readonly kind: Kind;
  readonly "~dimension": Held<Dimension>;
}

/** A result past the limits of exponents is dynamic. */
export type Amount<D extends Dimension> = number extends D[0] ? Unknown : Value<D, "quantity">;

export type InWords<A extends Value> = A["sort"] extends Bare ? "a bare number" : Describe<VectorOf<A["dimension"]>>;

/** The refusal of a reading where a size is needed, or else `Then`. */
export type IfAmount<A extends Value, Then> = A["sort"] extends Reading
  ? IsReading<A["sort"], OrEmpirical<A["sort"] extends "point" ? ScaledPoint : ScaledLevel>>
  : Then;

/** `Then`, if `B` converts to the dimension `D`. */
export type IfFits<B extends Value, D extends Dimension, Then> = B["dimension"] extends D | Kin<D>
  ? Then
  : OrElse<
      B["sort"] extends Bare ? never : WrongKind<VectorOf<B["dimension"]>, VectorOf<D>>,
      IsNot<InWords<B>, Describe<VectorOf<D>>>
    >;

/** A bare number goes with a plain one only: beside 5 % or 5°, it could be in either unit. A zero is the same in all. */
export type IfAlike<A extends Value, B extends Value, Then> = "zero" extends A["sort"] | B["sort"]
  ? IfZeroFits<A["sort"], B, Then>
  : [Extract<A["sort"] | B["sort"], Bare>] extends [never]
    ? IfFits<B, A["dimension"], Then>
    : A["dimension"] | B["dimension"] extends Dimensionless
      ? Then
      : IsNot<InWords<B>, InWords<A>>;

/** `Then`, unless `B` and values of the sorts `Before` have a zero and a reading among them. */
export type IfZeroFits<Before, B extends Value, Then> = "zero" extends Before | B["sort"]
  ? [Extract<Before | B["sort"], Reading>] extends [never]
    ? Then
    : IsReading<B["sort"] extends Reading ? B["sort"] : "bare number", ZeroBesideReading>
  : Then;

type Sum<A extends Value, B extends Value, Op> = B["sort"] extends Reading
  ? IfAlike<A, B, Readings<A, B, Op>>
  : A["sort"] extends "level"
    ? IfZeroFits<"level", B, IfFits<B, Gain, A>>
    : [A, B] extends [One, Value<Ratio, "quantity">]
      ? Value<Dimensionless, "quantity">
      : IfAlike<A, B, A["sort"] extends Bare ? (B["sort"] extends Bare ? BareNumber : B) : A>;

type Readings<A extends Value, B extends Value, Op> = A["sort"] extends B["sort"]
  ? Op extends "+"
    ? IsReading<B["sort"], B["sort"] extends "point" ? PointPlusPoint : LevelPlusLevel>
    : Value<B["sort"] extends "point" ? A["dimension"] : Gain, "quantity">
  : IsReading<B["sort"], PutFirst>;

/** A number or a ratio, which takes any power. */
type Plain = Value<Dimensionless | Ratio, "quantity" | Bare>;

export type IfPlainBase<A extends Value> = A extends Plain | Unknown ? A : IfAmount<A, NeedsLiteralPower<InWords<A>>>;

type NumberOrAmount<Sorts, D extends Dimension> = [Sorts] extends [Bare] ? BareNumber : Amount<D>;

type Static<A extends Value, Op, B extends Value, Sorts = A["sort"] | B["sort"]> = Op extends Times
  ? IfAmount<B, NumberOrAmount<Sorts, Mul<A["dimension"], B["dimension"]>>>
  : Op extends "/"
    ? IfAmount<B, NumberOrAmount<Sorts, Quotient<A["dimension"], B["dimension"]>>>
    : Op extends "^"
      ? IfAmount<B, IfFits<B, Ratio, NumberOrAmount<Sorts, Dimensionless>>>
      : Op extends "negate"
        ? Unchanged<B>
        : Sum<A, B, Op>;

/** A binary operator, or a minus sign. The left operand of a product or a power has been checked already. */
export type Operate<A extends Value, Op, B extends Value> = "dynamic" extends A["sort"] | B["sort"]
  ? Op extends "+" | "-"
    ? Unknown
    : IfAmount<B, Unknown>
  : Static<A, Op, B>;

/** `A` if the two sides of a comparison fit each other. */
export type Compare<A extends Value, B extends Value> = "dynamic" extends A["sort"] | B["sort"] ? A : IfAlike<A, B, A>;

/** A sign or a magnitude. */
export type Unchanged<A extends Value> = A["sort"] extends Bare ? BareNumber : IfAmount<A, A>;

/** Decimals that may spell a fraction which the run time knows, such as 1/64 or 1/3, but are too many to work with. */
type MayBeFraction<N extends Exponent> = `${N}` extends `${string}.${infer Decimals}`
  ? Decimals extends `${Any4}${string}5` | `${Any4}${Any4}${Any4}${string}`
    ? true
    : false
  : number extends N
    ? true
    : false;

type Scaled<E, N extends Exponent> = E extends Exponent ? ReadExponent<MultiplyExponents<`${E}`, `${N}`>> : never;

/** The exponents of a dimension, with 1 for its extras. A family has none: any power of it is a plain number. */
type Exponents<D extends Dimension> = D extends Dimensionless | Kin<Dimensionless>
  ? never
  : D[0 | 1 | 2 | 3 | 4 | 5 | 6 | 7] | (D["length"] extends 8 ? never : 1);

/** A power that the compiler cannot work out is refused where the run time is sure to refuse it. */
type BeyondLimits<A extends Value, N extends Exponent> = [MayBeFraction<N>, Overflow] extends [
  false,
  Scaled<Exponents<A["dimension"]>, N>,
]
  ? FittedPower<InWords<A>, `${N}`>
  : Unknown;

/** A literal power. */
export type Raise<A extends Value, N extends Exponent> = A["sort"] extends "quantity"
  ? Amount<Pow<A["dimension"], N>> extends Unknown
    ? BeyondLimits<A, N>
    : Amount<Pow<A["dimension"], N>>
  : Unchanged<A>;
