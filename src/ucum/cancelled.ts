import { type Product, sameFactor } from "../syntax/product.js";
import { UnitValue } from "../unit/unit.js";

// To a laboratory L/L and g/g are different things, and neither is "1". Our units cancel equal factors, so such a code
// gets a unit object of its own, equal to the plain one, by which the code is found again.

let codes: WeakMap<UnitValue, string> | undefined;

/** Whether some unit stands both above and below the bar. Each part is one symbol of a code, with its exponent. */
export function hasCancelling(parts: readonly Product[]): boolean {
  const terms = parts.flat().filter(({ atom }) => !atom.isNumber);
  return terms.some((a) => terms.some((b) => sameFactor(a, b) && a.exponent * b.exponent < 0));
}

/** A unit equal to `unit` that is written as `code`. */
export function withCode(unit: UnitValue, code: string): UnitValue {
  const twin = new UnitValue(unit.registry, unit, unit.ascii);
  (codes ??= new WeakMap()).set(twin, code);
  return twin;
}

/** The code that a unit was read from, if factors of it have cancelled. */
export const keptCode = (unit: UnitValue): string | undefined => codes?.get(unit);
