export * from "./arithmetic.js";
export { fromSI, si, toQuantity } from "./convert.js";
export type { SI } from "./types.js";
