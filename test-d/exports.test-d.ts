// Inferred types that a library must be able to export with `declaration: true` and no annotations.
import {
  converter,
  createGraph,
  defaultGraph,
  definePackage,
  dimensions,
  LogMap,
  mean,
  parse,
  q,
  qArray,
  quantitySchema,
  safeParse,
  unit,
} from "measurand";
import type { Dimension, Quantity } from "measurand";
import { speedOfLight } from "measurand/constants";
import { siUnits } from "measurand/packages";
import { add, div, si } from "measurand/si";
import { parsePackage } from "measurand/toml";

export const named = q(1, "km").div(q(1, "h"));
export const unnamed = q(1, "V").div(q(1, "Hz").sqrt());
export const readings = [q(20, "degC"), q(10, "dBm"), parse("1 m"), safeParse("1 m"), mean([q(1, "degC"), q(1, "K")])];
export const units = [unit("km/h"), unit("degC"), unit("dBm"), named.unit, named.unit.factors, dimensions.length];
export const tools = [converter("m", "ft"), quantitySchema("m"), qArray([1], "m"), qArray([1], "degC"), named.toJSON()];
export const fast = div(add(si(1, "m"), si(1, "m")), si(speedOfLight));
export const pkg = definePackage({
  name: "money",
  dimensions: ["currency"],
  units: [
    { name: "USD", dimension: "currency" },
    { name: "dBk", dimension: "power" },
  ],
  edges: [{ src: "kW", dst: "dBk", map: new LogMap({ scale: 10 }) }],
});
export const graph = defaultGraph.withPackage(pkg);
export const small = createGraph(siUnits);
export const loaded = defaultGraph.withPackage(parsePackage(""));
export const price = graph.q(1, "USD/kWh");
export const currency = graph.unit("USD");
export const rate = <D extends Dimension>(x: Quantity<D>) => x.div(q(1, "s")).pow(2);
export const narrowed = (text: string) => {
  const value = parse(text);
  return value.is("m") ? value : undefined;
};
export const { q: moneyQ, parse: moneyParse, unit: moneyUnit, converter: moneyConverter } = graph;
export const others = [
  add,
  parse("1 m").kind,
  defaultGraph.withPackage(
    definePackage({
      name: "x",
      units: [{ name: "foo", dimension: "length" }],
      edges: [{ src: "foo", dst: "m", offset: Number("1") }],
    }),
  ),
];
