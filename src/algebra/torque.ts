import type { Form } from "./form.js";

/** N·m, lbf·in, kgf·cm: that is how a torque is written, while an energy has a name. */
export const isForceTimesArm = ({ product, dim }: Form): boolean =>
  dim.name === "energy" &&
  ["force", "length"].every((name) => product.some(({ atom, exponent }) => atom.dim.name === name && exponent > 0));
