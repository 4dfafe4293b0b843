import type { Completing, GraphOf, Meaning, UnitLike, UnitParameter } from "../../types/argument.js";
import type { Named } from "../../types/describe.js";
import type { Inferring, Only } from "../../types/overload.js";
import type { Held } from "../../types/held.js";
import type { Dimension, Div, IfSingle, Kin, Mul, Pow } from "../../types/dimension.js";
import type { Exponent } from "../../types/exponent.js";
import type { Kind } from "../../types/vocabulary.js";
import type { LevelPlusLevel, PointPlusPoint, ScaledLevel, ScaledPoint } from "../../types/messages.js";
import type { Gain } from "../../generated/names.js";
import type { BuiltinUnits } from "../../generated/tables.js";
import type { UnlessReading } from "../quantity/rules.js";
import type { AnyQuantity, Level, NumberIfPlain, Point, Quantity, QuantityJSON, Reader } from "../quantity/types.js";

/** What an array in the unit `U` is. "km" → QuantityArray<Length>; "degC" → PointArray<Temperature> */
export type ArrayIn<U, G = BuiltinUnits> = (Meaning<U, G> extends [infer D extends Dimension, infer K]
  ? Kind extends K
    ? AnyQuantityArray
    : K extends "point"
      ? PointArray<D>
      : K extends "level"
        ? LevelArray<D>
        : QuantityArray<D>
  : never) &
  GraphOf<U>;

/** What all arrays have. `Q` is the type of an element. */
export interface MeasuredArray<Q extends AnyQuantity> extends Iterable<Q> {
  /** The number of elements. */
  readonly length: number;
  /** The unit of every element. */
  readonly unit: Q["unit"];
  /** `"quantity"`, `"point"` or `"level"`. */
  readonly kind: Q["kind"];
  /** A copy of the numbers, in `unit`. */
  readonly values: Float64Array;
  /** For the compiler only. */
  readonly "~dimension": Q["~dimension"];
  /** For the compiler only. */
  readonly "~graph": unknown;
  /** The element at `index`, counted from the end if negative. */
  at(index: number): (Q & this["~graph"]) | undefined;
  /** The elements, in order. */
  [Symbol.iterator](): Iterator<Q & this["~graph"]>;
  /** A part of the array. */
  slice(start?: number, end?: number): this;
  /** The same values in another unit. */
  to<U extends UnitLike = Completing, G = BuiltinUnits>(
    this: Reader<G>,
    unit: UnitParameter<U, G, Q["~dimension"]["is"], Q["kind"]>["type"],
  ): ArrayIn<U, G> & this["~graph"];
  /** The numbers in that unit, in a new array. */
  in<U extends UnitLike = Completing, G = BuiltinUnits>(
    this: Reader<G>,
    unit: UnitParameter<U, G, Q["~dimension"]["is"], Q["kind"]>["type"],
  ): Float64Array;
  /** The least element; NaN if there is one. */
  min(): Q & this["~graph"];
  /** The greatest element; NaN if there is one. */
  max(): Q & this["~graph"];
  /** The first hundred numbers and the unit. */
  toString(): string;
  /** Each element as JSON. */
  toJSON(): QuantityJSON[];
}

type Addends<D extends Dimension> = Quantity<D> | QuantityArray<D>;

/** The part of a quantity, or of an array of them, that a product needs to know. */
type Factor = { readonly kind: "quantity"; readonly "~dimension": Held<Dimension> } & (
  { readonly value: number } | { readonly length: number }
);

type AnyOperand = AnyQuantity | Pick<MeasuredArray<AnyQuantity>, "length" | "kind" | "~dimension">;

/** An operand of kind `K` that is no `Factor`, if only the run time knows its kind; else what to write. */
type Dynamic<O, K> = Inferring<
  K,
  O & { readonly kind: K },
  Kind extends K ? O : K extends "point" ? ScaledPoint : K extends "level" ? ScaledLevel : never
>;

// Of the three overloads of a product, the kind of the operand picks one. A number has none.
type IfStatic<K> = Only<[K] extends ["quantity"] ? true : false>;
type IfDynamic<K> = Only<[K] extends ["quantity"] ? false : [K] extends [Kind] ? true : false>;
type IfNumber<K> = Only<unknown extends K ? true : false>;
/** The kind where none was inferred: the operand is a number, or `O` was given by hand. */
type Unseen<O extends AnyOperand | Factor, Bound> = [Bound] extends [O] ? unknown : O["kind"];
type OfKind<K, T> = Inferring<K, { readonly kind: K } & T, T>;

/** A Float64Array with one unit. Arithmetic is element by element, with an array of the same length or a scalar. */
export type QuantityArray<D extends Dimension = Dimension> = Amounts<D>;

