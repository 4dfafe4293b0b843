import { createGraph, defaultGraph, definePackage, q } from "measurand";
import * as packages from "measurand/packages";
import { expect, test } from "vitest";
import { errorType } from "../support/errors.ts";
import { readText } from "../support/files.ts";

const FIRST_WORDS = new Set(readText("test/fixtures/first-words.txt").split(/\s+/));
const declared = Object.values(packages).flatMap((pkg) => pkg.units);
const wordsOf = ({ name, plural = `${name}s`, shorthand = name, aliases }) => [name, plural, shorthand, ...aliases];
const LATER_WORDS = [...new Set(declared.flatMap(wordsOf))].filter((word) => !FIRST_WORDS.has(word));

const sevenMetres = (...units) =>
  definePackage({
    name: "site",
    units: units.map((unit) => ({ dimension: "length", ...unit })),
    edges: units.map(({ name }) => ({ src: name, dst: "m", factor: 7 })),
  });

test("a package may define any word that the first release did not have", () => {
  const graph = defaultGraph.withPackage(sevenMetres(...LATER_WORDS.map((name) => ({ name }))));
  expect(LATER_WORDS).toContain("bpm");
  expect(LATER_WORDS.filter((unit) => graph.fromJSON({ value: 1, unit }).in("m") !== 7)).toEqual([]);
});

test("no later unit changes its size when a package takes all the other later words", () => {
  const site = defaultGraph.withPackage(sevenMetres(...LATER_WORDS.map((name) => ({ name }))));
  const edges = Object.values(packages).flatMap((pkg) => pkg.edges);
  for (const { dst } of edges) expect(site.unit(dst).equals(defaultGraph.unit(dst)), dst).toBe(true);
});

test("a package's prefixed and plural words win too, and so do those that we call ambiguous", () => {
  const graph = defaultGraph.withPackage(sevenMetres({ name: "q" }, { name: "IU", scalable: false }, { name: "M" }));
  expect([graph.q(1, "Eq").in("m"), graph.q(1, "M").in("m")]).toEqual([7e18, 7]);
  expect(errorType(() => graph.q(1, "kIU"))).toBe("unknown_unit");
});

test("it wins whichever package comes first", () => {
  const { siUnits, countUnits } = packages;
  const graph = createGraph(siUnits, sevenMetres({ name: "bpm" }), countUnits);
  expect([graph.q(1, "bpm").in("m"), graph.q(60, "beats_per_minute").in("Hz")]).toEqual([7, 1]);
});

test("our unit keeps its meaning where it meets the package's", () => {
  const graph = defaultGraph.withPackage(sevenMetres({ name: "bpm" }, { name: "cubic_foot" }));
  const speed = q(120, "bpm").mul(graph.q(1, "bpm"));
  expect([speed.in("m/s"), graph.fromJSON(speed.toJSON()).in("m/s")]).toEqual([14, 14]);
  expect(q(1, "cubic_foot").div(graph.q(1, "cubic_foot")).in("m^2")).toBeCloseTo(0.3048 ** 3 / 7, 15);
  const greedy = defaultGraph.withPackage(sevenMetres({ name: "cubic_foot", aliases: ["cubic_feet"] }));
  expect(errorType(() => q(1, "cubic_foot").div(greedy.q(1, "cubic_foot")))).toBe("no_conversion_path");
});

test("a package may have a base dimension of a later name", () => {
  const units = [{ name: "glow", dimension: "luminous_efficacy" }];
  const graph = defaultGraph.withPackage(definePackage({ name: "own", dimensions: ["luminous_efficacy"], units }));
  expect(graph.canConvert("glow", "lm/W")).toBe(false);
});

test("a later name restates beside a settled word, and a turn beside a revolution", () => {
  const units = [
    { name: "electron_volt", dimension: "energy", aliases: ["eV", "evolt"] },
    { name: "turn", dimension: "angle", aliases: ["rev", "revolution"] },
  ];
  const graph = defaultGraph.withPackage(definePackage({ name: "lab", units }));
  expect([graph.q(1, "evolt").in("eV"), graph.q(1, "turn").in("deg")]).toEqual([1, 360]);
});

test("words that were a product stay one", () => {
  expect([q(1, "newton meter"), q(1, "electron volt")].map(String)).toEqual(["1 N·m", "1 eV"]);
});
