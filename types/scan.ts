import type { Digit } from "./unary.js";

export interface Superscripts {
  "⁰": "0";
  "¹": "1";
  "²": "2";
  "³": "3";
  "⁴": "4";
  "⁵": "5";
  "⁶": "6";
  "⁷": "7";
  "⁸": "8";
  "⁹": "9";
}

/** The characters that end a word. */
export type Delimiter =
  " " | "*" | "·" | "⋅" | "/" | "^" | "(" | ")" | "-" | "−" | "+" | "." | "," | "√" | "⁻" | keyof Superscripts;

/** Text that was read, and the text after it. */
export type Scanned = [token: string, rest: string];

/** "  m" → "m" */
export type SkipSpaces<S> = S extends ` ${infer Rest}` ? SkipSpaces<Rest> : S;

/** "kg*m" → ["kg", "*m"] */
export type ScanWord<S, Word extends string = ""> = S extends `${infer C}${infer Rest}`
  ? C extends Delimiter
    ? [Word, S]
    : ScanWord<Rest, `${Word}${C}`>
  : [Word, ""];

/** "12km" → ["12", "km"] */
export type ScanDigits<S, Digits extends string = ""> = S extends `${infer C extends Digit}${infer Rest}`
  ? ScanDigits<Rest, `${Digits}${C}`>
  : [Digits, S];

/** "²³/s" → ["23", "/s"] */
export type ScanSuperscript<
  S,
  Digits extends string = "",
> = S extends `${infer C extends keyof Superscripts}${infer Rest}`
  ? ScanSuperscript<Rest, `${Digits}${Superscripts[C]}`>
  : [Digits, S];

/** Digits, then optionally `Mark` and more digits. "1.5 m", "." → ["1.5", " m"] */
export type ScanDecimal<S, Mark extends string = "."> =
  ScanDigits<S> extends [infer Whole extends string, infer Rest]
    ? Whole extends ""
      ? ["", S]
      : Rest extends `${infer M extends Mark}${infer C extends Digit}${infer Tail}`
        ? ScanDigits<Tail, `${Whole}${M}${C}`>
        : [Whole, Rest]
    : never;

/** "−2" → ["-", "2"] */
export type ScanSign<S> = S extends `${infer C extends "-" | "−" | "+"}${infer Rest}`
  ? [C extends "+" ? "" : "-", Rest]
  : ["", S];

/** "mmH2O2" → ["mmH2O", "2"] */
export type TrailingDigits<
  S,
  Word extends string = "",
  Digits extends string = "",
> = S extends `${infer C}${infer Rest}`
  ? C extends Digit
    ? TrailingDigits<Rest, Word, `${Digits}${C}`>
    : TrailingDigits<Rest, `${Word}${Digits}${C}`>
  : [Word, Digits];

/* eslint-disable-next-line @typescript-eslint/no-explicit-any -- adjacent `string` holes would merge; each `any` takes one character */
type Any1 = any;
export type Any4 = `${Any1}${Any1}${Any1}${Any1}`;
type Any16 = `${Any4}${Any4}${Any4}${Any4}`;
type Any64 = `${Any16}${Any16}${Any16}${Any16}`;

type Any256 = `${Any64}${Any64}${Any64}${Any64}`;

/** Matches text of more than 256 characters: the last hole may be empty, and the others may not. */
export type TooLong = `${Any256}${Any1}${Any1}`;

/** The same for 960 characters. The compiler reads a name or a number one at a time, and stops at a thousand. */
export type TooLongForFormula = `${Any256}${Any256}${Any256}${Any64}${Any64}${Any64}${Any1}${Any1}`;
