import { isForceTimesArm } from "../algebra/torque.js";
import { attempt } from "../errors/error.js";
import { Measure } from "../quantity/measure.js";
import type { UnitValue } from "../unit/unit.js";
import type { Context } from "./context.js";
import { readAsExpected } from "./intent.js";

/** Data sheets write a torque as N·m or lb-ft, and leave out the radian. Where a strict torque is expected, it is put in. */
export function readAsTorque(text: string, expected: UnitValue, context: Context): Measure | undefined {
  if (expected.dim.name !== "torque") return undefined;
  const radian = new Measure(1, expected.registry.unit("rad"));
  const value = attempt(() => readAsExpected(text, expected.mul(radian.unit), context));
  const isTorque = value && (isForceTimesArm(value.unit) || value.unit.ascii === "foot_pound");
  return isTorque ? value.div(radian) : undefined;
}
