/** The name by which a compiled script calls the runner's `Hooks`. */
export const HOOKS = "__playground";

/** What a compiled script tells the runner as it goes. */
export interface Hooks {
  /** The top-level statement on this line is next. */
  reach(line: number): void;
  /** A statement marked `// throws` did so. */
  caught(error: unknown): void;
}

/** Something that a program printed or threw. The line is that of the top-level statement. */
export interface Printed {
  kind: "printed" | "caught" | "uncaught";
  text: string;
  line: number | undefined;
}

/** A message from the runner's worker to the page. */
export type Report = Printed | { kind: "started" } | { kind: "finished" };
