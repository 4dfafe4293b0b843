import { fail, show } from "../errors/error.js";
import type { Registry } from "../unit/registry.js";
import { Measure, measured } from "../quantity/measure.js";

function storedNumber(key: string, value: unknown): number {
  if (typeof value === "number" || ["NaN", "Infinity", "-Infinity", "-0"].includes(value as string))
    return Number(value);
  return fail("invalid_value", `'${key}' must be a number, not ${show(value)}`);
}

/** Reads format 1. Keys that it does not know are the application's own. */
export function readJSON(registry: Registry, json: unknown): Measure {
  if (typeof json !== "object" || !json) fail("invalid_value", `Expected { value, unit }, not ${show(json)}`);
  if (json instanceof Measure) return measured(json.value, registry.own(json.unit), json.spread);
  const { value, unit: text, uncertainty, difference, format } = json as Record<string, unknown>;
  if ((format ?? 1) !== 1) fail("invalid_value", `This release reads format 1, not ${show(format)}`);
  const number = storedNumber("value", value);
  if (typeof text !== "string") fail("invalid_value", `'unit' must be text, not ${show(text)}`);
  const unit = registry.unit(text);
  if (typeof (difference ?? false) !== "boolean" || (difference && unit.kind !== "quantity"))
    fail("invalid_value", `'difference' cannot be ${show(difference)} here`);
  const weight = storedNumber("uncertainty", uncertainty ?? 0);
  if (weight < 0) fail("invalid_value", `An uncertainty must be zero or more, not ${weight}`);
  return measured(
    number,
    difference ? registry.intern(unit.product, unit.dim, true) : unit,
    weight === 0 ? null : { weight },
  );
}
