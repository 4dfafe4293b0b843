import type { StrictUnits } from "../../generated/strict-table.js";
import { type Graph, graphOf } from "../api/graph.js";
import { strictRegistry } from "./registry.js";

/** The whole catalogue, with the angle as a base dimension, and kinds for torque, var, VA, Sv and Bq. */
export const strictGraph: Graph<StrictUnits> = /* @__PURE__ */ graphOf(strictRegistry);
