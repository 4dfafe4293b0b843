import type { Kind } from "../../types/vocabulary.js";
import { attempt } from "../errors/error.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { longUnit } from "../display/long.js";
import { Measure } from "../quantity/measure.js";
import { type Atom, longName, single, soleFactor } from "../syntax/product.js";

/** What a graph knows of a unit. */
export interface UnitDescription {
  /** The long name, which is also valid unit text. */
  readonly name: string;
  /** How the unit prints. */
  readonly symbol: string;
  /** Its other spellings. */
  readonly aliases: readonly string[];
  /** The name or formula of its dimension. */
  readonly dimension: string;
  readonly kind: Kind;
  /** Whether it takes prefixes. */
  readonly scalable: boolean;
  /** Such as `"1 ft = 12 in"`; nothing for a unit that is not defined by another. */
  readonly definition: string | undefined;
  /** The package that declared it; nothing for a compound. */
  readonly package: string | undefined;
}

function definitionOf(unit: UnitValue, atom: Atom | undefined): string | undefined {
  const { registry } = unit;
  const link = atom && registry.network.links.get(atom);
  const target = link && unit.kind !== "level" ? registry.unitOf(link.to) : registry.coherent(unit.dim);
  // Two values fix a scale whose zero is shifted.
  const equations = (unit.kind === "quantity" ? [1] : [0, 1]).flatMap((value) => {
    const given = new Measure(value, unit);
    return attempt(() => `${given} = ${given.to(target)}`) ?? [];
  });
  return target.ascii === unit.ascii ? undefined : equations.join(", ") || undefined;
}

export function describeUnit(unit: UnitValue): UnitDescription {
  const { registry, kind } = unit;
  const factor = soleFactor(unit.product);
  const atom = factor?.scale ? undefined : factor?.atom;
  const [name, symbol] = [factor ? longName(factor) : longUnit(unit, false), `${unit}`];
  return {
    name,
    symbol,
    aliases: [...new Set(atom && [atom.plural, ...atom.symbols])].filter((word) => word !== name && word !== symbol),
    dimension: unit.dim.name,
    kind,
    scalable: !!atom?.scalable && kind === "quantity",
    definition: definitionOf(unit, atom),
    package: factor && registry.vocabulary.atoms.get(factor.atom.point ?? factor.atom),
  };
}

/** The declared units, in order of declaration; with `formula`, only those of that dimension. */
export function declaredUnits(registry: Registry, formula?: string): UnitValue[] {
  const { vocabulary } = registry;
  // A later built-in unit whose name a package has taken is no longer listed.
  const hasItsName = (atom: Atom): boolean => vocabulary.lookup(atom.name)?.atom === atom;
  return [...vocabulary.atoms.keys()]
    .filter(hasItsName)
    .filter(({ dim }) => formula === undefined || dim.formula === formula)
    .map((atom) => registry.unitOf(single({ atom })));
}
