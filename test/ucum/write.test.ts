import { createGraph, defaultGraph, definePackage, q, unit } from "measurand";
import { siUnits } from "measurand/packages";
import { toUCUM, ucumUnit } from "measurand/ucum";
import { expect, test } from "vitest";
import { errorType, failure, outcome } from "../support/errors.ts";
import { expectClose } from "../support/numbers.ts";
import { peer, SIMPLE_CODES } from "./peer.ts";

function expectReadsBack(given) {
  const back = ucumUnit(toUCUM(given));
  expect(back.kind, `${given}`).toBe(given.kind);
  expectClose(q(3, given).in(back), 3, 1e-15);
}

test.each([
  ["1", "1"],
  ["1/min", "/min"],
  ["µg/kg/day", "ug/d/kg"],
  ["mEq/L", "meq/L"],
  ["mIU", "m[IU]"],
  ["10^9/L", "10*9/L"],
  ["L/100km", "L/(100.km)"],
  ["0.5 m", "m/2"],
  ["mmHg", "mm[Hg]"],
  ["Btu", "[Btu_IT]"],
  ["B", "By"],
  ["degF", "[degF]"],
  ["dBuV", "dB[uV]"],
  ["kWh", "kW.h"],
  ["mM", "mmol/L"],
  ["rpm", "circ/min"],
  ["turn", "circ"],
  ["furlong", "660.[ft_i]"],
  ["footlambert", "cd/[pi]/[ft_i]2"],
  ["phot", "lm/cm2"],
  ["Qm", "10*30.m"],
  ["degC/h", "K/h"],
])("%s is written %s", (text, code) => {
  expect(toUCUM(text).split("/").sort()).toEqual(code.split("/").sort());
  expectReadsBack(unit(text));
});

test("every built-in unit that has a code reads back, bare and with prefixes, and the peer takes the code", () => {
  const refused = [];
  for (const { name, scalable, kind } of defaultGraph.units()) {
    const code = outcome(() => toUCUM(name));
    if (typeof code !== "string") {
      refused.push(kind);
      continue;
    }
    // UCUM allows any whole number, and the peer only those below 10²¹.
    if (!/\d{22}/.test(code)) expect(peer.validateUnitString(code).status, code).toBe("valid");
    expectReadsBack(unit(name));
    if (scalable) for (const prefix of ["quecto", "milli", "kilo"]) expectReadsBack(unit(name).scaled(prefix));
  }
  expect(new Set(refused)).toEqual(new Set(["point", "level"]));
});

test("every code reads back", () => {
  for (const code of [...SIMPLE_CODES, "2.Cel/3", "5.dB[SPL]"]) expectReadsBack(ucumUnit(code));
});

test.each(["psig", "dBm", "dB/km", "m^(1/2)", "kWh^(1/2)"])("%s has no code", (text) => {
  expect(failure(() => toUCUM(text))).toMatchObject({
    errorType: "no_conversion_path",
    message: expect.stringContaining("UCUM has no code"),
  });
});

test("turns are refused where they would be read as 2π, and revolutions are not", () => {
  expect(["A*turn", "s/cycle"].map((text) => errorType(() => toUCUM(text)))).toEqual([
    "ambiguous_unit",
    "ambiguous_unit",
  ]);
  expect(toUCUM("m/rev")).toBe("m/circ");
});

test("a difference never becomes a reading", () => {
  const rise = q(30, "degC").sub(q(20, "degC"));
  for (const difference of [rise, rise.to("K"), rise.to("delta_degF")]) {
    const back = q(difference.value, ucumUnit(toUCUM(difference.unit)));
    expect(q(20, "degC").add(back).value).toBe(30);
    expect(errorType(() => back.to("degC"))).toBe("invalid_operation");
  }
  expect(peer.convertUnitTo(toUCUM(rise.unit), 10, "K").toVal).toBe(10);
});

test("a package's unit is written by its definition, never by its name", () => {
  const own = definePackage({
    name: "own",
    dimensions: ["currency"],
    units: [
      { name: "inch", dimension: "length" },
      { name: "equivalent", dimension: "amount" },
      { name: "USD", dimension: "currency" },
    ],
    edges: [
      { src: "inch", dst: "cm", factor: 3 },
      { src: "equivalent", dst: "mol", factor: 1 },
    ],
  });
  const graph = createGraph(siUnits, own);
  expect([toUCUM(graph.unit("inch")), toUCUM(graph.unit("equivalent"))]).toEqual(["3.cm", "mol"]);
  expect(errorType(() => toUCUM(graph.unit("USD/kg")))).toBe("no_conversion_path");
});
