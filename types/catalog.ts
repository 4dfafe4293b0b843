import type { DimensionNames } from "./name-table.js";

/** How a point or a level is tied to another unit: the rest of an edge that starts at it. */
export interface Tie {
  readonly dst: string;
  readonly factor?: number | string;
  readonly offset?: number | string;
  readonly map?: object;
}

/**
 * One built-in unit.
 * - `name`: its long name, then `|` and the plural if that is not the name with an s.
 * - `symbols`: the printed symbol and the aliases, separated by spaces. A leading `-` prints the name.
 * - `definition`: an exact factor, a space and a unit; `""` for a base unit; or a tie.
 * - `trait`: `"prefixed"` if it takes prefixes; `"point"` or `"level"` if it is a reading.
 */
export type Row = readonly [
  name: string,
  symbols: string,
  dimension: keyof DimensionNames,
  definition: string | Tie,
  trait?: "prefixed" | "point" | "level",
];

type Split<S> = S extends `${infer Word} ${infer Rest}` ? Split<Word> | Split<Rest> : S extends "-" ? never : S;

type Name<S> = S extends `${infer Singular}|${string}` ? Singular : S;

type Names<S> = S extends `${infer Singular}|${infer Plural}` ? Singular | Plural : S | `${S & string}s`;

type Aliases<S> = S extends `${string} ${infer Rest}` ? Split<Rest> : never;

type RowEntry<R extends Row> = R[4] extends "prefixed"
  ? [DimensionNames[R[2]], "quantity", Split<R[1]> | (R[1] extends `-${string}` ? Name<R[0]> : never), Names<R[0]> | Aliases<R[1]>]
  : [DimensionNames[R[2]], R[4] extends string ? R[4] : "quantity", never, never];

/** The rows of a subject → its table of spellings. */
export type RowTable<R extends Row, Ambiguous> = { [Each in R as (Names<Each[0]> | Split<Each[1]>) & string]: RowEntry<Each> } & {
  [Word in keyof Ambiguous & string as `(ambiguous)${Word}`]: Ambiguous[Word];
};
