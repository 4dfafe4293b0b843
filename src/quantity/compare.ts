import { compareExactly, decimal } from "../dimension/rational.js";
import { AffineMap, applyExactly } from "../map/maps.js";
import { coherentUnit, type Valued } from "../unit/unit.js";

function order(a: number, b: number): number {
  if (a === b) return 0;
  return a < b ? -1 : a > b ? 1 : NaN;
}

/** A reading as an ordinary amount. */
function absolute(x: Valued): Valued {
  if (x.unit.kind === "quantity") return x;
  const { unit, map } = x.unit.into(x.unit.fact(coherentUnit));
  return { value: map.apply(x.value), unit };
}

/** Whether the two are best compared as they stand. Not every amount has a level (0 W has none), and a scale may run backwards. */
function areAlike(a: Valued, b: Valued): boolean {
  if ((a.unit.kind === "level") !== (b.unit.kind === "level")) return false;
  const runsBackwards = b.unit.into(a.unit).map.derivative(b.value) < 0;
  return !runsBackwards;
}

/** More than all the roundings of a conversion can come to, relative to its terms. It only chooses the method. */
export const NEAR_TIE = 1e-14;

/** The order of two values as the decimals that they are written as, in exact arithmetic. */
const orderAsWritten = (a: number, b: number, map: AffineMap): number =>
  compareExactly(decimal(a), applyExactly(map, b));

/** Against zero or infinity, a tie in one direction of conversion is an underflow or an overflow. */
function hasExtreme(a: Valued, b: Valued): boolean {
  const areAmounts = a.unit.kind === "quantity" && b.unit.kind === "quantity";
  return [a, b].some(({ value }) => !Number.isFinite(value) || (value === 0 && areAmounts));
}

/** −1, 0 or 1; NaN if either value is NaN. */
export function compare(left: Valued, right: Valued): number {
  if (left.unit === right.unit) return order(left.value, right.value);
  right.unit.expectLike(left.unit);
  return areAlike(left, right) ? compareAlike(left, right) : compareAlike(absolute(left), absolute(right));
}

function compareAlike(a: Valued, b: Valued): number {
  const { map } = b.unit.into(a.unit);
  const converted = map.apply(b.value);
  const forward = order(a.value, converted);
  const isAffine = map instanceof AffineMap;
  if (isAffine && Math.abs(a.value - converted) > NEAR_TIE * (Math.abs(converted) + Math.abs(map.b))) return forward;
  const backward = order(a.unit.into(b.unit).map.apply(a.value), b.value);
  if (hasExtreme(a, b) || Number.isNaN(forward)) return forward || backward;
  // A value equals its own conversions, however they were rounded. Asking both ways keeps `eq` symmetric.
  if (forward === 0 || forward !== backward) return 0;
  return isAffine ? orderAsWritten(a.value, b.value, map) : forward;
}
