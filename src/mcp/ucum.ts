import { z } from "zod";
import type { OpenGraph } from "../api/open-graph.js";
import { ucumUnit } from "../ucum/functions.js";
import { quantityResult } from "./fields.js";
import { blame } from "./tool.js";

/** The parameter of `convert` that makes its units codes. */
export const ucumOption = z
  .boolean()
  .optional()
  .describe(
    'True if both units are UCUM codes, as in FHIR, LOINC and OpenTelemetry: "10*9/L", "mm[Hg]", "Cel". ' +
      "The unit of the result is then a code too, which the other tools do not take.",
  );

interface Request {
  readonly value: number;
  readonly from_unit: string;
  readonly to_unit: string;
}

export function convertCodes(
  graph: OpenGraph,
  { value, from_unit, to_unit }: Request,
): ReturnType<typeof quantityResult> {
  const from = blame(["from_unit"], () => ucumUnit(from_unit));
  const to = blame(["to_unit"], () => ucumUnit(to_unit));
  const convertValue = blame(["to_unit"], () => graph.converter(from, to));
  return { ...blame(["value"], () => quantityResult(graph.q(convertValue(value), to))), unit: to_unit };
}
