import { namedDimensions } from "../dimension/dimension.js";
import { decimal, ONE, PI, power, type Rational, times } from "../dimension/rational.js";
import { affine, type ConversionMap } from "../map/maps.js";
import { type Package, PROVENANCE } from "../package/definition.js";
import { Registry } from "../unit/registry.js";
import { atomOf, enter, readUnit } from "../syntax/read.js";
import { BUILTIN } from "./builtin.js";

/** "250/pi" → its value. The catalogue's factors have no brackets and need no checks, so `evaluate` can stay out. */
function readFactor(text: string): Rational {
  let value = ONE;
  for (const [, slash, base, e = 1] of text.replace("pi", PI).matchAll(/(\/?)([^*/^]+)(?:\^(.))?/g))
    value = times(value, power(decimal(base!), slash ? -e : +e));
  return value;
}

/**
 * The default graph's contents. A test takes the same packages through `createGraph`, with all its checks, and
 * finds the same graph. So no program need carry those checks or wait for them, and a definition's factor and unit
 * are worked out only when a conversion passes through it.
 */
export function loadBuiltin(): Registry {
  const registry = new Registry();
  const { vocabulary } = registry;
  for (const pkg of BUILTIN as unknown as Package[]) {
    for (const { unit, edge, reading } of pkg[PROVENANCE].entries!()) {
      const atom = atomOf(unit, namedDimensions().get(unit.dimension)!);
      for (const word of [atom.name, atom.plural, ...atom.symbols]) enter(vocabulary, word, atom);
      registry.atoms.set(atom, pkg);
      if (reading) vocabulary.readings.set(atom, reading);
      if (!edge) continue;
      registry.network.link(atom, {
        get to() {
          return readUnit(edge.dst, vocabulary);
        },
        get map() {
          const { factor = "1", offset = 0, map } = edge;
          return (map as ConversionMap | undefined) ?? affine(readFactor(factor as string), decimal(offset));
        },
      });
    }
    registry.record(pkg);
  }
  return registry;
}
