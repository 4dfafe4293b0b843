import type { Row, RowTable } from "../../types/catalog.js";
import { type EdgeDefinition, type Package, PROVENANCE, type UnitDefinition, type UnitPackage } from "../graph/package.js";

function unitOf([names, symbols, dimension, , trait]: Row): UnitDefinition {
  const [name = "", plural] = names.split("|");
  const [symbol, ...aliases] = symbols.split(" ");
  return { name, plural, shorthand: symbol === "-" ? undefined : symbol, aliases, dimension, scalable: trait === "prefixed" };
}

function edgesOf([names, , , definition]: Row): EdgeDefinition[] {
  const src = names.split("|")[0]!;
  if (typeof definition !== "string") return [{ src, ...definition } as EdgeDefinition];
  const [factor, dst] = definition.split(" ");
  return dst ? [{ src, dst, factor }] : [];
}

/** Makes a package from rows. They are expanded when a graph is built, not at import. */
export function subject<const R extends readonly Row[], const Ambiguous extends Record<string, string> = Record<never, string>>(
  name: string,
  requires: readonly string[],
  rows: R,
  ambiguous?: Ambiguous,
): UnitPackage<{ "~table": RowTable<R[number], Ambiguous> }> {
  const pkg: Package = {
    name,
    requires: Object.freeze(requires),
    get units() {
      return rows.map(unitOf);
    },
    get edges() {
      return rows.flatMap(edgesOf);
    },
    [PROVENANCE]: { label: `Package '${name}'`, ambiguous },
  };
  return Object.freeze(pkg) as never;
}
