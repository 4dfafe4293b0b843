import type { Completing, Meaning, UnitArgument, UnitLike, UnitParameter } from "../../types/argument.js";
import type { Dimension } from "../../types/dimension.js";
import type { Converter } from "../array/converter.js";
import type { Keys } from "../../types/vocabulary.js";
import type { BuiltinUnits } from "../../generated/tables.js";
import type { InGraph, QuantityIn } from "../quantity/types.js";
import type { UnitNamed } from "../unit/types.js";

/** The marker for values of a graph with table `G`; none for the default graph. */
export type Marker<G> = [Keys<G>, Keys<BuiltinUnits>] extends [Keys<BuiltinUnits>, Keys<G>] ? unknown : InGraph<G>;

/** A unit parameter that must convert from the unit `From`. */
export type TargetArgument<To, From, G> = UnitArgument<To, G, Meaning<From, G>[0], Meaning<From, G>[1]>;

// These three have names so that `export const { q } = graph` needs no annotation.

/** The `q` of a graph with the unit table `G`. */
export interface QuantityFunction<G> {
  <U extends UnitLike = Completing>(value: number, unit: UnitParameter<U, G>["type"]): QuantityIn<U, G> & Marker<G>;
}

/** The `unit` of a graph with the unit table `G`. */
export interface UnitFunction<G> {
  <U extends string = Completing>(text: UnitParameter<U, G>["type"]): UnitNamed<U, G> & Marker<G>;
}

/** The `converter` of a graph with the unit table `G`. */
export interface ConverterFunction<G> {
  <From extends UnitLike = Completing, To extends UnitLike = Completing>(
    from: UnitParameter<From, G>["type"],
    to: TargetArgument<To, From, G>,
  ): Converter;
}

/**
 * The dimension of a unit string: `DimensionOf<"psi">` is `Pressure`. For a unit of your own, give the type of
 * its graph too: `DimensionOf<"USD", typeof money>`. Text that is no unit gives the dynamic `Dimension`.
 */
export type DimensionOf<
  U extends UnitLike,
  Graph extends { readonly "~units": unknown } = { "~units": BuiltinUnits },
> = Meaning<U, Graph["~units"]>[0] extends infer D extends Dimension ? D : Dimension;
