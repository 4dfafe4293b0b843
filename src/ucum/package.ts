import { readTable } from "../catalog/table.js";
import { Dim, namedDimensions } from "../dimension/dimension.js";
import { type Entry, type Package, PROVENANCE, type Table, type UnitPackage } from "../package/definition.js";
import { extendRegistry } from "../unit/extend.js";
import { dimensionOf } from "../syntax/product.js";
import { readUnit } from "../syntax/read.js";
import type { Scale } from "../syntax/scale.js";
import { builtinRegistry } from "../unit/current.js";
import type { Registry } from "../unit/registry.js";
import { prefixes } from "./prefixes.js";
import { SYNONYMS } from "./synonyms.js";
import { ARBITRARY, curves, UNITS } from "./units.js";

/** The code of a unit that only UCUM has. */
export const codeOf = ({ unit, notes }: Entry): string => (notes as { code?: string[] }).code?.[0] ?? unit.shorthand!;

/** An arbitrary unit's dimension is named by its symbol, which is a name that no package can declare. */
function dimensionFor({ unit, edge }: Entry): Dim {
  if (unit.dimension === ARBITRARY) return new Dim([[unit.shorthand!, 1]]);
  return namedDimensions().get(unit.dimension) ?? dimensionOf(readUnit(edge!.dst, builtinRegistry().vocabulary));
}

/** Our points and levels take no prefixes, so each that UCUM allows makes a scale of its own: mCel, dB[kW]. */
function prefixedReading(entry: Entry, prefix: string, { names: [name], base, exponent }: Scale): Entry {
  const { unit, edge, notes } = entry;
  const words = { name: name + unit.name, plural: name + unit.plural!, shorthand: prefix + unit.shorthand! };
  return {
    ...entry,
    unit: { ...unit, ...words, scalable: false },
    edge: { ...edge!, src: words.name, factor: `${base}^${exponent}*${edge!.factor ?? 1}` },
    notes: { ...notes, code: [prefix + codeOf(entry)] } as Entry["notes"],
  };
}

function withPrefixedReadings(entry: Entry): Entry[] {
  if (!entry.reading || !entry.unit.scalable) return [entry];
  return [entry, ...[...prefixes()].map(([prefix, scale]) => prefixedReading(entry, prefix, scale))];
}

let synonymTable: Table | undefined;
let unitTable: Table | undefined;
let registry: Registry | undefined;

/** The codes that name a unit of the catalogue. Each entry's name is a code, and its edge leads to our unit. */
export const synonyms = (): Table => (synonymTable ??= readTable(SYNONYMS, () => undefined));

function readUnits(): Table {
  const curveOf = curves();
  const taken = new Set(synonyms().entries.map(({ unit }) => unit.name));
  // As later words, these give way to those of any package, so a user's graph always joins with this one.
  const entries = readTable(UNITS, (level) => curveOf.get(level))
    .entries.map((entry): Entry => ({ ...entry, dim: dimensionFor(entry), isLater: true }))
    .flatMap(withPrefixedReadings)
    .filter((entry) => !taken.has(codeOf(entry)));
  return { entries, ambiguous: [] };
}

/** The units that only UCUM has. */
export const ownUnits = (): Table => (unitTable ??= readUnits());

const createPackage = (): Package =>
  Object.freeze({
    name: "ucum",
    requires: Object.freeze(["si", "time", "metric", "customary", "levels"]),
    [PROVENANCE]: { label: "Package 'ucum'", table: ownUnits },
  });

/**
 * The units that UCUM has and the catalogue lacks, under the symbols that they print with, such as `[CFU]`. A graph
 * with this package reads them in JSON, arrays and text. Its grammar stays ours: codes are for `ucumUnit`.
 */
export const ucumUnits = /* @__PURE__ */ createPackage() as unknown as UnitPackage;

/** The default graph with UCUM's units, built on first use. */
export const ucumRegistry = (): Registry =>
  (registry ??= extendRegistry(builtinRegistry(), [ucumUnits as unknown as Package], "exact"));
