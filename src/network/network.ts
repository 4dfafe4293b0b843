import { fraction } from "../dimension/exponent.js";
import { decimal, ONE, power, type Rational, times } from "../dimension/rational.js";
import type { Vocabulary } from "../syntax/lookup.js";
import { type Atom, type Product, soleFactor } from "../syntax/product.js";
import { scaleValue } from "../syntax/scale.js";
import { affine, type AffineMap, chain, type ConversionMap } from "../map/maps.js";

/** The edge by which a unit hangs in the graph: a value in `to` is `map` of the value in the unit. */
export interface Link {
  readonly to: Product;
  readonly map: ConversionMap;
}

/** A size in terms of units that hang from nothing. */
export interface Size {
  readonly scale: Rational;
  readonly roots: ReadonlyMap<Atom, number>;
}

/**
 * The edges of a graph, as a spanning forest. Every other edge was checked to agree with it, so the path
 * through the forest gives the value of any path, and keeps the exact definition over a rounded one.
 */
export class Network {
  readonly links: Map<Atom, Link>;
  readonly #sizes = new Map<Atom, Size>();
  readonly #vocabulary: Vocabulary;

  constructor(vocabulary: Vocabulary, parent?: Network) {
    this.#vocabulary = vocabulary;
    this.links = new Map(parent?.links);
  }

  link(atom: Atom, link: Link): void {
    if (this.#sizes.has(atom)) this.#sizes.clear();
    this.links.set(atom, link);
  }

  /** For a point, the size of one step. */
  sizeOf(product: Product): Size {
    let scale = ONE;
    const roots = new Map<Atom, number>();
    for (const { atom, scale: prefix, exponent } of product) {
      const size = atom.isNumber ? { scale: decimal(atom.name), roots: [] } : this.#sizeOfAtom(atom.point ?? atom);
      scale = times(scale, power(prefix ? times(size.scale, scaleValue(prefix)) : size.scale, ...fraction(exponent)));
      for (const [root, e] of size.roots) {
        const sum = (roots.get(root) ?? 0) + e * exponent;
        if (Math.abs(sum) > 1e-9) roots.set(root, sum);
        else roots.delete(root);
      }
    }
    return { scale, roots };
  }

  /** Walks with its own stack, since a package may chain thousands of units. */
  #sizeOfAtom(start: Atom): Size {
    const sizes = this.#sizes;
    for (const stack = [start]; !sizes.has(start);) {
      const atom = stack.at(-1)!;
      const link = this.links.get(atom);
      const waiting = link?.to
        .map((term) => term.atom.point ?? term.atom)
        .find((next) => !next.isNumber && !sizes.has(next));
      if (waiting) stack.push(waiting);
      else {
        const { scale, roots } = link ? this.sizeOf(link.to) : { scale: ONE, roots: new Map([[atom, 1]]) };
        sizes.set(stack.pop()!, { scale: link ? times(scale, (link.map as AffineMap).slope) : scale, roots });
      }
    }
    return sizes.get(start)!;
  }

  /** The links from a point or a level down to the first ordinary unit; none for an ordinary unit. */
  descent(product: Product): Link[] {
    const links: Link[] = [];
    for (
      let atom;
      this.#vocabulary.kindOf((atom = soleFactor(product)?.atom)) !== "quantity";
      product = links.at(-1)!.to
    ) {
      links.push(this.links.get(atom!)!);
    }
    return links;
  }

  /** The composed map along the shortest path, or nothing if the two are not connected. Dimensions are not checked. */
  path(from: Product, to: Product): ConversionMap | undefined {
    const [up, down] = [this.descent(from), this.descent(to)];
    const divisor = (down.at(-1)?.to ?? to).map((term) => ({ ...term, exponent: -term.exponent }));
    const { scale, roots } = this.sizeOf([...(up.at(-1)?.to ?? from), ...divisor]);
    // Shared links cancel, so dBm to dBW is a subtraction and never passes through watts.
    while (up[0] && up.at(-1) === down.at(-1)) {
      up.pop();
      down.pop();
    }
    return roots.size
      ? undefined
      : chain([...up.map((link) => link.map), affine(scale), ...down.map((link) => link.map.inverse()).reverse()]);
  }
}
