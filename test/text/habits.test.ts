import { createGraph, defaultGraph, definePackage, parse, q, safeParse } from "measurand";
import { siUnits } from "measurand/packages";
import { expect, test } from "vitest";
import { errorType, failure } from "../support/errors.ts";
import { expectClose } from "../support/numbers.ts";

const STYLES = {
  hyphens: (words) => words.join("-"),
  underscores: (words) => words.join("_"),
  capitals: (words) => words.join("_").toUpperCase(),
  camel: (words) => words.join(" ").replace(/ (.)/g, (_, letter) => letter.toUpperCase()),
  pascal: (words) => words.map((word) => word[0].toUpperCase() + word.slice(1)).join(""),
};

test.each([
  ["cubic feet per minute", "ft^3/min"],
  ["square feet per minute", "ft^2/min"],
  ["meters per second squared", "m/s^2"],
  ["meters per second per second", "m/s^2"],
  ["kilowatt hours per square meter", "kWh/m^2"],
  ["watts per square meter degree kelvin", "W/(m^2*K)"],
  ["pounds per square inch", "psi"],
  ["pounds force per square inch gauge", "psig"],
  ["us gallons per hour", "gal/h"],
  ["miles per gallon imperial", "mi/imp_gal"],
  ["degree days celsius", "K*day"],
  ["fahrenheit degree hours", "degR*h"],
  ["kilovolt amperes reactive", "kvar"],
  ["kilo btus per hour", "kBtu/h"],
  ["millions of us gallons", "1e6 gal"],
  ["liters per 100 kilometers", "L/100km"],
  ["mole percent", "%"],
  ["parts per million", "ppm"],
  ["ohm meters", "ohm*m"],
  ["per minute", "1/min"],
  ["delta degrees fahrenheit", "delta_degF"],
  ["inches of mercury", "inHg"],
])("%s, however it is joined, is %s", (name, unit) => {
  for (const [style, join] of Object.entries(STYLES)) {
    const text = `2 ${join(name.split(" "))}`;
    expect(safeParse(text).value?.in(unit), `${style}: ${text}`).toBeCloseTo(2, 10);
  }
});

// The sizes are those of NIST SP 811, appendix B.8, and of Handbook 44, appendix C.
test.each([
  ["Btu-in/h-ft2-°F", 0.1442279, "W/(m*K)"],
  ["W/((m3/s)-Pa)", 1, "1"],
  ["kJ/kg-mol", 1, "J/mol"],
  ["lb-mol", 453.59237, "mol"],
  ["lb mol-1", 453.59237, "g/mol"],
  ["gramsPerKWh", 1, "g/kWh"],
  ["KG_PER_M3", 1, "kg/m^3"],
  ["Unit_MilliVolt", 1, "mV"],
  ["ΔF", 5 / 9, "K"],
  ["gal[UK]", 4.54609, "L"],
  ["qt{US liq}/min", 0.9463529, "L/min"],
  ["kcal{IT}", 4186.8, "J"],
  ["Btu (th)", 1054.35, "J"],
  ["oz (troy)", 31.10348, "g"],
  ["t{long}", 1016.047, "kg"],
  ["therm (EC)", 105506000, "J"],
  ["tbsp (AU)", 20, "mL"],
  ["tsp (AU)", 5, "mL"],
  ["year (tropical)", 3.155693e7, "s"],
  ["inches H2O", 249.0889, "Pa"],
  ["kgal", 3785.412, "L"],
  ["Mlbf", 4448222, "N"],
  ["plf", 14.5939, "N/m"],
  ["10^3/uL", 1e9, "1/L"],
])("1 %s is %s %s", (text, size, unit) => expectClose(parse(`1 ${text}`).in(unit), size, 1e-6));

test.each(["km_h", "m_s", "mAmps", "barG", "kmPerH", "M_PER_S", "MG_PER_L", "KWh", "t (US)", "gal{Canada}", "J/kg K"])(
  "%s could be misread, and is refused",
  (text) => expect(safeParse(`2 ${text}`).ok).toBe(false),
);

test("q keeps to the grammar", () => {
  expect(["W/m-K", "pcf", "meters-per-second"].map((text) => errorType(() => q(1, text)))).toEqual([
    "parse_error",
    "unknown_unit",
    "unknown_unit",
  ]);
});

