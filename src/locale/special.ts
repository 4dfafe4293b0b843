// CLDR goes by the dimension alone, so its default for a power is watts, whatever the power is of.
import type { Product } from "../syntax/product.js";
import type { UnitValue } from "../unit/unit.js";

/** The units that exist to tell a torque from an energy, and a reactive or apparent power from a real one. */
const SPECIAL_UNITS = ["newton_meter", "foot_pound", "var", "var_hour", "volt_ampere", "volt_ampere_hour"];

/** N·m, lbf·in, kgf·cm: that is how a torque is written, while an energy has a name. */
const hasForceAndArm = (product: Product): boolean =>
  ["force", "length"].every((name) => product.some(({ atom, exponent }) => atom.dim.name === name && exponent > 0));

/** Whether a unit says more of what is measured than its dimension does. */
export function isSpecial({ product, dim }: UnitValue): boolean {
  const isTorque = dim.name === "energy" && hasForceAndArm(product);
  return isTorque || product.some(({ atom }) => SPECIAL_UNITS.includes(atom.name));
}
