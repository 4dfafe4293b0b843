import type { IsAny } from "type-fest";
import type { Dimension, Finish } from "./dimension.js";
import type { Entry, Kind, Lookup } from "./lookup.js";
import type { DimensionNames } from "./name-table.js";
import type { Parse } from "./read.js";

// The twin of src/graph/install.ts: what a package's definition adds to a graph's table. Whatever is not
// literal in the definition is left to the run time.

type IsLiteral<S> = [S] extends [string] ? (Record<never, never> extends Record<S, 0> ? false : true) : false;

/** The members of an optional list. { units: [A, B] }, "units" → A | B */
type Items<T, Key extends string> = T extends unknown
  ? Key extends keyof T
    ? NonNullable<T[Key]> extends readonly (infer Item)[]
      ? Item
      : never
    : never
  : never;

type Text<T, Key extends string> = T extends unknown ? (Key extends keyof T ? T[Key] & string : never) : never;

type Declared<U> = Text<U, "name"> | Text<U, "shorthand"> | Text<U, "plural"> | (Items<U, "aliases"> & string);

type Bases<P, G> =
  | (Items<P, "dimensions"> & string)
  | (keyof G extends infer Key ? (Key extends `(base)${infer Name}` ? Name : never) : never);

interface Symbols {
  T: "time";
  L: "length";
  M: "mass";
  I: "current";
  Θ: "temperature";
  J: "luminous_intensity";
  N: "amount";
  B: "information";
}

/** Dimension names as a table of units, so that the unit parser reads "currency/energy". */
type DimensionTable<Base extends string> = {
  [Name in keyof DimensionNames | keyof Symbols | Base]: [
    Name extends keyof DimensionNames
      ? DimensionNames[Name]
      : Name extends keyof Symbols
        ? DimensionNames[Symbols[Name]]
        : [0, 0, 0, 0, 0, 0, 0, 0, Name],
    "quantity",
    never,
    never,
  ];
};

type DimensionOfUnit<U, Base extends string> = [Parse<Text<U, "dimension">, DimensionTable<Base>>] extends [
  [infer V, unknown],
]
  ? Finish<V>
  : Dimension;

/** What an edge makes of the unit that it attaches; `Kind` if the types cannot tell. */
type EdgeKind<E> = E extends { map: infer M }
  ? M extends { type: "linear" } | { "~linear": true }
    ? "quantity"
    : M extends { type: "affine"; b: infer B }
      ? OffsetKind<B>
      : M extends { b: unknown }
        ? Kind
        : M extends { type: infer Type }
          ? IsLiteral<Type> extends true
            ? "level"
            : Kind
          : "level"
  : "offset" extends keyof E
    ? OffsetKind<E["offset"]>
    : "map" extends keyof E
      ? Kind
      : "quantity";

type OffsetKind<B> = [B] extends [0 | "0"]
  ? "quantity"
  : IsLiteral<`${B & (string | number)}`> extends true
    ? "point"
    : Kind;

/** A reading stays a reading, and a level stays a level. */
type Through<From, Edge> = Kind extends From
  ? Kind
  : Kind extends Edge
    ? Kind
    : "level" extends From | Edge
      ? "level"
      : "point" extends From | Edge
        ? "point"
        : "quantity";

type KindInGraph<S, G> =
  Parse<S & string, G> extends [unknown, infer K] ? (K extends "difference" ? "quantity" : K) : "quantity";

/** An end of an edge: the name of a new unit, or, in a tuple, the kind of something that the graph has. */
type End<S, Owners, G> = S extends keyof Owners ? Owners[S] : [KindInGraph<S, G>];

/** An edge as [from, to, kind], where `to` is attached to `from` unless it has been reached another way. */
type Arcs<E, Owners, G> = E extends { src: infer Src; dst: infer Dst }
  ? E extends { map: { type: "log" } | { "~log": true } }
    ? [End<Src, Owners, G>, End<Dst, Owners, G>, EdgeKind<E>]
    : [End<Dst, Owners, G>, End<Src, Owners, G>, EdgeKind<E>]
  : never;

type Arc = [from: unknown, to: unknown, kind: unknown];
type Reached = [name: unknown, kind: unknown];
type BothWays<A> = A extends Arc ? A | [A[1], A[0], A[2]] : never;
type KindIn<R, Name> = R extends [Name, infer K] ? K : never;

type Step<A, R extends Reached> = A extends [infer From, infer To extends string, infer Edge]
  ? To extends R[0]
    ? never
    : From extends [infer K]
      ? [To, Through<K, Edge>]
      : From extends R[0]
        ? [To, Through<KindIn<R, From>, Edge>]
        : never
  : never;

