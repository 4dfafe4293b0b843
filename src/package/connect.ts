import type { Kind } from "../../types/vocabulary.js";
import { inWords } from "../dimension/dimension.js";
import { fraction } from "../dimension/exponent.js";
import { invert, power, type Rational, times } from "../dimension/rational.js";
import { attempt, fail } from "../errors/error.js";
import { Exponential } from "../map/curves.js";
import { affine, AffineMap, type ConversionMap, stepsOf } from "../map/maps.js";
import type { Network } from "../network/network.js";
import { wrongDimension } from "../syntax/messages.js";
import { type Atom, dimensionOf, multiply, type Product, raise, single, soleFactor } from "../syntax/product.js";
import { readStoredUnit } from "../syntax/read.js";
import { scaleValue } from "../syntax/scale.js";
import type { EdgeDefinition } from "./definition.js";
import { type Agreement, agrees, type Claim, claimOf } from "./edge.js";
import { inPackage, refusePackage } from "./errors.js";

interface Pending {
  readonly edge: EdgeDefinition;
  readonly claim: Claim;
  /** The new units on each side. */
  readonly sides: readonly [src: Atom[], dst: Atom[]];
  /** Those of them that are not tied to anything yet. */
  readonly loose: Set<Atom>;
}

const entryName = ({ src, dst }: EdgeDefinition): string => `edge '${src}' → '${dst}'`;

/** The two ends of an edge, and the map from a value in the first to one in the second. */
interface Ends {
  readonly src: Product;
  readonly dst: Product;
  readonly map: ConversionMap;
}

/** An edge between units that convert already adds nothing, and must agree with the graph. */
function checkRestatement(known: ConversionMap, { edge, claim }: Pending, agreement: Agreement): void {
  if (agrees(known, claim, agreement)) return;
  const says = (map: ConversionMap): string => `${attempt(() => map.apply(1)) ?? "no"} ${edge.dst}`;
  refusePackage(`it makes 1 ${edge.src} ${says(claim.map)}, but the graph has ${says(known)}`);
}

/** What an edge makes of the unit that it attaches. */
function kindMadeBy({ vocabulary }: Network, { src, dst, map }: Ends): Kind {
  const kinds = [src, dst].map((side) => vocabulary.kindOf(soleFactor(side)?.atom));
  if (!(map instanceof AffineMap) || kinds.includes("level")) return "level";
  return map.b !== 0 || kinds.includes("point") ? "point" : "quantity";
}

/** Links `atom`, given that `scale` × `product` is 1 and that it is a factor of `product`. */
function solveFor(network: Network, atom: Atom | undefined, product: Product, scale: Rational): void {
  const [term, twin] = product.filter((each) => each.atom === atom);
  if (!term || twin) refusePackage("it ties a unit to itself");
  const root = -1 / term.exponent;
  const size = power(scale, ...fraction(root));
  const others = product.filter((other) => other !== term);
  network.link(term.atom, {
    to: raise(others, root),
    map: affine(term.scale ? times(size, invert(scaleValue(term.scale))) : size),
  });
}

/** A factor gives a size to the edge's one new unit or, without one, to the latest root that its ends hang from. */
function linkQuantity(network: Network, { src, dst, map }: Ends, fresh: Atom | undefined): void {
  const [ratio, { slope }] = [multiply(dst, src, -1), map as AffineMap];
  if (fresh) return solveFor(network, fresh, ratio, slope);
  const { scale, roots } = network.sizeOf(ratio);
  const latestRoot = [...network.vocabulary.atoms.keys()].findLast((atom) => roots.has(atom));
  const inRoots = [...roots].flatMap(([atom, exponent]) => single({ atom }, exponent));
  solveFor(network, latestRoot, inRoots, times(slope, scale));
}

const isInUse = ({ links }: Network, atom: Atom): boolean =>
  links.has(atom) || [...links.values()].some(({ to }) => to.some((term) => term.atom === atom));

