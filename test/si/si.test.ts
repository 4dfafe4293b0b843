import { createGraph, definePackage, q } from "measurand";
import * as fast from "measurand/si";
import { expect, test } from "vitest";
import { errorType } from "../support/errors.ts";

const { si, fromSI, toQuantity } = fast;

test("an SI value is the number in base units", () => {
  expect([
    si(5, "km"),
    si(2, "g"),
    si(25, "degC"),
    si(180, "deg"),
    si(50, "%"),
    si(1, "B"),
    si(30, "dBm"),
    si(q(1, "kWh")),
  ]).toEqual([5000, 0.002, 298.15, Math.PI, 0.5, 8, 1, 3.6e6]);
  expect([fromSI(si(1, "mi"), "km"), String(toQuantity(si(300, "K"), "degC"))]).toEqual([1.609344, "26.85 °C"]);
});

test.each([
  ["add", [3, 4], 7],
  ["sub", [3, 4], -1],
  ["mul", [3, 4], 12],
  ["div", [3, 4], 0.75],
  ["neg", [3], -3],
  ["abs", [-3], 3],
  ["inv", [4], 0.25],
  ["sqrt", [9], 3],
  ["cbrt", [-8], -2],
  ["pow", [3, 2], 9],
  ["pow", [4, -0.5], 0.5],
  ["pow", [-32, "1/5"], -2],
  ["pow", [-32, 0.2], -2],
  ["pow", [-8, "2/6"], -2],
  ["pow", [1000, "1/3"], 10],
  ["min", [3, 4], 3],
  ["max", [3, 4], 4],
  ["hypot", [3, 4], 5],
  ["eq", [3, 3], true],
  ["lt", [3, 3], false],
  ["lte", [3, 3], true],
  ["gt", [4, 3], true],
  ["gte", [3, 4], false],
])("si: %s of %j is %s", (name, args, expected) => {
  expect(fast[name](...args)).toBe(expected);
});

test("an SI value is in the default graph's base units, whatever graph it came from", () => {
  const inches = createGraph(definePackage({ name: "inches", units: [{ name: "inch", dimension: "length" }] }));
  const money = createGraph(
    definePackage({ name: "money", dimensions: ["currency"], units: [{ name: "USD", dimension: "currency" }] }),
  );
  expect([si(inches.q(1, "inch")), errorType(() => si(money.q(1, "USD")))]).toEqual([0.0254, "invalid_operation"]);
});

test("si takes one argument from map, and refuses what is no number or has no unit", () => {
  expect([q(1, "km"), q(2, "km")].map(si)).toEqual([1000, 2000]);
  expect([errorType(() => si("1", "m")), errorType(() => si(1))]).toEqual(["invalid_value", "invalid_value"]);
});
