import type { Completing, Meaning, UnitArgument, UnitLike } from "../../types/argument.js";
import type { Held } from "../../types/held.js";
import type { Dimension, Kin } from "../../types/dimension.js";
import type { Sealed } from "../../types/read.js";
import { builtinRegistry } from "../unit/current.js";
import type { BuiltinUnits } from "../../generated/tables.js";
import { isVectorBase } from "../dimension/dimension.js";
import { expectNumber, fail } from "../errors/error.js";
import type { UnitValue } from "../unit/unit.js";
import { asMeasure, Measure } from "../quantity/measure.js";
import type { QuantityIn } from "../quantity/types.js";
import type { IfKnown, Known, SI } from "./types.js";

type NotStatic = "An SI value has no run-time check: its unit must be known to the compiler";

type CheckText<U, D> = [U] extends [Completing]
  ? UnitArgument<U, BuiltinUnits, D>
  : [U] extends [UnitArgument<U, BuiltinUnits, D>]
    ? Dimension extends Meaning<U, BuiltinUnits>[0]
      ? NotStatic
      : U
    : UnitArgument<U, BuiltinUnits, D>;

/** The dimensions of the texts in a union. "m" | "s" | Unit<Mass> → Length | Time */
type Spelt<U> = U extends string ? Meaning<U, BuiltinUnits>[0] : never;

/** `Then`, if each text in `U` converts to `D`. The first test lets a generic `Unit<D>` through, where the second would wait. */
type IfAgreed<U, D, Then> = [Spelt<U>] extends [never] ? Then : [Spelt<U>] extends [D | Kin<D>] ? Then : NotStatic;

/** A unit object has one known dimension, and that is `D` if `D` is given. Any text in a union with it agrees. */
type CheckObject<U extends UnitLike, D> = IfAgreed<
  U,
  DimensionIn<U>,
  IfKnown<DimensionIn<U>, UnitArgument<U, BuiltinUnits, D>, NotStatic>
>;

interface Checker<in out U extends UnitLike, in out D> {
  result: [U] extends [string] ? (CheckText<U, D> extends infer Result ? Result : never) : CheckObject<U, D>;
  seal: never;
}

/** A unit parameter that, unlike others, refuses what only the run time could check. */
type StaticUnit<U extends UnitLike, D = Dimension> = [U] extends [never] ? U : Checker<U, D>[Sealed<U>];

/** "km" → Length */
type DimensionIn<U extends UnitLike> = [U] extends [string]
  ? Meaning<U, BuiltinUnits>[0]
  : Exclude<U, string>["~dimension"]["is"];

let bases: WeakMap<UnitValue, UnitValue> | undefined;

/** The default graph's base units, whatever graph `unit` is from: a bare number cannot say whose it is in. */
function baseOf(unit: UnitValue): UnitValue {
  let base = (bases ??= new WeakMap()).get(unit);
  if (!base) {
    const builtin = builtinRegistry();
    const foreign = [...unit.dim.powers.keys()].find(
      (name) => !isVectorBase(name) && !builtin.contents.dimensions.has(name),
    );
    if (foreign) fail("invalid_operation", `The SI has no base unit of ${foreign}`);
    bases.set(unit, (base = builtin.coherent(unit.dim)));
  }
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
export function si<U extends UnitLike = Completing>(value: number, unit: StaticUnit<U>): SI<DimensionIn<U>>;
/** A quantity, point or level in SI base units. */
export function si<D extends Dimension>(
  quantity: { readonly value: number; readonly "~dimension": Held<D> } & IfKnown<D, unknown, NotStatic>,
): SI<D>;
export function si(given: unknown, text?: unknown): unknown {
  const { value, unit } =
    typeof given === "object" ? asMeasure(given) : { value: expectNumber(given), unit: builtinRegistry().own(text) };
  return unit.into(baseOf(unit)).map.apply(value);
}

/** The number of that unit in an SI value. */
export function fromSI<D extends Dimension, U extends UnitLike = Completing>(
  value: SI<D> & NoInfer<Known<D>>,
  unit: StaticUnit<U, D>,
): number {
  const target = builtinRegistry().own(unit);
  return baseOf(target).into(target).map.apply(expectNumber(value));
}

/** An SI value as a quantity in that unit. */
export function toQuantity<D extends Dimension, U extends UnitLike = Completing>(
  value: SI<D> & NoInfer<Known<D>>,
  unit: StaticUnit<U, D>,
): QuantityIn<U> {
  const target = builtinRegistry().own(unit);
  return new Measure(expectNumber(value), baseOf(target)).to(target) as never;
}
