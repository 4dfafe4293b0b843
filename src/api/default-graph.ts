import { builtinRegistry } from "../unit/current.js";
import { type Graph, graphOf } from "./graph.js";

/** The graph of the whole catalogue. It never changes: `withPackage` and `withEdge` return new graphs. */
export const defaultGraph: Graph = /* @__PURE__ */ graphOf(builtinRegistry);
