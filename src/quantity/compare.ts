import { expectDimension } from "../algebra/conversion.js";
import type { UnitValue } from "../unit/unit.js";

export interface Valued {
  readonly value: number;
  readonly unit: UnitValue;
}

const order = (a: number, b: number): number => (a < b ? -1 : a > b ? 1 : a === b ? 0 : NaN);

/** A reading as an ordinary amount. */
function absolute(x: Valued): Valued {
  if (x.unit.kind === "quantity") return x;
  const { unit, map } = x.unit.into(x.unit.registry.coherent(x.unit.dim));
  return { value: map.apply(x.value), unit };
}

/** Whether the two are best compared as they stand. Not every amount has a level (0 W has none), and a scale may run backwards. */
function areAlike(a: Valued, b: Valued): boolean {
  return (a.unit.kind === "level") === (b.unit.kind === "level") && !(b.unit.into(a.unit).map.derivative(b.value) < 0);
}

/** −1, 0 or 1; NaN if either value is NaN. */
export function compare(a: Valued, b: Valued): number {
  if (a.unit === b.unit) return order(a.value, b.value);
  expectDimension(b.unit, a.unit.dim);
  if (!areAlike(a, b)) [a, b] = [absolute(a), absolute(b)];
  const forward = order(a.value, b.unit.into(a.unit).map.apply(b.value));
  const backward = order(a.unit.into(b.unit).map.apply(a.value), b.value);
  if (Object.is(forward, backward)) return forward;
  // Against zero or infinity, a tie in one direction is an underflow or an overflow.
  const isExtreme = ({ value, unit }: Valued): boolean =>
    (!value && unit.kind === "quantity" && a.unit.kind === b.unit.kind) || !Number.isFinite(value);
  // Otherwise the directions differ by a rounding. That counts as equal, which keeps `eq` symmetric and makes
  // every quantity equal to its own conversions.
  return isExtreme(a) || isExtreme(b) ? forward || backward : 0;
}
