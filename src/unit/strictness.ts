import type { Registry } from "./registry.js";

/** Whether a graph tells kinds apart: `strictGraph`, and those made from it. */
export const isStrict = ({ vocabulary }: Registry): boolean => vocabulary.refuseKind !== undefined;
