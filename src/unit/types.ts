import type { GraphOf, Meaning } from "../../types/argument.js";
import type { NameOfEach } from "../../types/describe.js";
import type { Held, List } from "../../types/held.js";
import type { Dimension, Div, Mul, Pow } from "../../types/dimension.js";
import type { Exponent } from "../../types/exponent.js";
import type { Kind, ScaleName } from "../../types/vocabulary.js";
import type { ScaledLevel, ScaledPoint } from "../../types/messages.js";
import type { BuiltinUnits } from "../../generated/tables.js";
import type { RuntimeDimension } from "../dimension/dimensions.js";

/** One factor of a unit: km² is `{ unit: "meter", scale: "kilo", exponent: 2 }`. */
export interface UnitFactor {
  /** The unit's long name, or the digits of a number such as the 100 of `L/100km`. */
  readonly unit: string;
  /** The prefix's long name. */
  readonly scale: string | undefined;
  readonly exponent: number;
}

/** What every unit has. */
export interface UnitBase<
  /** @ts-ignore The name of a dimension hides from the compiler that this is covariant. */
  out D extends Dimension,
  out K extends Kind,
> {
  /** For the compiler only. */
  readonly "~name": { is: NameOfEach<D> };
  /** What a value in this unit is: `"quantity"`, `"point"` or `"level"`. */
  readonly kind: K;
  /** The dimension at run time. */
  readonly dimension: RuntimeDimension;
  /** The factors, in the order of printing. */
  readonly factors: List<UnitFactor>;
  /** For the compiler only. */
  readonly "~dimension": Held<D>;
  /** For the compiler only. */
  readonly "~graph": unknown;
  /** Whether the two have the same factors. `N` does not equal `kg·m/s²`. */
  equals(other: UnitBase<Dimension, Kind>): boolean;
  /** Text that parses back to an equal unit. */
  toString(): string;
  /** The same text in ASCII. */
  toJSON(): string;
}

/** A unit of dimension `D`. It is accepted wherever unit text is. */
export interface Unit<
  /** @ts-ignore The compiler cannot see that the arithmetic of dimensions is covariant. */
  out D extends Dimension = Dimension,
> extends UnitBase<D, "quantity"> {
  /** The product. */
  mul<O extends UnitBase<Dimension, "quantity">>(
    other: O,
  ): Unit<Mul<D, O["~dimension"]["is"]>> & this["~graph"] & GraphOf<O>;
  /** The quotient. */
  div<O extends UnitBase<Dimension, "quantity">>(
    other: O,
  ): Unit<Div<D, O["~dimension"]["is"]>> & this["~graph"] & GraphOf<O>;
  /** A power. */
  pow<N extends Exponent>(power: N): Unit<Pow<D, N>> & this["~graph"];
  /** This unit with a prefix. It must be a single unit that takes one and has none. */
  scaled(prefix: ScaleName): this;
}

/** The scale of a reading is no factor, so its algebra is refused with `Message`. */
interface Indivisible<Message> {
  /** Refused. */
  mul(this: Message, other: unknown): never;
  /** Refused. */
  div(this: Message, other: unknown): never;
  /** Refused. */
  pow(this: Message, power: unknown): never;
  /** Refused. */
  scaled(this: Message, prefix: unknown): never;
}

/** The scale of a `Point`, such as °C. It has no products. */
export interface PointUnit<
  /** @ts-ignore The name of a dimension hides from the compiler that this is covariant. */
  out D extends Dimension = Dimension,
>
  extends UnitBase<D, "point">, Indivisible<ScaledPoint> {}

/** The scale of a `Level`, such as dBm. It has no products. */
export interface LevelUnit<
  /** @ts-ignore The name of a dimension hides from the compiler that this is covariant. */
  out D extends Dimension = Dimension,
>
  extends UnitBase<D, "level">, Indivisible<ScaledLevel> {}

/** A unit whose dimension and kind are known only at run time. */
export interface AnyUnit extends UnitBase<Dimension, Kind> {
  /** The product. */
  mul(other: UnitBase<Dimension, Kind>): AnyUnit;
  /** The quotient. */
  div(other: UnitBase<Dimension, Kind>): AnyUnit;
  /** A power. */
  pow(power: Exponent): AnyUnit;
  /** This unit with a prefix. */
  scaled(prefix: ScaleName): AnyUnit;
}

/** "km" → Unit<Length>; "degC" → PointUnit<Temperature>; string → AnyUnit */
export type UnitNamed<U, G = BuiltinUnits> =
  Meaning<U, G> extends [infer D extends Dimension, infer K]
    ? Kind extends K
      ? AnyUnit
      : K extends "point"
        ? PointUnit<D>
        : K extends "level"
          ? LevelUnit<D>
          : Unit<D>
    : never;
