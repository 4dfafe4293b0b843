import type { IsAny, IsNever } from "type-fest";
import type { GraphOf } from "../../types/argument.js";
import type { Bound, Dimension, Div, IfSingle, Mul, Pow } from "../../types/dimension.js";
import type { Exponent } from "../../types/exponent.js";
import type { Kind } from "../../types/lookup.js";
import type { LevelPlusLevel, PointPlusPoint, ScaledLevel, ScaledPoint } from "../../types/messages.js";
import type { Gain } from "../../types/names.js";
import type { Addend, AnyQuantity, Level, Point, Quantity } from "./types.js";
import type { AnyUnit, LevelUnit, PointUnit, Unit } from "./unit-types.js";

// The arithmetic that each kind allows. `G` is the marker of the value's graph, which its results inherit.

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

type Right<O extends AnyQuantity | number> = Exclude<O, number>["~dimension"];

/** The left operand of a product. */
interface Left<D, G> {
  readonly "~dimension": D;
  readonly "~graph": G;
}

type Scaled<D extends Dimension, O> = Role<O> extends "number" ? Quantity<D> : AnyQuantity;

/** These read the dimension from `this`, so that all quantities share one signature. It saves a third of the cost of a formula. */
interface QuantityProducts {
  mul<D extends Bound, G, O extends AnyQuantity | number>(
    this: Left<D, G>,
    other: Unchecked<O>,
  ): (Role<O> extends "quantity" ? Quantity<Mul<D, Right<O>>> : Scaled<D, O>) & G & GraphOf<O>;
  div<D extends Bound, G, O extends AnyQuantity | number>(
    this: Left<D, G>,
    other: Unchecked<O>,
  ): (Role<O> extends "quantity" ? Quantity<Div<D, Right<O>>> : Scaled<D, O>) & G & GraphOf<O>;
}

interface QuantityRules<D extends Dimension, G> {
  unit: Unit<D> & G;
  add(other: Addend<D>): Quantity<D> & G;
  sub(other: Addend<D>): Quantity<D> & G;
  pow<N extends Exponent>(power: N): Quantity<Pow<D, N>> & G;
  sqrt(): Quantity<Pow<D, 0.5>> & G;
  cbrt(): Quantity<Pow<D, "1/3">> & G;
  inv(): Quantity<Pow<D, -1>> & G;
  neg(): Quantity<D> & G;
  abs(): Quantity<D> & G;
}

/** A reading has no size, so whatever scales it is refused with `Message`. */
type Unscalable<Message> = Record<
  "mul" | "div" | "pow" | "sqrt" | "cbrt" | "inv" | "neg" | "abs",
  (this: Message, other?: unknown) => AnyQuantity
>;

/** `Expected`, unless the argument `O` is a reading of kind `K`. */
export type UnlessReading<O, K, Message, Expected> = [O] extends [never]
  ? O
  : O extends { readonly kind: K }
    ? Message
    : Expected;

interface PointRules<D extends Dimension, G> extends Unscalable<ScaledPoint> {
  unit: PointUnit<D> & G;
  add<O>(difference: UnlessReading<O, "point", PointPlusPoint, Addend<D>>): Point<D> & G;
  sub<O extends Point<D> | Quantity<D>>(
    other: O & IfSingle<D, unknown>,
  ): (O extends { readonly kind: "point" } ? Quantity<D> : Point<D>) & G;
}

interface LevelRules<D extends Dimension, G> extends Unscalable<ScaledLevel> {
  unit: LevelUnit<D> & G;
  add<O>(gain: UnlessReading<O, "level", LevelPlusLevel, Quantity<Gain>>): Level<D> & G;
  sub<O extends Level<D> | Quantity<Gain>>(
    other: O & IfSingle<D, unknown>,
  ): (O extends { readonly kind: "level" } ? Quantity<Gain> : Level<D>) & G;
}

interface DynamicRules<G> extends Record<"sqrt" | "cbrt" | "inv" | "neg" | "abs", () => AnyQuantity & G> {
  unit: AnyUnit & G;
  add(other: AnyQuantity): AnyQuantity & G;
  sub(other: AnyQuantity): AnyQuantity & G;
  pow(power: Exponent): AnyQuantity & G;
}

type DynamicProducts = Record<
  "mul" | "div",
  <G, O extends AnyQuantity | number>(this: Left<Dimension, G>, other: O) => AnyQuantity & G & GraphOf<O>
>;

export type Products<K extends Kind> = Kind extends K
  ? DynamicProducts
  : K extends "quantity"
    ? QuantityProducts
    : Unscalable<K extends "point" ? ScaledPoint : ScaledLevel>;

export type Rules<D extends Dimension, K extends Kind, G> = Kind extends K
  ? DynamicRules<G>
  : K extends "quantity"
    ? QuantityRules<D, G>
    : K extends "point"
      ? PointRules<D, G>
      : LevelRules<D, G>;
