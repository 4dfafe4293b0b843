import type { IsAny } from "type-fest";
import type { Dimension, IfSingle } from "./dimension.js";
import type { Finish } from "./label.js";
import type { Entry, Keys, KeysAt, Kind, LookupSettled } from "./vocabulary.js";
import type { DimensionNames } from "../generated/name-table.js";
import type { Parse } from "./read.js";
import type { StrictTable } from "./strict/kinds.js";
import type { Digit } from "./unary.js";

// The twin of src/package/install.ts: what a package's definition adds to a graph's table. Whatever is not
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

type Bases<P, G> = (Items<P, "dimensions"> & string) | KeysAt<G, "(bases)">;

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

/** What the names of dimensions mean in the graph with the table `G`. */
type NamesIn<G> = G extends StrictTable<infer Names> ? Names : DimensionNames;

/** Dimension names as a table of units, so that the unit parser reads "currency/energy". */
type DimensionTable<Base extends string, Names> = {
  [Name in keyof Names | keyof Symbols | Base]: [
    Name extends Base
      ? [0, 0, 0, 0, 0, 0, 0, 0, Name]
      : Names[(Name extends keyof Symbols ? Symbols[Name] : Name) & keyof Names],
    "quantity",
    never,
    never,
  ];
};

type DimensionByFormula<Formula extends string, Base extends string, Names> = [
  Parse<Formula, DimensionTable<Base, Names>>,
] extends [[infer V, unknown]]
  ? Finish<V>
  : Dimension;

/** Most dimensions are given by one name, and the editor then need not wait for the parser. */
type DimensionOfUnit<U, Base extends string, Names, Name extends string = Text<U, "dimension">> = IfSingle<
  Name,
  [Name] extends [Base]
    ? OwnBase<Name>
    : [Name] extends [keyof Names]
      ? Names[Name]
      : DimensionByFormula<Name, Base, Names>,
  Dimension
>;

type OwnBase<Name> = [Name] extends [unknown] ? [T: 0, L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0, tag: Name] : never;

/** What an edge makes of the unit that it attaches; `Kind` if the types cannot tell. */
type EdgeKind<E> = E extends { map: infer M }
  ? MapKind<M>
  : "offset" extends keyof E
    ? OffsetKind<E["offset"]>
    : "map" extends keyof E
      ? Kind
      : "quantity";

/** { type: "affine", a: 1, b: 5 } → "point". A map that may be of any type could nest without end, so it is not opened. */
type MapKind<M> = [M] extends [{ type: "composed"; outer: infer Outer; inner: infer Inner }]
  ? ComposedKind<MapKind<Outer>, MapKind<Inner>>
  : M extends { type: "linear" } | { "~linear": true }
    ? "quantity"
    : M extends { type: "affine"; b: infer B }
      ? OffsetKind<B>
      : M extends { type: "log" | "exp" | "reciprocal" } | { "~curve": string }
        ? "level"
        : Kind;

/** One curve makes the whole a curve. Two offsets may cancel. */
type ComposedKind<Outer, Inner> = [Outer] extends ["quantity"]
  ? Inner
  : [Inner] extends ["quantity"]
    ? Outer
    : [Outer] extends ["level"]
      ? "level"
      : [Inner] extends ["level"]
        ? "level"
        : Kind;

/** Whether a map has a logarithm among its steps. */
type HasLog<M> = [M] extends [{ type: "composed"; outer: infer Outer; inner: infer Inner }]
  ? true extends HasLog<Outer> | HasLog<Inner>
    ? true
    : false
  : [M] extends [{ type: "log" } | { "~curve": "log" }]
    ? true
    : false;

/** "-0.050" → "50" */
type FromFirstFigure<B> = B extends `${"-" | "0" | "."}${infer Rest}` ? FromFirstFigure<Rest> : B;

