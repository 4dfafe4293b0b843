import type { Completing, UnitLike, UnitParameter } from "../../types/argument.js";
import { MeasureArray } from "../array/array.js";
import { type Converter, converterOf, expectNumbers } from "../array/converter.js";
import type { AnyQuantityArray, ArrayIn } from "../array/types.js";
import type { BuiltinUnits } from "../../generated/tables.js";
import type { UnitValue } from "../unit/unit.js";
import { Measure, measure } from "../quantity/measure.js";
import type { AnyQuantity, QuantityIn } from "../quantity/types.js";
import type { UnitNamed } from "../unit/types.js";
import { readArrayJSON, readJSON, revive } from "../json/read.js";
import { readHeader } from "../text/header.js";
import { parseQuantity, type ParseResult, safely } from "../text/parse.js";
import { type QuantitySchema, schemaOf } from "../json/schema.js";
import { currentRegistry, unscoped } from "../unit/current.js";
import type { FieldOptions, Header, HeaderOptions, ParseFunction, SafeParseFunction } from "./parse-types.js";
import type { TargetArgument } from "./signatures.js";

// The top-level functions: those of the default graph, or of the one that `usingGraph` has put in scope.
// Here the run time meets the types, so here are the casts.

const lookUp = (value: unknown, unit: unknown): Measure => measure(currentRegistry(), value, unit);

/**
 * A value in a unit. The compiler reads the unit, and the result is a `Quantity`, `Point` or `Level` of its
 * dimension. With text that is not a literal, it is an `AnyQuantity`.
 *
 * ```ts
 * import { q } from "measurand";
 *
 * q(36, "km/h").in("m/s"); // => 10
 * ```
 */
export function q<U extends UnitLike = Completing>(
  value: number,
  unit: UnitParameter<U, BuiltinUnits>["type"],
): QuantityIn<U> {
  const given = unit as unknown as UnitValue | undefined;
  // A unit object needs no lookup. The test is short enough to inline into a formula.
  return (
    given?.readyIn === unscoped && typeof value === "number" ? new Measure(value, given) : lookUp(value, unit)
  ) as never;
}

/** A unit as an object, with its algebra. It is accepted wherever unit text is, and spares the lookup. */
export function unit<U extends string = Completing>(text: UnitParameter<U, BuiltinUnits>["type"]): UnitNamed<U> {
  return currentRegistry().own(text) as never;
}

/**
 * Reads a quantity as people type it, or throws a `ConversionError`. Without `expect`, its dimension is dynamic.
 *
 * ```ts
 * import { parse } from "measurand";
 *
 * parse("5 ft 3 in").in("in"); // => 63
 * parse("8 oz", { expect: "L" }); // => "8 fl_oz"
 * ```
 */
export const parse = ((text: string, options?: object): unknown =>
  parseQuantity(currentRegistry(), text, options)) as ParseFunction<BuiltinUnits>;

/** Like `parse`, but returns the error. */
export const safeParse = ((text: string, options?: object): ParseResult<unknown> =>
  safely(() => parseQuantity(currentRegistry(), text, options))) as SafeParseFunction<BuiltinUnits>;

/**
 * Takes the unit off the header of a column. Where the end is no unit, `unit` is undefined and the name is whole.
 * An ambiguous end, such as "(C)", throws a `ConversionError` unless `expect` settles it.
 *
 * ```ts
 * import { parseHeader } from "measurand";
 *
 * parseHeader("Speed (km/h)").unit; // => "km/h"
 * parseHeader("body_mass_g").name; // => "body_mass"
 * ```
 */
export function parseHeader<U extends UnitLike = Completing>(
  text: string,
  options?: HeaderOptions<U, BuiltinUnits>,
): Header {
  return readHeader(currentRegistry(), text, options) as never;
}

/** Reads what `toJSON` wrote, or what `structuredClone` or `postMessage` left of a quantity. It takes data, not text. */
export function fromJSON(json: unknown): AnyQuantity {
  return readJSON(currentRegistry(), json) as never;
}

/** The same as `fromJSON`, for an array of quantities. */
export function arrayFromJSON(json: unknown): AnyQuantityArray {
  return readArrayJSON(currentRegistry(), json) as never;
}

/**
 * For `JSON.parse`: makes a quantity of each object that has the keys of the format and no others. An object whose
 * unit is not one, such as `{ value: 3, unit: "boxes" }`, stays as it is.
 *
 * ```ts
 * import { reviver } from "measurand";
 *
 * JSON.parse('{ "level": { "value": 2, "unit": "ft" } }', reviver).level.in("in"); // => 24
 * ```
 */
export function reviver(key: string, value: unknown): unknown {
  return revive(currentRegistry(), value);
}

/** A Standard Schema that takes text or the JSON form, and gives a value of this unit's dimension, as `as(unit)` would. */
export function quantitySchema<U extends UnitLike = Completing, Default extends UnitLike = UnitLike>(
  unit: UnitParameter<U, BuiltinUnits>["type"],
  options?: FieldOptions<U, Default, BuiltinUnits>,
): QuantitySchema<QuantityIn<U>> {
  return schemaOf(currentRegistry().own(unit), options) as never;
}

/**
 * Checks and resolves a conversion once, for use on many numbers.
 *
 * ```ts
 * import { converter } from "measurand";
 *
 * converter("degC", "degF")(100); // => 212
 * ```
 */
export function converter<From extends UnitLike = Completing, To extends UnitLike = Completing>(
  from: UnitParameter<From, BuiltinUnits>["type"],
  to: TargetArgument<To, From, BuiltinUnits>,
): Converter {
  return converterOf(currentRegistry().own(from).into(to).map);
}

/** Many values in one unit. The numbers are copied. */
export function qArray<U extends UnitLike = Completing>(
  values: ArrayLike<number>,
  unit: UnitParameter<U, BuiltinUnits>["type"],
): ArrayIn<U> {
  return new MeasureArray(new Float64Array(expectNumbers(values)), currentRegistry().own(unit)) as never;
}

/** Whether a value is a quantity, a point or a level. */
export function isQuantity(value: unknown): value is AnyQuantity {
  return value instanceof Measure;
}
