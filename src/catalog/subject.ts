import type { RowsOf, SubjectTable } from "../../types/catalog.js";
import type { ConversionMap } from "../map/maps.js";
import { type Entry, type Package, PROVENANCE, type UnitPackage } from "../package/definition.js";

// A subject is written as a table, one unit to a line, under the name of its dimension. Text makes a smaller bundle
// than nested lists do. docs/architecture.md gives the notation, and types/catalog.ts reads it for the compiler.

const LINE = /(\w+):\n|(\*?)(\S+)(.*?)(?: ([=~]) (?:(\S+) )??(\S+)( [+-]\S+)?)?\n/g;

/** "(foot|feet)", "inch(es)" or "hertz()" */
const ENDINGS = /\((?:(\w+)\|)?(\w*)\)/;

/** The curves of the levels that have one, by the level's name. */
type Curves = Readonly<Record<string, () => ConversionMap>>;

function readTable(table: string, curves?: Curves): Entry[] {
  let dimension: string;
  return [...table.matchAll(LINE)].flatMap(([, heading, prefixed, names, symbols, sign, factor, dst, offset]) => {
    dimension = heading ?? dimension;
    if (!names) return [];
    const [name, plural] = [names.replace(ENDINGS, "$1"), names.replace(ENDINGS, "$2")];
    const [, shorthand, ...aliases] = symbols!.split(" ");
    const map = curves?.[name]?.();
    return {
      unit: { name, plural: name === names ? undefined : plural, shorthand, aliases, dimension, scalable: !!prefixed },
      edge: dst && {
        src: name,
        dst,
        ...(map ? { map } : offset ? { factor, offset: +offset } : { factor: factor ?? "1" }),
      },
      reading: sign === "~" ? "level" : offset && "point",
    } as Entry;
  });
}

/** Makes a package from a table. It is read when a graph is built, not at import. */
export function subject<Table extends string, const Ambiguous extends Record<string, string> = Record<never, string>>(
  name: string,
  requires: readonly string[],
  table: Table,
  ambiguous?: Ambiguous,
  curves?: Curves,
): UnitPackage<{ "~table": SubjectTable<RowsOf<Table>, Ambiguous> }> {
  const entries = (): Entry[] => readTable(table, curves);
  const pkg: Package = {
    name,
    requires: Object.freeze(requires),
    get units() {
      return entries().map((entry) => entry.unit);
    },
    get edges() {
      return entries().flatMap((entry) => entry.edge ?? []);
    },
    [PROVENANCE]: { label: `Package '${name}'`, ambiguous, entries },
  };
  return Object.freeze(pkg) as never;
}
