// CLDR goes by the dimension alone, so its default for a power is watts, whatever the power is of.
import { isForceTimesArm } from "../algebra/torque.js";
import type { UnitValue } from "../unit/unit.js";

/** The units that exist to tell a torque from an energy, and a reactive or apparent power from a real one. */
const SPECIAL_UNITS = ["newton_meter", "foot_pound", "var", "var_hour", "volt_ampere", "volt_ampere_hour"];

/** Whether a unit says more of what is measured than its dimension does. */
export const isSpecial = (unit: UnitValue): boolean =>
  isForceTimesArm(unit) || unit.product.some(({ atom }) => SPECIAL_UNITS.includes(atom.name));
