import type { Completing, UnitLike, UnitParameter } from "../../types/argument.js";
import type { StrictUnits } from "../../generated/strict-table.js";
import { isQuantity as isAnyQuantity } from "../api/functions.js";
import { type Graph, graphOf } from "../api/graph.js";
import type { FieldOptions } from "../api/parse-types.js";
import { MeasureArray } from "../array/array.js";
import { expectNumbers } from "../array/converter.js";
import type { ArrayIn } from "../array/types.js";
import { empiricalOf } from "../formula/empirical.js";
import type { EmpiricalFunction } from "../formula/types.js";
import { type QuantitySchema, schemaOf } from "../json/schema.js";
import type { QuantityIn } from "../quantity/types.js";
import { homeRegistry } from "./registry.js";
import type { AnyStrictQuantity, Strict } from "./types.js";

// The main entry's top-level functions, on the strict graph. A graph has most of them already.

const home: Graph<StrictUnits> = /* @__PURE__ */ graphOf(homeRegistry);

/**
 * A value in a unit of the strict graph.
 *
 * ```ts
 * import { q } from "measurand/strict";
 *
 * q(50, "Hz").in("rpm"); // => 3000
 * ```
 */
export const q = home.q;
/** A unit of the strict graph, as an object. */
export const unit = home.unit;
/** Reads a quantity as people type it, or throws a `ConversionError`. */
export const parse = home.parse;
/** Like `parse`, but returns the error. */
export const safeParse = home.safeParse;
/** Takes the unit off the header of a column. */
export const parseHeader = home.parseHeader;
/** Reads what `toJSON` wrote, with the strict meaning of its unit. */
export const fromJSON = home.fromJSON;
/** The same as `fromJSON`, for an array of quantities. */
export const arrayFromJSON = home.arrayFromJSON;
/** For `JSON.parse`: makes a quantity of each object that has the keys of the format and no others. */
export const reviver = home.reviver;
/** Checks and resolves a conversion once, for use on many numbers. */
export const converter = home.converter;
/** Works out a formula as people write it. It refuses `2 * pi` in a product that has an angle in it. */
export const calc = home.calc;
/** Checks a formula once, for variables in the given units, and folds every conversion into its constants. */
export const formula = home.formula;

/** A fitted formula, whose constants hide units. Inside it all values are plain numbers, and angles are in radians. */
export const empirical = ((text: string, units: unknown, result: unknown) =>
  empiricalOf(homeRegistry(), text, units, result)) as EmpiricalFunction<StrictUnits, Strict>;

/** A Standard Schema that takes text or the JSON form, and gives a value of this unit's dimension. */
export function quantitySchema<U extends UnitLike = Completing, Default extends UnitLike = UnitLike>(
  unit: UnitParameter<U, StrictUnits>["type"],
  options?: FieldOptions<U, Default, StrictUnits>,
): QuantitySchema<QuantityIn<U, StrictUnits> & Strict> {
  return schemaOf(homeRegistry().own(unit), options) as never;
}

/** Many values in one unit. The numbers are copied. */
export function qArray<U extends UnitLike = Completing>(
  values: ArrayLike<number>,
  unit: UnitParameter<U, StrictUnits>["type"],
): ArrayIn<U, StrictUnits> & Strict {
  return new MeasureArray(new Float64Array(expectNumbers(values)), homeRegistry().own(unit)) as never;
}

/** Whether a value is a quantity, a point or a level, of either entry. */
export const isQuantity = isAnyQuantity as (value: unknown) => value is AnyStrictQuantity;