/** A reading hangs from the other side as a whole. Without a new unit, one that nothing uses yet will do. */
function linkReading(network: Network, ends: Ends, fresh: Atom | undefined, kind: Kind): void {
  const canHang = (side: Product): boolean => {
    const term = soleFactor(side);
    if (!term || term.scale) return false;
    return fresh ? term.atom === fresh : !term.atom.point && !isInUse(network, term.atom);
  };
  const { src, dst, map } = canHang(ends.src) ? ends : { src: ends.dst, dst: ends.src, map: ends.map.inverse() };
  if (!canHang(src) || dst.some((term) => term.atom === src[0]!.atom))
    refusePackage("an offset or a curve needs a unit of its own on one side");
  network.link(src[0]!.atom, { to: dst, map });
  network.vocabulary.readings.set(src[0]!.atom, kind);
}

/** Adds an edge that has one unit left that is tied to nothing, `fresh`, or none. */
function addEdge(network: Network, pending: Pending, fresh: Atom | undefined, agreement: Agreement): void {
  const { edge, claim } = pending;
  // Read again: a unit may have turned out to be a point since the first reading.
  const [src, dst] = [readStoredUnit(edge.src, network.vocabulary), readStoredUnit(edge.dst, network.vocabulary)];
  const known = fresh ? undefined : network.path(src, dst);
  if (known) return checkRestatement(known, pending, agreement);
  const ends = { src, dst, map: claim.map };
  const kind = kindMadeBy(network, ends);
  if (kind === "quantity") linkQuantity(network, ends, fresh);
  else linkReading(network, ends, fresh, kind);
}

/** Adds a package's edges by a breadth-first search outward from the units that the graph had. */
export function connect(
  network: Network,
  edges: readonly EdgeDefinition[],
  fresh: ReadonlySet<Atom>,
  { label, agreement }: { readonly label: string; readonly agreement: Agreement },
): void {
  const { vocabulary } = network;
  const touching = new Map<Atom, Pending[]>([...fresh].map((atom) => [atom, []]));
  const all = edges.map((edge) =>
    inPackage(label, entryName(edge), (): Pending => {
      const [src, dst] = [readStoredUnit(edge.src, vocabulary), readStoredUnit(edge.dst, vocabulary)];
      const [expected, got] = [dimensionOf(src), dimensionOf(dst)];
      if (!expected.convertsTo(got))
        fail("dimension_mismatch", wrongDimension(edge.dst, inWords(got), inWords(expected)));
      const among = (side: Product): Atom[] => side.map((term) => term.atom).filter((atom) => fresh.has(atom));
      const sides = [among(src), among(dst)] as const;
      const pending = { edge, claim: claimOf(edge), sides, loose: new Set(sides.flat()) };
      for (const atom of pending.loose) touching.get(atom)!.push(pending);
      return pending;
    }),
  );
  // A set visits what is added during its iteration, which makes it the queue.
  const ready = new Set(all.filter(({ loose }) => loose.size < 2));
  const tie = (atom: Atom): void => {
    for (const pending of touching.get(atom)!)
      if (pending.loose.delete(atom) && pending.loose.size === 1) ready.add(pending);
  };
  const drain = (): void => {
    for (const pending of ready) {
      const [atom] = pending.loose;
      inPackage(label, entryName(pending.edge), () => addEdge(network, pending, atom, agreement));
      if (atom) tie(atom);
    }
    ready.clear();
  };
  drain();
  // What is left is not tied to the graph, such as a currency. It hangs from the unit that is not itself
  // defined by an edge: not a source, nor the result of a logarithm.
  const isLog = ({ claim }: Pending): boolean =>
    stepsOf(claim.map).some((step) => step instanceof Exponential && step.inverted);
  const defined = new Set(all.flatMap((pending) => pending.sides[isLog(pending) ? 1 : 0]));
  for (const atom of [...[...fresh].filter((atom) => !defined.has(atom)), ...defined]) {
    tie(atom);
    drain();
  }
}
