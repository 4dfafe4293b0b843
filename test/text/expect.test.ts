import { defaultGraph, definePackage, parse, quantitySchema, safeParse, unit } from "measurand";
import { expect, test } from "vitest";
import { SECOND_READINGS } from "../../src/syntax/second-readings.ts";
import { errorType, failure } from "../support/errors.ts";
import { readText } from "../support/files.ts";

const rows = readText("docs/text.md")
  .split("### Second readings")[1]
  .split("\n#")[0]
  .match(/^\|.*`.*/gm)
  .slice(1)
  .map((row) =>
    row
      .replaceAll("`", "")
      .split(/ *\| */)
      .slice(1, -1),
  );
const pairs = SECOND_READINGS.map(([word, other]) => [word, other]);

test("the manual prints the table of second readings", () => {
  expect(rows.slice(0, pairs.length).map(([word, other]) => [word, other])).toEqual(pairs);
});

test("the compiler has the same table", () => {
  const confusions = [...readText("types/mismatch.ts").matchAll(/^ {2}"(\S+) (.*)": "(.*)";$/gm)];
  expect(confusions.map(([, ...row]) => row)).toEqual(
    pairs.map(([word, other]) => [word, unit(other).dimension.name.replaceAll("_", " "), other]),
  );
});

test.each([
  ...rows.map((row) => row.slice(2)),
  ["20 C", "K", "20 °C"],
  ["20 C", "Ah", "20 C"],
  ["20 ± 1 c", "degC", "20 ± 1 °C"],
  ["8 oz", "g", "8 oz"],
  ["80 FT. LBS.", "N*m", "80 lbf·ft"],
  ["32 lb/in²", "kPa", "32 lbf/in²"],
  ["1 Btu/(lb·F)", "J/(kg*K)", "1 Btu/(lb·Δ°F)"],
  ["1 Btu/h-ft2-F", "W/(m^2*K)", "1 Btu/(ft²·h·Δ°F)"],
  ["2 C/W", "K/W", "2 Δ°C/W"],
  ["12 NM", "J", "12 Nm"],
  ["900 U/min", "rpm", "900 rev/min"],
  ["5m30s", "s", "5.5 min"],
  ["2h 15m 36s", "s", "2.26 h"],
  ["60 KM/H", "m/s", "60 km/h"],
  ["0.5 M", "mol/L", "0.5 molar"],
  ["45° S", "deg", "-45°"],
  ["5 ML", "m^3", "5 ML"],
  ["10 dBm", "mW", "10 mW"],
  ["0.5", "1", "0.5"],
])("%s, where %s is expected, is %s", (text, expected, result) => {
  expect(String(parse(text, { expect: expected }))).toBe(result);
});

test.each([
  ["5 MG", "g", "ambiguous_unit"],
  ["5 MM", "m", "ambiguous_unit"],
  ["5 ML", "mL", "ambiguous_unit"],
  ["250 MG/5 ML", "g/L", "ambiguous_unit"],
  ["200 CALORIES", "J", "ambiguous_unit"],
  ["100 mbps", "bit/s", "ambiguous_unit"],
  ["5 ton", "kg", "ambiguous_unit"],
  ["5 scfm", "cfm", "ambiguous_unit"],
  ["10 Nl", "L", "ambiguous_unit"],
  ["5 Nm³/h", "m^3/h", "ambiguous_unit"],
  ["90", "deg", "ambiguous_unit"],
  ["12 MT", "t", "ambiguous_unit"],
  ["12 GT", "t", "ambiguous_unit"],
  ["12 NM", "nmi", "ambiguous_unit"],
  ["100 PS", "S", "ambiguous_unit"],
  ["100 Mb", "bit", "ambiguous_unit"],
  ["5 GBps", "bit/s", "unknown_unit"],
  ["5 m", "s", "dimension_mismatch"],
  ["5 Pa", "A", "dimension_mismatch"],
  ["5 lbm", "N", "dimension_mismatch"],
  ["20 coulombs", "K", "dimension_mismatch"],
  ["10 fl oz/275 mL", "L", "parse_error"],
  ["1 W/m-X", "W/m", "unknown_unit"],
  ["90", "m", "dimension_mismatch"],
  ["20 C", "delta_degC", "invalid_operation"],
  ["5-10 m", "m", "parse_error"],
  ["5 m", "metr", "unknown_unit"],
])("%s, where %s is expected, is refused as %s", (text, expected, type) => {
  expect(safeParse(text, { expect: expected }).error.errorType).toBe(type);
});

test("both readings of 5 MG are named", () => {
  expect(failure(() => parse("5 MG", { expect: "g" })).hints).toEqual(["Did you mean '5 mg'?", "Did you mean '5 Mg'?"]);
});

test("a second reading is not remembered for a call that expects nothing", () => {
  parse("100 PS", { expect: "W" });
  parse("20 C", { expect: "K" });
  expect([errorType(() => parse("100 PS")), parse("20 C").dimension.name]).toEqual(["ambiguous_unit", "charge"]);
});

test("the default unit is for bare numbers alone", () => {
  const texts = ["90", "90 ± 1", "1:30", "2 h"];
  expect(texts.map((text) => String(parse(text, { defaultUnit: "min" })))).toEqual([
    "90 min",
    "90 ± 1 min",
    "1.5 min",
    "2 h",
  ]);
  expect(errorType(() => parse("5 m", { expect: "m", defaultUnit: "kg" }))).toBe("dimension_mismatch");
});

test("the units may be those of a graph", () => {
  const money = defaultGraph.withPackage(
    definePackage({ name: "money", dimensions: ["currency"], units: [{ name: "USD", dimension: "currency" }] }),
  );
  expect(String(money.parse("5", { expect: "USD", defaultUnit: "USD" }))).toBe("5 USD");
  expect(String(parse("5 usd", { expect: money.unit("USD") }))).toBe("5 USD");
  expect(money.safeParse("5 m", { expect: "USD" }).error.errorType).toBe("dimension_mismatch");
});

test("the German word for degrees is no gigaradian", () => {
  expect(() => parse("45 Grad", { expect: "deg" })).toThrow("'45 deg'");
  expect(parse("2 Grad/s").in("rad/s")).toBe(2e9);
});

test.each([
  ["32 psi", "psig", ["32 psig", "32 psia"]],
  ["2.5 bar", "psig", ["2.5 barg", "2.5 bara"]],
  ["200 kPa", "kPag", ["200 kPag", "200 kPa abs"]],
  ["2 MPa", "barg", ["20 barg", "2 MPa abs"]],
])("%s, where %s is expected, is refused with %j", (text, expected, choices) => {
  const { errorType, hints } = failure(() => parse(text, { expect: expected }));
  expect([errorType, hints]).toEqual(["ambiguous_unit", choices.map((choice) => `Did you mean '${choice}'?`)]);
  expect(quantitySchema(expected)["~standard"].validate(text).issues[0].message).toContain(choices[1]);
});

test("a pressure that says where it starts will do for a gauge", () => {
  const texts = ["1.01325 bara", "1.01325 bar (abs)", "1 atm", "760 Torr", "0 psig ± 1 psi", "0 kPa gauge"];
  for (const text of texts) expect(parse(text, { expect: "barg" }).in("barg"), text).toBeCloseTo(0, 12);
});
