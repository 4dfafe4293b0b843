import { preview } from "vite";
import { playground } from "./setup.mjs";

/** Serves the built page on this machine alone. `options` are Vite's. */
export function serve(options = {}) {
  return preview({ root: playground, ...options });
}
