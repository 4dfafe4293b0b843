import { boltzmannConstant, planckConstant, reducedPlanckConstant, speedOfLight } from "../constants/index.js";
import { contextWith } from "./context.js";
import type { Context } from "./types.js";

// The constants have the main entry's types, and are `Measure`s at run time. `Laws` in types/context.ts lists the same.

/** Lets a context invert a value: mpg to L/100km, a speed to a pace. */
export const reciprocal: Context<["reciprocal"]> = /* @__PURE__ */ contextWith({ facts: [], mayInvert: true });

/** The wavelength in vacuum, wavenumber, frequency and energy of a photon: h and c, with `reciprocal`. */
export const spectral: Context<["spectral"]> = /* @__PURE__ */ contextWith({
  facts: [planckConstant, speedOfLight] as never,
  mayInvert: true,
  counts: "cycle",
});

/** A temperature and its energy kT. */
export const thermal: Context<["thermal"]> = /* @__PURE__ */ contextWith({
  facts: [boltzmannConstant] as never,
  mayInvert: false,
});

/** A mass and its energy mc². */
export const massEnergy: Context<["massEnergy"]> = /* @__PURE__ */ contextWith({
  facts: [speedOfLight] as never,
  mayInvert: false,
});

/** The units of particle physics, in which ħ and c are 1. */
export const natural: Context<["natural"]> = /* @__PURE__ */ contextWith({
  facts: [reducedPlanckConstant, speedOfLight] as never,
  mayInvert: false,
  counts: "rad",
});