interface Amounts<
  /** @ts-ignore The guards on parameters hide from the compiler that this is covariant. */
  out D extends Dimension,
  // For short errors, as in `Measured`.
  in out _ = 0,
> extends MeasuredArray<Quantity<D>> {
  /** For the compiler only. */
  readonly "~name": { is: Named<D> };
  /** The sums, in this array's unit. */
  add(other: IfSingle<D, Addends<D | Kin<D>> | NumberIfPlain<D>>): this;
  /** The differences, in this array's unit. */
  sub(other: IfSingle<D, Addends<D | Kin<D>> | NumberIfPlain<D>>): this;
  /** The products. */
  mul<O extends Factor, K = Unseen<O, Factor>>(
    other: OfKind<K, O>,
    ...only: IfStatic<K>
  ): QuantityArray<Mul<D, O["~dimension"]["is"]>> & this["~graph"] & GraphOf<O>;
  /** The products with what is checked at run time. */
  mul<O extends AnyOperand, K = Unseen<O, AnyOperand>>(
    other: Dynamic<O, K>,
    ...only: IfDynamic<K>
  ): AnyQuantityArray & this["~graph"] & GraphOf<O>;
  /** The multiples. */
  mul<K>(factor: OfKind<K, number>, ...only: IfNumber<K>): this;
  /** The quotients. */
  div<O extends Factor, K = Unseen<O, Factor>>(
    other: OfKind<K, O>,
    ...only: IfStatic<K>
  ): QuantityArray<Div<D, O["~dimension"]["is"]>> & this["~graph"] & GraphOf<O>;
  /** The quotients by what is checked at run time. */
  div<O extends AnyOperand, K = Unseen<O, AnyOperand>>(
    other: Dynamic<O, K>,
    ...only: IfDynamic<K>
  ): AnyQuantityArray & this["~graph"] & GraphOf<O>;
  /** The fractions. */
  div<K>(divisor: OfKind<K, number>, ...only: IfNumber<K>): this;
  /** The powers. */
  pow<N extends Exponent>(power: N): QuantityArray<Pow<D, N>> & this["~graph"];
  /** The square roots. */
  sqrt(): QuantityArray<Pow<D, 0.5>> & this["~graph"];
  /** The negatives. */
  neg(): this;
  /** The magnitudes. */
  abs(): this;
  /** The sum of the elements; zero if there are none. */
  sum(): Quantity<D> & this["~graph"];
  /** The mean of the elements. */
  mean(): Quantity<D> & this["~graph"];
}

/** An array of readings such as temperatures. They do not add up or scale. */
export interface PointArray<
  /** @ts-ignore The guards on parameters hide from the compiler that this is covariant. */
  out D extends Dimension = Dimension,
> extends MeasuredArray<Point<D>> {
  /** The readings after a rise. */
  add<O>(difference: UnlessReading<O, "point", PointPlusPoint, IfSingle<D, Addends<D>>>): this;
  /** The differences from other readings, or the readings after a fall. */
  sub<O extends Point<D> | PointArray<D> | Addends<D>>(
    other: O & IfSingle<D, unknown>,
  ): O extends { readonly kind: "point" } ? QuantityArray<D> & this["~graph"] : this;
  /** The mean reading. */
  mean(): Point<D> & this["~graph"];
}

/** An array of readings on a logarithmic scale. */
export interface LevelArray<
  /** @ts-ignore The guards on parameters hide from the compiler that this is covariant. */
  out D extends Dimension = Dimension,
> extends MeasuredArray<Level<D>> {
  /** The levels after a gain. */
  add<O>(gain: UnlessReading<O, "level", LevelPlusLevel, Addends<Gain>>): this;
  /** The gains from other levels, or the levels after a loss. */
  sub<O extends Level<D> | LevelArray<D> | Addends<Gain>>(
    other: O & IfSingle<D, unknown>,
  ): O extends { readonly kind: "level" } ? QuantityArray<Gain> & this["~graph"] : this;
}

/** An array whose dimension is checked at run time. `to` makes it static. */
export interface AnyQuantityArray extends MeasuredArray<AnyQuantity> {
  /** The sums. */
  add(other: AnyOperand): this;
  /** The differences. */
  sub(other: AnyOperand): this;
  /** The products. */
  mul(other: AnyOperand | number): this;
  /** The quotients. */
  div(other: AnyOperand | number): this;
  /** The powers. */
  pow(power: Exponent): this;
  /** The square roots. */
  sqrt(): this;
  /** The negatives. */
  neg(): this;
  /** The magnitudes. */
  abs(): this;
  /** The sum of the elements. */
  sum(): AnyQuantity & this["~graph"];
  /** The mean of the elements. */
  mean(): AnyQuantity & this["~graph"];
}
