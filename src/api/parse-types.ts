import type { Completing, GraphOf, Meaning, UnitArgument, UnitLike } from "../../types/argument.js";
import type { Parse } from "../../types/read.js";
import type { Kind } from "../../types/vocabulary.js";
import type { Temperature } from "../../generated/names.js";
import type { AnyQuantity, Measured, QuantityIn } from "../quantity/types.js";
import type { ParseOptions, ParseResult } from "../text/parse.js";
import type { Marker, TargetArgument } from "./signatures.js";

/** The options of a reader that expects the unit `Expected`, in a graph with the unit table `G`. */
export interface FieldOptions<Expected, Default, G> extends Pick<ParseOptions, "locale"> {
  /** The unit of a number that is written without one. */
  readonly defaultUnit?: TargetArgument<Default, Expected, G> | undefined;
}

/** `ParseOptions` that are sure to have `expect`, with both units checked. */
export interface ExpectingOptions<Expected, Default, G> extends FieldOptions<Expected, Default, G> {
  /** A unit of the dimension that the text must have. It settles text such as "20 C" and "8 oz". */
  readonly expect: UnitArgument<Expected, G>;
}

/** `ParseOptions` that may lack `expect`, with both units checked. */
export interface CheckedOptions<Expected, Default, G> extends FieldOptions<Expected, Default, G> {
  /** A unit of the dimension that the text must have. It settles text such as "20 C" and "8 oz". */
  readonly expect?: UnitArgument<Expected, G> | undefined;
}

type IsDifference<U, G> = U extends string ? (Parse<U, G> extends [string, "difference"] ? true : false) : false;

/**
 * What `parse` gives for `expect: U`. It is what `as(U)` gives, except where kelvins or rankines are expected: 20 °C
 * then stays a reading, so the kind is known only at run time. "km" → Quantity<Length>; "degC" → Point<Temperature>
 */
export type Expected<U extends UnitLike, G> = [Meaning<U, G>, false] extends [
  [Temperature, "quantity"],
  IsDifference<U, G>,
]
  ? Measured<Temperature, Kind> & GraphOf<U>
  : QuantityIn<U, G>;

// These two have names so that `export const { parse } = graph` needs no annotation.

/** The `parse` of a graph with the unit table `G`. */
export interface ParseFunction<G> {
  <U extends UnitLike = Completing, Default extends UnitLike = Completing>(
    text: string,
    options: ExpectingOptions<U, Default, G>,
  ): Expected<U, G> & Marker<G>;
  <U extends UnitLike = Completing, Default extends UnitLike = Completing>(
    text: string,
    options?: CheckedOptions<U, Default, G>,
  ): AnyQuantity & Marker<G>;
}

/** The `safeParse` of a graph with the unit table `G`. */
export interface SafeParseFunction<G> {
  <U extends UnitLike = Completing, Default extends UnitLike = Completing>(
    text: string,
    options: ExpectingOptions<U, Default, G>,
  ): ParseResult<Expected<U, G> & Marker<G>>;
  <U extends UnitLike = Completing, Default extends UnitLike = Completing>(
    text: string,
    options?: CheckedOptions<U, Default, G>,
  ): ParseResult<AnyQuantity & Marker<G>>;
}
