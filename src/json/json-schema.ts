import { inWords } from "../dimension/dimension.js";
import { joinUnit } from "../display/format.js";
import { fail, show } from "../errors/error.js";
import type { UnitValue } from "../unit/unit.js";
import { NUMBERS_AS_TEXT } from "./read.js";
import { MAX_LENGTH } from "../text/parse.js";

/** A JSON Schema, as data. */
export type JSONSchema = Record<string, unknown>;

/** The schemas keep to the keywords that all of these share. */
const TARGETS = ["draft-2020-12", "draft-07", "openapi-3.0"];

/** Refuses a version of JSON Schema that we do not write, as Standard JSON Schema asks. */
export function expectTarget(target: unknown): void {
  if (!TARGETS.includes(target as string))
    fail("invalid_value", `Unknown JSON Schema target ${show(target)}: use one of ${TARGETS.join(", ")}`);
}

const storedNumber = (): JSONSchema => ({
  anyOf: [{ type: "number" }, { type: "string", enum: [...NUMBERS_AS_TEXT] }],
});

/** The JSON of a value with the dimension of `unit`. */
export function storedSchema(unit: UnitValue): JSONSchema {
  return {
    type: "object",
    properties: {
      value: storedNumber(),
      unit: { type: "string", description: `A unit of ${inWords(unit.dim)}, such as "${unit.ascii}".` },
      uncertainty: storedNumber(),
      difference: { type: "boolean" },
    },
    required: ["value", "unit"],
  };
}

/** The same, or text. */
export function inputSchema(unit: UnitValue, defaultUnit: UnitValue | undefined): JSONSchema {
  const bare = defaultUnit ? ` A number alone is in "${defaultUnit.ascii}".` : "";
  return {
    description: `A number with a unit of ${inWords(unit.dim)}, such as "${joinUnit("5", unit.ascii)}".${bare}`,
    anyOf: [
      { type: "string", maxLength: MAX_LENGTH },
      storedSchema(unit),
      ...(defaultUnit ? [{ type: "number" }] : []),
    ],
  };
}
