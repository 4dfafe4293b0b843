import { buildSync } from "esbuild";
import { root } from "../consumer.mjs";

const ENTRY = `
  export { BUILTIN } from "./src/catalog/builtin.ts";
  export { namedDimensions } from "./src/dimension/dimension.ts";
  export { PROVENANCE } from "./src/package/definition.ts";
  export { longName, soleFactor } from "./src/syntax/product.ts";
  export { kindedDimensions } from "./src/strict/names.ts";
  export { strictRegistry } from "./src/strict/registry.ts";
  export { builtinRegistry } from "./src/unit/current.ts";`;

const [{ text }] = buildSync({
  stdin: { contents: ENTRY, resolveDir: root },
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;

// Without a name, a stack trace would spell out the whole data: URL.
const source = `${text}\n//# sourceURL=measurand-source.js`;

/** The run time, straight from src/. What it imports of generated/ is types alone, so it needs no earlier build. */
export const library = await import(`data:text/javascript;base64,${Buffer.from(source).toString("base64")}`);

export const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
