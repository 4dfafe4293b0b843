import { Dim, namedDimensions } from "../dimension/dimension.js";
import { fail, show } from "../errors/error.js";
import { closest, didYouMean } from "../errors/similar.js";
import { parseUnit } from "../unit/parse.js";
import { type Atom, type Factor, longName, powersOf, sameFactor } from "../unit/product.js";
import { connect } from "./connect.js";
import { type Package, PROVENANCE, type UnitDefinition } from "./package.js";
import type { Registry } from "./registry.js";
import { refusePackage, within } from "./within.js";
import { readUnit } from "./words.js";

/** The dimension that a name or a formula of names or base symbols stands for. */
export function readDimension(text: string, registry: Registry): Dim {
  const { dimensions } = registry;
  return (
    dimensions.get(text) ??
    new Dim(
      powersOf(
        parseUnit(text, {
          lookup(name) {
            const dim = /^[TLMIΘJNB]$/.test(name) ? new Dim([[name, 1]]) : dimensions.get(name);
            return dim && { atom: { name, plural: name, symbols: [], dim } };
          },
          refuse(name, at) {
            const { best } = closest(name, [...dimensions].map(([known, dim]) => [known, dim.formula]));
            const likelyFix = best && text.slice(0, at) + best + text.slice(at + name.length);
            return fail("invalid_value", `Unknown dimension ${show(name)}${didYouMean(name, dimensions.keys())}`, { likelyFix });
          },
        }),
      ),
    )
  );
}

/** Adds a unit's spellings. Returns its atom, unless it restates a unit that the graph had. */
function declare(unit: UnitDefinition, registry: Registry, restated: Factor | undefined, taken: (word: string) => Factor | undefined): Atom | undefined {
  const { name, shorthand = name, aliases = [], plural = `${name}s`, scalable = true } = unit;
  const dim = readDimension(unit.dimension, registry);
  const factor = restated ?? { atom: { name, plural, symbols: [shorthand, ...aliases], dim, scalable } };
  if (factor.atom.dim.formula !== dim.formula) refusePackage(`the graph has it as ${factor.atom.dim.name}, not ${dim.name}`);
  for (const word of [name, shorthand, ...aliases, unit.plural ?? name]) {
    const other = taken(word);
    if (other && !sameFactor(other, factor)) refusePackage(`'${word}' already means ${longName(other)} (${other.atom.dim.name})`);
    const alias = aliases.includes(word);
    const prefixes = restated ? {} : { short: alias || word === shorthand, long: alias || word === name || word === plural };
    if (!other) registry.vocabulary.spellings.set(word, { atom: factor.atom, scale: factor.scale, ...prefixes });
  }
  return restated ? undefined : factor.atom;
}

/** Adds a package to a registry that is still being built. `strict` allows a restatement no rounding. */
export function install(registry: Registry, pkg: Package, strict: boolean): void {
  const { label, ambiguous = {} } = pkg[PROVENANCE];
  const { vocabulary, dimensions, packages } = registry;
  const { units = [] } = pkg;
  for (const name of pkg.requires ?? []) {
    if (![...packages].some((other) => other.name === name)) refusePackage(`${label}: add the package '${name}' first`);
  }
  for (const name of pkg.dimensions ?? []) {
    if (namedDimensions().has(name)) refusePackage(`${label}: the dimension '${name}' is built in`);
    dimensions.set(name, new Dim([[name, 1]]));
  }
  // Words are judged against the graph as it was, so that the order of a package's units cannot matter.
  const before = new Map(units.flatMap((unit) => [unit.name, unit.shorthand ?? "", unit.plural ?? `${unit.name}s`, ...(unit.aliases ?? [])]).map((word) => [word, vocabulary.lookup(word)]));
  const taken = (word: string): Factor | undefined => before.get(word) ?? vocabulary.spellings.get(word);
  const names = new Set<string>();
  const atoms = units.map((unit) =>
    within(label, `unit '${unit.name}'`, () => {
      if (names.has(unit.name)) refusePackage("it is declared twice");
      names.add(unit.name);
      return declare(unit, registry, before.get(unit.name), taken);
    }),
  );
  for (const { name } of units) {
    const { atom, scale } = taken(name)!;
    const plural = `${name}s`;
    if (before.has(plural) && !taken(plural)) vocabulary.spellings.set(plural, { atom, scale, long: !before.get(name) });
  }
  for (const [word, choices] of Object.entries(ambiguous)) vocabulary.ambiguous.set(word, choices);
  const fresh = atoms.filter((atom) => !!atom);
  for (const atom of fresh) registry.atoms.set(atom, pkg);
  connect(registry, pkg, new Set(fresh), strict);
  for (const constant of pkg.constants ?? []) {
    within(label, `constant '${constant.symbol}'`, () => {
      const other = registry.constants.get(constant.symbol) ?? constant;
      readUnit(constant.unit, vocabulary);
      const [known, given] = [other, constant].map(({ value, unit, uncertainty }) => `${value}${uncertainty ? ` ± ${uncertainty}` : ""} ${unit}`);
      if (known !== given) refusePackage(`the graph has it as ${known}, not ${given}`);
      registry.constants.set(constant.symbol, other);
    });
  }
  packages.add(pkg);
}
