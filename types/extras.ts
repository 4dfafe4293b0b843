import type { AddExponents, MultiplyExponents, Overflow } from "./exponent.js";

// The ninth element of a dimension: families and extra base dimensions, as one sorted string such as
// "currency pixel^-1". An object or a union would let a part pass for the whole; a string cannot.

type Alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz";

/** "currency", "pixel" → true */
type Precedes<A, B> = [A, B] extends [`${infer X}${infer RestA}`, `${infer Y}${infer RestB}`]
  ? X extends Y
    ? Precedes<RestA, RestB>
    : Alphabet extends `${string}${X}${string}${Y}${string}`
      ? true
      : false
  : A extends ""
    ? true
    : false;

type Entry = [name: string, exponent: string, rest: string];

type Split<S extends string, Rest> = S extends `${infer Name}^${infer E}` ? [Name, E, Rest] : [S, "1", Rest];

/** "gain^2 pixel" → ["gain", "2", "pixel"] */
type First<S extends string> = S extends `${infer Head} ${infer Rest}` ? Split<Head, Rest> : Split<S, "">;

/** "gain", "2", "pixel" → "gain^2 pixel" */
type Prepend<Name extends string, E, Rest> = [E, Rest] extends [infer Power extends string, infer Tail extends string]
  ? Overflow extends Power | Tail
    ? Overflow
    : Power extends "0"
      ? Tail
      : `${Name}${Power extends "1" ? "" : `^${Power}`}${Tail extends "" ? "" : ` ${Tail}`}`
  : Overflow;

/** "pixel", "currency pixel^-1" → "currency" */
export type AddExtras<A extends string, B extends string> = A extends ""
  ? B
  : B extends ""
    ? A
    : [First<A>, First<B>] extends [infer X extends Entry, infer Y extends Entry]
      ? Overflow extends A | B
        ? Overflow
        : X[0] extends Y[0]
          ? Prepend<X[0], AddExponents<X[1], Y[1]>, AddExtras<X[2], Y[2]>>
          : Precedes<X[0], Y[0]> extends true
            ? Prepend<X[0], X[1], AddExtras<X[2], B>>
            : Prepend<Y[0], Y[1], AddExtras<A, Y[2]>>
      : Overflow;

/** "currency pixel^-1", "2" → "currency^2 pixel^-2" */
export type ScaleExtras<S extends string, N extends string> = S extends "" | Overflow
  ? S
  : First<S> extends infer X extends Entry
    ? Prepend<X[0], MultiplyExponents<X[1], N>, ScaleExtras<X[2], N>>
    : Overflow;

/** The tags of the dimensions that have the zero vector. */
export type Family = "angle" | "solid_angle" | "count" | "ratio";

/** "angle gain" → "gain" */
type WithoutFamilies<S extends string> = S extends ""
  ? ""
  : First<S> extends infer X extends Entry
    ? X[0] extends Family
      ? WithoutFamilies<X[2]>
      : Prepend<X[0], X[1], WithoutFamilies<X[2]>>
    : never;

/** The first family of `Order` that occurs decides, and it must occur to the power 1. */
type Leading<S extends string, Order> = Order extends [infer F extends string, ...infer Later]
  ? ` ${S} ` extends `${string} ${F} ${string}`
    ? F
    : ` ${S}` extends `${string} ${F}^${string}`
      ? ""
      : Leading<S, Later>
  : "";

/** Which extras a finished product keeps, given its exponent of time and all its others. */
export type Settle<S extends string, Time, Others> =
  WithoutFamilies<S> extends ""
    ? Others extends "0,0,0,0,0,0,0"
      ? Leading<S, Time extends "0" ? ["angle", "solid_angle", "count", "ratio"] : ["angle"]>
      : ""
    : WithoutFamilies<S>;
