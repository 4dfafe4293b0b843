import { buildSync } from "esbuild";
import { defaultGraph, definePackage, fromJSON as plainFromJSON, q, qArray } from "measurand";
import { usingGraph } from "measurand/node";
import { fromFHIR, fromJSON, toUCUM, ucumUnit, ucumUnits } from "measurand/ucum";
import { expect, test } from "vitest";
import { root } from "../../scripts/consumer.mjs";
import { ucumRegistry } from "../../src/ucum/package.ts";
import { errorType } from "../support/errors.ts";
import { SIMPLE_CODES } from "./peer.ts";

const stored = (value) => JSON.parse(JSON.stringify(value));
const withUCUM = defaultGraph.withPackage(ucumUnits);

test("a value in any code survives JSON", () => {
  for (const code of [...SIMPLE_CODES, "[CFU]/mL", "10*3/[HPF]", "2.Cel/3", "2.dB[V]", "mK{difference}"]) {
    const value = q(1.5, ucumUnit(code));
    const back = fromJSON(stored(value));
    expect([back.toJSON(), back.unit.equals(value.unit)], code).toEqual([value.toJSON(), true]);
  }
});

test("so do a clone, a difference, an uncertainty, an array and text", () => {
  const scaled = (value) => q(value, ucumUnit("2.Cel"));
  expect(fromJSON(structuredClone(scaled(3))).in("degC")).toBe(6);
  expect(fromJSON(stored(scaled(3).sub(scaled(1)).div(q(2, "h")))).in("K/h")).toBe(2);
  const count = q(40, ucumUnit("[CFU]/mL")).withUncertainty(6);
  expect(fromJSON(stored(count)).uncertainty).toBe(6);
  expect(withUCUM.parse(count.toString()).eq(count)).toBe(true);
  expect(
    withUCUM
      .arrayFromJSON(stored(qArray([20], ucumUnit("[drp]"))))
      .at(0)
      .in("mL"),
  ).toBe(1);
  expect(errorType(() => plainFromJSON(stored(count)))).toBe("unknown_unit");
  for (const json of [null, { value: 1, unit: null }]) expect(errorType(() => fromJSON(json))).toBe("invalid_value");
});

test("no word of UCUM's units has a meaning in the catalogue, and none is defined by a word that a package could take", () => {
  const own = withUCUM.units().filter((unit) => unit.package === "ucum");
  expect(own.length).toBeGreaterThan(100);
  const words = own.flatMap(({ name, symbol, aliases }) => [name, symbol, ...aliases]);
  const catalogue = new Set(defaultGraph.units().flatMap(({ name, symbol, aliases }) => [name, symbol, ...aliases]));
  expect(words.filter((word) => catalogue.has(word))).toEqual([]);
  const registry = ucumRegistry();
  const definedBy = own.flatMap(
    ({ name }) => registry.network.links.get(registry.unit(name).product[0].atom)?.to ?? [],
  );
  expect(definedBy.filter(({ atom }) => atom.isLater)).toEqual([]);
});

const ward = defaultGraph.withPackage(
  definePackage({
    name: "ward",
    units: [
      { name: "metric_drop", shorthand: "gtt", dimension: "volume" },
      { name: "IU", dimension: "mass" },
      { name: "bracketed", shorthand: "[CFU]", dimension: "count" },
    ],
    edges: [
      { src: "gtt", dst: "mL", factor: "1/60" },
      { src: "IU", dst: "ng", factor: 25 },
      { src: "bracketed", dst: "each", factor: 1 },
      // Right only to the digits written.
      { src: "psi", dst: "Pa", factor: 6894.76 },
    ],
  }),
);

test("codes meet a graph that has the same words, in both directions, and keep their meanings", () => {
  const drops = q(1, ucumUnit("[drp]"));
  expect(drops.in(ward.unit("gtt"))).toBe(3);
  expect(ward.q(3, "gtt").in(ucumUnit("[drp]"))).toBe(1);
  expect([drops.add(ward.q(3, "gtt")).value, ward.q(3, "gtt").add(drops).value]).toEqual([2, 6]);
  expect(toUCUM(ward.q(1, ucumUnit("[CFU]")).unit)).toBe("[CFU]");
  expect(errorType(() => ward.q(1, "IU").in(ucumUnit("[IU]")))).toBe("dimension_mismatch");
  expect(errorType(() => ward.q(1, "[CFU]").in(ucumUnit("[CFU]")))).toBe("dimension_mismatch");
  expect(ward.q(2, ucumUnit("2.Cel")).in("degC")).toBe(4);
});

test("inside usingGraph, values from codes know the graph's words", () => {
  usingGraph(ward, () => {
    expect(q(1, ucumUnit("[drp]")).in("gtt")).toBe(3);
    expect(fromFHIR({ value: 1, system: "http://unitsofmeasure.org", code: "mL" }).in("gtt")).toBe(60);
    expect(toUCUM("gtt")).toBe("mL/60");
    const mixed = q(6, ucumUnit("[CFU]")).div(q(3, "gtt"));
    expect(fromJSON(stored(mixed)).in(ucumUnit("[CFU]/mL"))).toBe(120);
  });
});

test("a bundle of the main entry has nothing of UCUM's reader", () => {
  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: root },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      logLevel: "error",
    }).outputFiles[0].text;
  const [main, ucum] = ["measurand", "measurand/ucum"].map((entry) => bundle(`export * from "${entry}";`));
  for (const text of ["[in_i]", "[CFU]", "UCUM code", "unitsofmeasure.org"]) {
    expect(ucum).toContain(text);
    expect(main).not.toContain(text);
  }
});
