import { attempt } from "../errors/error.js";
import type { UnitValue } from "../unit/unit.js";
import type { QuantityJSON } from "../quantity/types.js";
import { readJSON } from "./json.js";
import { type ParseOptions, parseQuantity } from "./parse.js";

/** A Standard Schema (version 1) that takes text or the JSON form, and gives a `Q`. */
export interface QuantitySchema<Q> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      input: unknown,
    ) =>
      { readonly value: Q; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] };
    readonly types?: { readonly input: string | QuantityJSON; readonly output: Q } | undefined;
  };
}

export function schemaOf(unit: UnitValue, options: ParseOptions | undefined): QuantitySchema<unknown> {
  const { registry } = unit;
  function check(input: unknown): { value: unknown } {
    const value = typeof input === "string" ? parseQuantity(registry, input, options) : readJSON(registry, input);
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
    },
  };
}
