import type { UnitDescription } from "./describe.js";
import type { Graph } from "./graph.js";

/** A graph for programs in which all unit text arrives at run time. */
export type OpenGraph = Graph<unknown>;

/** A unit's description, with the symbols of the declared units of its dimension that it converts to. */
export function describeWithKin(graph: OpenGraph, unit: string): UnitDescription & { compatible: string[] } {
  const description = graph.describe(unit);
  const kin = graph
    .units(graph.unit(unit).dimension)
    .filter(({ name, symbol }) => symbol !== description.symbol && graph.canConvert(unit, name));
  return { ...description, compatible: kin.map(({ symbol }) => symbol) };
}
