import { defaultGraph, definePackage } from "measurand";
import type { EdgeDefinition, Length, Level, Point, Quantity, Temperature } from "measurand";

const double = { type: "linear", a: 2 } as const;
const shifted = { type: "affine", a: 1, b: 5 } as const;
const log = { type: "log" } as const;
declare const anyMap: Extract<EdgeDefinition["map"], { type: string }>;

const { q } = defaultGraph.withPackage(
  definePackage({
    name: "composed",
    units: [
      { name: "plain", dimension: "length" },
      { name: "warm", dimension: "temperature" },
      { name: "tepid", dimension: "temperature" },
      { name: "twice", dimension: "temperature" },
      { name: "curved", dimension: "length" },
      { name: "opaque", dimension: "length" },
      { name: "root", dimension: "length" },
      { name: "logged", dimension: "length" },
    ],
    edges: [
      { src: "plain", dst: "m", map: { type: "composed", outer: double, inner: double } },
      { src: "warm", dst: "K", map: { type: "composed", outer: double, inner: shifted } },
      { src: "tepid", dst: "K", offset: "0.50" },
      { src: "twice", dst: "K", map: { type: "composed", outer: shifted, inner: shifted } },
      {
        src: "curved",
        dst: "m",
        map: { type: "composed", outer: shifted, inner: { type: "composed", outer: { type: "exp" }, inner: double } },
      },
      { src: "opaque", dst: "m", map: { type: "composed", outer: double, inner: anyMap } },
      { src: "root", dst: "logged", map: { type: "composed", outer: log, inner: shifted } },
    ],
  }),
);

q(1, "plain") satisfies Quantity<Length>;
q(1, "warm") satisfies Point<Temperature>;
q(1, "tepid") satisfies Point<Temperature>;
q(1, "curved") satisfies Level<Length>;
// @ts-expect-error
q(1, "warm") satisfies Quantity<Temperature>;
// @ts-expect-error
q(1, "curved") satisfies Point<Length>;

// The result of a logarithm is the level, where neither end is tied to the graph.
q(1, "root") satisfies Quantity<Length>;
q(1, "logged") satisfies Level<Length>;
// @ts-expect-error
q(1, "root") satisfies Level<Length>;

// Two offsets may cancel, and a map of unknown type may be anything.
// @ts-expect-error
q(1, "twice") satisfies Point<Temperature>;
// @ts-expect-error
q(1, "opaque") satisfies Quantity<Length>;

// @ts-expect-error
definePackage({ name: "half", edges: [{ src: "ft", dst: "m", map: { type: "composed", outer: double } }] });
