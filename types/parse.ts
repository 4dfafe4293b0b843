import type { Dimension, Spell } from "./dimension.js";
import type { MultiplyExponents, Overflow } from "./exponent.js";
import type { Entry, Keys, Kind, Later, Lookup, LookupSettled } from "./vocabulary.js";
import type {
  At,
  DepthLimit,
  ExpectedOperator,
  ExpectedUnit,
  ExponentLimit,
  LevelInCompound,
  NumberLimit,
  PrefixOrProduct,
  UcumPower,
  ProductAfterSlash,
  UnclosedBracket,
  ZeroFactor,
} from "./messages.js";
import type { ReadPower } from "./power.js";
import type { Delimiter, ScanDecimal, ScanDigits, Scanned, ScanSign, ScanWord, TrailingDigits } from "./scan.js";
import type { Suggest } from "./suggest.js";
import type { Digit } from "./unary.js";
import type { AddVectors, OutOfRange, ScaleVector, Zero } from "./vector.js";

// The twin of src/syntax/parse.ts: operand, power, operator, and round again. Every step ends in a tail call
// and brackets go on a stack, so the compiler's recursion limit is never near.

/** An operand or a running product. Only a lone word keeps the kind "point" or "level". */
type Value = [vector: string, kind: string, word: string];

/** The meaning of text that only the run time can read. */
export type Dynamic = [Overflow, Kind];

/** One level of brackets: the product so far, the operator before the next operand, and a pending √ or "square". */
type Frame = [total: Value | false, operator: "*" | "/", prefix: string | false];

// `false` stands for "none" throughout: without `strict`, `undefined` would match every type.
type Fresh = [false, "*", false];
type One = [Zero, "quantity", ""];

interface PowerWords {
  square: "2";
  sq: "2";
  cubic: "3";
  cu: "3";
}

type Both<A, B> = A extends string ? (B extends string ? MultiplyExponents<A, B> : A) : B & (string | false);

/** Notes a √ or "square", and reads on. */
type Prefixed<E, S extends string, G, F extends Frame, Stack extends Frame[]> =
  Both<F[2], E> extends infer Prefix extends string
    ? Prefix extends Overflow
      ? ExponentLimit
      : Operand<S, G, [F[0], F[1], Prefix], Stack>
    : never;

type Operand<S extends string, G, F extends Frame, Stack extends Frame[]> = S extends `${infer C}${infer Rest}`
  ? C extends Delimiter
    ? C extends " "
      ? Operand<Rest, G, F, Stack>
      : C extends "√"
        ? Prefixed<"1/2", Rest, G, F, Stack>
        : C extends "("
          ? Stack["length"] extends 16
            ? DepthLimit
            : Operand<Rest, G, Fresh, [F, ...Stack]>
          : ExpectedUnit<At<S>>
    : C extends Digit
      ? Coefficient<ScanDecimal<S>, G, F, Stack>
      : Word<ScanWord<S>, G, F, Stack>
  : ExpectedUnit<At<"">>;

type IsZero<S> = S extends `${"0" | "."}${infer Rest}` ? IsZero<Rest> : S extends "" ? true : false;

/** "e-3 kg" → ["3", " kg"]; "eV" → ["", "eV"] */
type ScanScientific<S> = S extends `${"e" | "E"}${infer Rest}`
  ? ScanDigits<ScanSign<Rest>[1]> extends infer N extends [`${Digit}${string}`, string]
    ? N
    : ["", S]
  : ["", S];

type Coefficient<N, G, F extends Frame, Stack extends Frame[]> = N extends Scanned
  ? IsZero<N[0]> extends true
    ? ZeroFactor
    : ScanScientific<N[1]> extends [infer Digits, infer Rest extends string]
      ? Digits extends "" | Digit | `${Digit}${Digit}`
        ? Rest extends "" | `${Delimiter}${string}`
          ? N extends ["10", `*${"" | "-" | "+"}${Digit}${string}`]
            ? UcumPower
            : Power<One, ReadPower<Rest, false>, G, F, Stack>
          : // In "L/100km" the number belongs to the word, so the operator applies to both.
            Word<ScanWord<Rest>, G, [F[0] extends false ? One : F[0], F[1], F[2]], Stack>
        : NumberLimit
      : never
  : never;

/** What may stand between the words of a name. */
type Joint = " " | "." | "-";

/** " oz/s" → ["oz", "/s"]; "/s" → ["", "/s"] */
type AfterJoint<S> = S extends `${infer C}${infer Rest}` ? (C extends Joint ? ScanWord<Rest> : ["", S]) : ["", S];

type AreUnits<Word extends string, G> = Word extends unknown ? (Lookup<Word, G> extends Entry ? true : false) : never;

/** Whether `Name` stands for its `Parts` in a row. A later name leaves alone what was a product before it. */
type IsName<Name extends string, Parts extends string, G> =
  Name extends Keys<G>
    ? true
    : Name extends Keys<Later<G>>
      ? [LookupSettled<Name, G>, AreUnits<Parts, G>] extends [false, true]
        ? false
        : true
      : false;

