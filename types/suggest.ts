import type { Lookup, Entry, ShortPrefixed, Spellings } from "./lookup.js";
import type { UnknownUnit } from "./messages.js";

type ByLowercase<G> = { [Word in Spellings<G> as Lowercase<Word>]: Word };

type Recased<Word extends string, G> =
  Lowercase<Word> extends infer K extends keyof ByLowercase<G> ? ByLowercase<G>[K] & string : never;

type IfPrefixed<Word, G> = Word extends unknown ? ([ShortPrefixed<Word, G>] extends [never] ? never : Word) : never;

/** The units that differ from `Word` only in letter case. "KWH" → "kWh"; "MM" → "mm" | "Mm" | "mM" */
type Candidates<Word extends string, G> =
  | Recased<Word, G>
  | (Lookup<Lowercase<Word>, G> extends Entry ? Lowercase<Word> : never)
  | (Word extends `${infer P}${infer Rest}`
      ? IfPrefixed<`${Lowercase<P> | Uppercase<P>}${Recased<Rest, G>}`, G>
      : never)
  | (Lowercase<Word> extends `${infer P}i${infer Rest}` ? IfPrefixed<`${Uppercase<P>}i${Recased<Rest, G>}`, G> : never)
  // Symbols take no plural: "kgs".
  | (Word extends `${infer Singular}s` ? (Lookup<Singular, G> extends Entry ? Singular : never) : never);

/** The message for a word that is not a unit. "Kg" → "Unknown unit 'Kg': did you mean 'kg'?" */
export type Suggest<Word extends string, G> = [Candidates<Word, G>] extends [never]
  ? UnknownUnit<Word>
  : `${UnknownUnit<Word>}: did you mean '${Candidates<Word, G>}'?`;
