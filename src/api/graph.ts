import type { Completing, UnitArgument, UnitLike } from "../../types/argument.js";
import type { WithPackage } from "../../types/package.js";
import type { AnyQuantityArray } from "../array/types.js";
import { readStoredUnit } from "../syntax/read.js";
import { converterOf } from "../array/converter.js";
import type { BuiltinUnits } from "../../generated/tables.js";
import type { RuntimeDimension } from "../dimension/dimensions.js";
import { toNumber } from "../dimension/rational.js";
import { attempt, fail, show } from "../errors/error.js";
import { didYouMean } from "../errors/similar.js";
import { calculate } from "../formula/calc.js";
import { formulaOf } from "../formula/formula.js";
import type { CalcFunction, FormulaFunction } from "../formula/types.js";
import { checkEdge } from "../package/define.js";
import { evaluate } from "../package/expression.js";
import { readDimension } from "../package/declare.js";
import type { Agreement } from "../package/edge.js";
import { extendRegistry } from "../unit/extend.js";
import {
  type ConstantDefinition,
  type EdgeDefinition,
  type Package,
  PROVENANCE,
  type UnitPackage,
} from "../package/definition.js";
import type { Registry } from "../unit/registry.js";
import { refuseForeign } from "../errors/foreign.js";
import { Measure, measure, measured } from "../quantity/measure.js";
import { source, type Spread } from "../uncertainty/spread.js";
import type { AnyQuantity, QuantityIn } from "../quantity/types.js";
import { readArrayJSON, readJSON, revive } from "../json/read.js";
import { readHeader } from "../text/header.js";
import type { AnyUnit } from "../unit/types.js";
import { parseQuantity, safely } from "../text/parse.js";
import { declaredUnits, describeUnit, type UnitDescription } from "./describe.js";
import type { Header, HeaderOptions, ParseFunction, SafeParseFunction } from "./parse-types.js";
import type { ConverterFunction, Marker, QuantityFunction, TargetArgument, UnitFunction } from "./signatures.js";

type ConstantIn<Symbol extends string, G> = QuantityIn<
  `(constant)${Symbol}` extends infer Key extends keyof G ? G[Key] & string : string,
  G
>;

/**
 * An immutable set of units and the conversions between them. `G` is what the compiler knows of its units.
 * Its functions need no `this`, so `const { q } = graph` works.
 */
export interface Graph<
  /** @ts-ignore A graph with more units does all that one with fewer does, which the compiler cannot see. */
  out G = BuiltinUnits,
> {
  /** For the compiler only. */
  readonly "~units": G;
  /** A value in a unit of this graph. */
  readonly q: QuantityFunction<G>;
  /** A unit of this graph, as an object. */
  readonly unit: UnitFunction<G>;
  /** Reads a quantity as people type it. */
  readonly parse: ParseFunction<G>;
  /** Like `parse`, but returns the error. */
  readonly safeParse: SafeParseFunction<G>;
  /** Takes the unit off the header of a column. */
  parseHeader<U extends UnitLike = Completing>(
    this: void,
    text: string,
    options?: HeaderOptions<U, G>,
  ): Header<AnyUnit & Marker<G>>;
  /** Reads what `toJSON` wrote. */
  fromJSON(this: void, json: unknown): AnyQuantity & Marker<G>;
  /** The same, for an array. */
  arrayFromJSON(this: void, json: unknown): AnyQuantityArray & Marker<G>;
  /** For `JSON.parse`: makes a quantity of each object that has the keys of the format and no others. */
  reviver(this: void, key: string, value: unknown): unknown;
  /** Checks and resolves a conversion once, for use on many numbers. */
  readonly converter: ConverterFunction<G>;
  /** Works out a formula, whose units in square brackets are this graph's. */
  readonly calc: CalcFunction<G, Marker<G>>;
  /** Checks a formula once, for variables in units of this graph. */
  readonly formula: FormulaFunction<G, Marker<G>>;
  /** A new graph with the package's units too. Adding a package again changes nothing. */
  withPackage<P>(this: void, pkg: UnitPackage<P>): Graph<WithPackage<G, P, keyof BuiltinUnits>>;
  /** A new graph with one more conversion between units that this one has. If they convert already, it must agree exactly. */
  withEdge<const E extends EdgeDefinition>(
    this: void,
    edge: E & { readonly src: UnitArgument<E["src"], G>; readonly dst: TargetArgument<E["dst"], E["src"], G> },
  ): Graph<WithPackage<G, { edges: [E] }, keyof BuiltinUnits>>;
  /** Describes the declared units: all, or those of one dimension. */
  units(this: void, dimension?: string | RuntimeDimension): UnitDescription[];
  /** Describes a unit, which may be prefixed or compound. */
  describe(this: void, unit: UnitLike): UnitDescription;
  /** Whether values in one unit convert to the other. Text that is no unit throws. */
  canConvert(this: void, from: UnitLike, to: UnitLike): boolean;
  /** The constant of a package with this symbol. */
  constant<Symbol extends string>(this: void, symbol: Symbol): ConstantIn<Symbol, G> & Marker<G>;
  /** The constants that the graph's packages declare. */
  constants(this: void): ConstantDefinition[];
}

