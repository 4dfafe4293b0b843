import type { Exponent } from "../exponent.js";
import type { ScanDecimal, ScanDigits, Scanned, ScanSuperscript, SkipSpaces, Superscripts } from "../scan.js";
import type { Digit } from "../unary.js";

type PlainSpace = " " | "\n" | "\r" | "\t";

// prettier-ignore
type OtherSpace =
  | "\v" | "\f" | "\u00a0" | "\u1680" | "\u2000" | "\u2001" | "\u2002" | "\u2003" | "\u2004" | "\u2005" | "\u2006"
  | "\u2007" | "\u2008" | "\u2009" | "\u200a" | "\u2028" | "\u2029" | "\u202f" | "\u205f" | "\u3000" | "\ufeff";

export type Space = PlainSpace | OtherSpace;

export type Times = "*" | "×" | "·" | "⋅";

export type Superscript = keyof Superscripts | "⁻";

/** The characters that end every name. */
export type Punctuation = PlainSpace | "+" | "-" | "*" | "/" | "^" | "(" | ")" | "[" | "]" | "," | ".";

/** The characters that end a name unless a variable has them in its own. So do superscripts. */
export type Sign = OtherSpace | Exclude<Times, "*"> | "<" | ">" | "=" | "!";

/** Text that begins with a power. */
export type Powered = `${"^" | "**" | Superscript}${string}`;

export type Skip<S> = S extends `${infer C}${infer Rest}` ? (C extends Space ? Skip<SkipSpaces<Rest>> : S) : S;

/** "rho*v" → "rho" */
export type NameIn<S, End = Punctuation, Name extends string = ""> = S extends `${infer C}${infer Rest}`
  ? C extends End
    ? Name
    : NameIn<Rest, End, `${Name}${C}`>
  : Name;

/** No text that begins with a name begins with a bracket. */
type PlainName<S> = NameIn<S> extends `${string}${Sign | Superscript}${string}` ? "(" : NameIn<S>;

/**
 * The name at the start of `S`, unless it has a sign in it. Only the text up to a space is read by the character, so the
 * compiler finds most names in its cache. The template keeps `PlainName` from being a tail call, which it does not cache.
 */
export type NameAt<S> = `${PlainName<S extends `${infer Head} ${string}` ? Head : S>}`;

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
    ? Skip<Rest> extends Powered
      ? false
      : Power
    : false
  : never;

/** "⁻² * x" → [-2, " * x"]; `false` if there are no digits */
export type ScanRaised<S> = (
  S extends `⁻${infer Rest}` ? ["-", ScanSuperscript<Rest>] : ["", ScanSuperscript<S>]
) extends [infer Minus extends string, [infer Digits extends `${Digit}${string}`, infer After]]
  ? [Literal<`${Minus}${Digits}`>, After]
  : false;

/** Whether a number with a unit comes next, perhaps after a minus sign. "-3 [ppm]" → true */
export type IsQuantityNext<S> =
  ScanNumber<Skip<S extends `-${infer Rest}` ? Rest : S>> extends [`${Digit | "."}${string}`, infer After]
    ? Skip<After> extends `[${string}`
      ? true
      : false
    : false;

/** A number without the zeros that do not count. "01.00" → "1"; "0.0e3" → "" */
export type Figures<S extends string> = S extends `${infer Mantissa}e${infer Scale}`
  ? Figures<Mantissa> extends infer Head extends string
    ? "" extends Head | Figures<Scale>
      ? Head
      : S
    : never
  : S extends `0${infer Rest}`
    ? Figures<Rest>
    : Shortest<S>;

export type TrimEnd<S extends string> = S extends `${infer Head}${Space}` ? TrimEnd<Head> : S;

/** The text from `Start` up to `End`, both being ends of one formula. " m * g + x", "+ x" → "m * g" */
export type Between<Start, End extends string> = Skip<Start> extends `${infer Term}${End}` ? TrimEnd<Term> : never;
