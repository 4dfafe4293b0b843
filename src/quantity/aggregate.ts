import { fail } from "../errors/error.js";
import { expectAmount, weightOf, withWeight } from "../algebra/form.js";
import { commonWeight } from "../algebra/weight.js";
import type { UnitValue } from "../unit/unit.js";
import { levelPlusLevel, pointPlusPoint } from "../syntax/messages.js";
import { asMeasure, comparandOf, Measure, measured, operandOf } from "./measure.js";
import { propagate, type Spread } from "../uncertainty/spread.js";
import type { ExtremeFunction, HypotFunction, ListOf, NoLevels, NoReadings } from "./aggregate-types.js";
import type { AnyQuantity, Compared } from "./types.js";

/** The members of a list that is not empty and has one dimension. */
export function members(list: unknown): [Measure, ...Measure[]] {
  if (typeof list !== "object" || !list || !(Symbol.iterator in list))
    fail("invalid_value", "Expected a list of quantities");
  const items = [...(list as Iterable<unknown>)].map(asMeasure);
  const first = items[0] ?? fail("invalid_value", "The list is empty, so the result has no unit");
  const other = items.find(({ unit }) => unit.dim.formula !== first.unit.dim.formula);
  if (other) {
    other.unit.expectLike(first.unit);
    fail("dimension_mismatch", `A list needs one dimension: convert '${other.unit}' to '${first.unit}'`);
  }
  return items as [Measure];
}

/** Σ values / divisor, by Neumaier's summation: the rounding error of each step is kept and added at the end. */
export function accurateSum(values: readonly number[] | Float64Array, divisor = 1): number {
  let [total, lost] = [0, 0];
  for (const x of values) {
    const next = total + x;
    lost += Math.abs(total) >= Math.abs(x) ? total - next + x : x - next + total;
    total = next;
  }
  if (Number.isFinite(total)) return (total + lost) / divisor;
  // The mean may be in range where the sum is not.
  return divisor === 1 ? total : accurateSum(values.map((x) => x / divisor));
}

/** Σ items / divisor, in `unit`. */
function total(items: readonly Measure[], divisor: number, unit: UnitValue): Measure {
  let spread: Spread | null = null;
  const values = items.map((item) => {
    const converted = item.unit === unit ? item : item.to(unit);
    spread = propagate(spread, 1, converted.spread, 1 / divisor);
    return converted.value;
  });
  return measured(accurateSum(values, divisor), unit, spread);
}

/** `unit`, for a value that stands for all of `units`, as their mean or their least does. */
export function standingFor(units: readonly UnitValue[], unit: UnitValue): UnitValue {
  if (unit.kind !== "quantity" || units.every((each) => each === unit || (each.scalesFreely && !each.isDifference)))
    return unit;
  return unit.registry.intern(withWeight(unit, commonWeight([...new Set(units)].map(weightOf))));
}

const unitsOf = (items: readonly Measure[]): UnitValue[] => items.map(({ unit }) => unit);

export function refuseSum(kind: string): void {
  if (kind !== "quantity") fail("invalid_operation", kind === "point" ? pointPlusPoint : levelPlusLevel);
}

/** The sum of a list, in the unit of its first member. */
export function sum<Q extends AnyQuantity>(list: NoReadings<Q, ListOf<Q>>): Q {
  const items = members(list);
  for (const { kind } of items) refuseSum(kind);
  return total(
    items,
    1,
    unitsOf(items).reduce((soFar, unit) => soFar.plus(unit).unit),
  ) as never;
}

/** The mean of a list of quantities or points, in the unit of its first member. */
export function mean<Q extends AnyQuantity>(list: NoLevels<Q, ListOf<Q>>): Q {
  const items = members(list);
  for (const { kind } of items) if (kind === "level") refuseSum(kind);
  // Each way round, so that a difference among readings is refused wherever it stands.
  const reading = items.find(({ kind }) => kind === "point");
  if (reading) for (const { unit } of items) unit.into(reading.unit);
  return total(items, items.length, standingFor(unitsOf(items), items[0].unit)) as never;
}

