import type { Dimension, Kin, Spell } from "./dimension.js";
import type { Keys, KeysAt } from "./vocabulary.js";

// Each edit makes the editor a new checker, which has nothing cached. So the build writes the built-in offers out, and
// nothing here parses. Measure a change with `npm run bench:editor`.

/** The built-in offers under a key: "words", an initial such as "k…", or the vector of a dimension. */
type Builtin<G, Key> = "(offers)" extends Keys<G> ? KeysAt<G["(offers)"], Key> : never;

/** Every listed word, and the prefixed ones in everyday use. The full union of prefixes × units is never built. */
export type Words<G> = Builtin<G, "words"> | KeysAt<G, "(own)">;

type Fitting<Word, G, D> = Word extends Keys<G> ? (G[Word][0 & keyof G[Word]] extends D ? Word : never) : never;

type OffersOf<G, D> = Builtin<G, Spell<D & Dimension>> | Fitting<KeysAt<G, "(own)">, G, D>;

/** What the editor lists for an empty string: the units of dimension `D`. Only the editor ever asks for it. */
export type Offers<G, D> = Dimension extends D ? Words<G> : OffersOf<G, D | Kin<D>>;

/** "kg*m/s" → "s" */
export type LastWord<S extends string> = S extends `${string}/${infer Rest}`
  ? LastWord<Rest>
  : S extends `${string}*${infer Rest}`
    ? LastWord<Rest>
    : S extends `${string}(${infer Rest}`
      ? LastWord<Rest>
      : S extends `${string} ${infer Rest}`
        ? LastWord<Rest>
        : S extends `${string}·${infer Rest}`
          ? LastWord<Rest>
          : S;

/** The words that begin with `Start`. An intersection filters without instantiating once for each word. */
type Continuations<Start extends string, G> = Start extends `${infer Initial}${string}`
  ? (Builtin<G, `${Initial}…`> | KeysAt<G, "(own)">) & `${Start}${string}`
  : Words<G>;

/** The ways to finish the last word of a compound. "kg*m/s" → "kg*m/s" | "kg*m/slug" | … */
export type Completions<S extends string, G> =
  LastWord<S> extends infer Start extends string
    ? S extends Start
      ? never
      : S extends `${infer Head}${Start}`
        ? `${Head}${Continuations<Start, G>}`
        : never
    : never;

/** A message that also carries completions. An error shows this name and the message, not the long union. */
export type Unfinished<Message, S extends string, G> = Unlisted<Message> | Exclude<Completions<S, G>, S>;

/** A message that the editor does not list among the completions. */
export type Unlisted<Message> = Message & { readonly "~message"?: never };
