import type { ConversionMap } from "../map/maps.js";
import type { Measure } from "../quantity/measure.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";

/** The unit of a term; none for a bare number. */
export type Sort = UnitValue | undefined;

/** A bare number stays one for as long as it meets only others. */
export type Value = Measure | number;

/** A function in a formula, once for each back end. */
export interface Callee {
  /** Takes the numbers of its operands, each after its map. */
  readonly onNumbers: (...numbers: number[]) => number;
  /** Takes the operands as they are. */
  readonly onValues: (values: readonly Value[], home: Registry) => Value;
}

/** `map` takes a number into the unit that the step works in. */
export interface Argument {
  readonly plan: Plan;
  readonly map?: ConversionMap | undefined;
}

/** One step of a calculation. A `map` is applied to the result, except in a sum, which is (left ± map(right)) × scale. */
export type Step =
  | { readonly type: "constant"; readonly value: number }
  | { readonly type: "input"; readonly index: number }
  | { readonly type: "*" | "/"; readonly left: Plan; readonly right: Plan; readonly map?: ConversionMap | undefined }
  | { readonly type: "+" | "-"; readonly left: Plan; readonly right: Argument; readonly scale: number }
  | {
      readonly type: "power";
      readonly base: Argument;
      readonly exponent: number;
      readonly map?: ConversionMap | undefined;
    }
  | { readonly type: "call"; readonly callee: Callee; readonly operands: readonly Argument[] }
  | { readonly type: "if"; readonly condition: Plan; readonly branches: readonly [Argument, Argument] };

/** A formula whose units are settled: nothing in it is left to refuse, or to convert, but by its maps. */
export type Plan = Step & { readonly unit: Sort };

export const constant = (value: number, unit?: UnitValue): Plan => ({ type: "constant", value, unit });

export const argument = (plan: Plan, target: UnitValue, home: Registry): Argument => ({
  plan,
  map: (plan.unit ?? home.unit("1")).into(target).map,
});

export const call = (callee: Callee, operands: Argument[], unit: Sort): Plan => ({
  type: "call",
  callee,
  operands,
  unit,
});
