import type { Dim } from "../dimension/dimension.js";
import { fraction } from "../dimension/exponent.js";
import { decimal, ONE, power, type Rational, times } from "../dimension/rational.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import { type Atom, type Factor, type Product, single, soleFactor } from "../syntax/product.js";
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
  readonly vocabulary: Vocabulary;
  readonly links: Map<Atom, Link>;
  readonly #sizes = new Map<Atom, Size>();

  constructor(vocabulary: Vocabulary, parent?: Network) {
    this.vocabulary = vocabulary;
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
    let atom = soleFactor(product)?.atom;
    while (this.vocabulary.kindOf(atom) !== "quantity") {
      const link = this.links.get(atom!)!;
      links.push(link);
      atom = soleFactor(link.to)?.atom;
    }
    return links;
  }

  /** The composed map along the shortest path, or nothing if the two are not connected. Dimensions are not checked. */
  path(from: Product, to: Product): ConversionMap | undefined {
    const [up, down] = [this.descent(from), this.descent(to)];
    const divisor = (down.at(-1)?.to ?? to).map((term) => ({ ...term, exponent: -term.exponent }));
    const { scale, roots } = this.sizeOf([...(up.at(-1)?.to ?? from), ...divisor]);
    if (roots.size > 0) return undefined;
    // Shared links cancel, so dBm to dBW is a subtraction and never passes through watts.
    while (up.length > 0 && up.at(-1) === down.at(-1)) {
      up.pop();
      down.pop();
    }
    return chain([...up.map((link) => link.map), affine(scale), ...down.map((link) => link.map.inverse()).reverse()]);
  }

  /** The product of base units for a dimension: kg·m/s² for force. That of a ratio is the plain number. */
  coherent(dim: Dim): Product {
    return [...dim.powers].flatMap(([base, exponent]) => {
      const factor = base === "ratio" ? undefined : this.#baseUnit(base);
      return factor ? single(factor, exponent) : [];
    });
  }

  /** The first ordinary unit that was declared for a base, but for the kilogram. A package's beats a later built-in one. */
  #baseUnit(base: string): Factor | undefined {
    const { vocabulary } = this;
    const kilogram = base === "M" && vocabulary.lookup("kg");
    if (kilogram) return kilogram;
    let later: Factor | undefined;
    for (const atom of vocabulary.atoms.keys()) {
      if (atom.dim.formula !== base || vocabulary.readings.has(atom)) continue;
      if (!atom.isLater) return { atom };
      later ??= { atom };
    }
    return later;
  }
}
