import { defaultGraph } from "measurand";
import { div, mul } from "measurand/si";
import * as units from "measurand/si/units";
import { expect, test } from "vitest";
import { readTable } from "../support/files.ts";
import { expectClose } from "../support/numbers.ts";

const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

test("each constant has the size that GNU Units gives it", () => {
  for (const [name, , value, , tolerance] of readTable("gnu-units.tsv"))
    expectClose(units[camelCase(name)], Number(value), Number(tolerance));
});

test("every linear unit has a constant, and no reading has", () => {
  for (const { name, kind } of defaultGraph.units()) expect(camelCase(name) in units, name).toBe(kind === "quantity");
});

test("the everyday prefixed units are there, and the steps of temperature", () => {
  const { kilometer, milligram, kilogram, kilowattHour, mebibyte, deltaDegreeFahrenheit } = units;
  expect([kilometer, milligram, kilogram, kilowattHour, mebibyte]).toEqual([1e3, 1e-6, 1, 3.6e6, 8 * 2 ** 20]);
  expect(deltaDegreeFahrenheit).toBe(5 / 9);
});

test("valueIn counts a unit in a value", () => {
  const { valueIn, mile, hour, kilometer } = units;
  expectClose(valueIn(mul(div(mile, hour), 60), div(kilometer, hour)), 96.56064);
});
