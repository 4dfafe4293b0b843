import type { Dim } from "../dimension/dimension.js";
import { ONE } from "../dimension/rational.js";
import { attempt } from "../errors/error.js";
import { affine, AffineMap, chain, type ConversionMap, stepsOf } from "../map/maps.js";
import { type Atom, type Factor, type Product, single, soleFactor } from "../syntax/product.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import { type Size, Sizes } from "./sizes.js";

/** The edge by which a unit hangs in the graph: a value in `to` is `map` of the value in the unit. */
export interface Link {
  readonly to: Product;
  readonly map: ConversionMap;
}

/** Part of the way from a reading down to an ordinary unit: one curve, or a whole run of factors and offsets. */
interface Leg extends Link {
  readonly next: Leg | undefined;
  /** How many legs there are from here down, with this one. */
  readonly depth: number;
}

const depthOf = (leg: Leg | undefined): number => leg?.depth ?? 0;

/** The leg that starts with `link`. It takes in the next one, if one affine map within the range of doubles does for both. */
function legFrom({ to, map }: Link, next: Leg | undefined): Leg {
  if (next && map instanceof AffineMap && next.map instanceof AffineMap) {
    const folded = attempt(() => chain([map, next.map]));
    if (folded) return { ...next, map: folded };
  }
  return { to, map, next, depth: depthOf(next) + 1 };
}

/**
 * The edges of a graph, as a spanning forest. Every other edge was checked to agree with it, so the path
 * through the forest gives the value of any path, and keeps the exact definition over a rounded one.
 */
export class Network {
  readonly vocabulary: Vocabulary;
  readonly links: Map<Atom, Link>;
  readonly #sizes: Sizes;
  readonly #legs = new Map<Atom | undefined, Leg>();
  #baseUnits: Map<string, Atom> | undefined;

  constructor(vocabulary: Vocabulary, parent?: Network) {
    this.vocabulary = vocabulary;
    this.links = new Map(parent?.links);
    this.#sizes = new Sizes(this.links);
  }

  /** Hangs a unit that has no link yet. */
  link(atom: Atom, link: Link): void {
    this.links.set(atom, link);
  }

  /** For a point, the size of one step. */
  sizeOf(product: Product): Size {
    return this.#sizes.of(product);
  }

  /** Walks without recursion, since a package may chain thousands of readings. */
  #firstLeg(product: Product): Leg | undefined {
    const unvisited: [Atom, Link][] = [];
    let atom = soleFactor(product)?.atom;
    while (atom && this.vocabulary.kindOf(atom) !== "quantity" && !this.#legs.has(atom)) {
      const link = this.links.get(atom)!;
      unvisited.push([atom, link]);
      atom = soleFactor(link.to)?.atom;
    }
    let leg = this.#legs.get(atom);
    for (const [reading, link] of unvisited.reverse()) {
      leg = legFrom(link, leg);
      this.#legs.set(reading, leg);
    }
    return leg;
  }

  /** The way from a point or a level down to the first ordinary unit; empty for an ordinary unit. */
  descent(product: Product): Link[] {
    const legs: Link[] = [];
    for (let leg = this.#firstLeg(product); leg; leg = leg.next) legs.push(leg);
    return legs;
  }

  /** The maps along the shortest path, or nothing if the two are not connected. Dimensions are not checked. */
  steps(from: Product, to: Product): ConversionMap[] | undefined {
    const outward: Leg[] = [];
    const inward: Leg[] = [];
    let [a, b] = [this.#firstLeg(from), this.#firstLeg(to)];
    // The two ways stop where they meet, so dBm to dBW is a subtraction and never passes through watts.
    while (a !== b) {
      if (depthOf(a) >= depthOf(b)) {
        outward.push(a!);
        a = a!.next;
      } else {
        inward.push(b!);
        b = b!.next;
      }
    }
    const haveMet = a !== undefined;
    const across = haveMet ? affine(ONE) : this.#ratio(outward.at(-1)?.to ?? from, inward.at(-1)?.to ?? to);
    if (!across) return undefined;
    const back = inward.map((leg) => leg.map.inverse()).reverse();
    return [...outward.map((leg) => leg.map), across, ...back].flatMap(stepsOf);
  }

  /** The same, composed into one map. */
  path(from: Product, to: Product): ConversionMap | undefined {
    const steps = this.steps(from, to);
    return steps && chain(steps);
  }

  /** Whether two ordinary units rest on the same roots. */
  connects(from: Product, to: Product): boolean {
    return this.#sizeOfQuotient(from, to).roots.size === 0;
  }

  #sizeOfQuotient(from: Product, to: Product): Size {
    return this.sizeOf([...from, ...to.map((term) => ({ ...term, exponent: -term.exponent }))]);
  }

  /** The map between two ordinary units, if they rest on the same roots. */
  #ratio(from: Product, to: Product): AffineMap | undefined {
    const { scale, roots } = this.#sizeOfQuotient(from, to);
    return roots.size === 0 ? affine(scale) : undefined;
  }

  /** The product of base units for a dimension: kg·m/s² for force. That of a ratio is the plain number. */
  coherent(dim: Dim): Product {
    return [...dim.powers].flatMap(([base, exponent]) => {
      const factor = base === "ratio" ? undefined : this.#baseUnit(base);
      return factor ? single(factor, exponent) : [];
    });
  }

  #baseUnit(base: string): Factor | undefined {
    const kilogram = base === "M" ? this.vocabulary.lookup("kg") : undefined;
    const atom = (this.#baseUnits ??= firstUnits(this.vocabulary)).get(base);
    return kilogram ?? (atom && { atom });
  }
}

/** The first ordinary unit of each dimension, by formula. A package's beats a later built-in one. */
function firstUnits({ atoms, readings }: Vocabulary): Map<string, Atom> {
  const units = new Map<string, Atom>();
  for (const atom of atoms.keys()) {
    const first = units.get(atom.dim.formula);
    const isBetter = !first || (first.isLater && !atom.isLater);
    if (isBetter && !readings.has(atom)) units.set(atom.dim.formula, atom);
  }
  return units;
}
