import type { Dim } from "../dimension/dimension.js";
import { denominator, exponent } from "../dimension/exponent.js";
import type { Network } from "../network/network.js";
import { type Product, sameFactor, single, type Term } from "../syntax/product.js";

// Only equal factors cancel by themselves. What is here cancels more, and its callers move the size that it takes out
// of the unit into the value.

export const withoutNumbers = (product: Product): Product => product.filter(({ atom }) => !atom.isNumber);

/** The units of a product, in groups that convert into each other: mg·lb/(kg·h) → [mg, lb, kg], [h]. */
export function likeFactors(network: Network, product: Product): Product[] {
  const groups: Term[][] = [];
  for (const term of withoutNumbers(product)) {
    const isLike = ([first]: Product): boolean =>
      first!.atom.dim.formula === term.atom.dim.formula && !!network.path(single(first!), single(term));
    const group = groups.find(isLike);
    if (group) group.push(term);
    else groups.push([term]);
  }
  return groups;
}

/** A group of like factors as one: the first that is on the side of the bar where their net power is. */
export function merge(group: Product): Product {
  const net = exponent(group.reduce((sum, term) => sum + term.exponent, 0));
  const kept = group.find((term) => term.exponent * net > 0);
  return kept ? single(kept, net) : [];
}

/** An operand of a product, and the power that it goes in with. */
type Part = readonly [product: Product, n: number];

/**
 * Drops each number that has lost a unit that it stood with, or has come up from below the bar. The 100 of kWh/100km
 * means nothing once the kilometres have cancelled, and 2500 mg/5 would be read as five times the dose.
 */
export function withoutLeftoverNumbers(product: Product, parts: readonly Part[]): Product {
  const isLeftOver = (number: Term, [operand, n]: Part): boolean => {
    const own = operand.find((term) => sameFactor(term, number));
    if (!own) return false;
    const survives = (term: Term): boolean =>
      product.some((other) => sameFactor(other, term) && other.exponent * term.exponent * n > 0);
    const companions = withoutNumbers(operand).filter((term) => term.exponent * own.exponent > 0);
    const hasComeUp = own.exponent < 0 && n < 0;
    return hasComeUp || companions.length === 0 || !companions.every(survives);
  };
  return product.filter((term) => !term.atom.isNumber || !parts.some((part) => isLeftOver(term, part)));
}

// Past one of these, a unit has piled up in a loop. No textbook formula comes near them.
const MOST_FACTORS = 8;
export const LARGEST_EXPONENT = 8;
const LARGEST_DENOMINATOR = 12;

const isUnwieldy = (product: Product): boolean =>
  product.length > MOST_FACTORS ||
  product.some(
    (term) => Math.abs(term.exponent) > LARGEST_EXPONENT || denominator(term.exponent) > LARGEST_DENOMINATOR,
  );

const bulk = (product: Product): number =>
  product.reduce((sum, term) => sum + Math.abs(term.exponent) + denominator(term.exponent), 0);

/**
 * Keeps the unit of a long chain short: V·s⁹/ms⁹ → V. It tries, in turn, cancelling like factors, one factor that has
 * the whole dimension, and base units. A product that is large because its dimension is, such as ft⁴⁰, stays.
 */
export function shortened(network: Network, product: Product, dim: Dim): Product {
  if (!isUnwieldy(product)) return product;
  const whole = withoutNumbers(product).find(({ atom }) => atom.dim.formula === dim.formula);
  const candidates = [likeFactors(network, product).flatMap(merge), whole && single(whole), network.coherent(dim)];
  let best = product;
  for (const candidate of candidates) {
    const isShorter = candidate && bulk(candidate) < bulk(best);
    if (isShorter && network.connects(product, candidate)) best = candidate;
    if (!isUnwieldy(best)) break;
  }
  return best;
}