test("a difference in kelvins is no reading", () => {
  expect(errorType(() => parse("5 delta-kelvin").in("degC"))).toBe("invalid_operation");
});

test("a package's word wins over a trade's, and a small graph has only its own", () => {
  const units = ["pcf", "lb_mol"].map((name) => ({ name, dimension: "length" }));
  const edges = units.map(({ name }) => ({ src: name, dst: "m", factor: 7 }));
  const graph = defaultGraph.withPackage(definePackage({ name: "site", units, edges }));
  expect(["1 pcf", "1 lb-mol"].map((text) => graph.parse(text).in("m"))).toEqual([7, 7]);
  const si = createGraph(siUnits);
  expect([si.safeParse("1 pcf").error.errorType, si.parse("P1W").in("day")]).toEqual(["unknown_unit", 7]);
});

test("a qualifier is refused after every unit of its dimension", () => {
  const after = (dimension, word) =>
    defaultGraph.units(dimension).flatMap(({ name }) => [`2 ${name} ${word}`, `2 ${name}-${word}`]);
  const texts = [...after("pressure", "g"), ...after("voltage", "ac"), ...after("length", "cable")];
  expect(texts.length).toBeGreaterThan(100);
  expect(texts.filter((text) => safeParse(text).ok)).toEqual([]);
});

test.each([
  ["5 kgf/cm2-g", "ambiguous_unit"],
  ["5 mg/L-N", "ambiguous_unit"],
  ["100 g bar", "ambiguous_unit"],
  ["5 kg N/ha", "ambiguous_unit"],
  ["8 ft board", "unknown_unit"],
  ["5 mL teaspoon", "ambiguous_unit"],
  ["3 dB m2", "ambiguous_unit"],
  ["2 CaloriesPerDay", "ambiguous_unit"],
  ["2 CALORIES_PER_DAY", "ambiguous_unit"],
  ["2 g-force", "ambiguous_unit"],
  ["1 000/2 m", "parse_error"],
  ["13/8 kPa", "parse_error"],
  ["4/2 mg", "parse_error"],
  ["400/230 volts", "parse_error"],
  ["71/50 °C", "parse_error"],
  ["1 oz/25 g", "parse_error"],
  ["8 oz/240 mL", "parse_error"],
  ["1 kg/1000 g", "parse_error"],
  ["PT1.5H30M", "parse_error"],
  ["PT", "parse_error"],
])("%s is refused as %s", (text, type) => expect(errorType(() => parse(text))).toBe(type));

test.each(["5 L bar", "2 Pa s", "5 g/m2-Pa-d", "1 dB km-1", "5/16 psi", "900 mg/1 g", "2 fl oz/5 L", "250 mg/5 mL"])(
  "%s is a product or a fraction",
  (text) => expect(safeParse(text).ok).toBe(true),
);

test.each([
  ["3/2 A", 1.5],
  ["5/4 V", 1.25],
  ["11/8 A", 1.375],
  ["5/2 bar", 2.5],
])("%s is a plain fraction", (text, value) => expect(parse(text).value).toBe(value));

test("a unit that was a ratio once is judged again with the next number", () => {
  expect(["5 g/7oz", "200 g/7oz"].map((text) => safeParse(text).ok)).toEqual([true, false]);
});

test.each([
  ["P5DT4H3M2S", 446582],
  ["-PT0.5S", -0.5],
  ["PT1,5H", 5400],
  ["P2W", 1209600],
  ["P0Y0M1D", 86400],
])("%s is %s s", (text, seconds) => expect(parse(text, { expect: "s" }).in("s")).toBe(seconds));

test.each(["1 sone", "2 ponds", "60 strokes", "1 cms", "5 DWT", "1 millipound"])("%s gets no fix", (text) => {
  expect(failure(() => parse(text)).likelyFix).toBeUndefined();
});

test.each(["40 % RH", "40 %RH", "40 rh", "2 QT", "100 mbps"])("the error for %s offers no absurdity", (text) => {
  expect(JSON.stringify(failure(() => parse(text)))).not.toMatch(/ronna|ronto|quetta|millibit|'[rR]H'\?/);
});
