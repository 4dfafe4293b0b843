import type { Dimension, IfSingle } from "../../types/dimension.js";
import type { Held } from "../../types/held.js";
import type { LevelPlusLevel, MixedDimensions, PointPlusPoint, ZeroBesideReading } from "../../types/messages.js";
import type { Inferring, WithKinds, WithNumber } from "../../types/overload.js";
import type { Dimensionless } from "../../generated/names.js";
import type { Addend, AnyQuantity, Comparable, IfDynamic, NumberIfPlain, Quantity } from "./types.js";

// The signatures of the functions of several values.

/** Stands where a list was expected, to say what is wrong with it. */
interface Refused<Message> {
  readonly "~refused": Message;
}

/** `Then`, unless one of `Q` is of kind `K`. */
export type Without<Q, K, Message, Then> = [Extract<Q, { kind: K }>] extends [never] ? Then : Refused<Message>;

/** A list whose members have one dimension. */
export type ListOf<Q extends AnyQuantity> = IfSingle<Q["~dimension"]["is"], Iterable<Q>, Refused<MixedDimensions>>;

export type NoLevels<Q, Then> = Without<Q, "level", LevelPlusLevel, Then>;
export type NoReadings<Q, Then> = Without<Q, "point", PointPlusPoint, NoLevels<Q, Then>>;

type Reading = "point" | "level";

/** Whether each argument is sure to be a point. Spread values may be none, so they do not count. */
type ArePoints<Kinds, Fixed extends keyof Kinds = keyof Kinds & `${number}`> = Fixed extends unknown
  ? [Kinds[Fixed]] extends ["point"]
    ? true
    : false
  : never;

/** The kinds of reading that are among the arguments if each spread list has a member. */
type Readings<Kinds extends unknown[]> = {
  [I in keyof Kinds]: [Kinds[I]] extends [Reading] ? Kinds[I] : never;
}[number];

/**
 * Any number of arguments of type `Each`. Inferred from them are their types, their kinds, their widest dimension, and
 * whether one is a number. One argument that is no value is left to the overload for a list, which then has the only error.
 * The index keeps the compiler from inferring from `Each`; `NoInfer` would lose its name.
 */
type Arguments<Types extends unknown[], Kinds extends unknown[], D, Number, Each> = Inferring<
  Types,
  Types | WithKinds<Kinds> | (WithNumber<Number> & { readonly "~dimension": Held<D> })[],
  [Kinds, [unknown]] extends [[unknown], Kinds] ? [] : [Each][Kinds extends unknown ? 0 : never][]
>;

/** The types of the arguments that are not numbers. */
type Values<Types extends unknown[], Number> = [Number] extends [never]
  ? Types[number]
  : Exclude<Types[number], number>;

type Candidate<D extends Dimension, Kinds extends unknown[], Number> = [Number] extends [never]
  ? IfSingle<D, Comparable<D>, MixedDimensions>
  : [Readings<Kinds>] extends [never]
    ? IfSingle<D, Comparable<D> | NumberIfPlain<D> | 0, MixedDimensions>
    : Comparable<D> | ZeroBesideReading;

/** Beside a point, whatever wins comes back as one. */
type Winner<Members, Kinds extends unknown[]> = [true, false] extends [ArePoints<Kinds>, IsAllPoints<Kinds>]
  ? Exclude<Members, { readonly kind: "quantity" | "level" }>
  : Members;

type IsAllPoints<Kinds extends unknown[]> = Kinds[number] extends "point" ? true : false;

// These two have names so that `export const pick = max` needs no annotation.

/** The type of `min` and `max`. */
export interface ExtremeFunction {
  /** Of a list. */
  <Q extends AnyQuantity>(list: ListOf<Q>): Q;
  /** Of the arguments. Only `Q` and `R` are for writing by hand. */
  <
    Q extends AnyQuantity,
    R extends AnyQuantity | number = Q,
    Types extends (AnyQuantity | number)[] = (Q | R)[],
    Kinds extends unknown[] = [],
    D extends Dimension = Q["~dimension"]["is"],
    Number extends object = [Q] extends [Quantity<Dimensionless>] ? object : never,
  >(
    ...values: Arguments<Types, Kinds, D, Number, Candidate<D, Kinds, Number>>
  ): Winner<Values<Types, Number>, Kinds>;
}

type Side<D extends Dimension, Kinds extends unknown[]> = [Readings<Kinds>] extends [never]
  ? Addend<D> | IfDynamic<D, AnyQuantity>
  : "point" extends Readings<Kinds>
    ? PointPlusPoint
    : LevelPlusLevel;

/** The type of `hypot`. */
export interface HypotFunction {
  /** Of a list. */
  <Q extends AnyQuantity>(list: NoReadings<Q, ListOf<Q>>): Q;
  /** Of the arguments. Only `Q` is for writing by hand. */
  <
    Q extends AnyQuantity,
    Types extends (AnyQuantity | number)[] = Q[],
    Kinds extends unknown[] = [],
    D extends Dimension = Q["~dimension"]["is"],
  >(
    ...values: Arguments<Types, Kinds, D, unknown, Side<D, Kinds>>
  ): unknown extends Kinds[0] ? Values<Types, object> : Types[0];
}
