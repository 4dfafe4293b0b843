import { namedDimensions } from "../dimension/dimension.js";
import { decimal, PI, type Rational } from "../dimension/rational.js";
import { affine, type ConversionMap } from "../map/maps.js";
import type { Link, Network } from "../network/network.js";
import { type Atom, type Factor, numberProduct, type Product } from "../syntax/product.js";
import { readUnit } from "../syntax/read.js";
import { type Spelling, spellingsOf } from "../syntax/vocabulary.js";
import { atomOf } from "./atom.js";
import { Contents } from "./contents.js";
import { type EdgeDefinition, type Entry, type Numeric, type Package, PROVENANCE, type Table } from "./definition.js";

// Built-in tables go into a graph here without the checks of install.ts, and a definition is worked out only when a
// conversion passes through it. That is for start-up time: see `npm run bench:programs`. A test takes the
// same tables through the checks, and finds the same graph.

/** A built-in factor is a product of numbers, which is unit text too: "250/pi". */
function sizeOfFactor(factor: Numeric, network: Network): Rational {
  const fallback = (word: string): Factor | undefined => (word === "pi" ? numberProduct(PI)[0] : undefined);
  return network.sizeOf(readUnit(`${factor}`, network.vocabulary, { fallback, isStored: true })).scale;
}

class LazyLink implements Link {
  readonly #edge: EdgeDefinition;
  readonly #network: Network;

  constructor(edge: EdgeDefinition, network: Network) {
    this.#edge = edge;
    this.#network = network;
  }

  get to(): Product {
    return readUnit(this.#edge.dst, this.#network.vocabulary);
  }

  get map(): ConversionMap {
    const { factor = 1, offset = 0, map } = this.#edge;
    return (map as ConversionMap | undefined) ?? affine(sizeOfFactor(factor, this.#network), decimal(offset));
  }
}

function addUnit({ vocabulary, network }: Contents, entry: Entry, packageName: string): Atom {
  const { unit, edge, reading, isLater, notes } = entry;
  const atom = { ...atomOf(unit, entry.dim ?? namedDimensions().get(unit.dimension)!, notes), isLater };
  vocabulary.atoms.set(atom, packageName);
  if (reading) vocabulary.readings.set(atom, reading);
  if (edge) network.link(atom, new LazyLink(edge, network));
  return atom;
}

/**
 * Adds what a table has gained since the first release, and its ambiguous words. Neither can clash with a package,
 * and a later unit is defined by settled words alone, so no package can change its size.
 */
export function addLaterWords(contents: Contents, { entries, ambiguous }: Table, packageName: string): void {
  const { settled, later } = contents.vocabulary;
  for (const entry of entries) {
    if (entry.isLater) {
      spellingsOf(addUnit(contents, entry, packageName)).forEach((spelling, word) => {
        if (!settled.spellings.has(word)) later.spellings.set(word, spelling);
      });
    }
    for (const word of entry.laterAliases) {
      const unit = settled.spellings.get(entry.unit.name)!;
      // An alias may repeat a word of its own unit, to let that take the other kind of prefix: "kbyte".
      const isFree = (settled.spellings.get(word) ?? unit).atom === unit.atom;
      if (isFree) later.spellings.set(word, { ...unit, short: true, long: true });
    }
  }
  for (const { word, choices, isLater } of ambiguous) (isLater ? later : settled).ambiguous.set(word, choices);
}

/** The contents of a graph that has built-in packages and no others. */
export function loadTrusted(packages: readonly Package[]): Contents {
  const contents = new Contents();
  const { spellings } = contents.vocabulary.settled;
  const settle = (spelling: Spelling, word: string): unknown => spellings.set(word, spelling);
  for (const pkg of packages) {
    const table = pkg[PROVENANCE].table!();
    for (const entry of table.entries)
      if (!entry.isLater) spellingsOf(addUnit(contents, entry, pkg.name)).forEach(settle);
    addLaterWords(contents, table, pkg.name);
    contents.packages.add(pkg);
  }
  return contents;
}
