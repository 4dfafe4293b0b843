import type { Information, Length, Mass, Time, Volume } from "../generated/names.js";
import type { Words } from "./complete.js";
import type { UnknownUnit } from "./messages.js";
import type { Entry, Lookup, ShortPrefixed } from "./vocabulary.js";

// The twin of src/syntax/suggest.ts, but for typos in long names, which would cost the compiler too much to find.

/** A mapped type that renames its keys is worked through again at each use. This plain copy of it is not. */
type ByLowercase<G> = { [Word in Words<G> as Lowercase<Word>]: Word } extends infer Table
  ? { [Lower in keyof Table]: Table[Lower] }
  : never;

/** The everyday words that differ from `Word` only in letter case. */
type Recased<Word extends string, G> =
  ByLowercase<G> extends { [Key in Lowercase<Word>]: infer Found extends string } ? Found : never;

type IfPrefixed<Word, G> = Word extends unknown ? ([ShortPrefixed<Word, G>] extends [never] ? never : Word) : never;

/** All the units that differ from `Word` only in letter case. "KWH" → "kWh"; "MM" → "mm" | "Mm" | "mM" */
type Similar<Word extends string, G> =
  | Recased<Word, G>
  | (Word extends `${infer P}${infer Rest}`
      ? IfPrefixed<`${Lowercase<P> | Uppercase<P>}${Recased<Rest, G>}`, G>
      : never)
  | (Lowercase<Word> extends `${infer P}i${infer Rest}` ? IfPrefixed<`${Uppercase<P>}i${Recased<Rest, G>}`, G> : never);

type HasB<Word> = Word extends `${string}B${string}` ? true : false;

/** Whether `Word` → `Fix` turns bytes into bits, or bits into bytes. */
type ChangesB<Word, Fix extends string, G> =
  Lookup<Fix, G> extends infer E extends Entry
    ? [E[0][7], HasB<Word> | HasB<Fix>] extends [Information[7], infer Both]
      ? boolean extends Both
        ? true
        : false
      : false
    : false;

type IsOneLetter<Word> = Word extends `${string}${infer Rest}` ? (Rest extends "" ? true : false) : false;

/** The one meaning of a slip of case, if it is an everyday word of two letters or more. */
type SlipOfCase<Word extends string, G, All = Similar<Word, G>, Each = All> =
  Each extends Words<G>
    ? [All, IsOneLetter<Word>, ChangesB<Word, Each, G>] extends [Each, false, false]
      ? Each
      : never
    : never;

/** "kgs" → "kg". With a capital, or on any other unit, the s is a second or a name of its own: "Ns", "mAs", "kps". */
type Singular<Word extends string, G> = [Word, Word] extends [Lowercase<Word>, `${infer Stem}s`]
  ? [Lookup<Stem, G>, IsOneLetter<Stem>] extends [[Length | Mass | Volume | Time, ...unknown[]], false]
    ? Extract<Stem, Words<G>>
    : never
  : never;

type Advice<Fix extends string, Hint extends string> = [Fix] extends [never]
  ? [Hint] extends [never]
    ? ""
    : ` (similar: '${Hint}')`
  : `: did you mean '${Fix}'?`;

/** The message for a word that is not a unit. "Kg" → "Unknown unit 'Kg': did you mean 'kg'?" */
export type Suggest<
  Word extends string,
  G,
> = `${UnknownUnit<Word>}${Advice<SlipOfCase<Word, G> | Singular<Word, G>, Similar<Word, G>>}`;
