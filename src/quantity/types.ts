import type { Completing, GraphOf, Meaning, UnitArgument, UnitLike, UnitParameter } from "../../types/argument.js";
import type { Named } from "../../types/describe.js";
import type { Held } from "../../types/held.js";
import type { Dimension, IfSingle, Kin } from "../../types/dimension.js";
import type { Inferring, WithNumber } from "../../types/overload.js";
import type { Strictness } from "../../types/strict/kinds.js";
import type { Kind } from "../../types/vocabulary.js";
import type { Dimensionless, Gain, Ratio } from "../../generated/names.js";
import type { BuiltinUnits } from "../../generated/tables.js";
import type { RuntimeDimension } from "../dimension/dimensions.js";
import type { FormatOptions } from "../display/format.js";
import type { SplitOptions } from "../display/split.js";
import type { Rules } from "./rules.js";

/** A quantity as JSON, format 1. What JSON has no number for is written as text. */
export interface QuantityJSON {
  value: number | "NaN" | "Infinity" | "-Infinity" | "-0";
  unit: string;
  /** The standard uncertainty, in the same unit. */
  uncertainty?: number | "NaN" | "Infinity" | "-Infinity" | "-0";
  /** Marks a difference of readings whose unit, such as K, does not show that. */
  difference?: true;
}

/** A relative tolerance as a number, or an absolute one as a quantity. */
export type Tolerance<Q> = number | Q;

/**
 * Marks a value as coming from a graph with the unit table `G`, so that its unit strings are checked against
 * that graph: `Quantity<Length> & InGraph<G>`. Such a value fits wherever a plain `Quantity<Length>` does.
 */
export interface InGraph<G> {
  /** For the compiler only. */
  readonly "~graph": InGraph<G>;
  /** For the compiler only. */
  readonly "~units": Held<G>;
}

/** The `this` of a method that reads unit text. Unlike a `this` type, it also resolves in generic code. */
export interface Reader<G> {
  readonly "~graph": unknown;
  readonly "~units"?: { readonly is: G };
}

/** [Length, "quantity"] → Quantity<Length> */
export type ValueOf<M> = M extends [infer D extends Dimension, infer K]
  ? Kind extends K
    ? AnyQuantity
    : K extends "point"
      ? Point<D>
      : K extends "level"
        ? Level<D>
        : Quantity<D>
  : never;

/** What a value in the unit `U` is. "km" → Quantity<Length>; "degC" → Point<Temperature>; string → AnyQuantity */
export type QuantityIn<U extends UnitLike, G = BuiltinUnits> = ([U] extends [string]
  ? ValueOf<Meaning<U, G>>
  : [U] extends [{ readonly kind: "quantity" }]
    ? Quantity<Exclude<U, string>["~dimension"]["is"]>
    : ValueOf<Meaning<U, G>>) &
  GraphOf<U>;

/** What `is` narrows to. A unit that is not static proves nothing, and must not make the other branch `never`. */
type Checked<U extends UnitLike, G> = Kind extends Meaning<U, G>[1] ? { readonly "~checked": true } : QuantityIn<U, G>;

export type IfDynamic<D, T> = Dimension extends D ? T : never;

/** A bare number stands for a plain one, and never for a percentage or an angle. */
export type NumberIfPlain<D> = D extends Dimensionless ? number : never;

/** A literal zero is an amount of any dimension. It is no reading: 0 °C is not 0 °F. */
export type Zero<K> = "quantity" extends K ? 0 : never;

/** What adds to a quantity of dimension `D`. The first member gives generic code a context to infer from. */
export type Addend<D extends Dimension> = IfSingle<D, Quantity<D> | Quantity<D | Kin<D>> | NumberIfPlain<D>>;

/** A value of any kind that compares with one of dimension `D`. */
export type Comparable<D extends Dimension> = Measured<D | Kin<D>, Kind>;

/**
 * What compares with a value of dimension `D` and kind `K`. The zero is offered only to a number, because the compiler
 * repeats both types to explain why a value fits no member of a union.
 */
export type Compared<D extends Dimension, K, Number> = Inferring<
  Number,
  WithNumber<Number>,
  IfSingle<D, Comparable<D> | NumberIfPlain<D>> | (unknown extends Number ? never : Zero<K>)
>;

/** What quantities, points and levels have in common. */
export interface Measured<
  /** @ts-ignore The guards on parameters hide from the compiler that this is covariant. */
  out D extends Dimension,
  /** @ts-ignore The same holds for the kind. */
  out K extends Kind,
  // With an invariant parameter, the compiler explains a misfit by the first member that differs, and not by exponents.
  in out _ = 0,
