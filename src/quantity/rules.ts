import type { GraphOf } from "../../types/argument.js";
import type { Held } from "../../types/held.js";
import type { Dimension, Div, IfSingle, Mul, Pow } from "../../types/dimension.js";
import type { Exponent } from "../../types/exponent.js";
import type { Kind } from "../../types/vocabulary.js";
import type { LevelPlusLevel, PointPlusPoint, ScaledLevel, ScaledPoint } from "../../types/messages.js";
import type { Gain } from "../../generated/names.js";
import type { GenericDiv, GenericMul, GenericSqrt, OnlyFor } from "./generic.js";
import type { Addend, AnyQuantity, Level, Point, Quantity } from "./types.js";
import type { AnyUnit, LevelUnit, PointUnit, Unit } from "../unit/types.js";

// The arithmetic that each kind allows. Results inherit the marker of the value's graph.

/** The part of a value that a product needs. A `Readonly<Quantity<D>>` has it too. */
interface Operand {
  readonly value: number;
  readonly kind: Kind;
  readonly "~dimension": Held<Dimension>;
}

// `IsAny` and `IsNever` are written out in the next types, because as aliases they cost each copy of `mul` and `div`
// more than the test itself.

/** What to write if the operand is a reading; otherwise `never`. */
type Refusal<O> = 0 extends 1 & O
  ? never
  : O extends { readonly kind: "point" }
    ? ScaledPoint
    : O extends { readonly kind: "level" }
      ? ScaledLevel
      : never;

type Unchecked<O> = Refusal<O> extends never ? O : NoInfer<Refusal<O>>;

/** What the right operand of a product is. */
type Role<O> = 0 extends 1 & O
  ? "dynamic"
  : [O] extends [never]
    ? "dynamic"
    : [O] extends [number]
      ? "number"
      : [O] extends [{ readonly kind: "quantity" }]
        ? "quantity"
        : "dynamic";

type Right<O extends Operand | number> = Exclude<O, number>["~dimension"]["is"];

/** What the left operand of a product is. No `Role` is "unknown", so a dynamic one never gives a static product. */
type Left<K> = Kind extends K ? "unknown" : "quantity";

type Scaled<D extends Dimension, L, O> = [L, Role<O>] extends ["quantity", "number"] ? Quantity<D> : AnyQuantity;

// Every dimension in a program gets its own copy of `mul` and `div`. The `infer` here, like the `NoInfer` above,
// keeps the compiler from unfolding each copy in search of `O`.

type Times<D extends Dimension, L, O extends Operand | number> = (
  Role<O> extends L ? Quantity<Mul<D, Right<O>>> & GraphOf<O> : Scaled<D, L, O> & GraphOf<O>
) extends infer Result
  ? Result
  : never;

type Over<D extends Dimension, L, O extends Operand | number> = (
  Role<O> extends L ? Quantity<Div<D, Right<O>>> & GraphOf<O> : Scaled<D, L, O> & GraphOf<O>
) extends infer Result
  ? Result
  : never;

/** The value itself. Its marker is read only inside signatures: in a property's type, that would be circular. */
interface Marked {
  readonly "~graph": unknown;
}

/**
 * The further arguments of the first signature of `mul` and `div`: none if both dimensions are concrete. While one is
 * generic this stays unresolved, so no call fits, and the identities in generic.ts get their turn.
 */
type IfConcrete<D, O extends Operand | number> = [D, Right<O>] extends [infer Left, unknown]
  ? OnlyFor<Role<O> extends "dynamic" ? Left : "quantity">
  : never;

// A method's own signature is tried first, then those that it extends, in order: the concrete case, the generic
// identities, and a last one that takes whatever is left, or says what is wrong.

// prettier-ignore
/** @ts-ignore The compiler cannot see that this is covariant. */
interface AnyMul<out D extends Dimension, out K extends Kind, out Self extends Marked> {
  <O extends Operand | number>(other: Unchecked<O>): Times<D, Left<K>, O> & Self["~graph"];
}

// prettier-ignore
/** @ts-ignore The compiler cannot see that this is covariant. */
interface AnyDiv<out D extends Dimension, out K extends Kind, out Self extends Marked> {
  <O extends Operand | number>(other: Unchecked<O>): Over<D, Left<K>, O> & Self["~graph"];
}

// prettier-ignore
/** @ts-ignore The compiler cannot see that this is covariant. */
interface AnySqrt<out D extends Dimension, out Self extends Marked> {
  (): Quantity<Pow<D, 0.5>> & Self["~graph"];
}

