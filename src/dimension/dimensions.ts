import type { Exponent } from "../../types/exponent.js";
import type { List } from "../../types/held.js";
import type { DimensionNames } from "../../generated/name-table.js";
import { type Dim, namedDimensions } from "./dimension.js";

/** A dimension at run time. Equal dimensions are the same object, so `===` and `Map` keys work. */
export interface RuntimeDimension {
  /** The name as packages write it, such as `"angular_velocity"`; without one, a formula such as `"L·T⁻³"`. */
  readonly name: string;
  /** The exponents of time, length, mass, current, temperature, luminous intensity, amount and information. */
  readonly vector: List<number>;
  /** The dimension of a product. */
  mul(other: RuntimeDimension): RuntimeDimension;
  /** The dimension of a quotient. */
  div(other: RuntimeDimension): RuntimeDimension;
  /** The dimension of a power. */
  pow(power: Exponent): RuntimeDimension;
  /** The same as `name`. */
  toString(): string;
}

type CamelCase<S> = S extends `${infer Head}_${infer Rest}` ? `${Head}${Capitalize<CamelCase<Rest>>}` : S & string;

export type Dimensions<Names = DimensionNames> = {
  readonly [Name in keyof Names as CamelCase<Name>]: RuntimeDimension;
};

export function listDimensions<Names>(named: Iterable<[string, Dim]> = namedDimensions()): Dimensions<Names> {
  const entries = [...named].map(([name, dim]) => [
    name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
    dim.intern(),
  ]);
  return Object.freeze(Object.fromEntries(entries)) as Dimensions<Names>;
}

/** The named dimensions at run time: `dimensions.length.div(dimensions.time) === dimensions.velocity`. */
export const dimensions: Dimensions = /* @__PURE__ */ listDimensions();
