import { inWords } from "../dimension/dimension.js";
import { attempt, fail } from "../errors/error.js";
import { Exponential } from "../map/curves.js";
import { chain, type ConversionMap, stepsOf } from "../map/maps.js";
import type { Network } from "../network/network.js";
import { wrongDimension } from "../syntax/messages.js";
import { type Atom, dimensionOf, type Product } from "../syntax/product.js";
import { readStoredUnit } from "../syntax/read.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import type { EdgeDefinition } from "./definition.js";
import { type Agreement, agrees, type Claim, claimOf } from "./edge.js";
import { inPackage, refusePackage } from "./errors.js";
import { type Ends, Linker } from "./link.js";

/** An edge that waits until all but one of its units are tied to the graph. */
interface Pending {
  readonly edge: EdgeDefinition;
  readonly claim: Claim;
  readonly src: Product;
  readonly dst: Product;
  /** Its new units that are not tied to anything yet. */
  readonly loose: Set<Atom>;
}

// A cycle through curves can only be checked step by step, so many long ones would take quadratic time. A package
// gets a number of steps that grows with its size. A cycle of factors and offsets takes three at most, however long.
const STEPS_FOR_A_PACKAGE = 20_000;
const STEPS_FOR_AN_EDGE = 10;

const entryName = ({ src, dst }: EdgeDefinition): string => `edge '${src}' → '${dst}'`;

const atomsOf = (product: Product): Atom[] => product.map((term) => term.atom);

function readEdge(edge: EdgeDefinition, vocabulary: Vocabulary, fresh: ReadonlySet<Atom>): Pending {
  const [src, dst] = [readStoredUnit(edge.src, vocabulary), readStoredUnit(edge.dst, vocabulary)];
  const [expected, got] = [dimensionOf(src), dimensionOf(dst)];
  if (!expected.convertsTo(got)) fail("dimension_mismatch", wrongDimension(edge.dst, inWords(got), inWords(expected)));
  const loose = new Set(atomsOf([...src, ...dst]).filter((atom) => fresh.has(atom)));
  return { edge, claim: claimOf(edge), src, dst, loose };
}

/** A unit may have become a point or a level since the edge was read, and that changes what its text means. */
function currentEnds({ edge, claim, src, dst }: Pending, vocabulary: Vocabulary): Ends {
  const current = (product: Product, text: string): Product =>
    product.some(({ atom }) => vocabulary.readings.has(atom)) ? readStoredUnit(text, vocabulary) : product;
  return { src: current(src, edge.src), dst: current(dst, edge.dst), map: claim.map };
}

/** An edge between units that convert already adds nothing, and must agree with the graph. */
function checkRestatement(known: ConversionMap, { edge, claim }: Pending, agreement: Agreement): void {
  if (agrees(known, claim, agreement)) return;
  const says = (map: ConversionMap): string => `${attempt(() => map.apply(1)) ?? "no"} ${edge.dst}`;
  refusePackage(`it makes 1 ${edge.src} ${says(claim.map)}, but the graph has ${says(known)}`);
}

/** The end that an edge defines by the other: its source, or the result of a logarithm. */
function definedEnd({ claim, src, dst }: Pending): Product {
  const isLogarithm = stepsOf(claim.map).some((step) => step instanceof Exponential && step.inverted);
  return isLogarithm ? dst : src;
}

/** The new units, in the order in which they are tried as roots: first those that no edge defines. */
function candidateRoots(edges: readonly Pending[], fresh: ReadonlySet<Atom>): Atom[] {
  const defined = new Set(atomsOf(edges.flatMap(definedEnd)).filter((atom) => fresh.has(atom)));
  return [...fresh].filter((atom) => !defined.has(atom)).concat([...defined]);
}

/** Visits each edge once, breadth-first from the units that the graph had, when it has one loose unit at most. */
function visitOutward(edges: readonly Pending[], fresh: ReadonlySet<Atom>, visit: (edge: Pending) => void): void {
  const touching = new Map<Atom, Pending[]>([...fresh].map((atom) => [atom, []]));
  for (const edge of edges) for (const atom of edge.loose) touching.get(atom)!.push(edge);
  // A set visits what is added during its iteration, which makes it the queue.
  const ready = new Set(edges.filter(({ loose }) => loose.size < 2));

  function tie(atom: Atom): void {
    for (const edge of touching.get(atom)!) {
      const wasLoose = edge.loose.delete(atom);
      if (wasLoose && edge.loose.size === 1) ready.add(edge);
    }
  }

  function visitReady(): void {
    for (const edge of ready) {
      const [atom] = edge.loose;
      visit(edge);
      if (atom) tie(atom);
    }
    ready.clear();
  }

  visitReady();
  // What is left is not tied to the graph, such as a currency, and needs a root of its own.
  for (const root of candidateRoots(edges, fresh)) {
    tie(root);
    visitReady();
  }
}

/** Adds a package's edges. Each becomes a link, or closes a cycle and is checked. `fresh` are the package's new units. */
export function connect(
  network: Network,
  edges: readonly EdgeDefinition[],
  fresh: ReadonlySet<Atom>,
  { label, agreement }: { readonly label: string; readonly agreement: Agreement },
): void {
  const { vocabulary } = network;
  const linker = new Linker(network);
  let stepsLeft = STEPS_FOR_A_PACKAGE + STEPS_FOR_AN_EDGE * edges.length;

  function add(pending: Pending): void {
    const [loose] = pending.loose;
    const ends = currentEnds(pending, vocabulary);
    const known = loose ? undefined : network.steps(ends.src, ends.dst);
    if (!known) return linker.link(ends, loose);
    stepsLeft -= known.length;
    if (stepsLeft < 0) fail("limit_exceeded", "Too many edges close long cycles of curves");
    checkRestatement(chain(known), pending, agreement);
  }

  const all = edges.map((edge) => inPackage(label, entryName(edge), () => readEdge(edge, vocabulary, fresh)));
  visitOutward(all, fresh, (pending) => inPackage(label, entryName(pending.edge), () => add(pending)));
}
