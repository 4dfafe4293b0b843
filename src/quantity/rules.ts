import type { Dimension, IfSingle, Pow } from "../../types/dimension.js";
import type { Exponent } from "../../types/exponent.js";
import type { Kind } from "../../types/vocabulary.js";
import type { LevelPlusLevel, PointPlusPoint, ScaledLevel, ScaledPoint } from "../../types/messages.js";
import type { Gain } from "../../generated/names.js";
import type { DynamicDiv, DynamicMul, DivMethod, Marked, MulMethod, SqrtMethod } from "./product-types.js";
import type { Addend, AnyQuantity, Level, Point, Quantity } from "./types.js";
import type { AnyUnit, LevelUnit, PointUnit, Unit } from "../unit/types.js";

// The arithmetic that each kind allows. Results inherit the marker of the value's graph.

interface QuantityRules<D extends Dimension, Self extends Marked> {
  unit: Unit<D>;
  add(other: Addend<D>): Quantity<D> & Self["~graph"];
  sub(other: Addend<D>): Quantity<D> & Self["~graph"];
  mul: MulMethod<D, Self>;
  div: DivMethod<D, Self>;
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
  mul: DynamicMul<Self>;
  div: DynamicDiv<Self>;
  pow(power: Exponent): AnyQuantity & Self["~graph"];
}

export type Rules<D extends Dimension, K extends Kind, Self extends Marked> = Kind extends K
  ? DynamicRules<Self>
  : K extends "quantity"
    ? QuantityRules<D, Self>
    : K extends "point"
      ? PointRules<D, Self>
      : LevelRules<D, Self>;
