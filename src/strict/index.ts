export type * from "../../generated/strict-names.js";
export type { In } from "../../types/in.js";
export type { StrictUnits } from "../../generated/strict-table.js";
export { dimensions } from "./dimensions.js";
export {
  arrayFromJSON, calc, converter, empirical, formula, fromJSON, isQuantity, parse, parseHeader, q, qArray, quantitySchema, reviver, safeParse, unit,
} from "./functions.js";
export { strictGraph, strictGraph as defaultGraph } from "./graph.js";
export { acos, asin, atan, atan2, cos, exp, log, log10, sin, tan } from "./math.js";
export type {
  AnyStrictArray as AnyQuantityArray,
  AnyStrictQuantity as AnyQuantity,
  AnyStrictUnit as AnyUnit,
  StrictLevel as Level,
  StrictLevelArray as LevelArray,
  StrictLevelUnit as LevelUnit,
  StrictPoint as Point,
  StrictPointArray as PointArray,
  StrictPointUnit as PointUnit,
  StrictQuantity as Quantity,
  StrictQuantityArray as QuantityArray,
  StrictUnit as Unit,
  StrictDimensionOf as DimensionOf,
  StrictGraph as Graph,
} from "./types.js";

// These are the same in both entries.
export {
  AffineMap, amplitudeRatio, ceil, clamp, ConversionError, ConversionMap, correlated, correlation, CustomMap, definePackage, ExpMap, floor, hypot, LinearMap, LogMap, max, mean, min, mod, powerRatio, powerSum, ReciprocalMap, round, sum,
} from "../index.js";
export type {
  CalcFunction, ConstantDefinition, Converter, ConverterFunction, Dimension, Div, EdgeDefinition, EmpiricalFunction, ErrorJSON, ErrorType, Exponent, ExtremeFunction, FormatOptions, Formula, FormulaFunction, Header, HypotFunction, InGraph, Kind, List, Mul, PackageDefinition, ParseFunction, ParseOptions, ParseResult, Pow, QuantityFunction, QuantityJSON, QuantitySchema, RuntimeDimension, SafeParseFunction, UnitDefinition, UnitDescription, UnitFactor, UnitFunction, UnitPackage,
} from "../index.js";
