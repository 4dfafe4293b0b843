import type { Conversion } from "../algebra/conversion.js";
import type { UnitValue } from "./unit.js";

/**
 * What a unit was last used with, where the arithmetic on the values is all there is to do. A loop finds its
 * operand here with one comparison, and no lookup.
 */
export class Latest {
  factor: UnitValue | null = null;
  product: UnitValue | null = null;
  divisor: UnitValue | null = null;
  quotient: UnitValue | null = null;
  square: UnitValue | null = null;
  addend: UnitValue | null = null;
  subtrahend: UnitValue | null = null;
  target: unknown = null;
  conversion: Conversion | null = null;

  clear(): void {
    Object.assign(this, new Latest());
  }
}
