import type { ScanDigits, TrailingDigits } from "../scan.js";
import type { Digit } from "../unary.js";
import type { FractionOfUnit } from "./messages.js";
import type { Sign, Skip, Space, Times, TrimEnd } from "./scan.js";

// The twin of src/formula/fraction.ts.

type Digits = `${Digit}${string}`;

/** Text after which digits are a number of their own, and not part of a name, a decimal or a power. */
type BeforeNumber = "" | `${string}${Space | Sign | Times | "(" | "," | "+" | "-"}`;

/** What to add about the first fraction whose unit belongs to its denominator, or "". "x + 1/2 [in]" → ". 1/2 [in] is…" */
export type FractionNote<Text> = Text extends `${infer Head}/${infer Tail}`
  ? [TrailingDigits<TrimEnd<Head>>, ScanDigits<Skip<Tail>>] extends [
      [BeforeNumber, infer Top extends Digits],
      [infer Bottom extends Digits, infer Rest],
    ]
    ? Skip<Rest> extends `[${infer Unit}]${string}`
      ? FractionOfUnit<Top, Bottom, Unit>
      : FractionNote<Tail>
    : FractionNote<Tail>
  : "";

/** A message about a wrong dimension gets the note. */
export type Noted<Message, Text> = Message extends `'${string}' is ${string}, not ${string}`
  ? `${Message}${FractionNote<Text>}`
  : Message;
