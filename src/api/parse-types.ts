import type { Completing, GraphOf, Meaning, UnitArgument, UnitLike } from "../../types/argument.js";
import type { Inferring, Only } from "../../types/overload.js";
import type { Parse } from "../../types/read.js";
import type { Kind } from "../../types/vocabulary.js";
import type { Temperature } from "../../generated/names.js";
import type { AnyQuantity, Measured, QuantityIn } from "../quantity/types.js";
import type { ParseOptions, ParseResult } from "../text/parse.js";
import type { AnyUnit } from "../unit/types.js";
import type { Marker, TargetArgument } from "./signatures.js";

/** The options of a reader that expects the unit `Expected`, in a graph with the unit table `G`. */
export interface FieldOptions<Expected, Default, G> extends Pick<ParseOptions, "locale"> {
  /** The unit of a number that is written without one. */
  readonly defaultUnit?: TargetArgument<Default, Expected, G> | undefined;
}

/** `ParseOptions`, with both units checked. */
export interface CheckedOptions<Expected, Default, G> extends FieldOptions<Expected, Default, G> {
  /** A unit of the dimension that the text must have. It settles text such as "20 C" and "8 oz". */
  readonly expect?: UnitArgument<Expected, G> | undefined;
}

/** Options of `parseHeader`, in a graph with the unit table `G`. */
export interface HeaderOptions<Expected, G> extends Pick<ParseOptions, "locale"> {
  /** A unit of the dimension that the column must have. It settles ends such as "(C)" and "_min". */
  readonly expect?: UnitArgument<Expected, G> | undefined;
}

/** What `parseHeader` returns. */
export interface Header<U = AnyUnit> {
  /** The header without its unit. */
  readonly name: string;
  /** The unit of the column as the header has it, if it has one. */
  readonly unit: U | undefined;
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

/** `Sure` is the type of `expect`, which includes `undefined` if it may be left out. */
type Options<U, Default, Sure, G> = Inferring<Sure, { readonly expect: Sure }, CheckedOptions<U, Default, G>>;

type Parsed<U extends UnitLike, Sure, G> = [Sure] extends [NonNullable<unknown>] ? Expected<U, G> : AnyQuantity;

type IfGiven<U> = U extends Completing ? undefined : U;

interface AnyOptions {
  readonly locale: never;
  readonly expect: UnitLike;
  readonly defaultUnit: UnitLike;
}

/** With no units to check, for a choice such as `(flag ? graph.parse : parse)(text)`: see `MulOrDiv`. */
interface Unchecked<out Result, out InAnyGraph> {
  (text: string): Result;
  <O>(text: string, options: O, ...only: NoLiterals<O>): Result;
  <O>(text: string, options: O, ...only: NoLiterals<O>): InAnyGraph;
}

type NoLiterals<O> = Only<[O, AnyOptions] extends [ParseOptions | undefined, O] ? true : false>;

interface CheckedParse<G> {
  <U extends UnitLike = Completing, Default extends UnitLike = Completing, Sure = IfGiven<U>>(
    text: string,
    options?: Options<U, Default, Sure, G>,
  ): Parsed<U, Sure, G> & Marker<G>;
}

interface CheckedSafeParse<G> {
  <U extends UnitLike = Completing, Default extends UnitLike = Completing, Sure = IfGiven<U>>(
    text: string,
    options?: Options<U, Default, Sure, G>,
  ): ParseResult<Parsed<U, Sure, G> & Marker<G>>;
}

// These two have names so that `export const { parse } = graph` needs no annotation.

/** The `parse` of a graph with the unit table `G`. */
export interface ParseFunction<
  /** @ts-ignore A graph with more units reads all that one with fewer does, which the compiler cannot see. */
  out G,
>
  extends Unchecked<AnyQuantity & Marker<G>, AnyQuantity>, CheckedParse<G> {}

/** The `safeParse` of a graph with the unit table `G`. */
export interface SafeParseFunction<
  /** @ts-ignore The same holds here. */
  out G,
>
  extends Unchecked<ParseResult<AnyQuantity & Marker<G>>, ParseResult<AnyQuantity>>, CheckedSafeParse<G> {}
