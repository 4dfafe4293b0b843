import { show } from "../errors/error.js";
import type { Scanner } from "../syntax/scan.js";
import type { UnitValue } from "../unit/unit.js";
import { type Separators, readNumber, shifted } from "./number.js";

/** The fields before the last: the "1:" of "1:30", or the "1:30:" of "1:30:15.5". */
const LEADING_FIELDS = /^\d+:(?:[0-5]\d:)?(?=[0-5]\d(?:[.,]\d+)?(?![\d:/(.,]))/;
/** The unit, alone or in a pace such as min/km, of the first of two fields, and of the first of three. */
const UNIT_OF_TWO = /^(?:h|min)(?:$|\/)/;
const UNIT_OF_THREE = /^h(?:$|\/)/;

/** A duration written as on a clock. */
export interface Clock {
  /** In the unit of the first field. */
  readonly value: number;
  readonly fields: number;
}

/** Reads "1:30" or "1:30:15", if it is here. */
export function readClock(scanner: Scanner, separators: Separators | undefined): Clock | undefined {
  const leading = scanner.take(LEADING_FIELDS)?.[0].split(":").slice(0, -1);
  if (!leading) return undefined;
  const fields = [...leading.map(Number), readNumber(scanner, separators)!.value];
  const inLastUnit = fields.reduce((total, field) => total * 60 + field);
  return { value: shifted(inLastUnit / 60 ** leading.length, 0), fields: fields.length };
}

/** Refuses a unit that has no sixtieths for the fields to count, as in the ratio "1:20 mL". */
export function expectClockUnit(unit: UnitValue, { fields }: Clock, scanner: Scanner): void {
  const [pattern, units] = fields === 2 ? [UNIT_OF_TWO, "h or min"] : [UNIT_OF_THREE, "h"];
  if (!pattern.test(unit.ascii))
    scanner.fail(`${show(scanner.text)} is read only as a duration, with the unit of its first number: ${units}`);
}
