import { BUILTIN } from "../catalog/builtin.js";
import type { Package } from "../graph/package.js";
import { Registry } from "../graph/registry.js";

let builtin: Registry | undefined;
let scope: (() => Registry | undefined) | undefined;

/** The default graph's contents, built on first use. */
export const builtinRegistry = (): Registry => (builtin ??= new Registry(BUILTIN as unknown as Package[]));

/** What the top-level functions use. */
export const currentRegistry = (): Registry => scope?.() ?? builtin ?? builtinRegistry();

/** Lets `usingGraph` say where to look first. Programs that never call it never look. */
export function setScope(lookup: () => Registry | undefined): void {
  scope = lookup;
}