/** Joins up to three words that together name a unit. "fl", " oz/s" → ["fl_oz", "/s"] */
type Phrase<W extends string, S, G> =
  AfterJoint<S> extends infer Second extends Scanned
    ? Second[0] extends "" | "per"
      ? [W, S]
      : AfterJoint<Second[1]> extends infer Third extends Scanned
        ? IsName<`${W}_${Second[0]}_${Third[0]}`, W | Second[0] | Third[0], G> extends true
          ? [`${W}_${Second[0]}_${Third[0]}`, Third[1]]
          : IsName<`${W}_${Second[0]}`, W | Second[0], G> extends true
            ? [`${W}_${Second[0]}`, Second[1]]
            : [W, S]
        : never
    : never;

type Word<T, G, F extends Frame, Stack extends Frame[]> = T extends [infer W extends string, infer Rest extends string]
  ? T extends ["sqrt", `(${string}`]
    ? Prefixed<"1/2", Rest, G, F, Stack>
    : T extends [keyof PowerWords, `${Joint}${infer After}`]
      ? Prefixed<PowerWords[W & keyof PowerWords], After, G, F, Stack>
      : Phrase<W, Rest, G> extends [infer Name extends string, infer Tail extends string]
        ? Resolved<Lookup<Name, G>, Name, Tail, G, F, Stack>
        : never
  : never;

type Resolved<
  Found,
  W extends string,
  S extends string,
  G,
  F extends Frame,
  Stack extends Frame[],
> = Found extends Entry
  ? Dimension extends Found[0]
    ? Dynamic
    : W extends `${"m" | "h"}${"°" | "deg"}K`
      ? PrefixOrProduct<W>
      : Power<[Spell<Found[0]>, Found[1], W], ReadPower<S, true>, G, F, Stack>
  : Found extends string
    ? Found
    : "(open)" extends Keys<G>
      ? Dynamic
      : // In "m2" the digits are an exponent.
        TrailingDigits<W> extends [infer Stem extends string, infer Digits extends `${Digit}${string}`]
        ? Resolved<Lookup<Stem, G>, Stem, `${Digits}${S}`, G, F, Stack>
        : Suggest<W, G>;

type Compound<V> = V extends OutOfRange ? ExponentLimit : [V, "quantity", ""];

type Raise<V extends Value, E> = E extends string
  ? E extends Overflow
    ? ExponentLimit
    : V[1] extends "level"
      ? LevelInCompound<V[2]>
      : Compound<ScaleVector<V[0], E>>
  : V;

type Combine<Total, Op, V> = V extends Value
  ? Total extends Value
    ? "level" extends Total[1] | V[1]
      ? LevelInCompound<Total[1] extends "level" ? Total[2] : V[2]>
      : Compound<AddVectors<Total[0], Op extends "/" ? ScaleVector<V[0], "-1"> : V[0]>>
    : V
  : V;

type Power<V extends Value, Read, G, F extends Frame, Stack extends Frame[]> = Read extends [
  infer E,
  infer Rest extends string,
]
  ? Combine<F[0], F[1], Raise<V, Both<E, F[2]>>> extends infer Total
    ? Total extends Value
      ? Operator<Rest, G, Total, F[1], Stack, false>
      : Total
    : never
  : Read;

type Operator<
  S extends string,
  G,
  Total extends Value,
  Last,
  Stack extends Frame[],
  Spaced,
> = S extends `${infer C}${infer Rest}`
  ? C extends "/"
    ? Operand<Rest, G, [Total, "/", false], Stack>
    : C extends " "
      ? Operator<Rest, G, Total, Last, Stack, true>
      : C extends ")"
        ? Stack extends [infer Outer extends Frame, ...infer Below extends Frame[]]
          ? Power<Total, ReadPower<Rest, true>, G, Outer, Below>
          : ExpectedOperator<At<S>>
        : C extends "*" | "·" | "⋅"
          ? Product<Rest, G, Total, Last, Stack>
          : Spaced extends true
            ? ScanWord<S> extends ["per", infer Tail extends string]
              ? Operand<Tail, G, [Total, "/", false], Stack>
              : Product<S, G, Total, Last, Stack>
            : [C, Rest] extends ["." | "-", `${infer Next}${string}`]
              ? Next extends Delimiter | Digit
                ? ExpectedOperator<At<S>>
                : Product<Rest, G, Total, Last, Stack>
              : ExpectedOperator<At<S>>
  : Stack extends []
    ? [Total[0], Total[1]]
    : UnclosedBracket;

type Product<S extends string, G, Total extends Value, Last, Stack extends Frame[]> = Last extends "/"
  ? ProductAfterSlash
  : Operand<S, G, [Total, "*", false], Stack>;

/** A literal → its vector and kind, or a message. "km/h" → ["-1,1,0,0,0,0,0,0,", "quantity"] */
export type Steps<S extends string, G> = S extends `/${infer Rest}`
  ? Operand<Rest, G, [One, "/", false], []>
  : Operand<S, G, Fresh, []>;
