import { addPowers, type Powers } from "../dimension/dimension.js";
import { fail } from "../errors/error.js";
import { Measure, measured } from "../quantity/measure.js";
import { multiply, powersOf, type Product } from "../syntax/product.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { type Basis, reduce, type Row } from "./powers.js";

/** Facts, each with the power that it goes into a product with. */
export type FactPowers = ReadonlyMap<Measure, number>;

/** The families that are more than another way to write 1. Elsewhere they may drop out, but not in a context. */
export const ANGLES = ["angle", "solid_angle"];

/** The first ordinary unit under a point or a level: K for °C. An ordinary unit is its own. */
export function ordinaryUnit(unit: UnitValue): UnitValue {
  const last = unit.registry.network.descent(unit.product).at(-1);
  return last ? unit.registry.unitOf(last.to) : unit;
}

/** A reading has no size, so it takes part by its absolute value. */
export const absolute = (x: Measure): Measure => (x.kind === "quantity" ? x : x.to(ordinaryUnit(x.unit)));

/**
 * What facts must cancel of a unit: the units that it rests on, and its angles. That is its dimension, but it also tells
 * apart two units of one dimension that no edge joins, as an exchange rate needs.
 */
export function vectorOf(unit: UnitValue, registry: Registry): Powers {
  const { product } = registry.adopt(ordinaryUnit(unit));
  const roots = [...registry.network.sizeOf(product).roots].map(([atom, e]) => [`[${atom.name}]`, e] as const);
  const angles = [...powersOf(product)].filter(([base]) => ANGLES.includes(base));
  return addPowers(angles, roots);
}

/** The number of a value, with the sources of its uncertainty, in another unit. */
export const numberIn = ({ value, spread }: Measure, unit: UnitValue): Measure => measured(value, unit, spread);

/** The factors of `start` times the units of some values. Nothing drops out of them, as it may with `mul`. */
export function timesUnits(start: Product, powers: FactPowers, registry: Registry): UnitValue {
  let product = start;
  for (const [{ unit }, n] of powers) product = multiply(product, registry.adopt(unit).product, n);
  return registry.unitOf(product);
}

/** `start` times the numbers of some values. Dividing rounds once, where multiplying by an inverse would round twice. */
export function timesNumbers(start: Measure, powers: FactPowers): Measure {
  let result = start;
  for (const [fact, n] of powers) {
    const factor = numberIn(fact, start.unit).pow(Math.abs(n));
    result = n > 0 ? result.mul(factor) : result.div(factor);
  }
  return result;
}

/** Room for the rounding of two ways to calculate one number. */
const SAME_NUMBER = 1e-12;

/** Facts that cancel each other say the same only if they leave exactly 1, as one fact does when it is given twice. */
function expectAgreement(cancelling: FactPowers, registry: Registry): void {
  const one = registry.unit("1");
  const number = timesNumbers(new Measure(1, one), cancelling);
  const { value, uncertainty } = numberIn(number, timesUnits([], cancelling, registry)).to(one);
  if (Math.abs(value - 1) <= SAME_NUMBER && uncertainty <= SAME_NUMBER) return;
  const facts = [...cancelling.keys()].reverse().join(" and ");
  if (cancelling.size === 1)
    fail("invalid_value", `${facts} is a plain number, so no unit says when it applies: use mul() or div()`);
  fail("invalid_value", `${facts} allow two answers: leave one out, or give each a context of its own`);
}

/** Leaves out each fact that the earlier ones imply, and refuses one that they contradict. */
export function basisOf(facts: readonly Measure[], registry: Registry): Basis<Measure> {
  const basis: Row<Measure>[] = [];
  for (const fact of facts) {
    const row = reduce({ vector: vectorOf(fact.unit, registry), powers: new Map([[fact, 1]]) }, basis);
    if (row.vector.size > 0) basis.push(row);
    else expectAgreement(row.powers, registry);
  }
  return basis;
}
