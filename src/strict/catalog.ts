// The strict catalogue is the main one with a few definitions changed. Every other unit takes its kind from those that
// it is defined by: the lux from the steradian, and the rem from the sievert.
import { BUILTIN } from "../catalog/builtin.js";
import { readTable } from "../catalog/table.js";
import { addPowers, Dim, namedDimensions, type Powers } from "../dimension/dimension.js";
import { kindsIn } from "../dimension/kinds.js";
import { type Entry, type Package, PROVENANCE, type Table } from "../package/definition.js";
import type { Atom, Product } from "../syntax/product.js";
import { readUnit } from "../syntax/read.js";
import { builtinRegistry } from "../unit/current.js";
import { kindedDimensions } from "./names.js";

/** The units that no other defines any more, each with its dimension. */
const ROOTS = /* @__PURE__ */ new Map([
  ["radian", "angle"],
  ["volt_ampere", "apparent_power"],
  ["var", "reactive_power"],
  ["sievert", "dose_equivalent"],
  ["becquerel", "activity"],
]);

/** The units that have another definition. */
const REDEFINED = /* @__PURE__ */ new Map([
  ["steradian", "rad^2"],
  ["hertz", "cycle/s"],
  ["beat", "cycle"],
  ["beat_per_minute", "cycle/min"],
  ["newton_meter", "N*m/rad"],
]);

/** The units that `simplify()` can give, now that each has a dimension of its own. */
const SIMPLEST = ["radian", "steradian", "newton_meter", "volt_ampere", "var", "sievert", "becquerel", "lumen", "lux"];

// A heading is the dimension without its kind. The last four units are the base units of their kinds.
const ADDED = `
energy:
 +pound_force_(foot|feet) lbf_ft = lbf*ft/rad
 +pound_force_inch(es) lbf_in = lbf*in/rad
 +ounce_force_inch(es) ozf_in = ozf*in/rad
 +kip_(foot|feet) kip_ft = kip*ft/rad
 +kilogram_force_meter kgf_m = kgf*m/rad
 +kilogram_force_centimeter kgf_cm = kgf*cm/rad
 +newton_centimeter Ncm = N*cm/rad
 +newton_millimeter Nmm = N*mm/rad
dimensionless:
 +decay = Bq*s
 +watt(s)_per_volt_ampere = W/VA
 +var(s)_per_watt = var/W
 +sievert(s)_per_gray = Sv/Gy
`;

/** Reads the kinds of unit text off the definitions of its words. It remembers each word. */
function kindReader(): (text: string) => Powers {
  const { vocabulary, network } = builtinRegistry();
  const dimensions = kindedDimensions();
  const known = new Map([...ROOTS].map(([unit, dimension]) => [unit, kindsIn(dimensions.get(dimension)!)]));

  const ofProduct = (product: Product): Powers =>
    product.reduce<Powers>((sum, { atom, exponent }) => addPowers(sum, ofAtom(atom), exponent), new Map());

  const ofText = (text: string): Powers => ofProduct(readUnit(text, vocabulary));

  function ofAtom(atom: Atom): Powers {
    const text = REDEFINED.get(atom.name);
    const kinds = known.get(atom.name) ?? (text ? ofText(text) : ofProduct(network.links.get(atom)?.to ?? []));
    known.set(atom.name, kinds);
    return kinds;
  }
  return ofText;
}

function strictEntry(entry: Entry, kindsOf: (text: string) => Powers): Entry {
  const { name, dimension } = entry.unit;
  const dst = REDEFINED.get(name);
  const edge = dst ? { src: name, dst } : entry.edge;
  const kinds = edge ? kindsOf(ROOTS.has(name) ? name : edge.dst) : new Map<string, number>();
  if (kinds.size === 0) return entry;
  return {
    ...entry,
    edge: ROOTS.has(name) ? undefined : edge,
    dim: new Dim(addPowers(namedDimensions().get(dimension)!.powers, kinds)),
    notes: SIMPLEST.includes(name) ? { ...entry.notes, simplest: [] } : entry.notes,
  };
}

/** A strict package for each built-in one, under the same name, and one more with the added units. */
export function strictPackages(): Package[] {
  const kindsOf = kindReader();
  function packageOf(name: string, { entries, ambiguous }: Table): Package {
    const table = { entries: entries.map((entry) => strictEntry(entry, kindsOf)), ambiguous };
    return { name, [PROVENANCE]: { label: `Package '${name}'`, table: () => table } };
  }
  return [
    ...(BUILTIN as unknown as Package[]).map((pkg) => packageOf(pkg.name, pkg[PROVENANCE].table!())),
    packageOf(
      "strict",
      readTable(ADDED, () => undefined),
    ),
  ];
}
