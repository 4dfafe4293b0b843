import type { Add } from "ts-toolbelt/out/Number/Add";
import type { Digit, Divide, Exceeds, Gcd, Times, Unary } from "./unary.js";

// Exact arithmetic on exponents. A result past the limits (±100, denominator 100) is the wide type
// `number`, and stays `number` through every later step.

/** An exact exponent: an integer such as `-2`, or a fraction in lowest terms such as `"1/2"`. */
export type Exponent = number | `${number}/${number}`;

type Sign = "" | "-";
type Fraction = [sign: Sign, numerator: string, denominator: string];

/** ts-toolbelt recurses once for each step, and gives up (TS2589) long before 100. */
type Small = -8 | -7 | -6 | -5 | -4 | -3 | -2 | -1 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

/** "12" → true; "" → false */
type AllDigits<S> = S extends `${Digit}${infer Rest}` ? (Rest extends "" ? true : AllDigits<Rest>) : false;

/** Whether there are more digits than marks. "1234", "|||" → true */
type Longer<S, Marks> = Marks extends `|${infer Fewer}`
  ? S extends `${Digit}${infer Rest}`
    ? Longer<Rest, Fewer>
    : false
  : S extends ""
    ? false
    : true;

type Zeros<S> = S extends `${Digit}${infer Rest}` ? `0${Zeros<Rest>}` : "";

/** The digit counts keep the unary numbers small. Anything else is `undefined`. */
type Unsigned<S extends string, Minus extends Sign> = S extends `${infer N}/${infer D}`
  ? [AllDigits<N> | AllDigits<D>, Longer<N, "|||||"> | Longer<D, "|||">] extends [true, false]
    ? [Minus, N, D]
    : undefined
  : S extends `${infer Whole}.${infer Part}`
    ? [AllDigits<`${Whole}${Part}`>, Longer<Whole, "||"> | Longer<Part, "||||">] extends [true, false]
      ? [Minus, `${Whole}${Part}`, `1${Zeros<Part>}`]
      : undefined
    : [AllDigits<S>, Longer<S, "|||">] extends [true, false]
      ? [Minus, S, "1"]
      : undefined;

/** "-1.5" → ["-", "15", "10"] */
type ToFraction<S extends string> = S extends `-${infer Rest}` ? Unsigned<Rest, "-"> : Unsigned<S, "">;

type Write<Minus extends Sign, N, D> = [N, D] extends [[infer Top extends string, ""], [infer Bottom extends string, ""]]
  ? Bottom extends "1"
    ? `${Minus}${Top}` extends `${infer Integer extends number}`
      ? Integer
      : number
    : Exceeds<Unary<Bottom>, Unary<"100">> extends true
      ? number
      : `${Minus}${Top}/${Bottom}`
  : number;

/** "-", "||", "||||" → "-1/2" */
type Lowest<Minus extends Sign, N extends string, D extends string> = D extends ""
  ? number
  : N extends ""
    ? 0
    : Exceeds<N, Times<D, "100">> extends true
      ? number
      : Gcd<N, D> extends infer G extends string
        ? Write<Minus, Divide<N, G>, Divide<D, G>>
        : number;

type SignedSum<SignA extends Sign, A extends string, SignB extends Sign, B extends string, D extends string> = SignA extends SignB
  ? Lowest<SignA, `${A}${B}`, D>
  : A extends `${B}${infer Rest}`
    ? Lowest<SignA, Rest, D>
    : B extends `${A}${infer Rest}`
      ? Lowest<SignB, Rest, D>
      : number;

type AddFractions<A, B> = [A, B] extends [infer X extends Fraction, infer Y extends Fraction]
  ? SignedSum<X[0], Times<Unary<X[1]>, Y[2]>, Y[0], Times<Unary<Y[1]>, X[2]>, Times<Unary<X[2]>, Y[2]>>
  : number;

type MultiplyFractions<A, B> = [A, B] extends [infer X extends Fraction, infer Y extends Fraction]
  ? // Two numerators of four digits make a million or more, which no two denominators bring back to 100.
    Longer<X[1], "|||"> | Longer<Y[1], "|||"> extends true
    ? number
    : Lowest<X[0] extends Y[0] ? "" : "-", Times<Unary<X[1]>, Y[1]>, Times<Unary<X[2]>, Y[2]>>
  : number;

/** "0.50" → "1/2"; "2" → 2; "101" → number */
export type ReadExponent<S extends string> =
  ToFraction<S> extends infer F extends Fraction ? Lowest<F[0], Unary<F[1]>, Unary<F[2]>> : number;

/** "1/2", 1 → "3/2" */
export type AddExponents<A, B> = B extends 0
  ? A
  : A extends 0
    ? B
    : [A, B] extends [number, Small]
      ? Add<A & number, B & number>
      : AddFractions<ToFraction<`${A & Exponent}`>, ToFraction<`${B & Exponent}`>>;

/** "1/2", -4 → -2 */
export type MultiplyExponents<A, B> = A extends 0
  ? 0
  : B extends 1
    ? A
    : A extends 1
      ? B
      : MultiplyFractions<ToFraction<`${A & Exponent}`>, ToFraction<`${B & Exponent}`>>;
