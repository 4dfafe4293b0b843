import fc from "fast-check";
import { ConversionError, defaultGraph, isQuantity, parse, q, safeParse } from "measurand";
import { expect, test } from "vitest";
import { failure } from "../support/errors.ts";
import { readText } from "../support/files.ts";
import { holds } from "../support/numbers.ts";

const documented = [
  ...readText("docs/text-and-json.md").matchAll(/^\| [^|`]*(?:`toString`[^|]*)?\| `(.*?)` +\| `(.*?)` +\|$/gm),
].map(([, text, result]) => [text, result]);

test("the manual's table is found", () => expect(documented.length).toBeGreaterThan(20));

test.each([
  ...documented,
  ["\ufeff3\u00a0km\r\n", "3 km"],
  ["1\u202f234\u2009m", "1234 m"],
  ["+.5 m", "0.5 m"],
  ["5. m", "5 m"],
  ["1eV", "1 eV"],
  ["1e3eV", "1000 eV"],
  ["2 x 10^-3 m", "0.002 m"],
  ["1.234,5 m", "1234.5 m"],
  ["12,34,567 m", "1234567 m"],
  ["0,500 m", "0.5 m"],
  ["1.234 567 m", "1.234567 m"],
  ["3/4 in", "0.75 in"],
  ["-1-1/2 in", "-1.5 in"],
  ["½ cup", "0.5 cup"],
  ["60 MILES PER HOUR", "60 mi/h"],
  ["20 Degrees Celsius", "20 °C"],
  ["20 ° C", "20 °C"],
  ["5ft3in", "5.25 ft"],
  ["2h30min", "2.5 h"],
  ["1 hour and 30 minutes", "1.5 h"],
  ["5' 1 1/2\"", "5.125 ft"],
  ["5′3″", "5.25 ft"],
  ['6"', "6 in"],
  ["-0°30'36\"", "-0.51°"],
  ["1 lb 8 oz", "1.5 lb"],
  ["2 inH2O", "2 inH2O"],
  ["7 L/100 km", "7 L/(100·km)"],
  ["5 pounds per square inch", "5 psi"],
  ["0.5 ± 0.1", "0.5 ± 0.1"],
  ["5 ± 1e-7 m", "5 ± 1e-7 m"],
  ["500 ppm ± 5%", "500 ± 25 ppm"],
  ["90° ± 1%", "90 ± 0.9°"],
  ["5’3”", "5.25 ft"],
  ["2 m2", "2 m²"],
  ["2 m2 s-1", "2 m²/s"],
  ["4 1/s", "4 1/s"],
  ["6 L/100km", "6 L/(100·km)"],
  ["6.67430(15)e-11 m", "6.6743e-11 ± 1.5e-15 m"],
  ["50 ± 5 %", "50 ± 5 %"],
  ["100 ± 5% ohm", "100 ± 5 Ω"],
  ["20 °C ± 9 °F", "20 ± 5 °C"],
])("%j reads as %s, the first time and again", (text, expected) => {
  expect([String(parse(text)), String(parse(text))]).toEqual([expected, expected]);
});

test.each([
  ["1,500 m", "en-US", 1500],
  ["1,500 m", "de-DE", 1.5],
  ["1.500 m", "de-DE", 1500],
  ["1\u202f500,5 m", "fr-FR", 1500.5],
  ["1'500.5 m", "de-CH", 1500.5],
])("%s in %s is %s", (text, locale, value) => {
  expect(parse(text, { locale }).value).toBe(value);
});

test.each([
  ["", "parse_error"],
  ["m", "parse_error"],
  ["--5 m", "parse_error"],
  ["1.2.3 m", "parse_error"],
  ["1,23,4 m", "parse_error"],
  ["12 34 m", "parse_error"],
  ["1/0 m", "parse_error"],
  ["1 3/2 in", "parse_error"],
  ["5 kg (11 lb)", "parse_error"],
  ["230/400 V", "parse_error"],
  ["6.67 ± 0.01e-11 m", "parse_error"],
  ["5 ft 3 in ± 1 in", "parse_error"],
  ["1 mg/1.000mL", "parse_error", "de-DE"],
  ["2 Gb", "ambiguous_unit"],
  ["5 ft 3", "parse_error"],
  ["5'3", "parse_error"],
  ["2h30", "parse_error"],
  ["3 in 5 ft", "parse_error"],
  ["5 kg 3 m", "parse_error"],
  ["5 ft -3 in", "parse_error"],
  ["5-10 m", "parse_error"],
  ["1 ± m", "parse_error"],
  ["1 ± -1 m", "parse_error"],
  ["1.2(3) ± 1 m", "parse_error"],
  ["1.2 ± 0.1×10³ m", "parse_error"],
  ["1.5 m", "parse_error", "de-DE"],
  ["1,5 m", "parse_error", "en-US"],
  ["1e999 m", "invalid_value"],
  ["1e-999 m", "invalid_value"],
  ["1 m", "invalid_value", "zz"],
  [5, "invalid_value"],
  ["30′", "ambiguous_unit"],
  ["2 Tons", "unknown_unit"],
  ["3 MM", "unknown_unit"],
  ["3 MBAR", "unknown_unit"],
  ["1 m ± 1 s", "dimension_mismatch"],
  [`${"1".repeat(1001)}`, "limit_exceeded"],
])("%j is refused as %s", (text, type, locale) => {
  expect(failure(() => parse(text, { locale })).errorType).toBe(type);
});

test("both readings of 1,500 are named", () => {
  const { message, hints } = failure(() => parse("1,500 m"));
  expect(message).toContain("as 1500 or as 1.5");
  expect(hints).toEqual(["Did you mean '1500 m'?", "Did you mean '1.500 m'?"]);
});

test.each([
  ["3 KWH", "3 kWh"],
  ["5 ft 3 inchse", "5 ft 3 inches"],
  ["1 ± 0.1 Kg", "1 ± 0.1 kg"],
  ["3 MM", undefined],
])("the fix for %s is %s", (text, fix) => {
  expect(safeParse(text).error.likelyFix).toBe(fix);
});

test("arbitrary text gives a quantity or a ConversionError, and NaN only if it says so", () => {
  const piece = fc.constantFrom(
    ..."0 1 5 234 1e308 . , - − + e / ½ ( ) ± +/- × 10 ^ ² ⁻ ' \" ° ′ % m ft in h min degC dBm per Infinity".split(" "),
    " ",
    " ",
    "\u00a0",
  );
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.array(piece, { maxLength: 9 }).map((pieces) => `1${pieces.join("")}`),
    fc.array(piece).map((pieces) => pieces.join("")),
  );
  holds(
    [text, fc.constantFrom(undefined, undefined, "de-DE", "de-CH")],
    (input, locale) => {
      const { ok, value, error } = safeParse(input, { locale });
      expect(ok ? isQuantity(value) && !Number.isNaN(value.value) : error instanceof ConversionError).toBe(true);
    },
    4000,
  );
});

test("toString parses back to an equal quantity", () => {
  const name = fc.constantFrom(...defaultGraph.units().map(({ name }) => name));
  const compound = fc.constantFrom(
    "1",
    "1/s",
    "100 km",
    "1e-3",
    "1/100",
    "L/100km",
    "V/√Hz",
    "m^(2/3)",
    "deg/s",
    "deg*m",
    "%/year",
    "%*m",
    "delta_degC",
    "m^12",
    "2 m/(3 s)",
    "1/(2 s)",
    "g/cm^3",
  );
  holds(
    [fc.double(), fc.oneof(name, compound), fc.oneof(fc.constant(0), fc.double({ min: 0, noNaN: true }))],
    (value, text, uncertainty) => {
      const before = q(value + 0, text).withUncertainty(uncertainty);
      expect(parse(String(before)).toJSON(), String(before)).toEqual(before.toJSON());
    },
    3000,
  );
});

test("the long form of every unit parses back", () => {
  for (const { name } of defaultGraph.units()) {
    for (const value of [1, 2])
      expect(parse(q(value, name).format({ style: "long", locale: "en" })).closeTo(q(value, name)), name).toBe(true);
  }
});
