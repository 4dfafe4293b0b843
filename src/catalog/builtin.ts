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
