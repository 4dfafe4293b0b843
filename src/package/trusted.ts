import { namedDimensions } from "../dimension/dimension.js";
import { decimal, PI, type Rational } from "../dimension/rational.js";
import { affine, type ConversionMap } from "../map/maps.js";
import type { Link, Network } from "../network/network.js";
import { type Atom, type Factor, numberProduct } from "../syntax/product.js";
import { readUnit } from "../syntax/read.js";
import { spellingsOf } from "../syntax/vocabulary.js";
import { atomOf } from "./atom.js";
import { Contents } from "./contents.js";
import { type EdgeDefinition, type Entry, type Numeric, type Package, PROVENANCE, type Table } from "./definition.js";

// Built-in tables go into a graph here without the checks of install.ts, and a definition is worked out only when a
// conversion passes through it. That is for start-up time: `npm run bench` sets the two ways side by side. A test
// takes the same tables through the checks, and finds the same graph.

/** A built-in factor is a product of numbers, which is unit text too: "250/pi". */
function sizeOfFactor(factor: Numeric, network: Network): Rational {
  const fallback = (word: string): Factor | undefined => (word === "pi" ? numberProduct(PI)[0] : undefined);
  return network.sizeOf(readUnit(`${factor}`, network.vocabulary, { fallback, isStored: true })).scale;
}

function lazyLink({ dst, factor = 1, offset = 0, map }: EdgeDefinition, network: Network): Link {
  return {
    get to() {
      return readUnit(dst, network.vocabulary);
    },
    get map() {
      return (map as ConversionMap | undefined) ?? affine(sizeOfFactor(factor, network), decimal(offset));
    },
  };
}

function addUnit({ vocabulary, network }: Contents, entry: Entry, packageName: string): Atom {
  const { unit, edge, reading, isLater, notes } = entry;
  const atom = { ...atomOf(unit, entry.dim ?? namedDimensions().get(unit.dimension)!, notes), isLater };
  vocabulary.atoms.set(atom, packageName);
  if (reading) vocabulary.readings.set(atom, reading);
  if (edge) network.link(atom, lazyLink(edge, network));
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
      for (const [word, spelling] of spellingsOf(addUnit(contents, entry, packageName)))
        if (!settled.spellings.has(word)) later.spellings.set(word, spelling);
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
  for (const pkg of packages) {
    const table = pkg[PROVENANCE].table!();
    for (const entry of table.entries.filter(({ isLater }) => !isLater)) {
      for (const [word, spelling] of spellingsOf(addUnit(contents, entry, pkg.name)))
        contents.vocabulary.settled.spellings.set(word, spelling);
    }
    addLaterWords(contents, table, pkg.name);
    contents.packages.add(pkg);
  }
  return contents;
}
