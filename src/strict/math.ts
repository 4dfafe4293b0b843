import type { Dimension } from "../../types/dimension.js";
import type { StrictAngle } from "../../generated/kinded.js";
import type { Dimensionless, Ratio } from "../../generated/names.js";
import { applyRule, atan2 as angleOf, type Rule, RULES } from "../quantity/math.js";
import { asMeasure, type Measure, measure, measured } from "../quantity/measure.js";
import type { Addend, Quantity } from "../quantity/types.js";
import { homeRegistry } from "./registry.js";
import type { StrictQuantity } from "./types.js";

type Plain = Quantity<Dimensionless | Ratio> | number;

/** A function takes its radian from the graph of its argument, so that must be a strict one. */
function strictly(given: unknown): Measure {
  const home = homeRegistry();
  if (typeof given === "number") return measure(home, given, "1");
  const { value, unit, spread } = asMeasure(given);
  return measured(value, home.join(unit.registry).adopt(unit), spread);
}

const apply = (x: unknown, rule: Rule): never => applyRule(strictly(x), rule);

/** The sine of an angle. A plain number is none: multiply it by a radian. */
export const sin = (angle: Quantity<StrictAngle>): StrictQuantity<Dimensionless> => apply(angle, RULES.sin);
/** The cosine of an angle. A plain number is none: multiply it by a radian. */
export const cos = (angle: Quantity<StrictAngle>): StrictQuantity<Dimensionless> => apply(angle, RULES.cos);
/** The tangent of an angle. A plain number is none: multiply it by a radian. */
export const tan = (angle: Quantity<StrictAngle>): StrictQuantity<Dimensionless> => apply(angle, RULES.tan);
/** The angle, in radians, that has this sine. */
export const asin = (x: Plain): StrictQuantity<StrictAngle> => apply(x, RULES.asin);
/** The angle, in radians, that has this cosine. */
export const acos = (x: Plain): StrictQuantity<StrictAngle> => apply(x, RULES.acos);
/** The angle, in radians, that has this tangent. */
export const atan = (x: Plain): StrictQuantity<StrictAngle> => apply(x, RULES.atan);
/** e to the power of a plain number. */
export const exp = (x: Plain): StrictQuantity<Dimensionless> => apply(x, RULES.exp);
/** The natural logarithm of a plain number. */
export const log = (x: Plain): StrictQuantity<Dimensionless> => apply(x, RULES.log);
/** The logarithm to base 10 of a plain number. */
export const log10 = (x: Plain): StrictQuantity<Dimensionless> => apply(x, RULES.log10);

/** The angle, in radians, of the point (x, y). */
export function atan2<Q extends Quantity<Dimension>>(
  y: Q,
  x: Addend<Q["~dimension"]["is"]>,
): StrictQuantity<StrictAngle> {
  return angleOf(strictly(asMeasure(y)) as never, x as never) as never;
}
