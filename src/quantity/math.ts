import type { Dimension } from "../../types/dimension.js";
import type { Angle, Dimensionless, Ratio } from "../../generated/names.js";
import { currentRegistry } from "../unit/current.js";
import { expectAmount } from "../algebra/form.js";
import { asMeasure, measure, measured, operandOf } from "./measure.js";
import { propagate } from "../uncertainty/spread.js";
import type { Addend, Quantity } from "./types.js";

/** A function of a number, with its derivative. */
export interface Rule {
  /** The unit that the argument is read in: "rad" lets an angle stand for the number, and "%" a ratio. */
  readonly takes: "rad" | "%";
  readonly gives: "rad" | "1";
  readonly f: (x: number) => number;
  readonly slope: (x: number) => number;
}

// prettier-ignore
export const RULES = {
  sin: { takes: "rad", gives: "1", f: Math.sin, slope: Math.cos },
  cos: { takes: "rad", gives: "1", f: Math.cos, slope: (x) => -Math.sin(x) },
  tan: { takes: "rad", gives: "1", f: Math.tan, slope: (x) => 1 / Math.cos(x) ** 2 },
  asin: { takes: "%", gives: "rad", f: Math.asin, slope: (x) => 1 / Math.sqrt(1 - x * x) },
  acos: { takes: "%", gives: "rad", f: Math.acos, slope: (x) => -1 / Math.sqrt(1 - x * x) },
  atan: { takes: "%", gives: "rad", f: Math.atan, slope: (x) => 1 / (1 + x * x) },
  exp: { takes: "%", gives: "1", f: Math.exp, slope: Math.exp },
  log: { takes: "%", gives: "1", f: Math.log, slope: (x) => 1 / x },
  log10: { takes: "%", gives: "1", f: Math.log10, slope: (x) => Math.LOG10E / x },
} satisfies Record<string, Rule>;

export function applyRule(given: unknown, { takes, gives, f, slope }: Rule): never {
  const x = typeof given === "number" ? measure(currentRegistry(), given, "1") : asMeasure(given);
  const { registry } = x.unit;
  expectAmount(x.unit);
  x.unit.expectLike(registry.unit(takes));
  const { value, spread } = x.to(takes === "rad" ? "rad" : "1");
  return measured(f(value), registry.unit(gives), spread && propagate(spread, slope(value))) as never;
}

/** The sine of an angle. A plain number is in radians. */
export const sin = (angle: Quantity<Angle | Dimensionless> | number): Quantity<Dimensionless> =>
  applyRule(angle, RULES.sin);
/** The cosine of an angle. A plain number is in radians. */
export const cos = (angle: Quantity<Angle | Dimensionless> | number): Quantity<Dimensionless> =>
  applyRule(angle, RULES.cos);
/** The tangent of an angle. A plain number is in radians. */
export const tan = (angle: Quantity<Angle | Dimensionless> | number): Quantity<Dimensionless> =>
  applyRule(angle, RULES.tan);
/** The angle, in radians, that has this sine. */
export const asin = (x: Quantity<Dimensionless | Ratio> | number): Quantity<Angle> => applyRule(x, RULES.asin);
/** The angle, in radians, that has this cosine. */
export const acos = (x: Quantity<Dimensionless | Ratio> | number): Quantity<Angle> => applyRule(x, RULES.acos);
/** The angle, in radians, that has this tangent. */
export const atan = (x: Quantity<Dimensionless | Ratio> | number): Quantity<Angle> => applyRule(x, RULES.atan);
/** e to the power of a plain number. */
export const exp = (x: Quantity<Dimensionless | Ratio> | number): Quantity<Dimensionless> => applyRule(x, RULES.exp);
/** The natural logarithm of a plain number. */
export const log = (x: Quantity<Dimensionless | Ratio> | number): Quantity<Dimensionless> => applyRule(x, RULES.log);
/** The logarithm to base 10 of a plain number. */
export const log10 = (x: Quantity<Dimensionless | Ratio> | number): Quantity<Dimensionless> =>
  applyRule(x, RULES.log10);

/** The angle, in radians, of the point (x, y). */
export function atan2<Q extends Quantity<Dimension>>(y: Q, x: Addend<Q["~dimension"]["is"]>): Quantity<Angle> {
  const rise = asMeasure(y);
  const given = operandOf(rise, x);
  expectAmount(rise.unit);
  expectAmount(given.unit);
  const run = given.to(rise.unit);
  const squared = rise.value ** 2 + run.value ** 2;
  const spread = propagate(rise.spread, run.value / squared, run.spread, -rise.value / squared);
  return measured(Math.atan2(rise.value, run.value), rise.unit.registry.unit("rad"), spread) as never;
}
