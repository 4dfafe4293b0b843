import type { Completing, UnitArgument, UnitLike } from "../../types/argument.js";
import type { BuiltinUnits } from "../../generated/tables.js";
import { attempt, expectText } from "../errors/error.js";
import type { AnyQuantity } from "../quantity/types.js";
import { readJSON } from "../json/read.js";
import { currentRegistry } from "../unit/current.js";
import type { AnyUnit } from "../unit/types.js";
import { readCode } from "./read.js";
import { registryFor } from "./scaled.js";
import { readOrSuggest } from "./suggest.js";
import { writeCode } from "./write.js";

/**
 * The unit for a case-sensitive UCUM code, or a `ConversionError` with the position and hints.
 *
 * ```ts
 * import { q } from "measurand";
 * import { ucumUnit } from "measurand/ucum";
 *
 * q(4.5, ucumUnit("10*9/L")).in("1/uL"); // => 4500
 * ```
 */
export function ucumUnit(code: string): AnyUnit {
  return readOrSuggest(expectText(code)) as never;
}

/** Whether `code` is a valid UCUM code, within the limits: that is, whether `ucumUnit` takes it. It never throws. */
export function isUCUM(code: unknown): boolean {
  return typeof code === "string" && attempt(() => readCode(code)) !== undefined;
}

/**
 * The UCUM code for a unit, given as an object or in our own grammar. Throws a `ConversionError` if there is none.
 *
 * ```ts
 * import { toUCUM } from "measurand/ucum";
 *
 * toUCUM("mmHg"); // => "mm[Hg]"
 * ```
 */
export function toUCUM<U extends UnitLike = Completing>(unit: UnitArgument<U, BuiltinUnits>): string {
  return writeCode(currentRegistry().unit(unit));
}

/** Like the main entry's `fromJSON`, but it also knows the units that only UCUM has. */
export function fromJSON(json: unknown): AnyQuantity {
  const { unit } = Object(json) as { unit?: string | { ascii?: unknown } };
  // A structured clone has an object where JSON has text.
  const text = typeof unit === "string" ? unit : unit?.ascii;
  return readJSON(currentRegistry().join(registryFor(typeof text === "string" ? text : "")), json) as never;
}
