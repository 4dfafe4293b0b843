import type { Dimension } from "../../types/dimension.js";
import type { Addend, SI } from "./types.js";

export * from "../../generated/si-units.js";

/**
 * How many of `unit` there are in `value`. The unit is a constant of this entry, or any product of them.
 *
 * ```ts
 * import { div, mul } from "measurand/si";
 * import { hour, kilometer, meter, second, valueIn } from "measurand/si/units";
 *
 * valueIn(mul(div(meter, second), 10), div(kilometer, hour)); // => 36
 * ```
 */
export function valueIn<D extends Dimension>(value: SI<D>, unit: NoInfer<Addend<D>>): number;
export function valueIn(value: unknown, unit: unknown): number {
  return (value as number) / (unit as number);
}
