import type { Exponent } from "../exponent.js";
import type { ScanDecimal, ScanDigits, Scanned, SkipSpaces } from "../scan.js";
import type { Digit } from "../unary.js";

export type Space = " " | "\n" | "\r" | "\t";

/** The characters that end a name. */
export type Punctuation = Space | "+" | "-" | "*" | "/" | "^" | "(" | ")" | "[" | "]" | "," | ".";

export type Skip<S> = S extends `${Space}${infer Rest}` ? Skip<SkipSpaces<Rest>> : S;

/** "rho*v" → "rho" */
type NameIn<S, Name extends string = ""> = S extends `${infer C}${infer Rest}`
  ? C extends Punctuation
    ? Name
    : NameIn<Rest, `${Name}${C}`>
  : Name;

/**
 * The name at the start of `S`. Only the text up to a space is read by the character, so the compiler finds most
 * names in its cache. The template keeps `NameIn` from being a tail call, which it does not cache.
 */
export type NameAt<S> = `${NameIn<S extends `${infer Head} ${string}` ? Head : S>}`;

/** ".5e-3 * x" → [".5e-3", " * x"]; "x" → ["", "x"] */
export type ScanNumber<S> = (
  S extends `.${infer C extends Digit}${infer Rest}` ? ScanDigits<Rest, `.${C}`> : ScanDecimal<S>
) extends infer N extends Scanned
  ? N[1] extends `${"e" | "E"}${infer Rest}`
    ? ScanDigits<Rest extends `${"+" | "-"}${infer Unsigned}` ? Unsigned : Rest> extends infer E extends [
        `${Digit}${string}`,
        string,
      ]
      ? [N[0] extends "" ? "" : `${N[0]}e${E[0]}`, E[1]]
      : N
    : N
  : never;

/** "1.50" → "1.5"; "2.0" → "2" */
type Shortest<S extends string> = S extends `${string}.${string}`
  ? S extends `${infer Head}0`
    ? Shortest<Head>
    : S extends `${infer Whole}.`
      ? Whole
      : S
  : S;

/** "-1.50" → -1.5; `number` for digits that spell no literal */
type Literal<S extends string> = Shortest<S> extends `${infer N extends number}` ? N : number;

type Signed<S> = S extends `-${infer Rest}` ? ["-", ScanDecimal<Rest>] : ["", ScanDecimal<S>];

/** "1 / 3) * x" → ["1/3", " * x"] */
type Bracketed<S> =
  Signed<Skip<S>> extends [infer Sign extends string, [infer Top extends `${Digit}${string}`, infer Rest]]
    ? Skip<Rest> extends `)${infer After}`
      ? [Literal<`${Sign}${Top}`>, After]
      : [Top, Skip<Rest>] extends [`${bigint}`, `/${infer Tail}`]
        ? ScanDigits<Skip<Tail>> extends [infer Bottom extends `${bigint}`, infer End]
          ? Skip<End> extends `)${infer After}`
            ? [`${Sign}${Top}/${Bottom}` & Exponent, After]
            : false
          : false
        : false
    : false;

type Unbracketed<S> =
  Signed<S> extends [infer Sign extends string, [infer Digits extends `${Digit}${string}`, infer Rest]]
    ? Rest extends `${"e" | "E"}${string}`
      ? false
      : Skip<Rest> extends `[${string}`
        ? false
        : [Literal<`${Sign}${Digits}`>, Rest]
    : false;

/** A literal power and the text after it, or `false` if it is an expression. "2 * x" → [2, " * x"] */
export type ScanPower<S> = (S extends `(${infer Inner}` ? Bracketed<Inner> : Unbracketed<S>) extends infer Power
  ? Power extends [unknown, infer Rest]
    ? Skip<Rest> extends `^${string}`
      ? false
      : Power
    : false
  : never;

type TrimEnd<S extends string> = S extends `${infer Head}${Space}` ? TrimEnd<Head> : S;

/** The text from `Start` up to `End`, both being ends of one formula. " m * g + x", "+ x" → "m * g" */
export type Between<Start, End extends string> = Skip<Start> extends `${infer Term}${End}` ? TrimEnd<Term> : never;
