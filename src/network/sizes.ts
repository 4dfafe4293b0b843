import { exponent, fraction } from "../dimension/exponent.js";
import { decimal, ONE, power, type Rational, refuseRange, times } from "../dimension/rational.js";
import { fail } from "../errors/error.js";
import type { AffineMap } from "../map/maps.js";
import type { Atom, Product } from "../syntax/product.js";
import { scaleValue } from "../syntax/scale.js";
import type { Link } from "./network.js";

/** A size in terms of roots, the units that hang from nothing, each with its exponent. */
export interface Size {
  readonly scale: Rational;
  readonly roots: ReadonlyMap<Atom, number>;
}

/** Without a limit, a chain that brings in a new root at each step would take quadratic time. */
const MAX_ROOTS = 128;
/** Exponents are doubles, so what is left when they cancel need not be quite zero. */
const ROUNDING_ERROR = 1e-9;

/** The roots of a size, as a product. */
export const productOfRoots = ({ roots }: Size): Product =>
  [...roots].map(([atom, e]) => ({ atom, exponent: exponent(e) }));

/** A difference such as Δ°C has the size of one step of its point. */
const sized = (atom: Atom): Atom => atom.point ?? atom;

/** Works out the sizes of units from their links, and remembers them. Links may be added meanwhile. */
export class Sizes {
  readonly #links: ReadonlyMap<Atom, Link>;
  readonly #known = new Map<Atom, Size>();

  constructor(links: ReadonlyMap<Atom, Link>) {
    this.#links = links;
  }

  /** The size of `factor` × `product`. */
  of(product: Product, factor: Rational = ONE): Size {
    let scale = ONE;
    const roots = new Map<Atom, number>();
    for (const term of product) {
      const size = this.#ofAtom(sized(term.atom));
      const withPrefix = term.scale ? times(size.scale, scaleValue(term.scale)) : size.scale;
      scale = times(scale, power(withPrefix, ...fraction(term.exponent)));
      for (const [root, e] of size.roots) {
        const sum = (roots.get(root) ?? 0) + e * term.exponent;
        if (!Number.isFinite(sum)) refuseRange();
        if (Math.abs(sum) > ROUNDING_ERROR) roots.set(root, sum);
        else roots.delete(root);
      }
    }
    if (roots.size > MAX_ROOTS) fail("limit_exceeded", `A unit may rest on ${MAX_ROOTS} unrelated units at most`);
    return { scale: times(scale, factor), roots };
  }

  /** Walks with its own stack, since a package may chain thousands of units. */
  #ofAtom(start: Atom): Size {
    const stack = [start];
    while (!this.#current(start)) {
      const atom = stack.at(-1)!;
      const [product, factor] = this.#definitionOf(atom);
      const waiting = product.find((term) => !this.#current(sized(term.atom)));
      if (waiting) stack.push(sized(waiting.atom));
      else this.#known.set(stack.pop()!, this.of(product, factor));
    }
    return this.#current(start)!;
  }

  /** The size of a unit, if it needs no more work. One that is remembered holds until one of its roots gets a link. */
  #current(atom: Atom): Size | undefined {
    if (atom.isNumber) return { scale: decimal(atom.name), roots: new Map() };
    if (!this.#links.has(atom)) return { scale: ONE, roots: new Map([[atom, 1]]) };
    const size = this.#known.get(atom);
    const isOutdated = size && [...size.roots.keys()].some((root) => this.#links.has(root));
    return isOutdated ? undefined : size;
  }

  /** An outdated size is still true, and carrying on from its roots saves walking down to them again. */
  #definitionOf(atom: Atom): [Product, factor: Rational] {
    const outdated = this.#known.get(atom);
    if (outdated) return [productOfRoots(outdated), outdated.scale];
    const { to, map } = this.#links.get(atom)!;
    return [to, (map as AffineMap).slope];
  }
}
