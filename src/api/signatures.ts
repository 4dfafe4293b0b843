import type { Meaning, UnitArgument, UnitLike } from "../../types/argument.js";
import type { Dimension } from "../../types/dimension.js";
import type { BuiltinUnits } from "../catalog/builtin.js";
import type { InGraph } from "../quantity/types.js";

/** The marker for values of a graph with table `G`; none for the default graph. */
export type Marker<G> = [keyof G, keyof BuiltinUnits] extends [keyof BuiltinUnits, keyof G] ? unknown : InGraph<G>;

/** A unit parameter that must convert from the unit `From`. */
export type TargetArgument<To, From, G> = UnitArgument<To, G, Meaning<From, G>[0], Meaning<From, G>[1]>;

/**
 * The dimension of a unit string: `DimensionOf<"psi">` is `Pressure`. For a unit of your own, give the type of
 * its graph too: `DimensionOf<"USD", typeof money>`. Text that is no unit gives the dynamic `Dimension`.
 */
export type DimensionOf<U extends UnitLike, Graph extends { readonly "~units": unknown } = { "~units": BuiltinUnits }> =
  Meaning<U, Graph["~units"]>[0] extends infer D extends Dimension ? D : Dimension;
