import type { Kind } from "../../types/vocabulary.js";
import { exponent, fraction } from "../dimension/exponent.js";
import { invert, power, type Rational, times } from "../dimension/rational.js";
import { affine, AffineMap, type ConversionMap } from "../map/maps.js";
import type { Link, Network } from "../network/network.js";
import { productOfRoots } from "../network/sizes.js";
import { type Atom, multiply, type Product, raise, soleFactor } from "../syntax/product.js";
import { scaleValue } from "../syntax/scale.js";
import { refusePackage } from "./errors.js";

/** The two ends of an edge, and the map from a value in the first to one in the second. */
export interface Ends {
  readonly src: Product;
  readonly dst: Product;
  readonly map: ConversionMap;
}

/** What an edge makes of the unit that it attaches. */
function kindMadeBy({ vocabulary }: Network, { src, dst, map }: Ends): Kind {
  const kinds = [src, dst].map((side) => vocabulary.kindOf(soleFactor(side)?.atom));
  if (!(map instanceof AffineMap) || kinds.includes("level")) return "level";
  return map.b !== 0 || kinds.includes("point") ? "point" : "quantity";
}

/** The link of `atom`, given that `scale` × `product` is 1 and that it is a factor of `product`. */
function solveFor(atom: Atom, product: Product, scale: Rational): Link {
  const [term, twin] = product.filter((each) => each.atom === atom);
  if (!term || twin) refusePackage("it ties a unit to itself");
  const root = exponent(-1 / term.exponent);
  const size = power(scale, ...fraction(root));
  const others = product.filter((other) => other !== term);
  return { to: raise(others, root), map: affine(term.scale ? times(size, invert(scaleValue(term.scale))) : size) };
}

/** Makes links of edges whose ends do not convert yet. Its indexes are made when first needed, which is seldom. */
export class Linker {
  readonly #network: Network;
  /** The place of each unit in the order of declaration. */
  #places: Map<Atom, number> | undefined;
  /** The units that others hang from. */
  #targets: Set<Atom> | undefined;

  constructor(network: Network) {
    this.#network = network;
  }

  /** `loose` is the edge's one unit that is tied to nothing yet, if it has one. */
  link(ends: Ends, loose: Atom | undefined): void {
    const kind = kindMadeBy(this.#network, ends);
    if (kind === "quantity") this.#linkQuantity(ends, loose);
    else this.#linkReading(ends, loose, kind);
  }

  /** A factor gives a size to the loose unit or, without one, to the latest root that the ends hang from. */
  #linkQuantity({ src, dst, map }: Ends, loose: Atom | undefined): void {
    const ratio = multiply(dst, src, -1);
    const { slope } = map as AffineMap;
    if (loose) return this.#add(loose, solveFor(loose, ratio, slope));
    const size = this.#network.sizeOf(ratio);
    const root = this.#latest([...size.roots.keys()]);
    this.#add(root, solveFor(root, productOfRoots(size), times(slope, size.scale)));
  }

  /** A reading hangs from the other end as a whole. Without a loose unit, one that nothing uses yet will do. */
  #linkReading(ends: Ends, loose: Atom | undefined, kind: Kind): void {
    const canHang = (end: Product): boolean => {
      const term = soleFactor(end);
      if (!term || term.scale) return false;
      return loose ? term.atom === loose : !term.atom.point && !this.#isInUse(term.atom);
    };
    const { src, dst, map } = canHang(ends.src) ? ends : { src: ends.dst, dst: ends.src, map: ends.map.inverse() };
    const atom = canHang(src) ? src[0]!.atom : undefined;
    if (!atom || dst.some((term) => term.atom === atom))
      refusePackage("an offset or a curve needs a unit of its own on one side");
    this.#add(atom, { to: dst, map });
    this.#network.vocabulary.readings.set(atom, kind);
  }

  #add(atom: Atom, link: Link): void {
    this.#network.link(atom, link);
    for (const term of link.to) this.#targets?.add(term.atom);
  }

  #latest(atoms: readonly Atom[]): Atom {
    const places = (this.#places ??= new Map([...this.#network.vocabulary.atoms.keys()].map((atom, i) => [atom, i])));
    return atoms.reduce((a, b) => (places.get(a)! > places.get(b)! ? a : b));
  }

  #isInUse(atom: Atom): boolean {
    const { links } = this.#network;
    if (links.has(atom)) return true;
    this.#targets ??= new Set([...links.values()].flatMap(({ to }) => to.map((term) => term.atom)));
    return this.#targets.has(atom);
  }
}
