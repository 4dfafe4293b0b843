// Whether facts lead from one dimension to another: Gaussian elimination on vectors, as in src/contexts/powers.ts. What
// is unknown, or passes the limits of exponents, is left to the run time.
import type { IsAny } from "type-fest";
import type { StrictFrequency } from "../generated/kinded.js";
import type { Entropy, AngularMomentum, Frequency, Velocity } from "../generated/names.js";
import type { UnitOf } from "./argument.js";
import type { Describe } from "./describe.js";
import type { Dimension, VectorOf } from "./dimension.js";
import type { MultiplyExponents, Overflow, ReadExponent } from "./exponent.js";
import type { Parse } from "./read.js";
import type { AddVectors, OutOfRange, ScaleVector, Zero } from "./vector.js";

/** The dimensions of the constants of each ready-made context. */
export interface Laws {
  reciprocal: [];
  spectral: [AngularMomentum, Velocity];
  thermal: [Entropy];
  massEnergy: [Velocity];
  natural: [AngularMomentum, Velocity];
}

type Inverting = "reciprocal" | "spectral";

/** What the compiler knows of a fact: its dimension, or the name of a ready-made context. */
export type Fact = Dimension | keyof Laws;

export type Unreachable<
  Text extends string,
  Target extends string,
  Source extends string,
> = `'${Text}' is ${Target}: no fact leads there from ${Source}`;

/** "-1,1,0,0,0,0,0,0,gain" → ["-1", "1", "0", "0", "0", "0", "0", "0", "gain"] */
type Columns<V> = V extends `${infer Head},${infer Rest}` ? [Head, ...Columns<Rest>] : [V];

/** The first base that a vector has, by its place or its name. Velocity → 0; currency → "currency" */
type Pivot<V, Before extends unknown[] = []> = V extends `${infer Head},${infer Rest}`
  ? Head extends "0"
    ? Pivot<Rest, [...Before, Head]>
    : Before["length"]
  : `${V & string} ` extends `${infer First} ${string}`
    ? `${First}^` extends `${infer Name}^${string}`
      ? Name
      : never
    : never;

/** "currency pixel^-1", "pixel" → "-1" */
type ExtraExponent<
  Extras,
  Name extends string,
> = ` ${Extras & string} ` extends `${string} ${Name}^${infer E} ${string}`
  ? E
  : ` ${Extras & string} ` extends `${string} ${Name} ${string}`
    ? "1"
    : "0";

type ExponentOf<V, Base> = Base extends string
  ? ExtraExponent<Columns<V>[8 & keyof Columns<V>], Base>
  : Columns<V>[Base & keyof Columns<V>] & string;

/** "2" → "-1/2"; "-1/3" → "3" */
type NegativeInverse<E extends string> = E extends `-${infer Size}`
  ? Inverse<Size>
  : MultiplyExponents<Inverse<E>, "-1">;

type Inverse<E extends string> = ReadExponent<E extends `${infer N}/${infer D}` ? `${D}/${N}` : `1/${E}`>;

/** `V`, less the multiple of `Row` that cancels the first base of `Row`. */
type Eliminate<V extends string, Row extends string, E extends string = ExponentOf<V, Pivot<Row>>> = E extends "0"
  ? V
  : AddVectors<V, ScaleVector<Row, MultiplyExponents<E, NegativeInverse<ExponentOf<Row, Pivot<Row>>>>>>;

/** What the rows of a basis cannot cancel of `V`. */
type Reduce<V extends string, Basis> = V extends OutOfRange
  ? Overflow
  : Basis extends [infer Row extends string, ...infer Rest]
    ? Reduce<Eliminate<V, Row>, Rest>
    : V;

/** Independent rows that span the facts, or `Overflow` if one of the facts is not known. */
type BasisOf<Facts, Basis extends string[]> = Facts extends readonly []
  ? Basis
  : Facts extends readonly [infer First, ...infer Rest]
    ? [First] extends [keyof Laws]
      ? BasisOf<[...Laws[First], ...Rest], Basis>
      : Reduce<[First] extends [Dimension] ? VectorOf<First> : Overflow, Basis> extends infer Row extends string
        ? Row extends Overflow
          ? Overflow
          : BasisOf<Rest, Row extends Zero ? Basis : [...Basis, Row]>
        : never
    : Overflow;

type Numbers = [`${Zero}count`, `${Zero}ratio`];
type Angles = [`${Zero}angle`, `${Zero}solid_angle`];

/**
 * The families that need not cancel. The type of 5 mm/rev does not show its angle, so an angle is sure to be left over only
 * if the value shows it and all the facts are ready-made.
 */
type Free<From, Facts> = [From, Facts] extends [`${string}angle`, readonly (keyof Laws)[]]
  ? Numbers
  : [...Numbers, ...Angles];

/** The powers that the value itself may go in with. */
type Signs<Facts> = "1" | ([Extract<Facts[number & keyof Facts], Inverting>] extends [never] ? never : "-1");

/** What is left of the gap for each sign: `Zero` if the facts close it. */
type Gaps<From extends string, To extends string, Basis, Sign extends string> = Sign extends unknown
  ? Reduce<AddVectors<ScaleVector<From, Sign>, ScaleVector<To, "-1">>, Basis>
  : never;

type Verdict<Text extends string, From extends string, To extends string, Facts> = Overflow extends
  From | To | BasisOf<Facts, Free<From, Facts>>
  ? never
  : [Extract<Gaps<From, To, BasisOf<Facts, Free<From, Facts>>, Signs<Facts>>, Zero | Overflow>] extends [never]
    ? Unreachable<Text, Describe<To>, Describe<From>>
    : never;

/** A strict frequency → a plain rate */
type AsRate<V extends string> = V extends VectorOf<StrictFrequency> ? VectorOf<Frequency> : V;

/** The constants of these laws take a strict frequency for the plain rate of its cycles or its radians. */
type Counting = "spectral" | "natural";

type Judge<Text extends string, From extends string, To extends string, Facts> = [
  Extract<Facts[number & keyof Facts], Counting>,
] extends [never]
  ? Verdict<Text, From, To, Facts>
  : [Verdict<Text, AsRate<From>, AsRate<To>, Facts>] extends [never]
    ? never
    : Verdict<Text, From, To, Facts>;

/** The message, if `Facts` do not lead from `D` to the unit `U` of the graph table `G`; otherwise `never`. */
export type Refusal<U, G, D extends Dimension, Facts> =
  IsAny<U> extends true
    ? never
    : U extends string
      ? Parse<U, G> extends [infer V extends string, unknown]
        ? Judge<U, VectorOf<D>, V, Facts>
        : never
      : U extends UnitOf<infer Target extends Dimension>
        ? Judge<"unit", VectorOf<D>, VectorOf<Target>, Facts>
        : never;
