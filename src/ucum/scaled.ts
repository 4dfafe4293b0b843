import { gcd, type Rational } from "../dimension/rational.js";
import { attempt } from "../errors/error.js";
import { affine } from "../map/maps.js";
import { type Entry, PROVENANCE } from "../package/definition.js";
import { extendRegistry } from "../unit/extend.js";
import { MAX_UNIT_LENGTH } from "../syntax/parse.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { ucumRegistry } from "./package.js";

// UCUM lets a number scale a point or a level: 3 in the unit 2.Cel is 6 °C. No table can list all such scales, so each
// is made when it is met, in a graph of its own. Its one word says how to make it again: 2.Cel/3 is [2:3]degC.

const SCALED_WORD = /\[([1-9]\d*):([1-9]\d*)\]([^*/()^]+)/g;
/** UCUM's levels of these dimensions are of an amplitude. */
const AMPLITUDES = ["voltage", "pressure"];

/** A graph takes about 160 kB, so all the values of a scale share one, and only the latest scales are remembered. */
const MAX_SCALES = 32;
const scales = /* @__PURE__ */ new Map<string, UnitValue>();

function remember(name: string, scale: UnitValue): UnitValue {
  const [oldest] = scales.keys();
  if (scales.size >= MAX_SCALES) scales.delete(oldest!);
  scales.set(name, scale);
  return scale;
}

/** The scale on which one step is `size` steps of `reading`, and whose zero is the same. */
export function scaledReading(reading: UnitValue, [n, d]: Rational): UnitValue {
  const common = gcd(n, d);
  // A size that no double holds is refused now, and not at the first conversion.
  affine([n, d]);
  const name = `[${n / common}:${d / common}]${reading.ascii}`;
  const known = scales.get(name);
  if (known) return known;
  const entry: Entry = {
    unit: { name, plural: name, dimension: reading.dim.name, scalable: false },
    edge: { src: name, dst: reading.product[0]!.atom.name, factor: `${n / common}/${d / common}` },
    reading: reading.kind === "point" ? "point" : "level",
    isLater: true,
    laterAliases: [],
    notes: AMPLITUDES.includes(reading.dim.name) ? { amplitude: [] } : {},
  };
  const pkg = {
    name: "ucum",
    [PROVENANCE]: { label: "Package 'ucum'", table: () => ({ entries: [entry], ambiguous: [] }) },
  };
  return remember(name, extendRegistry(ucumRegistry(), [pkg], "exact").unit(name));
}

/** The graph of UCUM's units, with the scales that some unit text names. */
export function registryFor(text: string): Registry {
  let registry = ucumRegistry();
  for (const [, n, d, word] of text.slice(0, MAX_UNIT_LENGTH).matchAll(SCALED_WORD)) {
    const reading = attempt(() => ucumRegistry().unit(word));
    if (reading && reading.kind !== "quantity")
      registry = registry.join(scaledReading(reading, [BigInt(n!), BigInt(d!)]).registry);
  }
  return registry;
}
