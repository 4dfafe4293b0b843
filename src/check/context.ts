import type ts from "typescript";
import type { Units } from "./values/units.js";

/** The compiler is a parameter: each host brings its own, and none is bundled. */
export type Compiler = typeof ts;

export interface CheckOptions {
  /** Whether units are guessed from names, prose and labels. */
  readonly names: boolean;
  /** Whether a bare number has no dimension, and a number of unknown unit in a product is a finding. */
  readonly strict: boolean;
}

/** All that the check of one program works with. */
export interface Context {
  readonly ts: Compiler;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly units: Units;
  readonly options: CheckOptions;
}

/** `compute`, with each answer kept for as long as the program is. After an edit the program is new, so none is stale. */
export function remembered<Key, Answer>(compute: (cx: Context, key: Key) => Answer): (cx: Context, key: Key) => Answer {
  const tables = new WeakMap<Context, Map<Key, Answer>>();
  return (cx, key) => {
    let table = tables.get(cx);
    if (!table) tables.set(cx, (table = new Map()));
    if (!table.has(key)) table.set(key, compute(cx, key));
    return table.get(key) as Answer;
  };
}
