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
  /** The answers of each remembered function. */
  readonly memory: Map<unknown, unknown>[];
}

let rememberedFunctions = 0;

/** `compute`, with each answer kept for as long as the program is. After an edit the program is new, so none is stale. */
export function remembered<Key, Answer>(compute: (cx: Context, key: Key) => Answer): (cx: Context, key: Key) => Answer {
  const slot = rememberedFunctions++;
  return (cx, key) => {
    const table = (cx.memory[slot] ??= new Map()) as Map<Key, Answer>;
    let answer = table.get(key);
    if (answer === undefined && !table.has(key)) table.set(key, (answer = compute(cx, key)));
    return answer as Answer;
  };
}
