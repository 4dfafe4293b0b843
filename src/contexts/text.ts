// Facts as the command line and the MCP server are given them.
import type { Laws } from "../../types/context.js";
import type { OpenGraph } from "../api/open-graph.js";
import { fail, show } from "../errors/error.js";
import { clearWinner, closest } from "../errors/similar.js";
import type { AnyQuantity } from "../quantity/types.js";
import { massEnergy, natural, reciprocal, spectral, thermal } from "./laws.js";
import type { Context } from "./types.js";

const LAWS = new Map<string, Context>(
  Object.entries({ reciprocal, spectral, thermal, massEnergy, natural } satisfies Record<keyof Laws, Context>),
);

/** The names of the ready-made contexts, for a message. */
export const LAW_NAMES = [...LAWS.keys()].join(", ");

/** A ready-made context by its name, or a quantity. */
export function readFact(graph: OpenGraph, text: string, locale?: string): AnyQuantity | Context {
  const law = LAWS.get(text);
  if (law) return law;
  if (/\p{N}/u.test(text)) return graph.parse(text, { locale });
  return fail("invalid_value", `A fact is a quantity, such as '0.84 kg/L', or one of ${LAW_NAMES}; not ${show(text)}`, {
    likelyFix: clearWinner(closest(text, LAWS))?.spelling,
  });
}
