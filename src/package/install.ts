import { Dim, namedDimensions } from "../dimension/dimension.js";
import { fail, show } from "../errors/error.js";
import { closest, didYouMean } from "../errors/similar.js";
import { parseUnit } from "../syntax/parse.js";
import { type Atom, type Factor, longName, powersOf, sameFactor } from "../syntax/product.js";
import { connect } from "./connect.js";
import { type Package, PROVENANCE, type UnitDefinition } from "./definition.js";
import type { Registry } from "../unit/registry.js";
import { refusePackage, within } from "./errors.js";
import { atomOf, enter, readUnit } from "../syntax/read.js";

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
            const { best } = closest(
              name,
              [...dimensions].map(([known, dim]) => [known, dim.formula]),
            );
            const likelyFix = best && text.slice(0, at) + best + text.slice(at + name.length);
            return fail("invalid_value", `Unknown dimension ${show(name)}${didYouMean(name, dimensions.keys())}`, {
              likelyFix,
            });
          },
        }),
      ),
    )
  );
}

/** Adds a package's spellings. Returns its new units, leaving out those that it restates. */
function declare(registry: Registry, units: readonly UnitDefinition[], label: string): Atom[] {
  const { vocabulary } = registry;
  const wordsOf = ({ name, shorthand = name, aliases = [], plural = name }: UnitDefinition): string[] => [
    name,
    shorthand,
    plural,
    ...aliases,
  ];
  // Words are judged against the graph as it was, so that the order of a package's units cannot matter.
  const before = new Map(
    units.flatMap((unit) => [...wordsOf(unit), `${unit.name}s`]).map((word) => [word, vocabulary.lookup(word)]),
  );
  const meaning = (word: string): Factor | undefined => before.get(word) ?? vocabulary.spellings.get(word);
  const add = (word: string, { name }: UnitDefinition, { atom, scale }: Factor): void => {
    // A new alias of an old unit takes no prefixes.
    if (before.get(name)) vocabulary.spellings.set(word, { atom, scale });
    else enter(vocabulary, word, atom);
  };
  const names = new Set<string>();
  const fresh = units.flatMap((unit) =>
    within(label, `unit '${unit.name}'`, () => {
      if (names.has(unit.name)) refusePackage("it is declared twice");
      names.add(unit.name);
      const dim = readDimension(unit.dimension, registry);
      const restated = before.get(unit.name);
      const factor = restated ?? { atom: atomOf(unit, dim) };
      if (factor.atom.dim.formula !== dim.formula)
        refusePackage(`the graph has it as ${factor.atom.dim.name}, not ${dim.name}`);
      for (const word of wordsOf(unit)) {
        const other = meaning(word);
        if (!other) add(word, unit, factor);
        else if (!sameFactor(other, factor))
          refusePackage(`'${word}' already means ${longName(other)} (${other.atom.dim.name})`);
      }
      return restated ? [] : [factor.atom];
    }),
  );
  // A regular plural is no claim: it gives way to any other meaning.
  for (const unit of units)
    if (!unit.plural && !meaning(`${unit.name}s`)) add(`${unit.name}s`, unit, meaning(unit.name)!);
  return fresh;
}

export function install(registry: Registry, pkg: Package, strict: boolean): void {
  const { label } = pkg[PROVENANCE];
  const { vocabulary, dimensions, packages } = registry;
  for (const name of pkg.requires ?? []) {
    if (![...packages].some((other) => other.name === name)) refusePackage(`${label}: add the package '${name}' first`);
  }
  for (const name of pkg.dimensions ?? []) {
    if (namedDimensions().has(name)) refusePackage(`${label}: the dimension '${name}' is built in`);
    dimensions.set(name, new Dim([[name, 1]]));
  }
  const fresh = declare(registry, pkg.units ?? [], label);
  for (const atom of fresh) registry.atoms.set(atom, pkg);
  connect(registry, pkg, new Set(fresh), strict);
  for (const constant of pkg.constants ?? []) {
    within(label, `constant '${constant.symbol}'`, () => {
      const other = registry.constants.get(constant.symbol) ?? constant;
      readUnit(constant.unit, vocabulary);
      const [known, given] = [other, constant].map(
        ({ value, unit, uncertainty }) => `${value}${uncertainty ? ` ± ${uncertainty}` : ""} ${unit}`,
      );
      if (known !== given) refusePackage(`the graph has it as ${known}, not ${given}`);
      registry.constants.set(constant.symbol, other);
    });
  }
  registry.record(pkg);
}
