import type { IsAny, IsNever } from "type-fest";
import type { NameOfEach } from "./describe.js";
import type { Held } from "./held.js";
import type { Completions, LastWord, Offers, Unfinished, Unlisted } from "./complete.js";
import type { Dimension, IfSingle, Kin, Sole, VectorOf } from "./dimension.js";
import type { Overflow } from "./exponent.js";
import type { Finish, Settled } from "./label.js";
import type { Kind } from "./vocabulary.js";
import type {
  At,
  ExpectedUnit,
  MixedDimensions,
  ReadingAsDifference,
  UnclosedBracket,
  UnknownUnit,
} from "./messages.js";
import type { Mismatch } from "./mismatch.js";
import type { Parse, Sealed } from "./read.js";

// A unit parameter has the type of its argument when that is valid, and the type of a message when it is
// not. So the squiggle is on the argument and says what is wrong.

/** What a unit object tells the compiler. */
export interface UnitOf<D = Dimension> {
  readonly "~name": { is: NameOfEach<D> };
  readonly kind: Kind;
  readonly "~dimension": Held<D>;
  readonly "~graph": unknown;
}

/** A unit, as text or as an object. */
export type UnitLike = string | UnitOf;

/** The default of a unit's type parameter. It is used only while the editor collects completions. */
export type Completing = "(completing)";

/** The messages for text that may be only half typed. */
type Midway<S extends string> =
  UnknownUnit<string> | `${UnknownUnit<LastWord<S>>}${string}` | ExpectedUnit<At<"">> | UnclosedBracket;

type Refused<Message, S extends string, G> = [Message] extends [Midway<S>]
  ? [Completions<S, G>] extends [S]
    ? S extends ""
      ? Unlisted<Message>
      : Message
    : Unfinished<Message, S, G>
  : Message;

type Fits<S extends string, V, GotKind, D, K> = IfSingle<
  D,
  Finish<V> extends D | Kin<D>
    ? [K, GotKind] extends ["point" | "level", "difference"]
      ? ReadingAsDifference<S>
      : S
    : Mismatch<S, V, VectorOf<D & Dimension>>,
  `Expected ${MixedDimensions}`
>;

type CheckText<S extends string, G, D, K, Parsed = Parse<S, G>> = Parsed extends [string, unknown]
  ? Parsed[0] extends Overflow
    ? S
    : Dimension extends D
      ? S | Completions<S, G>
      : Fits<S, Parsed[0], Parsed[1], D, K>
  : Refused<Parsed, S, G>;

type CheckString<U extends string, G, D, K> =
  IsAny<U> extends true ? U : U extends Completing ? Offers<G, D> : CheckText<U, G, D, K>;

type StaticUnit = { readonly kind: "quantity" } | { readonly kind: "point" } | { readonly kind: "level" };

/** An `AnyUnit` fits that union too, one kind at a time. It is checked at run time, as text that is no literal is. */
type CheckObject<U extends StaticUnit, D> = Kind extends U["kind"] ? U : IfSingle<D, UnitOf<D | Kin<D>>>;

type Check<U, G, D, K> = U extends string
  ? CheckString<U, G, D, K> extends infer Result
    ? Result
    : never
  : U extends StaticUnit
    ? CheckObject<U, D>
    : U;

interface Checker<in out U, in out G, in out D, in out K> {
  result: Check<U, G, D, K>;
  seal: never;
}

/**
 * The type of a unit parameter, for graph table `G`, when a value of dimension `D` and kind `K` goes into it.
 * "km/h", Velocity → "km/h"; "kg", Velocity → "'kg' is mass, not velocity"
 */
export type UnitArgument<U, G, D = Dimension, K = Kind> = UnitParameter<U, G, D, K>["type"];

/**
 * The same, for the signatures that are completed most. The compiler measures the variance of an imported alias for
 * each completion, which takes longer than all the rest: see `npm run bench:editor`. An interface declares its own.
 */
export interface UnitParameter<in out U, in out G, in out D = Dimension, in out K = Kind> {
  /** `U` is inferred from the first branch. */
  type: [U] extends [never] ? U : Checker<U, G, D, K>[Sealed<U>];
}

type Dynamic = [Dimension, Kind];

type Widen<K> = K extends "difference" ? "quantity" : K;

type Agreed<V extends string, K extends string> = Overflow extends Sole<V> | Sole<K> ? Dynamic : [Finish<V>, K];

/** The dimension and kind of a unit argument; dynamic unless every member of a union agrees. */
export type Meaning<U, G> = true extends IsAny<U> | IsNever<U>
  ? Dynamic
  : [U] extends [string]
    ? Parse<U, G> extends [infer V extends string, infer K extends string]
      ? Agreed<Settled<V> & string, Widen<K>>
      : Dynamic
    : U extends UnitOf<infer D>
      ? [D, U["kind"]]
      : Dynamic;

/** The graph marker that a value carries, or `unknown` for one of the default graph. */
export type GraphOf<T> = true extends IsAny<T> | IsNever<T>
  ? unknown
  : [T] extends [{ readonly "~graph": infer G }]
    ? G
    : unknown;
