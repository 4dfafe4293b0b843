import { BUILTIN } from "../catalog/builtin.js";
import type { Package } from "../package/definition.js";
import { loadTrusted } from "../package/trusted.js";
import { Registry } from "./registry.js";

let builtin: Registry | undefined;
let scope: (() => Registry | undefined) | undefined;

/** The default graph's contents, built on first use. */
export const builtinRegistry = (): Registry => (builtin ??= new Registry(loadTrusted(BUILTIN as unknown as Package[])));

/** The default registry once it is built, as long as no scope can override it. It is for `q` to compare with. */
export let unscoped: Registry | null = null;

/** What the top-level functions use. */
export function currentRegistry(): Registry {
  if (unscoped) return unscoped;
  if (scope) return scope() ?? builtinRegistry();
  return (unscoped = builtinRegistry());
}

/** Lets `usingGraph` say where to look first. Programs that never call it never look. */
export function setScope(lookup: () => Registry | undefined): void {
  scope = lookup;
  unscoped = null;
}
