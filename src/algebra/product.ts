import { addPowers, Dim } from "../dimension/dimension.js";
import { MAX_EXPONENT } from "../dimension/exponent.js";
import { affine, type AffineMap } from "../map/maps.js";
import type { Network } from "../network/network.js";
import { dimensionOf, multiply, numberProduct, type Product, raise } from "../syntax/product.js";
import {
  anglesIn,
  cancelTurns,
  countsCycles,
  hasHiddenAngle,
  isOverRevolutions,
  refuseCountedTurns,
  uncounted,
} from "./angles.js";
import { LARGEST_EXPONENT, shortened, withoutLeftoverNumbers } from "./cancel.js";
import { expectAmount, type Form, isDifference, type Operand, weightOf, withWeight } from "./form.js";
import { DIFFERENCE, hasAbsoluteTerms, scaleWeight, UNKNOWN, type Weight } from "./weight.js";

/** The unit of a product, quotient or power, and the factor, if any, that the computed value still needs. */
export interface Outcome<Unit = Form> {
  readonly unit: Unit;
  readonly map: AffineMap | undefined;
}

/** The factor that takes a value from `product` to `kept`. */
function factorBetween(network: Network, product: Product, kept: Product): AffineMap | undefined {
  const rest = multiply(product, kept, -1);
  if (rest.length === 0) return undefined;
  refuseCountedTurns(network, product, kept);
  return affine(network.sizeOf(rest).scale);
}

/** Factors that would read back as another dimension give way to base units, unless all that they add is a hidden angle. */
const agreeing = (network: Network, product: Product, dim: Dim): Product =>
  dimensionOf(product).convertsTo(dim) || hasHiddenAngle({ product, dim }) ? product : network.coherent(dim);

/** A share of something is in that thing's unit: 50 % × 10 kg is 5 kg. */
const withoutShares = (product: Product): Product => product.filter(({ atom }) => atom.dim.family !== "ratio");

/** A product that keeps an operand's dimension is a multiple of that operand, by a factor that only the value knows. */
function weightOfProduct(operands: readonly Operand[], { product, dim }: Form): Weight | undefined {
  if (isDifference({ product, dim })) return DIFFERENCE;
  const scaled = operands.find((operand) => operand.dim.formula === dim.formula);
  return scaled && scaleWeight(weightOf(scaled), NaN);
}

/** The unit of aⁿ or a × bⁿ for a value, which can take up whatever size the unit gives away. */
function resultOf(network: Network, operands: readonly Operand[], product: Product, tidy: Product, dim: Dim): Outcome {
  // In distance / (rpm × radius) the angle went in as radians. What is left, 1/rpm, would be refused as a period.
  const tookRadians = operands.some((operand) =>
    operand.dim.isOfTimeAlone ? hasHiddenAngle(operand) && !countsCycles(tidy) : anglesIn(operand.product) !== 0,
  );
  const isPeriod = tookRadians && isOverRevolutions(network, tidy);
  const kept = agreeing(network, isPeriod ? network.coherent(dim) : shortened(network, tidy, dim), dim);
  return {
    unit: { product: kept, dim, weight: weightOfProduct(operands, { product, dim }) },
    map: factorBetween(network, product, kept),
  };
}

const isOverPi = (factor: number): boolean => [1, 2].some((n) => Math.abs(factor * n * Math.PI - 1) < 1e-3);

/** Whether a multiple by any number has the same unit, so that the arithmetic need not ask `multipleOf`. */
export const scalesFreely = (network: Network, a: Operand): boolean =>
  a.kind === "quantity" && !hasHiddenAngle(a) && (isDifference(a) || !network.vocabulary.hasPoints(a.dim));

/** A number that does to the unit `a` what `factor` does. There are few of them, so `multipleOf` can be cached. */
export function typicalFactor(a: Operand, factor: number): number {
  if (isOverPi(factor) && hasHiddenAngle(a)) return 1 / Math.PI;
  const weight = weightOf(a);
  if (!hasAbsoluteTerms(weight)) return factor < 0 ? -1 : 1;
  return scaleWeight(weight, factor) === UNKNOWN ? NaN : factor;
}

