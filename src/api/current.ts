import { loadBuiltin } from "../catalog/load.js";
import type { Registry } from "../unit/registry.js";

let builtin: Registry | undefined;
let scope: (() => Registry | undefined) | undefined;

/** The default graph's contents, built on first use. */
export const builtinRegistry = (): Registry => (builtin ??= loadBuiltin());

/** The default registry once it is built, as long as no scope can override it. It is for `q` to compare with. */
export let unscoped: Registry | null = null;

/** What the top-level functions use. */
export const currentRegistry = (): Registry =>
  unscoped ?? (scope ? (scope() ?? builtinRegistry()) : (unscoped = builtinRegistry()));

/** Lets `usingGraph` say where to look first. Programs that never call it never look. */
export function setScope(lookup: () => Registry | undefined): void {
  scope = lookup;
  unscoped = null;
}
