import type { Angle, Dimensionless, Gain, Ratio } from "../../generated/names.js";
import type { Describe } from "../describe.js";
import type { Dimension, Kin, Mul, Pow, Quotient, VectorOf } from "../dimension.js";
import type { Exponent, Overflow } from "../exponent.js";
import type { Held } from "../held.js";
import type { LevelPlusLevel, PointPlusPoint, ScaledLevel, ScaledPoint } from "../messages.js";
import type { Kind } from "../vocabulary.js";
import type { IsNot, IsReading, NeedsLiteralPower, PutFirst } from "./messages.js";

// The twin of src/formula/operations.ts: what each operator and function makes of its operands. Each gives a value,
// or the text that follows the quoted operand in a message. None sees the formula, so the compiler caches them all.

/** "number" is a bare number, and "one" the literal 1. Of a "dynamic" value only the run time knows. */
type Sort = Kind | "number" | "one" | "dynamic";
type Bare = "number" | "one";
type Reading = "point" | "level";

export interface Value<out D extends Dimension = Dimension, out S extends Sort = Sort> {
  readonly dimension: D;
  readonly sort: S;
}

export type Unknown = Value<Dimension, "dynamic">;
export type BareNumber = Value<Dimensionless, "number">;
export type One = Value<Dimensionless, "one">;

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
export type ValueOfVariable<T> = 0 extends 1 & T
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

interface Measurement {
  readonly value: number;
  readonly kind: Kind;
  readonly "~dimension": Held<Dimension>;
}

/** A result past the limits of exponents is dynamic. */
type Amount<D extends Dimension> = number extends D[0] ? Unknown : Value<D, "quantity">;

type InWords<A extends Value> = A["sort"] extends Bare ? "a bare number" : Describe<VectorOf<A["dimension"]>>;

/** The refusal of a reading where a size is needed, or else `Then`. */
export type IfAmount<A extends Value, Then> = A["sort"] extends Reading
  ? IsReading<A["sort"], A["sort"] extends "point" ? ScaledPoint : ScaledLevel>
  : Then;

/** `Then`, if `B` converts to the dimension `D`. */
type IfFits<B extends Value, D extends Dimension, Then> = B["dimension"] extends D | Kin<D>
  ? Then
  : IsNot<InWords<B>, Describe<VectorOf<D>>>;

/** A bare number goes with a plain one only: beside 5 % or 5°, it could be in either unit. */
type IfAlike<A extends Value, B extends Value, Then> = [Extract<A["sort"] | B["sort"], Bare>] extends [never]
  ? IfFits<B, A["dimension"], Then>
  : A["dimension"] | B["dimension"] extends Dimensionless
    ? Then
    : IsNot<InWords<B>, InWords<A>>;

type Sum<A extends Value, B extends Value, Op> = B["sort"] extends Reading
  ? IfAlike<A, B, Readings<A, B, Op>>
  : A["sort"] extends "level"
    ? IfFits<B, Gain, A>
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

type Static<A extends Value, Op, B extends Value, Sorts = A["sort"] | B["sort"]> = Op extends "*"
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

/** A sign or a magnitude. */
type Unchanged<A extends Value> = A extends One ? BareNumber : IfAmount<A, A>;

/** A literal power. */
export type Raise<A extends Value, N extends Exponent> = A["sort"] extends "quantity"
  ? Amount<Pow<A["dimension"], N>>
  : Unchanged<A>;

/** The functions of a number: the family that may stand for it, and the dimension of the result. */
interface MathFunctions {
  sin: [Angle, Dimensionless];
  cos: [Angle, Dimensionless];
  tan: [Angle, Dimensionless];
  asin: [Ratio, Angle];
  acos: [Ratio, Angle];
  atan: [Ratio, Angle];
  exp: [Ratio, Dimensionless];
  log: [Ratio, Dimensionless];
  log10: [Ratio, Dimensionless];
}

export type UnaryName = keyof MathFunctions | "sqrt" | "cbrt" | "abs";
export type FunctionName = UnaryName | "atan2" | "min" | "max" | "hypot";

export type ApplyUnary<Name, A extends Value> = Name extends keyof MathFunctions
  ? A extends Unknown
    ? Amount<MathFunctions[Name][1]>
    : IfAmount<A, IfFits<A, MathFunctions[Name][0], Amount<MathFunctions[Name][1]>>>
  : Name extends "abs"
    ? Unchanged<A>
    : Raise<A, Name extends "sqrt" ? 0.5 : "1/3">;

/** Which of two is the lesser is not known, so a result is static only if they are of one type. */
type Either<A extends Value, B extends Value> = [A, B] extends [B, A]
  ? A
  : A | B extends Value<Dimensionless, "quantity" | Bare>
    ? NumberOrAmount<A["sort"] | B["sort"], Dimensionless>
    : Unknown;

/** The result of a function of several values so far, `A`, with one more. `A` is `false` before the first. */
export type Gather<Name, A, B extends Value> = A extends Value
  ? "dynamic" extends A["sort"] | B["sort"]
    ? Name extends "min" | "max"
      ? Unknown
      : IfAmount<B, Unknown>
    : Name extends "min" | "max"
      ? IfAlike<A, B, Either<A, B>>
      : IfAmount<B, IfAlike<A, B, A["sort"] extends Bare ? B : A>>
  : B extends One
    ? BareNumber
    : Name extends "min" | "max"
      ? B
      : IfAmount<B, B>;

/** The result of a function of several values, from what was gathered. */
export type Gathered<Name, A> = Name extends "atan2" ? Value<Angle, "quantity"> : A extends One ? BareNumber : A;
