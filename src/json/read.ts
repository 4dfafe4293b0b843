import { withWeight } from "../algebra/form.js";
import { DIFFERENCE } from "../algebra/weight.js";
import { MeasureArray } from "../array/array.js";
import { expectNumbers } from "../array/converter.js";
import { attempt, fail, show } from "../errors/error.js";
import { Measure, measured } from "../quantity/measure.js";
import { readStoredUnit } from "../syntax/read.js";
import { source } from "../uncertainty/spread.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";

type Data = Record<string, unknown>;

const isData = (value: unknown): value is Data => typeof value === "object" && value !== null;

/** The numbers that JSON lacks, as the format writes them. */
export const NUMBERS_AS_TEXT: readonly unknown[] = ["NaN", "Infinity", "-Infinity", "-0"];

function storedNumber(key: string, value: unknown): number {
  if (typeof value === "number" || NUMBERS_AS_TEXT.includes(value)) return Number(value);
  return fail("invalid_value", `'${key}' must be a number, not ${show(value)}`);
}

function storedUnit(registry: Registry, text: unknown, difference: unknown): UnitValue {
  if (typeof text !== "string") fail("invalid_value", `'unit' must be text, not ${show(text)}`);
  // Only what the grammar has stopped taking since the first release is read a second time.
  const unit = attempt(
    () => registry.unit(text),
    () => registry.unitOf(readStoredUnit(text, registry.vocabulary)),
  );
  if (typeof (difference ?? false) !== "boolean" || (difference && unit.kind !== "quantity"))
    fail("invalid_value", `'difference' cannot be ${show(difference)} here`);
  return difference ? registry.intern(withWeight(unit, DIFFERENCE)) : unit;
}

/** Of a unit object, a structured clone keeps the enumerable fields. */
const isClonedUnit = (unit: unknown): unit is Data => isData(unit) && typeof unit.ascii === "string";

/** A structured clone of a quantity, as the JSON that the quantity would have given. */
const jsonOfClone = ({ value, record }: Data, unit: Data): Data => ({
  value,
  unit: unit.ascii,
  difference: unit.marked,
  uncertainty: isData(record) ? storedNumber("uncertainty", record.copy) : undefined,
});

/** Reads format 1, or a structured clone. Keys that it does not know are the application's own. */
export function readJSON(registry: Registry, json: unknown): Measure {
  if (!isData(json)) fail("invalid_value", `Expected { value, unit }, not ${show(json)}`);
  if (json instanceof Measure)
    return measured(json.value, registry.join(json.unit.registry).adopt(json.unit), json.spread);
  const { value, unit, uncertainty, difference, format } = isClonedUnit(json.unit)
    ? jsonOfClone(json, json.unit)
    : json;
  if ((format ?? 1) !== 1) fail("invalid_value", `This release reads format 1, not ${show(format)}`);
  const number = storedNumber("value", value);
  const stored = storedUnit(registry, unit, difference);
  const deviation = storedNumber("uncertainty", uncertainty ?? 0);
  if (deviation < 0) fail("invalid_value", `An uncertainty must be zero or more, not ${deviation}`);
  return measured(number, stored, deviation === 0 ? null : source(deviation));
}

/** Reads the JSON of an array, which is a list of quantities, or a structured clone of one. */
export function readArrayJSON(registry: Registry, json: unknown): MeasureArray {
  if (isData(json) && isClonedUnit(json.unit) && isData(json.numbers)) {
    const unit = storedUnit(registry, json.unit.ascii, json.unit.marked);
    return new MeasureArray(new Float64Array(expectNumbers(json.numbers.copy)), unit);
  }
  if (!Array.isArray(json)) fail("invalid_value", `Expected a list of quantities, not ${show(json)}`);
  const items = json.map((item) => readJSON(registry, item));
  const { unit } = items[0] ?? fail("invalid_value", "The list is empty, so the array has no unit");
  return new MeasureArray(
    Float64Array.from(items, (item) => (item.unit === unit ? item.value : item.in(unit))),
    unit,
  );
}

const KEYS: readonly string[] = ["value", "unit", "uncertainty", "difference"];

/** A quantity for an object that has the keys of the format and no others, and that reads as one. Else the value itself. */
export function revive(registry: Registry, value: unknown): unknown {
  const hasTheKeys =
    isData(value) && typeof value.unit === "string" && Object.keys(value).every((key) => KEYS.includes(key));
  return (hasTheKeys ? attempt(() => readJSON(registry, value)) : undefined) ?? value;
}
