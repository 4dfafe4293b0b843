// Gets a value of any graph into one of CLDR's units.
import { GLUCOSE_MOLAR_MASS } from "../../generated/cldr.js";
import { attempt } from "../errors/error.js";
import { Measure } from "../quantity/measure.js";
import { builtinRegistry } from "../unit/current.js";
import type { UnitValue } from "../unit/unit.js";
import type { CldrUnit } from "./table.js";

/** Room for the rounding of two ways to calculate one factor. */
const SAME_SIZE = 1e-9;

let found: WeakMap<object, Map<CldrUnit, UnitValue | undefined>> | undefined;

/** Whether a value has the dimension of a product of base units. */
export const hasDimension = (x: Measure, base: string): boolean =>
  x.unit.dim.formula === builtinRegistry().own(base).dim.formula;

function findUnit(registry: UnitValue["registry"], { text, one, base }: CldrUnit): UnitValue | undefined {
  // A graph may lack the word, or give it another meaning. Then the catalogue has it, or a number stands for it.
  const candidates = [
    () => registry.own(text),
    () => registry.own(builtinRegistry().own(text)),
    () => (base === "K" ? undefined : registry.own(`${one} ${base}`)),
  ];
  const isRight = (unit: UnitValue): boolean => Math.abs(unit.into(base).map.apply(1) / one - 1) < SAME_SIZE;
  for (const candidate of candidates) {
    const unit = attempt(candidate);
    if (unit && attempt(() => isRight(unit))) return unit;
  }
  return undefined;
}

/** The unit that `x` converts to for one of CLDR's, if its graph can have one. */
export function unitFor(x: Measure, cldr: CldrUnit): UnitValue | undefined {
  const { registry } = x.unit;
  const units = (found ??= new WeakMap()).get(registry) ?? new Map<CldrUnit, UnitValue | undefined>();
  found.set(registry, units);
  if (!units.has(cldr)) units.set(cldr, findUnit(registry, cldr));
  const unit = units.get(cldr);
  return unit?.kind === "point" && x.unit.isDifference ? unit.registry.own(`delta_${unit.ascii}`) : unit;
}

/** Two dimensions in which people give the same fact, and the ways from one to the other. */
interface Bridge {
  readonly bases: readonly [string, string];
  readonly forth: (x: Measure) => Measure;
  readonly back: (x: Measure) => Measure;
}

const molarMass = ({ unit }: Measure): Measure => new Measure(GLUCOSE_MOLAR_MASS, unit.registry.own("g/mol"));

const BRIDGES = /* @__PURE__ */ new Map<string, Bridge>([
  ["vehicle-fuel", { bases: ["m^2", "m^-2"], forth: (x) => x.inv(), back: (x) => x.inv() }],
  [
    "blood-glucose",
    { bases: ["mol/m^3", "kg/m^3"], forth: (x) => x.mul(molarMass(x)), back: (x) => x.div(molarMass(x)) },
  ],
]);

/** The same fact in the dimension of `base`, if it has that dimension or the usage leads there. */
export function inDimension(x: Measure, base: string, usage: string): Measure | undefined {
  if (hasDimension(x, base)) return x;
  const bridge = BRIDGES.get(usage);
  if (!bridge) return undefined;
  const [near, far] = bridge.bases;
  if (hasDimension(x, near)) return bridge.forth(x);
  return hasDimension(x, far) ? bridge.back(x) : undefined;
}
