import { fail } from "../errors/error.js";
import { Exponential } from "../map/curves.js";
import { AffineMap, chain, type ConversionMap, LinearMap, stepsOf } from "../map/maps.js";
import type { Network } from "../network/network.js";
import { levelPlusLevel, pointPlusPoint } from "../syntax/messages.js";
import { dimensionOf, type Product, single } from "../syntax/product.js";
import { readUnit } from "../syntax/read.js";
import { differenceOf } from "../syntax/vocabulary.js";
import { pathBetween } from "./conversion.js";
import { type Form, type Operand, showsDifference, weightOf, withWeight } from "./form.js";
import { expectDimension } from "./mismatch.js";
import { addWeights, hasAbsoluteTerms, isAbsoluteWeight, scaleWeight } from "./weight.js";

/** A sum or difference is (left ± map(right)) × scale, in `unit`. */
export interface SumRule<Unit = Form> {
  readonly unit: Unit;
  readonly map: ConversionMap;
  readonly scale: number;
}

/** 1 for a sum, and −1 for a difference. */
export type Sign = 1 | -1;

/** The decades in one step of a scale of 20·log₁₀. That is the scale of an amplitude, whose square is the power. */
const AMPLITUDE_STEP = 0.05;

/** How many decibels one step of a level is: 1 for dBm and dBV, −10 for pH. */
function decibelsPerStep(network: Network, level: Operand): number {
  const [first, second] = stepsOf(chain(network.descent(level.product).map((link) => link.map)));
  const [slope, curve] = first instanceof AffineMap ? [first.a, second] : [1, first];
  if (!(curve instanceof Exponential) || curve.inverted)
    fail("invalid_operation", `'${level}' is not logarithmic: convert it before any arithmetic`);
  const decades = slope * Math.log10(curve.base);
  if (level.product[0]!.atom.notes?.amplitude) return decades / AMPLITUDE_STEP;
  return Math.abs(decades - AMPLITUDE_STEP) < 1e-9 ? 1 : 10 * decades;
}

const formOf = (product: Product): Form => ({ product, dim: dimensionOf(product) });

/** The unit of a difference of two readings in `point`. */
export const stepOf = (point: Form): Form => formOf(single({ atom: differenceOf(point.product[0]!.atom) }));

const decibel = ({ vocabulary }: Network): Form => formOf(readUnit("dB", vocabulary));

function mapInto(network: Network, from: Operand, to: Form): ConversionMap {
  expectDimension(network, from, to);
  return pathBetween(network, from, to);
}

/** Stops "30 °C − 20 °C, once converted to kelvin, is −263.15 °C". */
function refuseAbsolute(point: Operand, absolute: Operand, sign: Sign): never {
  const asStep = `to('delta_${point.ascii}') if it is a difference`;
  const remedy =
    sign > 0 ? `convert it with ${asStep}` : `convert it with to('${point.ascii}') first, or with ${asStep}`;
  const operation = sign > 0 ? "added to" : "taken from";
  return fail("invalid_operation", `An absolute value in '${absolute}' cannot be ${operation} a reading: ${remedy}`);
}

function amountRule(network: Network, a: Operand, b: Operand, sign: Sign): SumRule {
  const map = mapInto(network, b, a);
  const weight = addWeights(weightOf(a), scaleWeight(weightOf(b), sign));
  if (!showsDifference(a) || !hasAbsoluteTerms(weight)) return { unit: withWeight(a, weight), map, scale: 1 };
  // 5 Δ°C + 293.15 K is no difference, so it cannot stay in the left unit.
  return { unit: withWeight(b, weight), map, scale: map.inverse().apply(1) };
}

function readingsRule(network: Network, a: Operand, b: Operand, sign: Sign): SumRule {
  const map = mapInto(network, b, a);
  if (a.kind !== b.kind) fail("invalid_operation", `'${b}' is a ${b.kind}: put it first, or convert it to '${a}'`);
  if (sign > 0) fail("invalid_operation", a.kind === "point" ? pointPlusPoint : levelPlusLevel);
  if (a.kind === "point") return { unit: stepOf(a), map, scale: 1 };
  return { unit: decibel(network), map, scale: decibelsPerStep(network, a) };
}

export function sumOf(network: Network, a: Operand, b: Operand, sign: Sign): SumRule {
  if (b.kind !== "quantity") return readingsRule(network, a, b, sign);
  if (a.kind === "quantity") return amountRule(network, a, b, sign);
  if (a.kind === "level") {
    const stepsPerDecibel = new LinearMap(decibelsPerStep(network, a)).inverse();
    return { unit: a, map: stepsPerDecibel.compose(mapInto(network, b, decibel(network))), scale: 1 };
  }
  const map = mapInto(network, b, stepOf(a));
  // To add the negative of a value is to take it away.
  const isAbsolute = [1, -1].some((factor) => isAbsoluteWeight(scaleWeight(weightOf(b), factor)));
  return isAbsolute ? refuseAbsolute(a, b, sign) : { unit: a, map, scale: 1 };
}
