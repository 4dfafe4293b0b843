import type { Dimension } from "./dimension.js";
import type { AmbiguousUnit } from "./messages.js";

/** What a value is: an amount, a reading on a scale with a shifted zero, or one on a logarithmic scale. */
export type Kind = "quantity" | "point" | "level";

/**
 * What a graph's table holds for one spelling. A table also has keys that no word can match:
 * - `(ambiguous)ton` and `(constant)symbol`;
 * - `(dynamic)name`, for a unit whose kind an edge may have changed;
 * - `(later)`, a table of the built-in words added since the first release;
 * - `(offers)`, the built-in completions, `(own)`, the words of packages, and `(bases)`, their base dimensions,
 *   each as the keys of an object;
 * - `(open)`, when the graph has units that the compiler has not seen.
 */
export type Entry = [dimension: Dimension, kind: Kind | "difference", takeShortPrefix: string, takeLongPrefix: string];

type ShortPrefix =
  | "q"
  | "r"
  | "y"
  | "z"
  | "a"
  | "f"
  | "p"
  | "n"
  | "µ"
  | "μ"
  | "u"
  | "m"
  | "c"
  | "d"
  | "h"
  | "k"
  | "M"
  | "G"
  | "T"
  | "P"
  | "E"
  | "Z"
  | "Y"
  | "R"
  | "Q";
type LongPrefix =
  | "quecto"
  | "ronto"
  | "yocto"
  | "zepto"
  | "atto"
  | "femto"
  | "pico"
  | "nano"
  | "micro"
  | "milli"
  | "centi"
  | "deci"
  | "deca"
  | "deka"
  | "hecto"
  | "kilo"
  | "mega"
  | "giga"
  | "tera"
  | "peta"
  | "exa"
  | "zetta"
  | "yotta"
  | "ronna"
  | "quetta";
type BinaryLetter = "K" | "M" | "G" | "T" | "P" | "E" | "Z" | "Y";
type LongBinaryPrefix = "kibi" | "mebi" | "gibi" | "tebi" | "pebi" | "exbi" | "zebi" | "yobi";

/** The name of a prefix, for `Unit.scaled`. */
export type ScaleName = LongPrefix | LongBinaryPrefix;

/** The compiler lists a table's keys afresh at each `keyof`, but it remembers the result of a conditional type. */
export type Keys<G> = [G] extends [unknown] ? keyof G : never;

/** The entry of `Word` if it takes prefixes of that length (2: short, 3: long), or `never`. */
type Scalable<Word, G, Slot extends 2 | 3, B = unknown> =
  Word extends Keys<G>
    ? G[Word] extends infer E extends Entry
      ? [Word, E[1], E[0][7]] extends [E[Slot], "quantity", B]
        ? E
        : never
      : never
    : never;

/** "km" → the entry of "m" */
export type ShortPrefixed<Word, G> = Word extends `${infer P}${infer Rest}`
  ? | (P extends ShortPrefix ? Scalable<Rest, G, 2> : never)
    | (Word extends `da${infer Tail}` ? Scalable<Tail, G, 2> : never)
    | (P extends BinaryLetter ? (Rest extends `i${infer Tail}` ? Scalable<Tail, G, 2, 1> : never) : never)
  : never;

type LongPrefixed<Word, G> = Word extends `${LongPrefix}${infer Rest}`
  ? Scalable<Rest, G, 3>
  : Word extends `${LongBinaryPrefix}${infer Rest}`
    ? Scalable<Rest, G, 3, 1>
    : never;

type Difference<Word, G> = Word extends `${"delta_" | "Δ"}${infer Rest}`
  ? Rest extends Keys<G>
    ? G[Rest] extends [infer D, "point", ...unknown[]]
      ? [D, "difference", never, never]
      : never
    : never
  : never;

type Derived<Word, G> = [ShortPrefixed<Word, G>] extends [never]
  ? [LongPrefixed<Word, G> | Difference<Word, G>] extends [never]
    ? false
    : LongPrefixed<Word, G> | Difference<Word, G>
  : ShortPrefixed<Word, G>;

/** One word → its entry, a message, or `false`, leaving out the later words. An exact spelling beats a prefix split. */
export type LookupSettled<Word extends string, G> =
  Word extends Keys<G>
    ? `(dynamic)${Word}` extends Keys<G>
      ? [Dimension, Kind, never, never]
      : G[Word]
    : `(ambiguous)${Word}` extends infer Key extends Keys<G>
      ? "(open)" extends Keys<G>
        ? false
        : AmbiguousUnit<Word, G[Key] & string>
      : Derived<Word, G>;

/** The keys of a part of a table, which an intersection of tables gathers. G, "(own)" → "USD" | "EUR" */
export type KeysAt<G, Part> = Part extends Keys<G> ? keyof G[Part] & string : never;

/** The later words that no package has taken. A package that the compiler has not seen may have taken any. */
export type Later<G> =
  "(open)" extends Keys<G>
    ? unknown
    : G extends { "(later)": infer Table }
      ? "(own)" extends Keys<G>
        ? Omit<Table, KeysAt<G, "(own)">>
        : Table
      : unknown;

/** One word → its entry, a message, or `false`. */
export type Lookup<Word extends string, G> =
  LookupSettled<Word, G> extends infer Found ? (Found extends false ? LookupSettled<Word, Later<G>> : Found) : never;
