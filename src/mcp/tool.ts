import type { z } from "zod";
import type { OpenGraph } from "../api/open-graph.js";
import { attempt, ConversionError, type ErrorJSON } from "../errors/error.js";

/** Where in a tool's arguments something is: ["factors", 1, "numerator"]. */
export type Path = readonly PropertyKey[];

/** A tool is a pure function of the connection's graph and its arguments, so a fix can be tried out safely. */
export interface Tool<Input extends z.ZodType = z.ZodType, Output extends z.ZodObject = z.ZodObject> {
  readonly name: string;
  readonly description: string;
  readonly input: Input;
  readonly output: Output;
  /** Set if the tool gives the connection a new graph. */
  readonly defines?: true;
  run(graph: OpenGraph, input: z.infer<Input>): { readonly result: z.infer<Output>; readonly graph?: OpenGraph };
}

export const tool = <Input extends z.ZodType, Output extends z.ZodObject>(definition: Tool<Input, Output>): Tool =>
  definition;

class Fault extends Error {
  constructor(
    readonly error: ConversionError,
    readonly path: Path,
  ) {
    super(error.message);
  }
}

/** Runs a step, and lays any `ConversionError` at the argument at `path`. */
export function blame<T>(path: Path, step: () => T): T {
  return attempt(step, (error) => {
    throw new Fault(error, path);
  });
}

/** What a failed call returns. `step` counts the factors of `compute` from 1. */
export type Failure = ErrorJSON & { parameter: string; step?: number };

type Outcome = ReturnType<Tool["run"]>;

function call(tool: Tool, graph: OpenGraph, input: unknown): Outcome | Fault {
  const parsed = tool.input.safeParse(input ?? {});
  if (!parsed.success) {
    const issue = parsed.error.issues[0]!;
    const path = [...issue.path, ...(issue.code === "unrecognized_keys" ? [issue.keys[0]!.slice(0, 64)] : [])];
    const hints = [`See the input schema of ${tool.name}.`];
    return new Fault(
      new ConversionError(issue.code === "too_big" ? "limit_exceeded" : "invalid_value", issue.message.slice(0, 300), {
        hints,
      }),
      path,
    );
  }
  try {
    return tool.run(graph, parsed.data);
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

function replaced(value: unknown, [key, ...rest]: Path, text: string): unknown {
  if (key === undefined) return text;
  const item = replaced((value as Record<PropertyKey, unknown> | undefined)?.[key], rest, text);
  // Unlike an assignment, a computed key makes a property of `__proto__` too.
  return Array.isArray(value) ? value.with(key as number, item) : { ...(value as object), [key]: item };
}

/** Whether the call succeeds once this fix, and those of any later typos, are sent back. */
function fixWorks(tool: Tool, graph: OpenGraph, input: unknown, { error, path }: Fault, rounds = 8): boolean {
  if (!error.likelyFix) return false;
  const fixed = replaced(input, path, error.likelyFix);
  const next = call(tool, graph, fixed);
  return !(next instanceof Fault) || (rounds > 0 && fixWorks(tool, graph, fixed, next, rounds - 1));
}

export function runTool(tool: Tool, graph: OpenGraph, input: unknown): Outcome | { readonly failure: Failure } {
  const outcome = call(tool, graph, input);
  if (!(outcome instanceof Fault)) return outcome;
  const { error, path } = outcome;
  const parameter =
    path
      .map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`))
      .join("")
      .slice(1) || "arguments";
  const failure: Failure = {
    ...error.toJSON(),
    parameter,
    ...(path[0] === "factors" && typeof path[1] === "number" && { step: path[1] + 1 }),
  };
  if (error.likelyFix && !fixWorks(tool, graph, input, outcome)) {
    failure.hints.unshift(`'${error.likelyFix}' is a unit, but the call would still fail with it.`);
    failure.likely_fix = null;
  }
  return { failure };
}
