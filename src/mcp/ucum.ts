import { z } from "zod";
import { ucumUnit } from "../ucum/functions.js";
import type { AnyUnit } from "../unit/types.js";
import { blame, type Path } from "./tool.js";

/** The parameter of `convert` that makes its units codes. */
export const ucumOption = z
  .boolean()
  .optional()
  .describe(
    'True if both units are UCUM codes, as in FHIR, LOINC and OpenTelemetry: "10*9/L", "mm[Hg]", "Cel". ' +
      "The unit of the result is then a code too, which the other tools do not take.",
  );

export const codeAt = (path: Path, code: string): AnyUnit => blame(path, () => ucumUnit(code));
