import { attempt, fail, show } from "../errors/error.js";
import { Measure } from "../quantity/measure.js";
import type { QuantityJSON } from "../quantity/types.js";
import type { UnitValue } from "../unit/unit.js";
import { expectTarget, inputSchema, type JSONSchema, storedSchema } from "./json-schema.js";
import { readJSON } from "./read.js";
import { readText, settingsOf } from "../text/parse.js";

/** A Standard Schema and a Standard JSON Schema (version 1) that takes text or the JSON form, and gives a `Q`. */
export interface QuantitySchema<Q> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      input: unknown,
    ) =>
      { readonly value: Q; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] };
    /** What is accepted, and the JSON of the result, for `"draft-2020-12"`, `"draft-07"` or `"openapi-3.0"`. */
    readonly jsonSchema: {
      readonly input: (options: { readonly target: string }) => JSONSchema;
      readonly output: (options: { readonly target: string }) => JSONSchema;
    };
    readonly types?: { readonly input: string | QuantityJSON; readonly output: Q } | undefined;
  };
}

/** `parse` reads "NaN m", since `toString` writes it. Nobody means it in a form. */
function finite(result: Measure, input: string | number): Measure {
  const isFinite = Number.isFinite(result.value) && Number.isFinite(result.uncertainty);
  return isFinite ? result : fail("invalid_value", `Expected a finite number, not ${show(input)}`);
}

/** `quantitySchema`, for a unit that has been looked up. */
export function schemaOf(
  unit: UnitValue,
  options: { readonly locale?: string | undefined; readonly defaultUnit?: unknown } | undefined,
): QuantitySchema<unknown> {
  const settings = settingsOf(unit.registry, { ...options, expect: unit });
  function read(input: unknown): Measure {
    if (typeof input === "string") return finite(readText(input, settings), input);
    if (typeof input === "number" && settings.defaultUnit)
      return finite(new Measure(input, settings.defaultUnit), input);
    return readJSON(settings.registry, input);
  }
  function check(input: unknown): { value: unknown } {
    const value = read(input);
    value.unit.expectLike(unit);
    return { value: value.as(unit) };
  }
  return {
    "~standard": {
      version: 1,
      vendor: "measurand",
      validate: (input) =>
        attempt(
          () => check(input),
          ({ message }) => ({ issues: [{ message }] }),
        ),
      jsonSchema: {
        input({ target }) {
          expectTarget(target);
          return inputSchema(unit, settings.defaultUnit);
        },
        output({ target }) {
          expectTarget(target);
          return storedSchema(unit);
        },
      },
    },
  };
}