// prettier-ignore
/** @ts-ignore The compiler cannot see that this is covariant. */
interface MulMethod<out D extends Dimension, out K extends Kind, out Self extends Marked> extends GenericMul, AnyMul<D, K, Self> {
  <O extends Operand | number>(other: O, ...only: IfConcrete<D, O>): Times<D, Left<K>, O> & Self["~graph"];
}

// prettier-ignore
/** @ts-ignore The compiler cannot see that this is covariant. */
interface DivMethod<out D extends Dimension, out K extends Kind, out Self extends Marked> extends GenericDiv, AnyDiv<D, K, Self> {
  <O extends Operand | number>(other: O, ...only: IfConcrete<D, O>): Over<D, Left<K>, O> & Self["~graph"];
}

// prettier-ignore
/** @ts-ignore The compiler cannot see that this is covariant. */
interface SqrtMethod<out D extends Dimension, out Self extends Marked> extends GenericSqrt, AnySqrt<D, Self> {
  (this: [D] extends [infer Concrete] ? unknown : never): Quantity<Pow<D, 0.5>> & Self["~graph"];
}

/**
 * Static and dynamic quantities share these declarations. The compiler compares values with a graph's marker
 * member by member, and only so does it find that the one kind fits the other.
 */
interface QuantityProducts<D extends Dimension, K extends Kind, Self extends Marked> {
  mul: MulMethod<D, K, Self>;
  div: DivMethod<D, K, Self>;
}

interface QuantityRules<D extends Dimension, Self extends Marked> {
  unit: Unit<D>;
  add(other: Addend<D>): Quantity<D> & Self["~graph"];
  sub(other: Addend<D>): Quantity<D> & Self["~graph"];
  pow<N extends Exponent>(power: N): Quantity<Pow<D, N>> & Self["~graph"];
  sqrt: SqrtMethod<D, Self>;
  cbrt(): Quantity<Pow<D, "1/3">> & Self["~graph"];
  inv(): Quantity<Pow<D, -1>> & Self["~graph"];
  neg(): Quantity<D> & Self["~graph"];
  abs(): Quantity<D> & Self["~graph"];
}

/** A reading has no size, so whatever scales it is refused with `Message`. */
type Unscalable<Message> = Record<
  "mul" | "div" | "pow" | "sqrt" | "cbrt" | "inv" | "neg" | "abs",
  (this: Message, other?: unknown) => never
>;

/** `Expected`, unless the argument `O` is a reading of kind `K`. */
export type UnlessReading<O, K, Message, Expected> = [O] extends [never]
  ? O
  : O extends { readonly kind: K }
    ? Message
    : Expected;

interface PointRules<D extends Dimension, Self extends Marked> extends Unscalable<ScaledPoint> {
  unit: PointUnit<D>;
  add<O>(difference: UnlessReading<O, "point", PointPlusPoint, Addend<D>>): Point<D> & Self["~graph"];
  sub<O extends Point<D> | Quantity<D>>(
    other: O & IfSingle<D, unknown>,
  ): (O extends { readonly kind: "point" } ? Quantity<D> : Point<D>) & Self["~graph"];
}

interface LevelRules<D extends Dimension, Self extends Marked> extends Unscalable<ScaledLevel> {
  unit: LevelUnit<D>;
  add<O>(gain: UnlessReading<O, "level", LevelPlusLevel, Quantity<Gain>>): Level<D> & Self["~graph"];
  sub<O extends Level<D> | Quantity<Gain>>(
    other: O & IfSingle<D, unknown>,
  ): (O extends { readonly kind: "level" } ? Quantity<Gain> : Level<D>) & Self["~graph"];
}

interface DynamicRules<Self extends Marked> extends Record<
  "sqrt" | "cbrt" | "inv" | "neg" | "abs",
  () => AnyQuantity & Self["~graph"]
> {
  unit: AnyUnit;
  add(other: AnyQuantity): AnyQuantity & Self["~graph"];
  sub(other: AnyQuantity): AnyQuantity & Self["~graph"];
  pow(power: Exponent): AnyQuantity & Self["~graph"];
}

export type Products<D extends Dimension, K extends Kind, Self extends Marked> = Kind extends K
  ? QuantityProducts<D, Kind, Self>
  : K extends "quantity"
    ? QuantityProducts<D, "quantity", Self>
    : Unscalable<K extends "point" ? ScaledPoint : ScaledLevel>;

export type Rules<D extends Dimension, K extends Kind, Self extends Marked> = Kind extends K
  ? DynamicRules<Self>
  : K extends "quantity"
    ? QuantityRules<D, Self>
    : K extends "point"
      ? PointRules<D, Self>
      : LevelRules<D, Self>;
