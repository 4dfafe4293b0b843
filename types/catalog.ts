import type { DimensionNames } from "./name-table.js";

// The twin of src/catalog/subject.ts.

/** One built-in unit, as far as the compiler needs it. */
interface Row {
  readonly names: readonly [singular: string, plural: string];
  /** The printed symbol, then the aliases. With none, the name is printed. */
  readonly symbols: readonly string[];
  readonly dimension: keyof DimensionNames;
  readonly trait: "prefixed" | "quantity" | "point" | "level";
}

/** "m metre" → ["m", "metre"] */
type Split<S extends string> = S extends `${infer Word} ${infer Rest}` ? [Word, ...Split<Rest>] : [S];

/** "centur(y|ies)" → ["century", "centuries"] */
type Names<S extends string> = S extends `${infer Head}(${infer Endings})${infer Tail}`
  ? Endings extends `${infer One}|${infer Many}`
    ? [`${Head}${One}${Tail}`, `${Head}${Many}${Tail}`]
    : [`${Head}${Tail}`, `${Head}${Endings}${Tail}`]
  : [S, `${S}s`];

/** "bar_gauge barg = bar +1.01325" → ["bar_gauge barg", "point"] */
type Sides<Line extends string> = Line extends `${infer Words} ~ ${string}`
  ? [Words, "level"]
  : Line extends `${infer Words} = ${infer Definition}`
    ? [Words, Definition extends `${string} ${"+" | "-"}${string}` ? "point" : "quantity"]
    : [Line, "quantity"];

type RowOf<Line extends string, Dimension, Trait = Sides<Line>[1]> = Line extends `*${infer Rest}`
  ? RowOf<Rest, Dimension, "prefixed">
  : Split<Sides<Line>[0]> extends [infer Name extends string, ...infer Symbols]
    ? { names: Names<Name>; symbols: Symbols; dimension: Dimension; trait: Trait }
    : never;

/** The text of a subject → the union of its rows. */
export type RowsOf<Table extends string, Dimension = never, Rows = never> = Table extends `${infer Line}\n${infer Rest}`
  ? Line extends ` ${infer Unit}`
    ? RowsOf<Rest, Dimension, Rows | RowOf<Unit, Dimension>>
    : RowsOf<Rest, Line extends `${infer Heading}:` ? Heading : Dimension, Rows>
  : Extract<Rows, Row>;

type Words<R extends Row | string> = R extends Row
  ? R["names"][number] | R["symbols"][number]
  : `(ambiguous)${R & string}`;

type RowEntry<R extends Row, D = DimensionNames[R["dimension"]]> = R["trait"] extends "prefixed"
  ? R["symbols"] extends readonly [infer Symbol, ...infer Aliases]
    ? [D, "quantity", Symbol | Aliases[number], R["names"][number] | Aliases[number]]
    : [D, "quantity", R["names"][0], R["names"][number]]
  : [D, R["trait"], never, never];

/**
 * The rows of a subject, and the words that it refuses → its table. The condition leaves the result without a
 * name, so the build writes the finished table into the declarations and users' compilers never compute it.
 */
export type SubjectTable<R extends Row, Ambiguous> = [R] extends [unknown]
  ? {
      [Each in R | (keyof Ambiguous & string) as Words<Each>]: Each extends Row
        ? RowEntry<Each>
        : Ambiguous[Each & keyof Ambiguous];
    }
  : never;
