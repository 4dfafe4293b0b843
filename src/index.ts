export type { Dimension, Div, Mul, Pow } from "../types/dimension.js";
export type { Exponent } from "../types/exponent.js";
export type { List } from "../types/held.js";
export type { In } from "../types/in.js";
export type { Kind } from "../types/vocabulary.js";
export type * from "../generated/names.js";
export { defaultGraph } from "./api/default-graph.js";
export type { UnitDescription } from "./api/describe.js";
export {
  arrayFromJSON,
  converter,
  fromJSON,
  isQuantity,
  parse,
  parseHeader,
  q,
  qArray,
  quantitySchema,
  reviver,
  safeParse,
  unit,
} from "./api/functions.js";
export { calc, empirical, formula } from "./api/formulas.js";
export type { CalcFunction, EmpiricalFunction, Formula, FormulaFunction } from "./formula/types.js";
export { ceil, floor, mod, round } from "./quantity/rounding.js";
export { createGraph, type Graph } from "./api/graph.js";
export type { Header, ParseFunction, SafeParseFunction } from "./api/parse-types.js";
export type { ConverterFunction, DimensionOf, QuantityFunction, UnitFunction } from "./api/signatures.js";
export type { Converter } from "./array/converter.js";
export type { AnyQuantityArray, LevelArray, PointArray, QuantityArray } from "./array/types.js";
export type { BuiltinUnits } from "../generated/tables.js";
export { dimensions, type RuntimeDimension } from "./dimension/dimensions.js";
export { ConversionError, type ErrorJSON, type ErrorType } from "./errors/error.js";
export { CustomMap, ExpMap, LogMap, ReciprocalMap } from "./map/curves.js";
export { definePackage } from "./package/define.js";
export { AffineMap, ConversionMap, LinearMap } from "./map/maps.js";
export type {
  ConstantDefinition,
  EdgeDefinition,
  PackageDefinition,
  UnitDefinition,
  UnitPackage,
} from "./package/definition.js";
export { clamp, hypot, max, mean, min, sum } from "./quantity/aggregate.js";
export type { ExtremeFunction, HypotFunction } from "./quantity/aggregate-types.js";
export type { FormatOptions } from "./display/format.js";
export { amplitudeRatio, powerRatio, powerSum } from "./quantity/levels.js";
export { acos, asin, atan, atan2, cos, exp, log, log10, sin, tan } from "./quantity/math.js";
export type { AnyQuantity, InGraph, Level, Point, Quantity, QuantityJSON } from "./quantity/types.js";
export type { AnyUnit, LevelUnit, PointUnit, Unit, UnitFactor } from "./unit/types.js";
export type { ParseOptions, ParseResult } from "./text/parse.js";
export type { QuantitySchema } from "./json/schema.js";
export { correlated, correlation } from "./api/correlation.js";