/** a × a number. */
export function multipleOf(network: Network, a: Operand, factor: number): Outcome {
  expectAmount(a);
  if (!hasHiddenAngle(a) || !isOverPi(factor))
    return { unit: withWeight(a, scaleWeight(weightOf(a), factor)), map: undefined };
  // ω/2π is how people count cycles by hand. It holds for ω in radians, and leaves no angle.
  const product = network.coherent(a.dim);
  return { unit: { product, dim: a.dim }, map: factorBetween(network, a.product, product) };
}

/** The factors of a × bⁿ. Turns stay turns for as long as the result is an angle or a speed. */
function jointFactors(network: Network, a: Form, b: Form, n: number, dim: Dim): Product {
  const factorsOf = (form: Form): Product => (dim.family === "angle" ? form.product : uncounted(network, form));
  return cancelTurns(network, multiply(factorsOf(a), factorsOf(b), n));
}

/** a × b or a / b, for values. */
export function productOf(network: Network, a: Operand, b: Operand, n: 1 | -1): Outcome {
  expectAmount(a);
  expectAmount(b);
  const dim = a.dim.with(b.dim, n);
  const product = jointFactors(network, a, b, n, dim);
  const isShare = dim.family !== "ratio" && (b.dim.family === "ratio" || (n > 0 && a.dim.family === "ratio"));
  const tidy = withoutLeftoverNumbers(isShare ? withoutShares(product) : product, [
    [a.product, 1],
    [b.product, n],
  ]);
  return resultOf(network, [a, b], product, tidy, dim);
}

const powerOfDimension = ({ dim }: Form, n: number): Dim => new Dim(addPowers([], dim.powers, n));

/** aⁿ, for a value. */
export function powerOf(network: Network, a: Operand, n: number): Outcome {
  expectAmount(a);
  if (n === 1) return { unit: a, map: undefined };
  const product = raise(uncounted(network, a), n);
  const isShare = a.dim.family === "ratio";
  const tidy = withoutLeftoverNumbers(isShare ? withoutShares(product) : product, [[a.product, n]]);
  const dim = powerOfDimension(a, n);
  // The root of a rate with an angle in it is an angular rate, whatever the power was: √(N·m/rad / (kg·m²)).
  const isAngular = n === 0.5 && dim.name === "frequency" && anglesIn(tidy) !== 0;
  const radians = isAngular ? raise(network.coherent(new Dim([["angle", 1]])), 1 - anglesIn(tidy)) : [];
  return resultOf(network, [a], product, multiply(tidy, radians), dim);
}

/**
 * Whether a number should be converted to the unit "1" before a power, because its own unit cannot follow it there,
 * as in Re^0.8, or would take the value out of range, as (s/µs)⁶⁰ would.
 */
export function needsPlainBase({ product, dim, kind }: Operand, n: number): boolean {
  if (!dim.isNumber || kind !== "quantity" || n === 1) return false;
  const limit = product.length > 1 ? LARGEST_EXPONENT : MAX_EXPONENT;
  return product.some(({ exponent }) => !Number.isInteger(exponent * n) || Math.abs(exponent * n) > limit);
}

/** A unit on its own has no value to take up a factor, so it gives nothing away, and keeps any factor as a number. */
function unitAlone(network: Network, product: Product, dim: Dim, weight?: Weight): Form {
  const kept = agreeing(network, product, dim);
  const factor = factorBetween(network, product, kept);
  return { product: factor ? multiply(kept, numberProduct(`${factor.a}`)) : kept, dim, weight };
}

/** a × b or a / b, for unit objects. */
export function unitProductOf(network: Network, a: Operand, b: Operand, n: 1 | -1): Form {
  expectAmount(a);
  expectAmount(b);
  const dim = a.dim.with(b.dim, n);
  const isOfDifference = [a, b].some((operand) => isDifference(operand) && operand.dim.formula === dim.formula);
  return unitAlone(network, jointFactors(network, a, b, n, dim), dim, isOfDifference ? DIFFERENCE : undefined);
}

/** aⁿ, for a unit object. */
export function unitPowerOf(network: Network, a: Operand, n: number): Form {
  expectAmount(a);
  return unitAlone(network, raise(a.product, n), powerOfDimension(a, n));
}
