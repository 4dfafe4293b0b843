// Natural numbers as strings of marks: 3 is "|||". Strings have no length limit, as tuples do, and the
// compiler compares and splits them in one step.

/** A decimal digit. */
export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

interface Multiples<U extends string> {
  "0": "";
  "1": U;
  "2": `${U}${U}`;
  "3": `${U}${U}${U}`;
  "4": `${U}${U}${U}${U}`;
  "5": `${U}${U}${U}${U}${U}`;
  "6": `${U}${U}${U}${U}${U}${U}`;
  "7": `${U}${U}${U}${U}${U}${U}${U}`;
  "8": `${U}${U}${U}${U}${U}${U}${U}${U}`;
  "9": `${U}${U}${U}${U}${U}${U}${U}${U}${U}`;
}

type Tenfold<U extends string> = `${U}${U}${U}${U}${U}${U}${U}${U}${U}${U}`;

/** "||", "3" → "||||||" */
export type Times<
  U extends string,
  Decimal extends string,
  Total extends string = "",
> = Decimal extends `${infer D extends Digit}${infer Rest}`
  ? Times<U, Rest, `${Tenfold<Total>}${Multiples<U>[D]}`>
  : Total;

/** "3" → "|||" */
export type Unary<Decimal extends string> = Times<"|", Decimal>;

/** "|||", "||" → true */
export type Exceeds<A extends string, B extends string> = A extends `${B}|${string}` ? true : false;

type LastDigit<
  N extends string,
  D extends string,
  Leading extends string,
  Count extends 0[] = [],
> = N extends `${D}${infer Rest}`
  ? LastDigit<Rest, D, Leading, [...Count, 0]>
  : [quotient: `${Leading}${Count["length"]}`, remainder: N];

/** Long division, with the quotient in decimal. "|||||||", "||" → ["3", "|"] */
export type Divide<N extends string, D extends string> = N extends `${Tenfold<D>}${string}`
  ? Divide<N, Tenfold<D>> extends [infer Leading extends string, infer Rest extends string]
    ? LastDigit<Rest, D, Leading>
    : never
  : LastDigit<N, D, "">;

/** "||||||", "||||" → "||" */
export type Gcd<A extends string, B extends string> = B extends ""
  ? A
  : Divide<A, B> extends [string, infer Remainder extends string]
    ? Gcd<B, Remainder>
    : never;
