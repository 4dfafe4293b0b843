import type { UnitLike } from "../../types/argument.js";
import type { Dimension } from "../../types/dimension.js";
import type { StrictUnits } from "../../generated/strict-table.js";
import type { Graph } from "../api/graph.js";
import type { DimensionOf } from "../api/signatures.js";
import type { AnyQuantityArray, LevelArray, PointArray, QuantityArray } from "../array/types.js";
import type { AnyQuantity, InGraph, Level, Point, Quantity } from "../quantity/types.js";
import type { AnyUnit, LevelUnit, PointUnit, Unit } from "../unit/types.js";

// The main entry's types with the marker of the strict graph, so that their unit text is read as it is there. The entry
// exports each without its prefix.

export type Strict = InGraph<StrictUnits>;

/** The same marker. The compiler quotes the parameter where a value lacks it. */
interface Marked<_ = "a value of the main entry crosses with x.to(unit(…)), by the strict unit()"> extends Strict {}

/** A value in a unit of the strict graph. */
export type StrictQuantity<D extends Dimension = Dimension> = Quantity<D> & Marked;
/** A reading on a scale with a shifted zero, in the strict graph. */
export type StrictPoint<D extends Dimension = Dimension> = Point<D> & Marked;
/** A reading on a logarithmic scale, in the strict graph. */
export type StrictLevel<D extends Dimension = Dimension> = Level<D> & Marked;
/** A value of the strict graph whose dimension is checked at run time. */
export type AnyStrictQuantity = AnyQuantity & Marked;

/** Many values in one unit of the strict graph. */
export type StrictQuantityArray<D extends Dimension = Dimension> = QuantityArray<D> & Marked;
/** Many points on one scale of the strict graph. */
export type StrictPointArray<D extends Dimension = Dimension> = PointArray<D> & Marked;
/** Many levels on one scale of the strict graph. */
export type StrictLevelArray<D extends Dimension = Dimension> = LevelArray<D> & Marked;
/** An array of the strict graph whose dimension is checked at run time. */
export type AnyStrictArray = AnyQuantityArray & Marked;

/** A unit of the strict graph. */
export type StrictUnit<D extends Dimension = Dimension> = Unit<D> & Marked;
/** The scale of a point of the strict graph. */
export type StrictPointUnit<D extends Dimension = Dimension> = PointUnit<D> & Marked;
/** The scale of a level of the strict graph. */
export type StrictLevelUnit<D extends Dimension = Dimension> = LevelUnit<D> & Marked;
/** A unit of the strict graph whose dimension and kind are known only at run time. */
export type AnyStrictUnit = AnyUnit & Marked;

/** A graph with the unit table `G`: by default, the strict one. */
export type StrictGraph<G = StrictUnits> = Graph<G>;

/** The dimension of a unit string: `DimensionOf<"Nm">` is `Torque`. For a unit of your own, give the type of its graph too. */
export type StrictDimensionOf<
  U extends UnitLike,
  Of extends { readonly "~units": unknown } = { "~units": StrictUnits },
> = DimensionOf<U, Of>;
