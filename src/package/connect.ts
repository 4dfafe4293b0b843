import { Dim, inWords } from "../dimension/dimension.js";
import { fraction } from "../dimension/exponent.js";
import { invert, power, times } from "../dimension/rational.js";
import { attempt, fail } from "../errors/error.js";
import { wrongDimension } from "../syntax/messages.js";
import { type Atom, multiply, powersOf, type Product, single, soleFactor } from "../syntax/product.js";
import { scaleValue } from "../syntax/scale.js";
import { Exponential } from "../map/curves.js";
import { agrees, type Claim, claimOf } from "./edge.js";
import { affine, AffineMap, type ConversionMap, stepsOf } from "../map/maps.js";
import { type EdgeDefinition, type Package, PROVENANCE } from "./definition.js";
import type { Registry } from "../unit/registry.js";
import { refusePackage, within } from "./errors.js";
import { readUnit } from "../syntax/read.js";

interface Pending {
  readonly edge: EdgeDefinition;
  readonly claim: Claim;
  /** The new units on each side. */
  readonly sides: readonly [src: Atom[], dst: Atom[]];
  /** Those of them that are not tied to anything yet. */
  readonly loose: Set<Atom>;
}

const entryName = ({ src, dst }: EdgeDefinition): string => `edge '${src}' → '${dst}'`;

/** Makes an edge the link of `atom`, or of a root that it lets us solve for; or checks it against the graph. */
function settle(registry: Registry, { edge, claim }: Pending, atom: Atom | undefined, strict: boolean): void {
  const { vocabulary, network } = registry;
  // Read again: a unit may have turned out to be a point since the first reading.
  let [src, dst] = [readUnit(edge.src, vocabulary), readUnit(edge.dst, vocabulary)];
  let map: ConversionMap = claim.map;
  const known = atom ? undefined : network.path(src, dst);
  if (known) {
    if (agrees(known, claim, strict)) return;
    const says = (map: ConversionMap): string => `${attempt(() => map.apply(1)) ?? "no"} ${edge.dst}`;
    refusePackage(`it makes 1 ${edge.src} ${says(map)}, but the graph has ${says(known)}`);
  }
  const kinds = [src, dst].map((side) => vocabulary.kindOf(soleFactor(side)?.atom));
  const kind =
    !(map instanceof AffineMap) || kinds.includes("level")
      ? "level"
      : map.b || kinds.includes("point")
        ? "point"
        : "quantity";
  if (kind === "quantity") {
    // dst/src is a known size. With one unknown in it, that unknown has a size too.
    let [rest, scale] = [multiply(dst, src, -1), (map as AffineMap).slope];
    if (!atom) {
      const size = network.sizeOf(rest);
      rest = [...size.roots].flatMap(([atom, exponent]) => single({ atom }, exponent));
      scale = times(scale, size.scale);
      atom = [...registry.atoms.keys()].findLast((root) => size.roots.has(root));
    }
    const [term, twin] = rest.filter((term) => term.atom === atom);
    if (!term || twin) refusePackage("it ties a unit to itself");
    const e = -1 / term.exponent;
    scale = power(scale, ...fraction(e));
    network.link(term.atom, {
      to: multiply(
        [],
        rest.filter((other) => other !== term),
        e,
      ),
      map: affine(term.scale ? times(scale, invert(scaleValue(term.scale))) : scale),
    });
    return;
  }
  // A reading hangs from the other side as a whole. Without a new unit, one that nothing uses yet will do.
  const isFree = (side: Product): boolean => {
    const term = soleFactor(side);
    const unused = (): boolean =>
      ![...network.links].some(([from, { to }]) => [from, ...to.map((other) => other.atom)].includes(term!.atom));
    return !!term && !term.scale && (atom ? term.atom === atom : !term.atom.point && unused());
  };
  if (!isFree(src)) [src, dst, map] = [dst, src, map.inverse()];
  if (!isFree(src) || dst.some((term) => term.atom === src[0]!.atom))
    refusePackage("an offset or a curve needs a unit of its own on one side");
  network.link(src[0]!.atom, { to: dst, map });
  vocabulary.readings.set(src[0]!.atom, kind);
}

/** Adds a package's edges by a breadth-first search outward from the units that the graph had. */
export function connect(registry: Registry, pkg: Package, fresh: ReadonlySet<Atom>, strict: boolean): void {
  const { label } = pkg[PROVENANCE];
  const touching = new Map<Atom, Pending[]>([...fresh].map((atom) => [atom, []]));
  const all = (pkg.edges ?? []).map((edge) =>
    within(label, entryName(edge), (): Pending => {
      const [src, dst] = [readUnit(edge.src, registry.vocabulary), readUnit(edge.dst, registry.vocabulary)];
      const [expected, got] = [new Dim(powersOf(src)), new Dim(powersOf(dst))];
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
      within(label, entryName(pending.edge), () => settle(registry, pending, atom, strict));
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