/** Text with no figure but zero, or that starts with a bracket, may or may not come to zero. */
type OffsetKind<B> = [B] extends [0 | "0"]
  ? "quantity"
  : 0 extends B
    ? Kind
    : [FromFirstFigure<B>] extends [number | `${Exclude<Digit, "0">}${string}`]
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

type KindInGraph<S, G> = (S extends Keys<G> ? LookupSettled<S & string, G> : Parse<S & string, G>) extends [
  unknown,
  infer K,
  ...unknown[],
]
  ? K extends "difference"
    ? "quantity"
    : K
  : "quantity";

/** An end of an edge: the name of a new unit, or, in a tuple, the kind of something that the graph has. */
type End<S, Owners, G> = S extends keyof Owners ? Owners[S] : Boxed<KindInGraph<S, G>>;

// A tuple of plain parameters is never instantiated again. Written in place, each would drag the whole package along.
type Boxed<K> = [K] extends [unknown] ? [K] : never;
type ArcOf<From, To, K> = From extends unknown ? [From, To, K] : never;

/** An edge as [from, to, kind], where `to` is attached to `from` unless it has been reached another way. */
type Arcs<E, Owners, G> = E extends { src: infer Src; dst: infer Dst }
  ? (E extends { map: infer M } ? HasLog<M> : false) extends true
    ? ArcOf<End<Src, Owners, G>, End<Dst, Owners, G>, EdgeKind<E>>
    : ArcOf<End<Dst, Owners, G>, End<Src, Owners, G>, EdgeKind<E>>
  : never;

type Arc = [from: unknown, to: unknown, kind: unknown];
type BothWays<A> = A extends Arc ? A | [A[1], A[0], A[2]] : never;

// What the search has reached is a union of text, "point degRo" | "quantity stand", which is quick to look in.

type Mark<Name extends string, K> = `${Kind extends K ? "unknown" : K & string} ${Name}`;

type Names<Reached> = Reached extends `${string} ${infer Name}` ? Name : never;

type KindIn<Reached, Name extends string> = `unknown ${Name}` extends Reached
  ? Kind
  : `level ${Name}` extends Reached
    ? "level"
    : `point ${Name}` extends Reached
      ? "point"
      : "quantity";

type Step<A, Reached, Seen = Names<Reached>> = A extends [infer From, infer To extends string, infer Edge]
  ? To extends Seen
    ? never
    : From extends [infer K]
      ? Mark<To, Through<K, Edge>>
      : From extends Seen
        ? Mark<To, Through<KindIn<Reached, From & string>, Edge>>
        : never
  : never;

/** Breadth-first search outward from what is known. What lies more than 16 edges away is left to the run time. */
type Spread<A extends Arc, Reached, Depth extends 0[] = []> = [Step<A, Reached>] extends [never]
  ? Reached
  : Depth["length"] extends 16
    ? Reached | Mark<Exclude<Extract<A[1], string>, Names<Reached>>, Kind>
    : Spread<A, Reached | Step<A, Reached>, [...Depth, 0]>;

/** Units that no edge ties to the graph hang from the one among them that is attached to nothing. */
type Roots<A extends Arc, Reached> = Mark<Exclude<Extract<A[0], string>, A[1] | Names<Reached>>, "quantity">;

type Kinds<A extends Arc> = [A] extends [[string | ["quantity"], string | ["quantity"], "quantity"]]
  ? never
  : Spread<BothWays<A>, never> extends infer Reached
    ? Spread<BothWays<A>, Reached | Roots<A, Reached>>
    : never;

type IsNew<Word, G> = Word extends string ? (LookupSettled<Word, G> extends Entry ? never : Word) : never;

/** The entry of the unit that `U` restates, or `never`. Any settled word of it shows that, since a clash is refused. */
type Restated<U, G> = Extract<LookupSettled<Declared<U>, G>, Entry>;

/** The spellings that a unit adds. A regular plural gives way to any other meaning. */
type NewWords<U, Taken, G> = U extends unknown
  ? IsNew<Declared<U> | (Plural<U> extends Taken ? never : Plural<U>), G>
  : never;

