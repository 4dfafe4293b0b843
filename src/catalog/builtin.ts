import type { UnitPackage } from "../package/definition.js";
import {
  siUnits,
  countUnits,
  timeUnits,
  metricUnits,
  customaryUnits,
  mechanicalUnits,
  heatUnits,
  electromagneticUnits,
  radiationUnits,
  chemistryUnits,
  informationUnits,
  levelUnits,
} from "./index.js";

type TableOf<P> = P extends UnitPackage<{ "~table": infer Table }> ? Table : never;

/** The whole catalogue, each package after those it requires. */
export const BUILTIN: readonly UnitPackage<unknown>[] = [
  siUnits,
  countUnits,
  timeUnits,
  metricUnits,
  customaryUnits,
  mechanicalUnits,
  heatUnits,
  electromagneticUnits,
  radiationUnits,
  chemistryUnits,
  informationUnits,
  levelUnits,
];

/** What the compiler knows of the default graph: every spelling, with its dimension. */
export interface BuiltinUnits
  extends
    TableOf<typeof siUnits>,
    TableOf<typeof countUnits>,
    TableOf<typeof timeUnits>,
    TableOf<typeof metricUnits>,
    TableOf<typeof customaryUnits>,
    TableOf<typeof mechanicalUnits>,
    TableOf<typeof heatUnits>,
    TableOf<typeof electromagneticUnits>,
    TableOf<typeof radiationUnits>,
    TableOf<typeof chemistryUnits>,
    TableOf<typeof informationUnits>,
    TableOf<typeof levelUnits> {}
