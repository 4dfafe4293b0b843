import type { Dim } from "../dimension/dimension.js";
import { fail } from "../errors/error.js";
import type { Network } from "../network/network.js";
import { printProduct } from "../syntax/print.js";
import { type Atom, powersOf, type Product } from "../syntax/product.js";

// Where an angle drops out of a conversion, it counts in radians. That is right for ω·r and for power over speed.
// The rules here stop the cases in which people mean revolutions, and would get a factor of 2π.

/** The power of angle in a product: 1 for rpm·m, 0 for rev/rad. */
export const anglesIn = (product: Product): number => powersOf(product).get("angle") ?? 0;

/** Whether this is a power of time with no angle in it. */
export const isPlainRate = (dim: Dim): boolean => dim.isOfTimeAlone && !dim.isNumber && !dim.family;

const powerOf = (product: Product, test: (atom: Atom) => unknown): number =>
  product.reduce((sum, { atom, exponent }) => (test(atom) ? sum + exponent : sum), 0);

/** Whether a unit counts revolutions: the catalogue says so, or a package defines a speed by one that does. */
export function isInRevolutions(network: Network, start: Atom): boolean {
  let atom: Atom | undefined = start;
  while (atom && !atom.notes?.revolutions) {
    const isSpeed: boolean = atom.dim.family === "angle" && atom.dim.powers.has("T");
    const definition: Product = (isSpeed && network.links.get(atom)?.to) || [];
    atom = definition.find((term) => term.atom.dim.family === "angle")?.atom;
  }
  return atom !== undefined;
}

/** Whether a product is a time or a rate over revolutions, and no more: 1/rpm, Hz/rpm, s/rev. Not kW/rpm. */
export function isOverRevolutions(network: Network, product: Product): boolean {
  return (
    product.every(({ atom }) => atom.dim.isOfTimeAlone) &&
    product.some(({ atom }) => atom.dim.powers.has("T")) &&
    // 1/(s·rev) is what a rate in radians is divided by to give hertz.
    (powersOf(product).get("T") ?? 0) >= 0 &&
    anglesIn(product) < 0 &&
    powerOf(product, (atom) => isInRevolutions(network, atom)) < 0
  );
}

/** What to write where a turn or a cycle would be read as 2π. */
export const remedyForTurns = (name: string): string =>
  `to count them, multiply or divide by q(1, '${name}'); for the angle, write rev`;

/** Stops "100 turns × 2 A is 1257 A", and "60 Hz × 0.1 s is 0.95 cycles". */
export function refuseCountedTurns({ vocabulary }: Network, from: Product, to: Product): void {
  const isCounted = (atom: Atom): unknown => atom.notes?.counted;
  if (anglesIn(from) === anglesIn(to) || powerOf(from, isCounted) === powerOf(to, isCounted)) return;
  const { name } = [...from, ...to].find(({ atom }) => isCounted(atom))!.atom;
  const [a, b] = [from, to].map((product) => printProduct(product, vocabulary));
  fail("ambiguous_unit", `From '${a}' to '${b}', a ${name} would be read as 2π: ${remedyForTurns(name)}`, {
    got: name,
  });
}

/** Stops "the period of 600 rpm is 0.016 s", and "25 Hz over 1500 rpm is 0.16". */
export function refusePeriodInRadians(network: Network, from: Product, to: Product): void {
  const suspect = [from, to].find((product) => isOverRevolutions(network, product));
  if (!suspect || anglesIn(from) === anglesIn(to)) return;
  const remedy = "multiply by q(1, 'rev') for each revolution, or by q(1, 'rad') for each radian";
  fail("ambiguous_unit", `'${printProduct(suspect, network.vocabulary)}' reads two ways, 2π apart: ${remedy}`);
}