type OwnersOf<Units, G, Taken = Declared<Units>> = Flat<{
  [U in Units as [Restated<U, G>] extends [never] ? NewWords<U, Taken, G> : never]: Text<U, "name">;
}>;

type NewEntry<U, D, K> = Kind extends K
  ? [Dimension, Kind, never, never]
  : U extends { scalable: infer Scalable }
    ? false extends Scalable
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

type UnitEntry<U, G, Base extends string, R> = [Restated<U, G>] extends [never]
  ? NewEntry<U, DimensionOfUnit<U, Base, NamesIn<G>>, KindIn<R, Text<U, "name">>>
  : [Restated<U, G>[0], Restated<U, G>[1], never, never];

type UnitTable<Units, G, Base extends string, R, Taken = Declared<Units>> = {
  [U in Units as NewWords<U, Taken, G>]: UnitEntry<U, G, Base, R>;
};

/** Spellings of older units that an edge between two of them may turn into readings. */
type Unsettled<E, Owners, G, Fixed> = E extends { src: infer Src extends string; dst: infer Dst extends string }
  ? [Extract<Src | Dst, keyof Owners>] extends [never]
    ? [EdgeKind<E> | KindInGraph<Src, G> | KindInGraph<Dst, G>] extends ["quantity"]
      ? never
      : SameUnit<G[Exclude<Src | Dst, Fixed> & Keys<G>], Exclude<Keys<G>, Fixed>, G>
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
  IsLiteral<Ends<P> | "_"> extends true
    ? Kinds<Arcs<Items<P, "edges">, Owners, G>>
    : Mark<Owners[keyof Owners] & string, Kind>;

type Additions<P, G, Fixed, Units = Items<P, "units">> = UnitTable<
  Units,
  G,
  Bases<P, G>,
  KindsOf<P, G, OwnersOf<Units, G>>
> & {
  "(own)": Record<NewWords<Units, Declared<Units>, G>, 0>;
  "(bases)": Record<Items<P, "dimensions"> & string, 0>;
} & {
  [Key in `(dynamic)${Unsettled<Items<P, "edges">, OwnersOf<Units, G>, G, Fixed>}`]: true;
} & {
  [
    C in Items<P, "constants"> as IsLiteral<Text<C, "symbol">> extends true ? `(constant)${Text<C, "symbol">}` : never
  ]: Text<C, "unit">;
};

/** Merges an intersection into one anonymous object type, which declaration files can write out. */
type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

/** The compiler reads literal names, and up to 1,000 units: it would give up on many more. */
type IsReadable<P> = P extends { units: { 1000: unknown } }
  ? false
  : IsLiteral<Declared<Items<P, "units">> | (Items<P, "dimensions"> & string) | "_">;

// A table that has no name of its own would fill every error about a value of its graph. Where two type arguments are
// written with one name, the compiler writes them again with their namespaces, and by then it has reached its limit of
// length: `InGraph<Both<Old.Units<...>, New.Units<...>>>`. Declaration files get the whole table, since these names are
// not exported. test/compiler/short-errors.test.ts shows whether a compiler still does so.

/* eslint-disable @typescript-eslint/no-namespace */
declare namespace Old {
  type Units<Table> = { table: Table };
}
declare namespace New {
  type Units<Table> = { table: Table };
}
/* eslint-enable @typescript-eslint/no-namespace */

type Both<A extends Old.Units<unknown>, B extends New.Units<unknown>> = A["table"] & B["table"];

/** A graph's table after a package with definition `P`. `Fixed` are the spellings that no edge can change. */
export type WithPackage<G, P, Fixed> =
  IsAny<P> extends true
    ? G & { "(open)": true }
    : [P] extends [{ "~table": infer Table }]
      ? Both<Old.Units<G>, New.Units<Table>>
      : IsReadable<P> extends true
        ? Both<Old.Units<G>, New.Units<Flat<Additions<P, G, Fixed>>>>
        : G & { "(open)": true };
