import type { Completing, Meaning, UnitArgument, UnitLike } from "../../types/argument.js";
import type { Dimension, IfSingle } from "../../types/dimension.js";
import type { Sealed } from "../../types/read.js";
import { currentRegistry } from "../api/current.js";
import type { BuiltinUnits } from "../catalog/builtin.js";
import { expectNumber } from "../errors/error.js";
import type { UnitValue } from "../graph/unit.js";
import { asMeasure, Measure } from "../quantity/measure.js";
import type { QuantityIn } from "../quantity/types.js";
import type { Known, SI } from "./types.js";

type NotStatic = "An SI value has no run-time check: its unit must be known to the compiler";

type CheckStatic<U, D> = [U] extends [Completing]
  ? UnitArgument<U, BuiltinUnits, D>
  : [U] extends [UnitArgument<U, BuiltinUnits, D>]
    ? Dimension extends Meaning<U, BuiltinUnits>[0]
      ? NotStatic
      : U
    : UnitArgument<U, BuiltinUnits, D>;

interface Checker<in out U, in out D> {
  result: CheckStatic<U, D> extends infer Result ? Result : never;
  seal: never;
}

/** A unit parameter that, unlike others, refuses what only the run time could check. */
type StaticUnit<U, D = Dimension> = [U] extends [never] ? U : Checker<U, D>[Sealed<U>];

let bases: WeakMap<UnitValue, UnitValue> | undefined;

function baseOf(unit: UnitValue): UnitValue {
  let base = (bases ??= new WeakMap()).get(unit);
  if (!base) bases.set(unit, (base = unit.registry.coherent(unit.dim)));
  return base;
}

/**
 * A value in SI base units. A reading becomes absolute, and an uncertainty is left behind.
 *
 * ```ts
 * import { div, fromSI, si } from "measurand/si";
 *
 * fromSI(div(si(36, "km"), si(1, "h")), "m/s"); // => 10
 * ```
 */
export function si<U extends UnitLike = Completing>(
  value: number,
  unit: StaticUnit<U>,
): SI<Meaning<U, BuiltinUnits>[0]>;
/** A quantity, point or level in SI base units. */
export function si<D extends Dimension>(
  quantity: { readonly value: number; readonly "~dimension": D } & IfSingle<
    D,
    IfSingle<D["length"], unknown, NotStatic>,
    NotStatic
  >,
): SI<D>;
export function si(given: unknown, text?: unknown): unknown {
  const { value, unit } =
    text === undefined ? asMeasure(given) : { value: expectNumber(given), unit: currentRegistry().own(text) };
  return unit.into(baseOf(unit)).map.apply(value);
}

/** The number of that unit in an SI value. */
export function fromSI<D extends Dimension, U extends UnitLike = Completing>(
  value: SI<D> & NoInfer<Known<D>>,
  unit: StaticUnit<U, NoInfer<D>>,
): number {
  const target = currentRegistry().own(unit);
  return baseOf(target).into(target).map.apply(expectNumber(value));
}

/** An SI value as a quantity in that unit. */
export function toQuantity<D extends Dimension, U extends UnitLike = Completing>(
  value: SI<D> & NoInfer<Known<D>>,
  unit: StaticUnit<U, NoInfer<D>>,
): QuantityIn<U> {
  const target = currentRegistry().own(unit);
  return new Measure(expectNumber(value), baseOf(target), null).to(target) as never;
}
