import fc from "fast-check";
import { ConversionError, defaultGraph, definePackage, isQuantity, parse, q, safeParse } from "measurand";
import { expect, test } from "vitest";
import { failure } from "../support/errors.ts";
import { readText } from "../support/files.ts";
import { holds } from "../support/numbers.ts";

const manual = readText("docs/text.md");
const section = (heading) => manual.split(`# ${heading}\n`)[1].split("\n#")[0];

const documented = [...section("Accepted forms").matchAll(/^\| [^|]*\| `(.*?)` +\| `(.*?)` +\|$/gm)].map(
  ([, text, result]) => [text, result],
);

const refused = [...section("Refused forms").matchAll(/^\| [^|]*\| (`.*`) +\| `(\w+)` +\|$/gm)].flatMap(
  ([, texts, type]) => texts.split(", ").map((text) => [text.slice(1, -1), type]),
);

test("the manual's tables are found", () => {
  expect(documented.length).toBeGreaterThan(30);
  expect(refused.length).toBeGreaterThan(40);
});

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
  ["-100 ± 5% ohm", "-100 ± 5 Ω"],
  ["12.3(1.5) m", "12.3 ± 1.5 m"],
  ["5ft-3in", "5.25 ft"],
  ["5 ft - 3 in", "5.25 ft"],
  ["0 ft-3 in", "0.25 ft"],
  ["0 ft -3 in", "-0.25 ft"],
  ["5' -6\"", "5.5 ft"],
  ["3 kg m-2 s-1", "3 kg/(m²·s)"],
  ["5 m-2 s-1", "5 1/(m²·s)"],
  ["4 kg2 m-6", "4 kg²/m⁶"],
  ["6/8 in", "0.75 in"],
  ["1/250 s", "0.004 s"],
  ["1/2 mg", "0.5 mg"],
  ["5 g/100 g", "5 1/(100)"],
  ["2.5/100 km", "2.5 1/(100·km)"],
  ["5 ft. 3 in.", "5.25 ft"],
  ["5 sq. ft.", "5 ft²"],
  ["5 in./s", "5 in/s"],
  ["60 m.p.h.", "60 mph"],
  ["5 N.m", "5 N·m"],
  ["-0:45 hours", "-0.75 h"],
  ["2:15:36 h", "2.26 h"],
  ["4:30 min/km", "4.5 min/km"],
  ["50 mL/100 g/min", "50 mL/(100·g·min)"],
  ["2 cm H₂O", "2 cmH2O"],
  ["2 cm H2O", "2 cmH2O"],
  ["2 fl. oz. (UK)", "2 imp_fl_oz"],
  ["3 gal (US liq.)/s", "3 gal/s"],
  ["2 U.S. gallons", "2 gal"],
  ["1 pt (US dry)", "1 dry_pint"],
  ["1 ft (US survey)", "1 survey_foot"],
  ["1 ton (UK)", "1 long_ton"],
  ["30 mpg-us", "30 mpg"],
  ["30 mpg (imp.)", "30 mpg_imp"],
  ["45° C", "45 °C"],
  ["200 calories", "200 cal"],
  ["5 ML", "5 ML"],
  ["5 PJ", "5 PJ"],
  ["5 mK", "5 mK"],
  ["2 petasiemens", "2 petasiemens"],
  ["5 meters per second squared", "5 m/s²"],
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
  ...refused,
  ["12°30", "parse_error"],
  ["5°5", "parse_error"],
  ["5 mg-7", "parse_error"],
  ["5 mg-10 mL", "parse_error"],
  ["7.5/325 mg", "parse_error"],
  ["5 / 325 mg", "parse_error"],
  ["5/10 mg", "parse_error"],
  ["121/80 mmHg", "parse_error"],
  ["1:30:15 min", "parse_error"],
  ["5 m.l.", "parse_error"],
  ["1 bbl (US)", "unknown_unit"],
  ["1 gal (US survey)", "unknown_unit"],
  ["5 mg/Nm^3", "ambiguous_unit"],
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

test.each([
  "5 – 10 mg",
  "5mg–10mg",
  "5 mg - 10 mg",
  "5 mg to 10 mg",
  "5..10 m",
  "5~10 m",
  "between 5 and 10 m",
  "500 mg-1 g",
  "5'-6'",
  "5 ft 3 in-6 ft",
  "5 m2-9 m2",
  "5 N m-9 N m",
  "5 mg/kg-10 mg/kg",
  "5 °C-9 °C",
  "-5 °C--2 °C",
  "5%-9%",
  "5°-10°",
  "1/2-3/4 in",
  "1:30 h-2:00 h",
])("%s is called a range", (text) => {
  expect(failure(() => parse(text)).message).toContain("is a range");
});

test.each([
  ["100 PS", "100 metric_horsepower"],
  ["100 mbps", "100 Mbps"],
  ["0.04 W/mK", "0.04 W/(m·K)"],
  ["45° S", "-45°"],
  ["2 bar (g)", "2 barg"],
  ["1h30m", "1h30min"],
])("%s is refused each time, with the hint %s and no fix", (text, hint) => {
  for (const { hints, likelyFix } of [failure(() => parse(text)), failure(() => parse(text))])
    expect([hints, likelyFix]).toEqual([expect.arrayContaining([`Did you mean '${hint}'?`]), undefined]);
});

test("a package's own words are read as it defines them", () => {
  const units = ["Nm", "bpm", "mcf", "tCO₂"].map((name) => ({ name, dimension: "length" }));
  const edges = units.map(({ name }) => ({ src: name, dst: "m", factor: 7 }));
  const graph = defaultGraph.withPackage(definePackage({ name: "site", units, edges }));
  expect(["1 BPM", "1 MCF", "1 tCO₂"].map((text) => graph.parse(text).in("m"))).toEqual([7, 7, 7]);
  expect(graph.parse("1 Nm³").in("m^3")).toBe(343);
});

test("the parts of a split parse back, whatever the sign", () => {
  const units = fc.constantFrom(["ft", "in"], ["h", "min", "s"], ["deg", "arcmin", "arcsec"], ["st", "lb", "oz"]);
  holds([fc.integer({ min: -5000, max: 5000 }), units], (n, names) => {
    const text = q(n, names.at(-1)).split(names).join(" ");
    expect(parse(text).in(names.at(-1)), text).toBeCloseTo(n, 8);
  });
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
    ..."0 1 5 234 1e308 . , : - − + e / ½ ( ) ± +/- × 10 ^ ² ⁻ ' \" ° ′ % m ft in h min degC dBm per Infinity".split(
      " ",
    ),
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
