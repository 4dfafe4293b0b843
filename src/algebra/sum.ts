import { fail } from "../errors/error.js";
import { differenceOf } from "../syntax/lookup.js";
import { levelPlusLevel, pointPlusPoint } from "../syntax/messages.js";
import { single } from "../syntax/product.js";
import { expectDimension, pathBetween } from "./conversion.js";
import { Exponential } from "../map/curves.js";
import { AffineMap, chain, type ConversionMap, LinearMap, stepsOf } from "../map/maps.js";
import type { UnitValue } from "../unit/unit.js";

/** A sum or difference is (left ± map(right)) × scale, in `unit`. */
export interface SumRule {
  readonly unit: UnitValue;
  readonly map: ConversionMap;
  readonly scale: number;
  /** Whether the two values add as they stand, in the left one's unit. */
  readonly isDirect: boolean;
}

/** How many decibels one step of a level is: 1 for dBm and dBV, −10 for pH. */
export function decibelsPerStep(level: UnitValue): number {
  const [first, second] = stepsOf(chain(level.registry.network.descent(level.product).map((link) => link.map)));
  const [slope, curve] = first instanceof AffineMap ? [first.a, second] : [1, first];
  if (!(curve instanceof Exponential) || curve.inverted)
    fail("invalid_operation", `'${level}' is not logarithmic: convert it before any arithmetic`);
  const decades = slope * Math.log10(curve.base);
  // A scale of 20·log₁₀ is that of an amplitude, whose square is the power.
  return Math.abs(decades - 0.05) < 1e-9 ? 1 : 10 * decades;
}

/** The unit of a difference of two readings in `point`. */
export const stepOf = (point: UnitValue): UnitValue =>
  point.registry.intern(single({ atom: differenceOf(point.product[0]!.atom) }));

function terms(a: UnitValue, b: UnitValue, subtract: boolean): Omit<SumRule, "isDirect"> {
  const { registry } = a;
  const into = (target: UnitValue): ConversionMap => {
    expectDimension(b, target.dim);
    return pathBetween(registry, b.product, target.product);
  };
  if (b.kind === "quantity") {
    if (a.kind !== "level") return { unit: a, map: into(a.kind === "point" ? stepOf(a) : a), scale: 1 };
    return { unit: a, map: new LinearMap(decibelsPerStep(a)).inverse().compose(into(registry.unit("dB"))), scale: 1 };
  }
  const map = into(a);
  if (a.kind !== b.kind) fail("invalid_operation", `'${b}' is a ${b.kind}: put it first, or convert it to '${a}'`);
  if (!subtract) fail("invalid_operation", a.kind === "point" ? pointPlusPoint : levelPlusLevel);
  return a.kind === "point"
    ? { unit: stepOf(a), map, scale: 1 }
    : { unit: registry.unit("dB"), map, scale: decibelsPerStep(a) };
}

function rule(a: UnitValue, b: UnitValue, subtract: boolean): SumRule {
  const { unit, map, scale } = terms(a, b, subtract);
  return { unit, map, scale, isDirect: unit === a && map instanceof LinearMap && map.a === 1 };
}

export const sumRule = (a: UnitValue, b: UnitValue): SumRule => rule(a, b, false);
export const differenceRule = (a: UnitValue, b: UnitValue): SumRule => rule(a, b, true);
