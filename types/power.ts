import type { ReadExponent } from "./exponent.js";
import type { At, BareFraction, BareZero, ExpectedExponent } from "./messages.js";
import type {
  Delimiter,
  ScanDecimal,
  ScanDigits,
  Scanned,
  ScanSign,
  ScanSuperscript,
  ScanWord,
  SkipSpaces,
} from "./scan.js";
import type { Digit } from "./unary.js";

type Signed<S, Mark extends string> =
  ScanSign<S> extends infer Sign extends Scanned
    ? ScanDecimal<Sign[1], Mark> extends infer N extends Scanned
      ? N[0] extends ""
        ? false
        : [ReadExponent<`${Sign[0]}${N[0]}`>, N[1]]
      : never
    : never;

type AfterCaret<S extends string> = S extends `(${infer Inner}`
  ? Signed<Inner, "." | "/"> extends [infer E, `)${infer Rest}`]
    ? [E, Rest]
    : ExpectedExponent<At<S>>
  : Signed<S, "."> extends [infer E, infer Rest]
    ? Rest extends `/${infer Tail extends `${Digit}${string}`}`
      ? ScanDigits<Tail>[1] extends "" | `${Delimiter}${string}`
        ? BareFraction
        : [E, Rest]
      : [E, Rest]
    : ExpectedExponent<At<S>>;

type Integer<Sign extends string, N, S> = N extends Scanned
  ? N[0] extends ""
    ? [false, S]
    : [ReadExponent<`${Sign}${N[0]}`>, N[1]]
  : never;

/**
 * The exponent at the start of `S` and the text after it, or a message. `Bare` allows one without a caret.
 * "^2*s" → ["2", "*s"]; "-1" → ["-1", ""]; "*s" → [false, "*s"]
 */
export type ReadPower<S extends string, Bare> = S extends "" | `/${string}` | `)${string}`
  ? [false, S]
  : SkipSpaces<S> extends `^${infer Rest}` | `**${infer Rest}`
    ? AfterCaret<SkipSpaces<Rest>>
    : S extends ` ${string}`
      ? ScanWord<SkipSpaces<S>> extends [infer Word extends "squared" | "cubed", infer Rest]
        ? [Word extends "squared" ? "2" : "3", Rest]
        : [false, S]
      : S extends `⁻${infer Rest}`
        ? Integer<"-", ScanSuperscript<Rest>, S>
        : [S, Bare] extends [`${"" | "-" | "−"}0${string}`, true]
          ? BareZero
          : [S, Bare] extends [`${"-" | "−"}${infer Rest}`, true]
            ? Integer<"-", ScanDigits<Rest>, S>
            : [S, Bare] extends [`${Digit}${string}`, true]
              ? Integer<"", ScanDigits<S>, S>
              : Integer<"", ScanSuperscript<S>, S>;
