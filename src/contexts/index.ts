export { context } from "./context.js";
export { massEnergy, natural, reciprocal, spectral, thermal } from "./laws.js";
export type { Context } from "./types.js";
