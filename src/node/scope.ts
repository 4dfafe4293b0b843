import { AsyncLocalStorage } from "node:async_hooks";
import { setScope } from "../unit/current.js";
import { type Graph, registryOf } from "../api/graph.js";
import { fail, show } from "../errors/error.js";
import type { Registry } from "../unit/registry.js";

let storage: AsyncLocalStorage<Registry> | undefined;

/**
 * Runs `action` with the top-level functions bound to `graph`, across `await`, and without touching concurrent
 * work. The compiler still checks their literals against the default graph, so this is for text that arrives
 * at run time.
 */
export function usingGraph<T>(graph: Graph<unknown>, action: () => T): T {
  const registry = registryOf(graph);
  if (typeof action !== "function") fail("invalid_value", `Expected a function, not ${show(action)}`);
  if (!storage) {
    const created = (storage = new AsyncLocalStorage<Registry>());
    setScope(() => created.getStore());
  }
  return storage.run(registry, action);
}
