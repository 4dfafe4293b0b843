import { addPowers, Dim } from "../dimension/dimension.js";
import { MAX_EXPONENT } from "../dimension/exponent.js";
import { affine, type AffineMap } from "../map/maps.js";
import type { Network } from "../network/network.js";
import { dimensionOf, multiply, numberProduct, type Product, raise } from "../syntax/product.js";
import { anglesIn, isInRevolutions, isOverRevolutions, isPlainRate, refuseCountedTurns } from "./angles.js";
import { LARGEST_EXPONENT, shortened, withoutLeftoverNumbers } from "./cancel.js";
import { expectAmount, type Form, isDifference, type Marks, type Operand, withMarks } from "./form.js";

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

/** rpm·m/m is a frequency to the compiler, since the angle dropped out on the way. "rpm" would say otherwise. */
const agreeing = (network: Network, product: Product, dim: Dim): Product =>
  dimensionOf(product).convertsTo(dim) ? product : network.coherent(dim);

/** A share of something is in that thing's unit: 50 % × 10 kg is 5 kg. */
const withoutShares = (product: Product): Product => product.filter(({ atom }) => atom.dim.family !== "ratio");

const hasAngle = ({ product, marks }: Form): boolean => !!marks.wasAngle || anglesIn(product) !== 0;

/** An angle over something that is no time, as rpm/bar is. */
const isGain = ({ product }: Form): boolean =>
  anglesIn(product) === 1 && product.some(({ atom, exponent }) => exponent < 0 && !atom.dim.isOfTimeAlone);

/** How the angle, if there was one, has left a product that is a plain rate. */
function fateOfAngle(operands: readonly Operand[], product: Product): Marks["wasAngle"] {
  const hasGained = anglesIn(product) === 1 && operands.some(isGain);
  const stillHas = anglesIn(product) === 0 && operands.some(({ marks }) => marks.wasAngle === "returned");
  if (hasGained || stillHas) return "returned";
  return operands.some(hasAngle) ? "dropped" : undefined;
}

function marksOfProduct(operands: readonly Operand[], product: Product, kept: Product, dim: Dim): Marks {
  // A multiple of a difference is still a difference, and one of an absolute value is still absolute.
  const scaled = operands.filter((operand) => operand.dim.formula === dim.formula);
  const showsDifference = (factors: Product): boolean => isDifference({ product: factors, dim, marks: {} });
  return {
    difference: scaled.some(({ marks }) => marks.difference) || (showsDifference(product) && !showsDifference(kept)),
    absolute: scaled.some(({ marks }) => marks.absolute) ? "derived" : undefined,
    wasAngle: isPlainRate(dim) ? fateOfAngle(operands, product) : undefined,
  };
}

/** The unit of aⁿ or a × bⁿ for a value, which can take up whatever size the unit gives away. */
function resultOf(network: Network, operands: readonly Operand[], product: Product, tidy: Product, dim: Dim): Outcome {
  // In distance / (rpm × radius) the angle went in as radians. What is left, 1/rpm, would be refused as a period.
  const tookRadians = operands.some((operand) => !operand.dim.isOfTimeAlone && anglesIn(operand.product) !== 0);
  const short = tookRadians && isOverRevolutions(network, tidy) ? network.coherent(dim) : shortened(network, tidy, dim);
  const kept = agreeing(network, short, dim);
  return {
    unit: { product: kept, dim, marks: marksOfProduct(operands, product, kept, dim) },
    map: factorBetween(network, product, kept),
  };
}

/** a × b or a / b, for values. */
export function productOf(network: Network, a: Operand, b: Operand, n: 1 | -1): Outcome {
  expectAmount(a);
  expectAmount(b);
  const [product, dim] = [multiply(a.product, b.product, n), a.dim.with(b.dim, n)];
  const isShare = dim.family !== "ratio" && (b.dim.family === "ratio" || (n > 0 && a.dim.family === "ratio"));
  const tidy = withoutLeftoverNumbers(isShare ? withoutShares(product) : product, [
    [a.product, 1],
    [b.product, n],
  ]);
  const { unit, map } = resultOf(network, [a, b], product, tidy, dim);
  // A speed divided by one revolution counts cycles, and that is what hertz are.
  const countsCycles = n < 0 && anglesIn(product) === 0 && b.product.some(({ atom }) => isInRevolutions(network, atom));
  const wasAngle = countsCycles ? undefined : unit.marks.wasAngle;
  // ΔT × T₂ / T₁ is no multiple of T₁.
  const absolute = n < 0 && !a.marks.absolute ? undefined : unit.marks.absolute;
  return { unit: withMarks(unit, { wasAngle, absolute }), map };
}

const powerOfDimension = ({ dim }: Form, n: number): Dim => new Dim(addPowers([], dim.powers, n));

/** aⁿ, for a value. */
export function powerOf(network: Network, a: Operand, n: number): Outcome {
  expectAmount(a);
  const product = raise(a.product, n);
  const isShare = n !== 1 && a.dim.family === "ratio";
  const tidy = withoutLeftoverNumbers(isShare ? withoutShares(product) : product, [[a.product, n]]);
  const { unit, map } = resultOf(network, [a], product, tidy, powerOfDimension(a, n));
  return { unit: n === 0.5 && a.marks.wasAngle ? withMarks(unit, { wasAngle: "returned" }) : unit, map };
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
function unitAlone(network: Network, product: Product, dim: Dim, marks: Marks): Form {
  const kept = agreeing(network, product, dim);
  const factor = factorBetween(network, product, kept);
  return { product: factor ? multiply(kept, numberProduct(`${factor.a}`)) : kept, dim, marks };
}

/** a × b or a / b, for unit objects. */
export function unitProductOf(network: Network, a: Operand, b: Operand, n: 1 | -1): Form {
  expectAmount(a);
  expectAmount(b);
  const dim = a.dim.with(b.dim, n);
  const difference = [a, b].some((operand) => operand.marks.difference && operand.dim.formula === dim.formula);
  return unitAlone(network, multiply(a.product, b.product, n), dim, { difference });
}

/** aⁿ, for a unit object. */
export function unitPowerOf(network: Network, a: Operand, n: number): Form {
  expectAmount(a);
  return unitAlone(network, raise(a.product, n), powerOfDimension(a, n), {});
}
