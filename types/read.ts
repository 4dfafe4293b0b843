import type { Overflow } from "./exponent.js";
import type { LengthLimit } from "./messages.js";
import type { Dynamic, Steps } from "./parse.js";
import type { TooLong } from "./scan.js";
import type { Prevailing } from "./strict/kinds.js";
import type { Keys, Later } from "./vocabulary.js";
import type { Digit } from "./unary.js";
import type { AddVectors, OutOfRange, ScaleVector, Zero } from "./vector.js";

// The parser's state includes the unread text, so the compiler can reuse none of its steps. Most units are
// plain terms such as "s^2" between operators. Those are cut apart here and parsed one by one, each once in a
// whole program. Anything else, and every mistake, comes out as `Overflow` and goes to the parser whole.

/** Whether each hyphen is a minus, and none a product. "s^-2" → true; "ft-lbf" → false */
type HasSignsOnly<S> = S extends `${string}-${infer Rest}`
  ? Rest extends `${Digit}${string}`
    ? HasSignsOnly<Rest>
    : false
  : true;

/** "s^2" → its vector */
type Term<S extends string, G> = S extends
  `${string}${"*" | "·" | "⋅" | "/" | " " | "(" | ")" | "."}${string}` | `${Digit}${string}`
  ? Overflow
  : [HasSignsOnly<S>, Steps<S, G>] extends [true, [infer V extends string, "quantity" | "point" | "difference"]]
    ? V
    : Overflow;

/** Before a space, a word may begin a name such as "fl oz". So may the word under a √. */
type SpacedTerm<S extends string, G> = [((Keys<G> | Keys<Later<G>>) & `${S}_${string}`) | (S & `√${string}`)] extends [
  never,
]
  ? Term<S, G>
  : Overflow;

type Product<S extends string, G, Total extends string = Zero> = S extends `${infer Head}*${infer Rest}`
  ? Product<Rest, G, AddVectors<Total, Term<Head, G>>>
  : S extends `${infer Head}·${infer Rest}`
    ? Product<Rest, G, AddVectors<Total, Term<Head, G>>>
    : S extends `${infer Head} ${infer Rest}`
      ? Product<Rest, G, AddVectors<Total, SpacedTerm<Head, G>>>
      : AddVectors<Total, Term<S, G>>;

type Divisor<S extends string, G> = ScaleVector<S extends `(${infer Inner})` ? Product<Inner, G> : Term<S, G>, "-1">;

type Quotient<Total extends string, S extends string, G> = S extends `${infer Head}/${infer Rest}`
  ? Quotient<AddVectors<Total, Divisor<Head, G>>, Rest, G>
  : AddVectors<Total, Divisor<S, G>>;

type ByTerms<S extends string, G> = S extends `${infer Top}/${infer Rest}`
  ? Quotient<Product<Top, G>, Rest, G>
  : S extends `${string}${"*" | "·" | " "}${string}`
    ? Product<S, G>
    : Overflow;

type Read<S extends string, G> = S extends unknown
  ? // A key of this record is optional only if it is a pattern, such as `string`, and not a literal.
    Record<never, never> extends Record<S, 0>
    ? Dynamic
    : S extends TooLong
      ? LengthLimit
      : ByTerms<S, G> extends infer V
        ? V extends OutOfRange
          ? Steps<S, G>
          : [V, "quantity"]
        : never
  : never;

/**
 * To complete a string, or to pass `any`, the compiler measures the variance of a parameter's type, which for a
 * parser takes seconds. An interface declares its variance, and while this index is generic it may also be
 * "seal", so the compiler finds nothing behind it to compare.
 */
export type Sealed<Key> = [Key] extends [unknown] ? "result" : "seal";

interface Reader<in out S extends string, in out G> {
  result: Read<S, Prevailing<G>> extends infer Result ? Result : never;
  seal: never;
}

/** Unit text → its vector and kind, or a message. "km/h" → ["-1,1,0,0,0,0,0,0,", "quantity"] */
export type Parse<S extends string, G> = Reader<S, G>[Sealed<S>];
