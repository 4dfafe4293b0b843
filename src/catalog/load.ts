import { namedDimensions } from "../dimension/dimension.js";
import { evaluate } from "../graph/expression.js";
import { affine, type ConversionMap } from "../graph/maps.js";
import { type Package, PROVENANCE } from "../graph/package.js";
import { Registry } from "../graph/registry.js";
import { atomOf, enter, readUnit } from "../graph/words.js";
import { BUILTIN } from "./builtin.js";
import { edgeOf, unitOf } from "./subject.js";

/**
 * The default graph's contents. A test takes the same packages through `createGraph`, with all its checks, and
 * finds the same graph. So no program need carry those checks or wait for them, and a definition is read only
 * when a conversion passes through it.
 */
export function loadBuiltin(): Registry {
  const registry = new Registry();
  const { vocabulary } = registry;
  for (const pkg of BUILTIN as unknown as Package[]) {
    for (const row of pkg[PROVENANCE].rows!) {
      const unit = unitOf(row);
      const atom = atomOf(unit, namedDimensions().get(unit.dimension)!);
      for (const word of [atom.name, atom.plural, ...atom.symbols]) enter(vocabulary, word, atom);
      registry.atoms.set(atom, pkg);
      if (row[4] && row[4] !== "prefixed") vocabulary.readings.set(atom, row[4]);
      if (!row[3]) continue;
      registry.network.link(atom, {
        get to() {
          return readUnit(edgeOf(row)!.dst, vocabulary);
        },
        get map() {
          const { factor = 1, offset = 0, map } = edgeOf(row)!;
          return (map as ConversionMap | undefined) ?? affine(evaluate(factor).value, evaluate(offset).value);
        },
      });
    }
    registry.record(pkg);
  }
  return registry;
}
