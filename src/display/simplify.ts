import { anglesIn, hasHiddenAngle, revolutionsIn } from "../algebra/angles.js";
import { withoutNumbers } from "../algebra/cancel.js";
import { isVectorBase } from "../dimension/dimension.js";
import { attempt } from "../errors/error.js";
import { multiply, type Product, single, soleFactor, type Term } from "../syntax/product.js";
import type { UnitValue } from "../unit/unit.js";
import { isPerAngle } from "./angles.js";

/** km·m → km²: each factor turns into the first one of its dimension. */
function merged(product: Product): Product {
  const first = (term: Term): Term => product.find(({ atom }) => atom.dim.formula === term.atom.dim.formula)!;
  const terms = withoutNumbers(product).map((term) => ({ ...first(term), exponent: term.exponent }));
  return multiply([], terms);
}

/** The unit that the dimension is known by. The gray, the becquerel, the lux and the candela say more than a dimension does. */
export function named(unit: UnitValue): Product | undefined {
  const { registry, product, dim } = unit;
  if (hasHiddenAngle(unit)) return undefined;
  // Hertz count cycles, and what was an angle counts radians.
  const below = product.filter(({ exponent }) => exponent < 0);
  const countsRadians = anglesIn(product) !== 0 || anglesIn(below) !== revolutionsIn(registry.network, below);
  if (countsRadians && dim.name === "frequency") return registry.network.coherent(dim);
  for (const atom of registry.vocabulary.atoms.keys()) {
    if (atom.notes?.simplest && atom.dim.formula === dim.formula) return single({ atom });
  }
  return isVectorBase(dim.formula) && dim.name !== "luminous_intensity" ? registry.network.coherent(dim) : undefined;
}

function simplestProduct(unit: UnitValue): Product {
  const { registry, product, dim } = unit;
  const short = merged(product);
  if (isPerAngle(product)) return short;
  if (dim.isNumber) return registry.network.coherent(dim);
  return soleFactor(short) ? short : (named(unit) ?? short);
}

export function simplestUnit(unit: UnitValue): UnitValue {
  const { registry, product, dim } = unit;
  if (product.length === 0 || soleFactor(product)) return unit;
  const candidate = registry.intern({ product: simplestProduct(unit), dim });
  return attempt(() => unit.into(candidate)) ? candidate : unit;
}