/** Breadth-first search outward from what is known. */
type Spread<A, R extends Reached> = [Step<A, R>] extends [never] ? R : Spread<A, R | Step<A, R>>;

/** Units that no edge ties to the graph hang from the one among them that is attached to nothing. */
type Roots<A extends Arc, R extends Reached> =
  Exclude<A[0] & string, A[1] | R[0]> extends infer Name ? (Name extends string ? [Name, "quantity"] : never) : never;

type Kinds<A extends Arc> = [A] extends [[string | ["quantity"], string | ["quantity"], "quantity"]]
  ? never
  : Spread<BothWays<A>, never> extends infer R extends Reached
    ? Spread<BothWays<A>, R | Roots<A, R>>
    : never;

type IsNew<Word, G> = Word extends string ? (Lookup<Word, G> extends Entry ? never : Word) : never;

type OwnersOf<Units, G> = {
  [U in Units as [IsNew<Text<U, "name">, G>] extends [never] ? never : Declared<U>]: Text<U, "name">;
};

type NewEntry<U, D, K> = Kind extends K
  ? [Dimension, Kind, never, never]
  : U extends { scalable: infer Scalable }
    ? Scalable extends false
      ? [D, K, never, never]
      : ScalableEntry<U, D, K>
    : ScalableEntry<U, D, K>;

type Alias<U> = Items<U, "aliases"> & string;
type Plural<U> = "plural" extends keyof U ? Text<U, "plural"> : `${Text<U, "name">}s`;

type ScalableEntry<U, D, K> = U extends unknown
  ? [
      D,
      K,
      Alias<U> | Text<U, "shorthand" extends keyof U ? "shorthand" : "name">,
      Alias<U> | Text<U, "name"> | Plural<U>,
    ]
  : never;

type UnitEntry<U, G, Base extends string, R> =
  Lookup<Text<U, "name">, G> extends infer Restated extends Entry
    ? [Restated[0], Restated[1], never, never]
    : NewEntry<
        U,
        DimensionOfUnit<U, Base>,
        [KindIn<R, Text<U, "name">>] extends [never] ? "quantity" : KindIn<R, Text<U, "name">>
      >;

type UnitTable<Units, G, Base extends string, R> = {
  [U in Units as IsNew<Declared<U> | Exclude<Plural<U>, Declared<Units>>, G>]: UnitEntry<U, G, Base, R>;
};

/** Spellings of older units that an edge between two of them may turn into readings. */
type Unsettled<E, Owners, G, Fixed> = E extends { src: infer Src extends string; dst: infer Dst extends string }
  ? [Extract<Src | Dst, keyof Owners>] extends [never]
    ? [EdgeKind<E> | KindInGraph<Src, G> | KindInGraph<Dst, G>] extends ["quantity"]
      ? never
      : SameUnit<G[Exclude<Src | Dst, Fixed> & keyof G], Exclude<keyof G, Fixed>, G>
    : never
  : never;

type SameUnit<E, Word, G> = Word extends keyof G & string
  ? G[Word] extends E & [unknown, "quantity", unknown, unknown]
    ? Word
    : never
  : never;

type Ends<P> = Text<Items<P, "edges">, "src"> | Text<Items<P, "edges">, "dst">;

/** An edge whose ends are not literal could attach any unit in any way. */
type KindsOf<P, G, Owners> =
  IsLiteral<Ends<P> | "_"> extends true ? Kinds<Arcs<Items<P, "edges">, Owners, G>> : Unknown<Owners[keyof Owners]>;

type Unknown<Name> = Name extends string ? [Name, Kind] : never;

type Additions<P, G, Fixed, Units = Items<P, "units">> = UnitTable<
  Units,
  G,
  Bases<P, G>,
  KindsOf<P, G, OwnersOf<Units, G>>
> & {
  [
    Key in
      | `(base)${Items<P, "dimensions"> & string}`
      | `(dynamic)${Unsettled<Items<P, "edges">, OwnersOf<Units, G>, G, Fixed>}`
  ]: true;
} & {
  [
    C in Items<P, "constants"> as IsLiteral<Text<C, "symbol">> extends true ? `(constant)${Text<C, "symbol">}` : never
  ]: Text<C, "unit">;
};

/** Merges an intersection into one anonymous object type, which declaration files can write out. */
type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

/** A graph's table after a package with definition `P`. `Fixed` are the spellings that no edge can change. */
export type WithPackage<G, P, Fixed> =
  IsAny<P> extends true
    ? G & { "(open)": true }
    : [P] extends [{ "~table": infer Table }]
      ? G & Table
      : IsLiteral<Declared<Items<P, "units">> | (Items<P, "dimensions"> & string) | "_"> extends true
        ? G & Flat<Additions<P, G, Fixed>>
        : G & { "(open)": true };
