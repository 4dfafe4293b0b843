import { expectType } from "tsd";
import { createGraph, defaultGraph, definePackage, LinearMap, LogMap, q } from "measurand";
import type {
  AnyQuantity,
  ConversionMap,
  Kind,
  Density,
  Dimension,
  DimensionOf,
  Graph,
  Length,
  Level,
  Point,
  Power,
  Quantity,
  Temperature,
  Time,
  UnitPackage,
} from "measurand";
import { customaryUnits, siUnits } from "measurand/packages";

const moneyUnits = definePackage({
  name: "money",
  dimensions: ["currency"],
  units: [
    { name: "USD", dimension: "currency" },
    { name: "EUR", dimension: "currency", scalable: false },
  ],
});
const screenUnits = definePackage({
  name: "screen",
  dimensions: ["pixel"],
  units: [{ name: "px", dimension: "pixel" }],
});
const money = defaultGraph.withPackage(moneyUnits);
const both = money.withPackage(screenUnits);
const reversed = defaultGraph.withPackage(screenUnits).withPackage(moneyUnits);
type Currency = DimensionOf<"USD", typeof money>;

// New base dimensions, in whatever order they came.
money.q(1, "kUSD/h").mul(q(2, "h")) satisfies Quantity<Currency>;
q(2, "h").mul(money.q(1, "USD/h")).in("USD");
both.q(1, "USD/px").add(reversed.q(1, "px^-1*EUR"));
money.q(1, "USD").mul(defaultGraph.withPackage(screenUnits).q(1, "px")).in("USD*px");
money.withPackage(moneyUnits).q(1, "USD") satisfies Quantity<Currency>;
q(1, money.unit("USD")).in("EUR");
(<D extends Dimension>(x: Quantity<D>): Quantity<D> => x)(money.q(1, "USD")) satisfies Quantity<Currency>;
money satisfies Graph;
// @ts-expect-error
both.q(1, "USD*px") satisfies Quantity<Currency>;
// @ts-expect-error
both.q(1, "USD").add(both.q(1, "px"));
// @ts-expect-error
money.q(1, "kEUR");
// @ts-expect-error
money.q(1, "px");
// @ts-expect-error
q(1, "USD");

// Points and levels, with edges in either direction.
const rig = defaultGraph.withPackage(
  definePackage({
    name: "rig",
    units: [
      { name: "stand", shorthand: "std", dimension: "length" },
      { name: "degRo", dimension: "temperature" },
      { name: "dBk", dimension: "power" },
      { name: "shift", dimension: "time" },
      { name: "knot", dimension: "velocity", aliases: ["kt"] },
    ],
    edges: [
      { src: "ft", dst: "stand", factor: "1 / 93" },
      { src: "degC", dst: "degRo", factor: "21 / 40", offset: 7.5 },
      { src: "kW", dst: "dBk", map: new LogMap({ scale: 10 }) },
      { src: "shift", dst: "h", map: new LinearMap(12) },
    ],
    constants: [{ symbol: "rho", value: 1025, unit: "kg/m^3" }],
  }),
);
rig.q(1, "stands").add(rig.q(1, "kstd")) satisfies Quantity<Length>;
rig.q(1, "degRo") satisfies Point<Temperature>;
rig.q(1, "delta_degRo") satisfies Quantity<Temperature>;
rig.q(1, "dBk") satisfies Level<Power>;
rig.q(1, "shift") satisfies Quantity<Time>;
rig.q(1, "kt").in("m/s");
rig.constant("rho") satisfies Quantity<Density>;
// @ts-expect-error
rig.q(1, "degRo").mul(2);
// @ts-expect-error
rig.q(1, "dBk/s");
// @ts-expect-error
rig.converter("std", "kg");

// Edges.
money.withEdge({ src: "EUR", dst: "USD", factor: 1.25 }).q(1, "EUR") satisfies Quantity<Currency>;
// @ts-expect-error
money.withEdge({ src: "EUR", dst: "kg", factor: 1.25 });
// @ts-expect-error
money.withEdge({ src: "GBP", dst: "USD", factor: 1.25 });
// An offset may turn a unit into a point, so it is no longer known to be a quantity.
// @ts-expect-error
money.withEdge({ src: "EUR", dst: "USD", offset: 1 }).q(1, "EUR") satisfies Quantity<Currency>;

// Graphs from nothing.
createGraph(siUnits, customaryUnits).q(1, "ft") satisfies Quantity<Length>;
// @ts-expect-error
createGraph(siUnits).q(1, "km").in("ft");

// A package that the compiler has not seen: its units are dynamic, and the others stay static.
declare const loaded: UnitPackage;
const open = defaultGraph.withPackage(loaded);
open.q(1, "stand") satisfies AnyQuantity;
open.q(1, "m") satisfies Quantity<Length>;
// @ts-expect-error
open.q(1, "stand") satisfies Quantity<Length>;
expectType<Quantity<Length>>(defaultGraph.q(1, "m"));

// Narrowing keeps the graph.
const typed = money.parse("3 USD");
if (typed.is("USD")) typed.mul(2).add(typed).to("EUR") satisfies Quantity<Currency>;

// Where the types cannot tell what an edge makes of a unit, the unit is dynamic.
declare const someMap: ConversionMap;
const unsure = defaultGraph.withPackage(
  definePackage({
    name: "unsure",
    units: [
      { name: "foo", dimension: "length" },
      { name: "baz", dimension: "length" },
      { name: "qux", dimension: "length" },
    ],
    edges: [
      { src: "foo", dst: "m", map: someMap },
      { src: "baz", dst: "m", offset: "0.0" },
      { src: "quxs", dst: "m", offset: 3 },
    ],
  }),
);
expectType<Kind>(unsure.q(1, "foo").kind);
expectType<Kind>(unsure.q(1, "baz").kind);
expectType<"point">(unsure.q(1, "qux").kind);

// Every value of a graph fits that graph's dynamic type.
[money.q(1, "USD"), money.q(1, "degC"), money.q(1, "dBm")] satisfies ReturnType<typeof money.parse>[];
