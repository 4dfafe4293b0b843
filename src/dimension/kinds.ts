// The base dimensions that measurand/strict adds. Each is named as a formula writes a factor of it, and no package can
// declare a name in brackets. types/strict/kinds.ts is the twin.
import { Dim, type Powers } from "./dimension.js";

export const ANGLE = "[rad]";
export const POWER_FACTOR = "[W/VA]";
export const REACTIVE = "[var/W]";
export const RADIATION_WEIGHT = "[Sv/Gy]";
export const DECAY = "[Bq*s]";

/** Each kind, in the names that a package may use. */
const KINDS = /* @__PURE__ */ new Map([
  [ANGLE, "angle"],
  [POWER_FACTOR, "(power/apparent_power)"],
  [REACTIVE, "(reactive_power/power)"],
  [RADIATION_WEIGHT, "(dose_equivalent/absorbed_dose)"],
  [DECAY, "(activity*time)"],
]);

const isKind = (base: string): boolean => KINDS.has(base);

/** "L·[rad]⁻¹" → "L·angle⁻¹" */
export const withKindsNamed = (formula: string): string =>
  formula.replace(/\[[^[\]]*\]/g, (kind) => KINDS.get(kind) ?? kind);

/** What SI makes of a strict dimension: energy, of a torque. */
export const withoutKinds = ({ powers }: Dim): Dim => new Dim([...powers].filter(([base]) => !isKind(base)));

/** The kinds of a dimension, each with its power. */
export const kindsIn = ({ powers }: Dim): Powers => new Map([...powers].filter(([base]) => isKind(base)));
