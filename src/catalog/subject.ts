import type { ConversionMap } from "../map/maps.js";
import { type Package, PROVENANCE, type Table, type UnitPackage } from "../package/definition.js";
import { readTable } from "./table.js";

/** The curves of the levels that have one, by the level's name. */
export type Curves = Readonly<Record<string, () => ConversionMap>>;

/**
 * Makes a package from a table, which is read when a graph is built, not at import. The build writes `Words`, what
 * the compiler knows of the package, from the same table.
 */
export function subject<Words>(
  name: string,
  requires: readonly string[],
  text: string,
  curves: Curves = {},
): UnitPackage<{ "~table": Words }> {
  const table = (): Table => readTable(text, (level) => curves[level]?.());
  const pkg: Package = {
    name,
    requires: Object.freeze(requires),
    get units() {
      return table().entries.map(({ unit, laterAliases }) => ({
        ...unit,
        aliases: [...unit.aliases!, ...laterAliases],
      }));
    },
    get edges() {
      return table().entries.flatMap((entry) => entry.edge ?? []);
    },
    [PROVENANCE]: { label: `Package '${name}'`, table },
  };
  return Object.freeze(pkg) as never;
}
