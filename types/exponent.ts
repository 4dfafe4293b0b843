import type { Add } from "ts-toolbelt/out/Number/Add";
import type { Digit, Divide, Exceeds, Gcd, Times, Unary } from "./unary.js";

// Exact arithmetic on exponents, written as text: "-2", "1/2". Text is what the compiler caches most cheaply.

/** A result past the limits (±100, denominator 100). Every later step keeps it. */
export type Overflow = "!";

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

/** The digit counts keep the unary numbers small. Anything else is `false`. */
type Unsigned<S extends string, Minus extends Sign> = S extends `${infer N}/${infer D}`
  ? [AllDigits<N> | AllDigits<D>, Longer<N, "|||||"> | Longer<D, "|||">] extends [true, false]
    ? [Minus, N, D]
    : false
  : S extends `${infer Whole}.${infer Part}`
    ? [AllDigits<`${Whole}${Part}`>, Longer<Whole, "||"> | Longer<Part, "||||">] extends [true, false]
      ? [Minus, `${Whole}${Part}`, `1${Zeros<Part>}`]
      : false
    : [AllDigits<S>, Longer<S, "|||">] extends [true, false]
      ? [Minus, S, "1"]
      : false;

/** "-1.5" → ["-", "15", "10"] */
type ToFraction<S extends string> = S extends `-${infer Rest}` ? Unsigned<Rest, "-"> : Unsigned<S, "">;

type Write<Minus extends Sign, Top extends string, Bottom extends string> = Bottom extends "1"
  ? `${Minus}${Top}`
  : Exceeds<Unary<Bottom>, Unary<"100">> extends true
    ? Overflow
    : `${Minus}${Top}/${Bottom}`;

/** "-", "||", "||||" → "-1/2" */
type Lowest<Minus extends Sign, N extends string, D extends string> = D extends ""
  ? Overflow
  : N extends ""
    ? "0"
    : Exceeds<N, Times<D, "100">> extends true
      ? Overflow
      : Gcd<N, D> extends infer G extends string
        ? Write<Minus, Divide<N, G>[0], Divide<D, G>[0]>
        : Overflow;

type SignedSum<
  SignA extends Sign,
  A extends string,
  SignB extends Sign,
  B extends string,
  D extends string,
> = SignA extends SignB
  ? Lowest<SignA, `${A}${B}`, D>
  : A extends `${B}${infer Rest}`
    ? Lowest<SignA, Rest, D>
    : B extends `${A}${infer Rest}`
      ? Lowest<SignB, Rest, D>
      : Overflow;

type AddFractions<A, B> = [A, B] extends [infer X extends Fraction, infer Y extends Fraction]
  ? SignedSum<X[0], Times<Unary<X[1]>, Y[2]>, Y[0], Times<Unary<Y[1]>, X[2]>, Times<Unary<X[2]>, Y[2]>>
  : Overflow;

type MultiplyFractions<A, B> = [A, B] extends [infer X extends Fraction, infer Y extends Fraction]
  ? // Two numerators of four digits make a million or more, which no two denominators bring back to 100.
    Longer<X[1], "|||"> | Longer<Y[1], "|||"> extends true
    ? Overflow
    : Lowest<X[0] extends Y[0] ? "" : "-", Times<Unary<X[1]>, Y[1]>, Times<Unary<X[2]>, Y[2]>>
  : Overflow;

/** "0.50" → "1/2"; "2" → "2"; "101" → Overflow */
export type ReadExponent<S extends string> = S extends `${Small}`
  ? S
  : ToFraction<S> extends infer F extends Fraction
    ? Lowest<F[0], Unary<F[1]>, Unary<F[2]>>
    : Overflow;

type AddIntegers<A extends number, B extends number> =
  Add<A, B> extends infer Sum extends number ? (number extends Sum ? Overflow : `${Sum}`) : Overflow;

/** "1/2", "1" → "3/2" */
export type AddExponents<A extends string, B extends string> = B extends "0"
  ? A
  : A extends "0"
    ? B
    : `${A} ${B}` extends `${infer X extends number} ${infer Y extends Small}`
      ? AddIntegers<X, Y>
      : AddFractions<ToFraction<A>, ToFraction<B>>;

/** "1/2", "-4" → "-2" */
export type MultiplyExponents<A extends string, B extends string> = A extends "0" | Overflow
  ? A
  : A extends "1"
    ? B
    : B extends "-1"
      ? A extends `-${infer Positive}`
        ? Positive
        : `-${A}`
      : MultiplyFractions<ToFraction<A>, ToFraction<B>>;
