import { type ErrorType, fail } from "../errors/error.js";
import type { Network } from "../network/network.js";
import { printProduct } from "../syntax/print.js";
import { type Atom, multiply, powersOf, type Product, type Term } from "../syntax/product.js";
import { likeFactors, merge } from "./cancel.js";
import type { Form } from "./form.js";

// Where an angle drops out of a conversion, it counts in radians. That is right for ω·r and for power over speed.
// The rules here stop the cases in which people mean revolutions, and would get a factor of 2π.

/** The power of angle in a product: 1 for rpm·m, 0 for rev/rad. */
export const anglesIn = (product: Product): number => powersOf(product).get("angle") ?? 0;

/** Whether this is a plain rate to the compiler, and an angular one by its factors: rpm × bar / bar, or √(rpm²). */
export const hasHiddenAngle = ({ product, dim }: Form): boolean =>
  dim.isOfTimeAlone && !dim.isNumber && !dim.family && anglesIn(product) === 1;

/** Whether a factor counts cycles, as Hz and bpm do. 1/s may count anything. */
export const countsCycles = (product: Product): boolean => product.some(({ atom }) => atom.dim.name === "frequency");

const powerOf = (product: Product, test: (atom: Atom) => unknown): number =>
  product.reduce((sum, { atom, exponent }) => (test(atom) ? sum + exponent : sum), 0);

/** Whether a unit counts revolutions: the catalogue says so, or a package defines a speed by one that does. */
function isInRevolutions(network: Network, start: Atom): boolean {
  let atom: Atom | undefined = start;
  while (atom && !atom.notes?.revolutions) {
    const isSpeed: boolean = atom.dim.family === "angle" && atom.dim.powers.has("T");
    const definition: Product = (isSpeed && network.links.get(atom)?.to) || [];
    atom = definition.find((term) => term.atom.dim.family === "angle")?.atom;
  }
  return !!atom;
}

/** The net power of revolutions in a product: 1 for rpm/rad. */
export const revolutionsIn = (network: Network, product: Product): number =>
  powerOf(product, (atom) => isInRevolutions(network, atom));

/** Whether a product is a time, or hertz, over revolutions, and no more: 1/rpm, s/rev, Hz/rpm. Not kW/rpm or (v/r)/rpm. */
export function isOverRevolutions(network: Network, product: Product): boolean {
  const time = powersOf(product).get("T") ?? 0;
  return (
    product.every(({ atom }) => atom.dim.isOfTimeAlone) &&
    (time > 0 || (time === 0 && countsCycles(product))) &&
    anglesIn(product) < 0 &&
    revolutionsIn(network, product) < 0
  );
}

/** The unit that another is only a second name for: the revolution for the turn. */
const equalOf = ({ vocabulary }: Network, atom: Atom): Atom =>
  vocabulary.lookupSettled(atom.notes?.equals?.[0] ?? "")?.atom ?? atom;

/** The same product, with its turns as revolutions. */
export const withoutTurns = (network: Network, product: Product): Product =>
  multiply(
    [],
    product.map((term) => ({ ...term, atom: equalOf(network, term.atom) })),
  );

/** Nobody counts the turns of a speed, so turn/s goes into a product as rev/s. */
export function uncounted(network: Network, { product, dim }: Form): Product {
  const isSpeed = dim.family === "angle" && (dim.powers.get("T") ?? 0) < 0;
  return isSpeed ? withoutTurns(network, product) : product;
}

/** mm·turn/rev → mm. On one side of the bar the two stay apart, since only turns are counted. */
export function cancelTurns(network: Network, product: Product): Product {
  for (const turn of product) {
    const equal = equalOf(network, turn.atom);
    const opposite = product.find((term) => term.atom === equal && term.exponent * turn.exponent < 0);
    if (opposite && !opposite.scale && !turn.scale && equal !== turn.atom)
      return [...product.filter((term) => term !== turn && term !== opposite), ...merge([turn, opposite])];
  }
  return product;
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

/** Whether a product is one over an angle, once like factors have cancelled. Per radian is as good as a number. */
function isPerAngle(network: Network, product: Product): boolean {
  const rest = likeFactors(network, product).flatMap(merge);
  const isRadian = ({ atom, scale }: Term): boolean => !scale && atom === network.coherent(atom.dim)[0]?.atom;
  return (
    anglesIn(product) < 0 &&
    rest.every(({ atom }) => atom.dim.isNumber) &&
    rest.some((term) => term.atom.dim.family === "angle" && !isRadian(term))
  );
}

/** Refuses a conversion in which the net power of angle changes, and radians are not what anybody means. */
export function refuseSlip(network: Network, from: Form, to: Form): void {
  if (anglesIn(from.product) === anglesIn(to.product)) return;
  refuseCountedTurns(network, from.product, to.product);
  for (const [one, other] of [
    [from, to],
    [to, from],
  ] as const) {
    const refuse = (errorType: ErrorType, complaint: string): never =>
      fail(errorType, `'${printProduct(one.product, network.vocabulary)}' ${complaint}`);
    // "The period of 600 rpm is 0.016 s", and "25 Hz over 1500 rpm is 0.16".
    if (isOverRevolutions(network, one.product))
      refuse("ambiguous_unit", "reads two ways, 2π apart: multiply by q(1, 'rev'), in place of any 2π");
    // "1000 rpm × bar / bar is 104.7 Hz".
    if (hasHiddenAngle(one) && countsCycles(other.product))
      refuse("ambiguous_unit", "is an angular rate, and hertz count cycles: divide by q(1, 'rev'), in place of any 2π");
    // "180/6 [deg] is 98,000°".
    if (anglesIn(other.product) > 0 && isPerAngle(network, one.product))
      refuse("invalid_operation", "is per angle, and no angle: for a fraction of one, write (1/2) * 1 [deg]");
  }
}
