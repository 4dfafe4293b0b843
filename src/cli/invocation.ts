import type { OpenGraph } from "../api/open-graph.js";
import type { OptionValues } from "./options.js";

/** The command line does not say what to do. */
export class UsageError extends Error {}

/** The command was used rightly, and what it needs is missing or broken. */
export class CannotRun extends Error {}

/** What a command is given. */
export interface Invocation {
  /** The default graph, or with `--strict-units` the strict one, with the packages of `--package`. */
  readonly graph: OpenGraph;
  readonly operands: readonly string[];
  readonly options: OptionValues;
}

/** A command's answer, for people and for programs. */
export interface Answer {
  readonly text: string;
  readonly json: unknown;
  /** The exit status, if it is not 0. */
  readonly status?: number;
}

/** A command that prints for itself, or has nothing to say, gives no answer. */
export type Run = (invocation: Invocation) => Answer | void | Promise<Answer | void>;
