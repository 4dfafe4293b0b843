import { buildSync } from "esbuild";
import { correlation, createGraph, defaultGraph, definePackage, parse, q, sum } from "measurand";
import { preferred } from "measurand/locale";
import { siUnits } from "measurand/packages";
import { expect, test } from "vitest";
import { PREFERENCES } from "../../generated/cldr.ts";
import { root } from "../../scripts/consumer.mjs";
import { failure } from "../support/errors.ts";
import { readText } from "../support/files.ts";
import { expectClose } from "../support/numbers.ts";

const shown = (parts) => parts.map((part) => part.format({ locale: "en", maximumSignificantDigits: 4 })).join(" ");

test.each([
  ["20 °C", { locale: "en-US", usage: "weather" }, "68 °F"],
  ["300 K", { locale: "de" }, "26.85 °C"],
  ["5 Δ°C", { locale: "en-US" }, "9 Δ°F"],
  ["160.02 cm", { region: "US", usage: "person-height" }, "5 ft 3 in"],
  ["-160.02 cm", { region: "US", usage: "person-height" }, "-5 ft -3 in"],
  ["0.3048 m", { region: "US" }, "1 ft"],
  ["-804.672 m", { region: "US", usage: "road" }, "-0.5 mi"],
  ["0 km", { region: "US", usage: "road" }, "0 ft"],
  ["NaN m", { region: "US", usage: "person-height" }, "NaN ft"],
  ["-Infinity m", { region: "GB", usage: "road" }, "-∞ mi"],
  ["10 L/100km", { region: "US", usage: "vehicle-fuel" }, "23.52 mpg"],
  ["23.52 mpg", { region: "DE", usage: "vehicle-fuel" }, "10 L/(100·km)"],
  ["5 mmol/L", { region: "US", usage: "blood-glucose" }, "90.08 mg/dL"],
  ["90.08 mg/dL", { region: "GB", usage: "blood-glucose" }, "5 mmol/L"],
  ["18 months", { region: "US", usage: "person-age" }, "1 yr 6 month"],
  ["2 yr", { region: "US" }, "730.5 day"],
  // A usage that does not fit the dimension gives way to a wider one.
  ["147 lb", { region: "GB", usage: "person-height" }, "10 st 7 lb"],
  ["147 lb", { region: "GB", usage: "road" }, "147 lb"],
])("%s for %j is %s", (text, options, expected) => {
  expect(shown(preferred(parse(text), options))).toBe(expected);
});

test.each([
  [{ locale: "en" }, "°F"],
  [{ locale: "en-DE" }, "°C"],
  [{ locale: ["en-US", "de"] }, "°F"],
  [{ locale: "en-u-rg-dezzzz" }, "°C"],
  [{ locale: "de-u-nu-latn-rg-usca" }, "°F"],
  [{ locale: "en-u-rg-abzzzz" }, "°F"],
  [{ locale: "en-x-u-rg-dezzzz" }, "°F"],
  [{ locale: "de-u-ms-ussystem" }, "°F"],
  [{ locale: "en-US-u-ms-uksystem" }, "°C"],
  [{ locale: "en-u-rg-uszzzz-ms-metric" }, "°C"],
  [{ locale: "en-u-ms-stanford" }, "°F"],
  [{ locale: "en-u-ms-ussystem-mu-celsius" }, "°C"],
  [{ locale: "de-u-mu-fahrenhe" }, "°F"],
  [{ locale: "de-u-mu-kelvin" }, "K"],
  [{ locale: "en-u-rg-uszzzz", region: "de" }, "°C"],
])("a temperature for %j is in %s", (options, unit) => {
  expect(String(preferred(q(20, "degC"), options)[0].unit)).toBe(unit);
});

test("a reader who asks for metric units keeps the metric habits of their region", () => {
  expect(shown(preferred(q(175, "cm"), { locale: "fr-u-ms-metric", usage: "person-height" }))).toBe("1 m 75 cm");
});

test.each(["5 V", "30 dBm", "7 pH", "2 barg", "7 L/100km", "30 mpg", "5 mmol/L", "3 rad/s", "2"])(
  "%s is left alone",
  (text) => {
    const value = parse(text);
    expect(preferred(value, { locale: "en-US" })[0]).toBe(value);
  },
);

test("a difference in kelvins stays a difference", () => {
  expect(shown(preferred(q(25, "degC").sub(q(20, "degC")).to("K"), { region: "US" }))).toBe("9 Δ°F");
});

test("the last part carries the uncertainty, and the parts add up to the same measurement", () => {
  const height = q(175, "cm").withUncertainty(1.27);
  const parts = preferred(height, { region: "US", usage: "person-height" });
  expect(parts[0].uncertainty).toBe(0);
  expectClose(parts[1].uncertainty, 0.5);
  expectClose(sum(parts).in("cm"), 175);
  expectClose(correlation(sum(parts), height), 1);
});

test("a graph that lacks a unit gets it from the catalogue", () => {
  const graph = createGraph(siUnits);
  expect(shown(preferred(graph.q(1.6002, "m"), { region: "US", usage: "person-height" }))).toBe("5 ft 3 in");
  expect(shown(preferred(graph.q(20, "degC"), { region: "US" }))).toBe("68 °F");
});

test("a package's units convert, and its own meaning of a word is not taken for CLDR's", () => {
  const paris = definePackage({
    name: "paris",
    units: [
      { name: "foot", dimension: "length" },
      { name: "pace", dimension: "length" },
    ],
    edges: [{ src: "foot", dst: "m", factor: 0.3248 }],
  });
  const graph = createGraph(siUnits).withPackage(paris);
  expectClose(preferred(graph.q(10, "foot"), { region: "US" })[0].value, 3.248 / 0.3048);
  expect(shown(preferred(graph.q(10, "foot"), { region: "FR" }))).toBe("3.248 m");
  expect(shown(preferred(graph.q(10, "pace"), { region: "US" }))).toBe("10 pace");
});

test("the catalogue has each of CLDR's units, with the size that CLDR gives it", () => {
  const choices = PREFERENCES.flatMap(({ habits }) => habits).flatMap(({ choices }) => choices);
  const units = new Set(choices.flatMap(({ units }) => units));
  expect(units.size).toBeGreaterThan(60);
  for (const { text, one, base } of units) expectClose(defaultGraph.q(1, text).in(base), one);
  expectClose(preferred(q(25, "km"), { region: "SE", usage: "road" })[0].value, 2.5);
});

test.each([
  [{ usage: "raod" }, "did you mean 'road'"],
  [{ usage: "constructor" }, "Unknown usage"],
  [{ region: "EN" }, "Unknown region 'EN'"],
  [{ region: "USA" }, "Unknown region 'USA'"],
  [{ locale: "en_US" }, "language tag"],
])("%j is refused", (options, words) => {
  expect(failure(() => preferred(q(5, "V"), options)).message).toContain(words);
});

test("only a program that imports the entry carries the table", () => {
  const bundle = (contents) =>
    buildSync({ stdin: { contents, resolveDir: root }, bundle: true, format: "esm", write: false, logLevel: "error" })
      .outputFiles[0].text;
  expect(bundle('export * from "measurand/locale";')).toContain("person-height");
  expect(bundle('export * from "measurand";')).not.toMatch(/person-height|ListFormat/);
});

test("CLDR's licence is passed on", () => {
  const licence = readText("node_modules/cldr-core/LICENSE").trim();
  expect(readText("dist/THIRD-PARTY-NOTICES.txt")).toContain(licence);
});
