import type { IsAny, IsNever } from "type-fest";
import type { GraphOf } from "../../types/argument.js";
import type { Bound, Dimension, Div, IfSingle, Mul, Pow } from "../../types/dimension.js";
import type { Exponent } from "../../types/exponent.js";
import type { Kind } from "../../types/lookup.js";
import type { LevelPlusLevel, PointPlusPoint, ScaledLevel, ScaledPoint } from "../../types/messages.js";
import type { Gain } from "../../types/names.js";
import type { Addend, AnyQuantity, Level, Point, Quantity } from "./types.js";
import type { AnyUnit, LevelUnit, PointUnit, Unit } from "./unit-types.js";

// The arithmetic that each kind allows. Results inherit the marker of the value's graph.

/** The part of a value that a product needs. A `Readonly<Quantity<D>>` has it too. */
interface Operand {
  readonly value: number;
  readonly kind: Kind;
  readonly "~dimension": Dimension;
}

/** The argument itself, or what to write if it is a reading. */
type Unchecked<O> = O extends { readonly kind: "point" }
  ? ScaledPoint
  : O extends { readonly kind: "level" }
    ? ScaledLevel
    : O;

/** What the right operand of a product is. */
type Role<O> = true extends IsAny<O> | IsNever<O>
  ? "dynamic"
  : [O] extends [number]
    ? "number"
    : [O] extends [{ readonly kind: "quantity" }]
      ? "quantity"
      : "dynamic";

type Right<O extends Operand | number> = Exclude<O, number>["~dimension"];

/** The left operand of a product. */
interface Left<D, G> {
  readonly "~dimension": D;
  readonly "~graph": G;
}

type Scaled<D extends Dimension, O> = Role<O> extends "number" ? Quantity<D> : AnyQuantity;

/** These read the dimension from `this`, so that all quantities share one signature. It saves a third of the cost of a formula. */
interface QuantityProducts {
  mul<D extends Bound, G, O extends Operand | number>(
    this: Left<D, G>,
    other: Unchecked<O>,
  ): (Role<O> extends "quantity" ? Quantity<Mul<D, Right<O>>> : Scaled<D, O>) & G & GraphOf<O>;
  div<D extends Bound, G, O extends Operand | number>(
    this: Left<D, G>,
    other: Unchecked<O>,
  ): (Role<O> extends "quantity" ? Quantity<Div<D, Right<O>>> : Scaled<D, O>) & G & GraphOf<O>;
}

/** The value itself. Its marker is read only inside signatures: in a property's type, that would be circular. */
interface Marked {
  readonly "~graph": unknown;
}

interface QuantityRules<D extends Dimension, Self extends Marked> {
  unit: Unit<D>;
  add(other: Addend<D>): Quantity<D> & Self["~graph"];
  sub(other: Addend<D>): Quantity<D> & Self["~graph"];
  pow<N extends Exponent>(power: N): Quantity<Pow<D, N>> & Self["~graph"];
  sqrt(): Quantity<Pow<D, 0.5>> & Self["~graph"];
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

/** Values with a graph's marker are compared member by member. The `string` lets a reading, with its message, fit. */
interface DynamicProducts {
  mul<D extends Bound, G, O extends Operand | number>(
    this: Left<D, G> | string,
    other: Unchecked<O>,
  ): AnyQuantity & G & GraphOf<O>;
  div<D extends Bound, G, O extends Operand | number>(
    this: Left<D, G> | string,
    other: Unchecked<O>,
  ): AnyQuantity & G & GraphOf<O>;
}

export type Products<K extends Kind> = Kind extends K
  ? DynamicProducts
  : K extends "quantity"
    ? QuantityProducts
    : Unscalable<K extends "point" ? ScaledPoint : ScaledLevel>;

export type Rules<D extends Dimension, K extends Kind, Self extends Marked> = Kind extends K
  ? DynamicRules<Self>
  : K extends "quantity"
    ? QuantityRules<D, Self>
    : K extends "point"
      ? PointRules<D, Self>
      : LevelRules<D, Self>;
