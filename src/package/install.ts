import { Dim } from "../dimension/dimension.js";
import { FORMULAS } from "../dimension/names.js";
import { readStoredUnit } from "../syntax/read.js";
import { connect } from "./connect.js";
import { Contents } from "./contents.js";
import { declare } from "./declare.js";
import { type ConstantDefinition, type Package, PROVENANCE } from "./definition.js";
import type { Agreement } from "./edge.js";
import { inPackage, refusePackage } from "./errors.js";
import { addLaterWords } from "./trusted.js";

const written = ({ value, unit, uncertainty }: ConstantDefinition): string =>
  `${value}${uncertainty ? ` ± ${uncertainty}` : ""} ${unit}`;

function addConstant({ vocabulary, constants }: Contents, constant: ConstantDefinition): void {
  readStoredUnit(constant.unit, vocabulary);
  const known = constants.get(constant.symbol);
  if (!known) constants.set(constant.symbol, constant);
  else if (written(known) !== written(constant))
    refusePackage(`the graph has it as ${written(known)}, not ${written(constant)}`);
}

function install(contents: Contents, pkg: Package, agreement: Agreement): void {
  const { label } = pkg[PROVENANCE];
  const { vocabulary, network, dimensions, packages } = contents;
  const installed = new Set([...packages].map(({ name }) => name));
  for (const name of pkg.requires ?? []) {
    if (!installed.has(name)) refusePackage(`${label}: add the package '${name}' first`);
  }
  for (const name of pkg.dimensions ?? []) {
    if (Object.hasOwn(FORMULAS, name)) refusePackage(`${label}: the dimension '${name}' is built in`);
    dimensions.set(name, new Dim([[name, 1]]));
  }
  const table = pkg[PROVENANCE].table?.();
  const settled = table?.entries.filter(({ isLater }) => !isLater);
  const units = settled?.map(({ unit }) => unit) ?? pkg.units ?? [];
  const edges = settled?.flatMap(({ edge }) => edge ?? []) ?? pkg.edges ?? [];
  const notes = new Map(settled?.map((entry) => [entry.unit.name, entry.notes]));
  const fresh = declare(contents, units, { label, notes });
  for (const atom of fresh) vocabulary.atoms.set(atom, pkg.name);
  connect(network, edges, new Set(fresh), { label, agreement });
  if (table) addLaterWords(contents, table, pkg.name);
  for (const constant of pkg.constants ?? [])
    inPackage(label, `constant '${constant.symbol}'`, () => addConstant(contents, constant));
  packages.add(pkg);
}

/** New contents with these packages too, each checked. */
export function extend(parent: Contents | undefined, packages: Iterable<Package>, agreement: Agreement): Contents {
  const contents = new Contents(parent);
  contents.vocabulary.refuseKind = parent?.vocabulary.refuseKind;
  for (const pkg of packages) if (!contents.packages.has(pkg)) install(contents, pkg, agreement);
  return contents;
}