/** The arguments of a function that takes one list, or the values themselves. `read` makes a value of a number. */
function operands(args: readonly unknown[], read: typeof comparandOf): [Measure, ...Measure[]] {
  if (args.length === 0) return members([]);
  const values = args.filter((each) => each instanceof Measure);
  const model = values.find(({ kind }) => kind !== "quantity") ?? values[0];
  if (!model && args.length === 1) return members(args[0]);
  // `values.reduce(max)` passes an index and the list too.
  if (args.length === 4 && typeof args[2] === "number" && Array.isArray(args[3]))
    return operands(args.slice(0, 2), read);
  return args.map((each) => (model ? read(model, each) : asMeasure(each))) as [Measure];
}

/** One of several values in these units. It keeps its own unit, but among points it becomes one. */
export function chosenFrom(units: readonly UnitValue[], chosen: Measure): Measure {
  const point = units.find(({ kind }) => kind === "point");
  if (point && chosen.kind !== "point") return chosen.to(point);
  const unit = standingFor(units, chosen.unit);
  return unit === chosen.unit ? chosen : measured(chosen.value, unit, chosen.spread);
}

/** NaN wins, as in `Math.min`. */
function extreme(args: unknown[], sign: number): never {
  const items = operands(args, comparandOf);
  for (const { unit } of items) unit.expectLike(items[0].unit);
  const winner = items.reduce((best, item) => (item.compare(best) === sign || Number.isNaN(item.value) ? item : best));
  return chosenFrom(unitsOf(items), winner) as never;
}

/** The least of a list, or of two or more values, in its own unit. Beside a point, it becomes one. */
export const min: ExtremeFunction = (...args: unknown[]) => extreme(args, -1);

/** The greatest of a list, or of two or more values, in its own unit. Beside a point, it becomes one. */
export const max: ExtremeFunction = (...args: unknown[]) => extreme(args, 1);

export const refuseBounds = (low: Measure | number, high: Measure | number): never =>
  fail("invalid_value", `The bounds are not in order: ${low} and ${high}`);

type Bound<Q extends AnyQuantity, N> = Compared<Q["~dimension"]["is"], Q["kind"], N>;

/** `value`, or the bound that it has passed, in the unit of `value`. */
export function clamp<Q extends AnyQuantity, N = unknown>(value: Q, low: Bound<Q, N>, high: Bound<Q, N>): Q {
  const x = asMeasure(value);
  const [least, most] = [comparandOf(x, low), comparandOf(x, high)];
  const [from, to] = [least.to(x.unit), most.to(x.unit)];
  // Ties are settled on the values as written, before a conversion has rounded them.
  if (!from.lte(to) && !least.eq(most)) refuseBounds(least, most);
  const inPlaceOfValue = (bound: Measure): never =>
    (x.unit.isAbsolute ? measured(bound.value, bound.unit.registry.adopt(x.unit), bound.spread) : bound) as never;
  if (x.lt(from) && !x.eq(least)) return inPlaceOfValue(from);
  return x.gt(to) && !x.eq(most) ? inPlaceOfValue(to) : (x as never);
}

/** The root of the sum of the squares of a list, or of two or more quantities, in the unit of the first. */
export const hypot: HypotFunction = (...args: unknown[]) => {
  const items = operands(args, operandOf);
  const [{ unit }] = items;
  for (const item of items) expectAmount(item.unit);
  const parts = items.map((item) => item.to(unit));
  const length = parts.reduce((soFar, { value }) => Math.hypot(soFar, value), 0);
  // At the origin there is no derivative; the slope along each axis is 1.
  const spread = parts.reduce<Spread | null>(
    (soFar, part) => propagate(soFar, 1, part.spread, length ? part.value / length : 1),
    null,
  );
  return measured(length, unit, spread) as never;
};
