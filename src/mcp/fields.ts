import { z } from "zod";
import type { OpenGraph } from "../api/open-graph.js";
import { fail } from "../errors/error.js";
import type { AnyQuantity } from "../quantity/types.js";
import type { AnyUnit } from "../unit/types.js";
import { blame, type Path } from "./tool.js";

/** A parameter that holds unit text. */
export const unitText = (role: string): z.ZodString =>
  z.string().max(256).describe(`${role}, such as "km/h", "mg/kg/day", "W/(m^2*K)" or "degF". Case-sensitive.`);

export const unitAt = (graph: OpenGraph, path: Path, text: string): AnyUnit => blame(path, () => graph.unit(text));

/** A quantity in a result. */
export const quantityFields = {
  value: z.number(),
  unit: z.string().describe("Unit text that any tool here accepts."),
  dimension: z.string(),
};

export function quantityResult({ value, unit, dimension }: AnyQuantity): {
  value: number;
  unit: string;
  dimension: string;
} {
  if (!Number.isFinite(value)) fail("invalid_value", `The result is ${value}`);
  return { value, unit: unit.toJSON(), dimension: dimension.name };
}