> {
  /** For the compiler only. */
  readonly "~name": { is: Named<D> };
  /** For the compiler only. */
  readonly "~strictness": { is: Strictness<D> };
  /** `"quantity"`, `"point"` or `"level"`. */
  readonly kind: K;
  /** The number, in `unit`. */
  readonly value: number;
  /** The unit that the value is in, or the scale that the reading is on. */
  readonly unit: Rules<D, K, this>["unit"];
  /** The dimension at run time. */
  readonly dimension: RuntimeDimension;
  /** The standard uncertainty, in `unit`; 0 for an exact value. */
  readonly uncertainty: number;
  /** For the compiler only. */
  readonly "~dimension": Held<D>;
  /** For the compiler only. */
  readonly "~graph": unknown;

  /** The sum, in this value's unit. A point takes a difference, and a level a gain. */
  readonly add: Rules<D, K, this>["add"];
  /** The difference. That of two points is a quantity such as Δ°C, and that of two levels is in dB. */
  readonly sub: Rules<D, K, this>["sub"];
  /** The product with a quantity or a number. Equal factors cancel, and nothing else is converted. */
  readonly mul: Rules<D, K, this>["mul"];
  /** The quotient by a quantity or a number. */
  readonly div: Rules<D, K, this>["div"];
  /** A power: `2`, `-1`, `0.5` or `"1/3"`. With one that is not a literal, the dimension is known only at run time. */
  readonly pow: Rules<D, K, this>["pow"];
  /** The square root. */
  readonly sqrt: Rules<D, K, this>["sqrt"];
  /** The cube root. */
  readonly cbrt: Rules<D, K, this>["cbrt"];
  /** The reciprocal. */
  readonly inv: Rules<D, K, this>["inv"];
  /** The negative. */
  readonly neg: Rules<D, K, this>["neg"];
  /** The magnitude. */
  readonly abs: Rules<D, K, this>["abs"];

  /** The same value in another unit. */
  to<U extends UnitLike = Completing, G = BuiltinUnits>(
    this: Reader<G>,
    unit: UnitParameter<U, G, D, K>["type"],
  ): QuantityIn<U, G> & this["~graph"];
  /** The number of that unit in this value. */
  in<U extends UnitLike = Completing, G = BuiltinUnits>(
    this: Reader<G>,
    unit: UnitParameter<U, G, D, K>["type"],
  ): number;
  /** Checks that this could be in that unit, and gives it the static type. It keeps its own unit where it can. */
  as<U extends UnitLike = Completing, G = BuiltinUnits>(
    this: Reader<G>,
    unit: UnitParameter<U, G, D, K>["type"],
  ): QuantityIn<U, G> & this["~graph"];
  /** Whether this has the dimension and the kind of that unit. It narrows the static type. */
  is<U extends UnitLike = Completing, G = BuiltinUnits>(
    this: Reader<G>,
    unit: UnitParameter<U, G>["type"],
  ): this is Checked<U, G> & this["~graph"];

  /** −1, 0 or 1 as this is less than, equal to or greater than `other`; NaN if either is NaN. */
  compare<N>(other: Compared<D, K, N>): number;
  /** Whether the two are the same amount. */
  eq<N>(other: Compared<D, K, N>): boolean;
  /** Less than. */
  lt<N>(other: Compared<D, K, N>): boolean;
  /** Less than or equal. */
  lte<N>(other: Compared<D, K, N>): boolean;
  /** Greater than. */
  gt<N>(other: Compared<D, K, N>): boolean;
  /** Greater than or equal. */
  gte<N>(other: Compared<D, K, N>): boolean;
  /** Equal within a tolerance: relative if it is a number (1e-9 by default), absolute if it is a quantity. */
  closeTo<N>(other: Compared<D, K, N>, tolerance?: Tolerance<Step<D, K>>): boolean;

  /** The same value as a new, independent measurement with this standard uncertainty. A percentage is relative, unless the value is one too. */
  withUncertainty(uncertainty: number | Step<D | (K extends "quantity" ? Ratio : never), K>): this;
  /** The same value in a unit that is easy to read: one of its own system, or one of `choices`. */
  best<const U extends UnitLike = Completing, G = BuiltinUnits>(
    this: Reader<G>,
    choices?: readonly UnitArgument<U, G, D, K>[],
  ): this;
  /** The same value in the named unit of its dimension, if there is one: V/mA becomes Ω. */
  simplify(): this;
  /** Whole parts of each unit, largest first, and the rest in the last: 63 in is 5 ft and 3 in. */
  split<const U extends UnitLike = Completing, G = BuiltinUnits>(
    this: Reader<G>,
    units: readonly UnitArgument<U, G, D>[] & (K extends "quantity" ? unknown : never),
    options?: SplitOptions,
  ): this[];
  /** Text for people. */
  format(options?: FormatOptions): string;
  /** Text that `parse` reads back to an equal value. */
  toString(): string;
  /** Data that `fromJSON` reads back to the bit. */
  toJSON(): QuantityJSON;
}

/** What two values of this kind differ by. */
type Step<D extends Dimension, K> = (K extends "level" ? Quantity<Gain> : Quantity<D>) | IfDynamic<D, AnyQuantity>;

// These four are one interface. The compiler then relates them by their type arguments alone, where it would
// otherwise compare them method by method, following each square root to the next.

/** A value in the user's unit, branded with its dimension. */
export type Quantity<D extends Dimension = Dimension> = Measured<D, "quantity">;

/** A reading on a scale with a shifted zero, such as 20 °C or 2 barg. */
export type Point<D extends Dimension = Dimension> = Measured<D, "point">;

/** A reading on a logarithmic scale, such as 10 dBm or pH 7. */
export type Level<D extends Dimension = Dimension> = Measured<D, "level">;

/** A quantity, point or level whose dimension is checked at run time. `to`, `as` and `is` make it static. */
export type AnyQuantity = Measured<Dimension, Kind>;
