import type { DimensionNames } from "./name-table.js";

/** How a point or a level is tied to another unit: the rest of an edge that starts at it. */
export interface Tie {
  readonly dst: string;
  readonly factor?: number | string;
  readonly offset?: number | string;
  readonly map?: () => object;
}

/**
 * One built-in unit.
 * - `name`: its long name, with the plural if that is not the name and an s.
 * - `symbols`: the printed symbol, then the aliases. With none, the name is printed.
 * - `definition`: an exact factor, a space and a unit; `""` for a base unit; or a tie.
 * - `trait`: `"prefixed"` if it takes prefixes; `"point"` or `"level"` if it is a reading.
 */
export type Row = readonly [
  name: string | readonly [singular: string, plural: string],
  symbols: readonly string[],
  dimension: keyof DimensionNames,
  definition: string | Tie,
  trait?: "prefixed" | "point" | "level",
];

/** "meter" → "meter" | "meters" */
type Names<N extends Row[0]> = N extends string ? N | `${N}s` : N[number];

type Words<R extends Row | string> = R extends string ? `(ambiguous)${R}` : Names<R[0]> | R[1][number];

type RowEntry<R extends Row> = R[4] extends "prefixed"
  ? R[1] extends readonly [infer Symbol, ...infer Aliases]
    ? [DimensionNames[R[2]], "quantity", Symbol | Aliases[number], Names<R[0]> | Aliases[number]]
    : [DimensionNames[R[2]], "quantity", R[0] extends string ? R[0] : R[0][0], Names<R[0]>]
  : [DimensionNames[R[2]], R[4] extends string ? R[4] : "quantity", never, never];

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