let contents: WeakMap<object, () => Registry> | undefined;
let sources: WeakMap<ConstantDefinition, Spread> | undefined;

export const registryOf = (graph: unknown): Registry =>
  contents?.get(graph as object)?.() ?? refuseForeign(graph, "a graph");

function asPackage(pkg: unknown): Package {
  return (pkg as Package | undefined)?.[PROVENANCE]
    ? (pkg as Package)
    : fail("invalid_package", `Expected a package from definePackage() or loadPackage(), not ${show(pkg)}`);
}

function constantOf(registry: Registry, symbol: string): Measure {
  const { constants } = registry.contents;
  const found =
    constants.get(symbol) ??
    fail("invalid_value", `Unknown constant ${show(symbol)}${didYouMean(String(symbol), constants.keys())}`);
  // One source of error for each constant, however often it is fetched.
  if (found.uncertainty && !(sources ??= new WeakMap()).has(found)) sources.set(found, source(found.uncertainty));
  return measured(
    toNumber(evaluate(found.value).value),
    registry.unitOf(readStoredUnit(found.unit, registry.vocabulary)),
    sources?.get(found) ?? null,
  );
}

/** The public face of a registry. `get` lets the default graph put off its building. */
export function graphOf(get: () => Registry): never {
  function add(pkg: Package, agreement: Agreement): unknown {
    if (get().contents.packages.has(pkg)) return graph;
    const child = extendRegistry(get(), [pkg], agreement);
    return graphOf(() => child);
  }
  const graph: Record<Exclude<keyof Graph, "~units">, (...args: never[]) => unknown> = {
    q: (value, unit) => measure(get(), value, unit),
    unit: (text) => get().own(text),
    parse: (text, options) => parseQuantity(get(), text, options),
    safeParse: (text, options) => safely(() => parseQuantity(get(), text, options)),
    parseHeader: (text, options) => readHeader(get(), text, options),
    fromJSON: (json) => readJSON(get(), json),
    arrayFromJSON: (json) => readArrayJSON(get(), json),
    reviver: (_key, value) => revive(get(), value),
    converter: (from, to) => converterOf(get().own(from).into(to).map),
    calc: (text, variables) => calculate(get(), text, variables),
    formula: (text, units, result) => formulaOf(get(), text, units, result),
    withPackage: (pkg) => add(asPackage(pkg), "to the digits written"),
    withEdge: (edge) => add({ name: "", edges: [checkEdge(edge)], [PROVENANCE]: { label: "" } }, "exact"),
    units(dimension: string | { formula: string } | undefined) {
      return declaredUnits(
        get(),
        (typeof dimension === "string" ? readDimension(dimension, get().contents) : dimension)?.formula,
      ).map(describeUnit);
    },
    describe: (unit) => describeUnit(get().own(unit)),
    canConvert(from, to) {
      const [source, target] = [get().own(from), get().own(to)];
      return !!attempt(() => source.into(target));
    },
    constant: (symbol) => constantOf(get(), symbol),
    constants: () => [...get().contents.constants.values()],
  };
  (contents ??= new WeakMap()).set(graph, get);
  return Object.freeze(Object.defineProperty(graph, "~is", { value: "a graph" })) as never;
}

type WithPackages<G, List> = List extends readonly [UnitPackage<infer P>, ...infer Rest]
  ? WithPackages<WithPackage<G, P, keyof BuiltinUnits>, Rest>
  : List extends readonly []
    ? G
    : G & { "(open)": true };

/**
 * A graph with only these packages, each after those that it requires. It knows no other words.
 *
 * ```ts
 * import { createGraph } from "measurand";
 * import { siUnits } from "measurand/packages";
 *
 * createGraph(siUnits).q(1, "km").in("m"); // => 1000
 * ```
 */
export function createGraph<const Packages extends readonly UnitPackage<unknown>[]>(
  ...packages: Packages
): Graph<WithPackages<unknown, Packages>> {
  const registry = extendRegistry(undefined, packages.map(asPackage), "to the digits written");
  return graphOf(() => registry);
}
