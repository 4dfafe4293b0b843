import type { UnitLike } from "../../types/argument.js";
import { empiricalOf } from "../formula/empirical.js";
import { explainingFractions } from "../formula/fraction.js";
import type { AnyQuantity } from "../quantity/types.js";
import type { UnitDescription } from "./describe.js";
import { type Graph, registryOf } from "./graph.js";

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

type Fitted = (variables: Readonly<Record<string, AnyQuantity>>) => AnyQuantity;

/** `empirical`, with the units of this graph. */
export const fittedIn = (
  graph: OpenGraph,
  text: string,
  units: ReadonlyMap<string, string>,
  result: UnitLike,
): Fitted => empiricalOf(registryOf(graph), text, Object.fromEntries(units), result) as Fitted;

/** The result of a formula in another unit. */
export const resultIn = (formula: string, result: AnyQuantity, unit: string): AnyQuantity =>
  explainingFractions(formula, () => result.to(unit));
