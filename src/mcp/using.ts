import { z } from "zod";
import type { OpenGraph } from "../api/open-graph.js";
import { context } from "../contexts/context.js";
import { LAW_NAMES, readFact } from "../contexts/text.js";
import type { Context } from "../contexts/types.js";
import { blame } from "./tool.js";

const MOST_FACTS = 16;

const fact = z.string().max(256);

/** The parameter of `convert` that gives it facts. */
export const usingOption = z
  .union([fact, z.array(fact).max(MOST_FACTS)])
  .optional()
  .describe(
    'Facts that lead to another dimension: quantities such as a density or a molar mass, as in ["180.156 g/mol"] ' +
      `for mg/dL to mmol/L, and the names ${LAW_NAMES}. For mpg to L/100km, give ["reciprocal"].`,
  );

/** The context of that parameter, if it has any facts. */
export function contextAt(graph: OpenGraph, using: z.infer<typeof usingOption> = []): Context | undefined {
  const pathOf = (index: number): PropertyKey[] => (Array.isArray(using) ? ["using", index] : ["using"]);
  const facts = [using].flat().map((text, i) => blame(pathOf(i), () => readFact(graph, text)));
  return facts.length > 0 ? blame(["using"], () => context(...facts)) : undefined;
}
