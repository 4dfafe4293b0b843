import { addPowers, Dim } from "../dimension/dimension.js";
import { fail } from "../errors/error.js";
import { scaledLevel, scaledPoint } from "../syntax/messages.js";
import { multiply, powersOf, type Product } from "../syntax/product.js";
import { pathBetween } from "./conversion.js";
import type { AffineMap } from "../map/maps.js";
import type { UnitValue } from "../unit/unit.js";

/** The unit of a product, quotient or power, and the factor, if any, that the computed value still needs. */
export interface Outcome {
  readonly unit: UnitValue;
  readonly map: AffineMap | undefined;
}

/** Readings have no size to scale. */
export function expectAmount({ kind }: UnitValue): void {
  if (kind !== "quantity") fail("invalid_operation", kind === "point" ? scaledPoint : scaledLevel);
}

/** Gives `product` the dimension that the compiler found for it, keeping the factors in `kept`. */
function conclude({ registry }: UnitValue, product: Product, dim: Dim, kept: Product): Outcome {
  // rpm·m/m is a frequency to the compiler, since the angle dropped out on the way. "rpm" would say otherwise.
  const unit = new Dim(powersOf(kept)).convertsTo(dim) ? registry.intern(kept, dim) : registry.coherent(dim);
  const rest = multiply(product, unit.product, -1);
  return { unit, map: rest[0] && (pathBetween(registry, rest, []) as AffineMap) };
}

/** A share of something is in that thing's unit: 50 % × 10 kg is 5 kg. */
const withoutShares = (product: Product): Product => product.filter(({ atom }) => atom.dim.family !== "ratio");

/** a × bⁿ. `sharing` moves a ratio into the value. */
export function unitProduct(a: UnitValue, b: UnitValue, n: number, sharing = false): Outcome {
  expectAmount(a);
  expectAmount(b);
  const [product, dim] = [multiply(a.product, b.product, n), a.dim.with(b.dim, n)];
  const isShare =
    sharing && dim.family !== "ratio" && (b.dim.family === "ratio" || (n > 0 && a.dim.family === "ratio"));
  const outcome = conclude(a, product, dim, isShare ? withoutShares(product) : product);
  // A multiple of a difference is still a difference.
  const marked = [a, b].some((unit) => unit.marked && unit.dim.formula === dim.formula);
  return marked ? { unit: a.registry.intern(outcome.unit.product, dim, true), map: outcome.map } : outcome;
}

export const productOf = (a: UnitValue, b: UnitValue): Outcome => unitProduct(a, b, 1, true);
export const quotientOf = (a: UnitValue, b: UnitValue): Outcome => unitProduct(a, b, -1, true);

export function unitPower(a: UnitValue, n: number, sharing = false): Outcome {
  expectAmount(a);
  const product = multiply([], a.product, n);
  const isShare = sharing && n !== 1 && a.dim.family === "ratio";
  return conclude(a, product, new Dim(addPowers([], a.dim.powers, n)), isShare ? withoutShares(product) : product);
}

export const powerOf = (a: UnitValue, n: number): Outcome => unitPower(a, n, true);
