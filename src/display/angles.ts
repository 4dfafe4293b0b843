import { type Product, powersOf } from "../syntax/product.js";

/**
 * Whether a unit is per revolution, per degree or the like, so that no other unit may be shown for it: with the angle
 * left out, a feed of 5 mm/rev would be 0.8 mm. A radian may be left out, since that changes no digit.
 */
export function isPerAngle(product: Product): boolean {
  const withoutRadians = product.filter(({ atom, scale }) => atom.name !== "radian" || scale);
  return [product, withoutRadians].every((factors) => (powersOf(factors).get("angle") ?? 0) < 0);
}
