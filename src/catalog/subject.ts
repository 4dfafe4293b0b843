import type { Row, SubjectTable } from "../../types/catalog.js";
import type { ConversionMap } from "../graph/maps.js";
import {
  type EdgeDefinition,
  type Package,
  PROVENANCE,
  type UnitDefinition,
  type UnitPackage,
} from "../graph/package.js";

const namesOf = ([names]: Row): readonly [string, string?] => (typeof names === "string" ? [names] : names);

export function unitOf(row: Row): UnitDefinition {
  const [name, plural] = namesOf(row);
  const [, [shorthand, ...aliases], dimension, , trait] = row;
  return { name, plural, shorthand, aliases, dimension, scalable: trait === "prefixed" };
}

export function edgeOf(row: Row): EdgeDefinition | undefined {
  const [[src], definition] = [namesOf(row), row[3]];
  if (typeof definition !== "string") return { src, ...definition, map: definition.map?.() as ConversionMap };
  const [factor, dst] = definition.split(" ");
  return dst ? { src, dst, factor } : undefined;
}

/** Makes a package from rows. They are expanded when a graph is built, not at import. */
export function subject<
  const R extends readonly Row[],
  const Ambiguous extends Record<string, string> = Record<never, string>,
>(
  name: string,
  requires: readonly string[],
  rows: R,
  ambiguous?: Ambiguous,
): UnitPackage<{ "~table": SubjectTable<R[number], Ambiguous> }> {
  const pkg: Package = {
    name,
    requires: Object.freeze(requires),
    get units() {
      return rows.map(unitOf);
    },
    get edges() {
      return rows.flatMap((row) => edgeOf(row) ?? []);
    },
    [PROVENANCE]: { label: `Package '${name}'`, ambiguous, rows },
  };
  return Object.freeze(pkg) as never;
}
