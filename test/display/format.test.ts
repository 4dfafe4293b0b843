import fc from "fast-check";
import { parse, q } from "measurand";
import { expect, test } from "vitest";
import { errorType } from "../support/errors.ts";
import { holds, moderate } from "../support/numbers.ts";

const meters = (value, uncertainty = 0) => q(value, "m").withUncertainty(uncertainty);
const STYLES = ["plusminus", "brackets", "concise"];

test.each([
  ["0.00012 m", {}, "0.00012 m"],
  ["12.5 ± 0.004 m", { maximumFractionDigits: 1 }, "12.5 ± 0.004 m"],
  ["1e-12 m", {}, "1E-12 m"],
  ["1234.5678 m", { locale: "de-DE", maximumFractionDigits: 1 }, "1.234,6 m"],
  ["1500 m", { notation: "engineering" }, "1.5E3 m"],
  ["5 ± 0.5 µΩ·m²", { style: "ascii" }, "5 +/- 0.5 uohm*m^2"],
  ["1 ft", { style: "long" }, "1 foot"],
  ["7 kg/(100 m^2)", { style: "long" }, "7 kilograms per 100 square meters"],
  ["2 ft²", { style: "long" }, "2 square feet"],
  ["3 kW·h", { style: "long" }, "3 kilowatt hours"],
  ["20 °C", { style: "long" }, "20 degrees Celsius"],
  ["4 J/(kg·K)", { style: "long" }, "4 joules per kilogram per kelvin"],
  ["50 %", { style: "latex" }, "50\\,\\mathrm{\\%}"],
  ["1234 ± 5 µm/√Hz", { style: "latex" }, "(1{,}234 \\pm 5)\\,\\mathrm{\\mu m/Hz^{1/2}}"],
  ["2 fl_oz", { style: "latex" }, "2\\,\\mathrm{fl\\_oz}"],
])("%s with %j is formatted as %s", (text, options, expected) => {
  expect(parse(text).format({ locale: "en-US", ...options })).toBe(expected);
});

test.each([
  [0.0004, { minimumFractionDigits: 2 }, "0.0004 m"],
  [0.0006, { minimumFractionDigits: 2 }, "0.0006 m"],
  [1.5, { minimumFractionDigits: 2 }, "1.50 m"],
  [1 / 3, { minimumFractionDigits: 2 }, "0.333 m"],
  [1e-12, { minimumFractionDigits: 2 }, "1E-12 m"],
  [0.0004, { minimumIntegerDigits: 2 }, "00.0004 m"],
  [0.0004, { notation: "standard" }, "0.0004 m"],
  [0.0004, { roundingPriority: "lessPrecision" }, "0.0004 m"],
  [1.23456, { maximumFractionDigits: undefined, notation: undefined, style: undefined }, "1.23456 m"],
  [1.23456, { roundingIncrement: 1 }, "1.23456 m"],
  [0.0004, { maximumFractionDigits: 2 }, "0 m"],
  [12.34, { roundingIncrement: 5 }, "10 m"],
  [12.34, { roundingIncrement: 5, maximumFractionDigits: 2 }, "12.35 m"],
  [1.23456, { uncertaintyDigits: 1, uncertaintyStyle: "brackets" }, "1.23456 m"],
  [1, { style: "long", signDisplay: "always" }, "+1 meter"],
])("%s m with %j is %s", (value, options, expected) => {
  expect(meters(value).format({ locale: "en", ...options })).toBe(expected);
});

test.each([
  [12.34, 0.02, { maximumSignificantDigits: 2 }, "12.34 ± 0.02 m"],
  [12.3456, 0.004, { maximumFractionDigits: 1 }, "12.346 ± 0.004 m"],
  [12.3456, 0.25, { maximumSignificantDigits: 3 }, "12.3 ± 0.25 m"],
  [12.001, 0.02, { maximumSignificantDigits: 2, roundingMode: "ceil" }, "12.01 ± 0.02 m"],
  [1234567, 23456, { notation: "compact" }, "1.235M ± 23K m"],
  [12.34, 0.002, { roundingIncrement: 5 }, "12.34 ± 0.002 m"],
  [34, 3, { signDisplay: "always" }, "+34 ± 3 m"],
  [34, 3, { uncertaintyStyle: "brackets" }, "(34 ± 3) m"],
  [1.2341, 0.005, { uncertaintyStyle: "concise" }, "1.2341(50) m"],
  [10 / 3, 0.1 / 3, { uncertaintyStyle: "concise", maximumFractionDigits: 2 }, "3.33(3) m"],
  [10 / 3, 0.1 / 3, { uncertaintyDigits: 2 }, "3.333 ± 0.033 m"],
  [1.2, 0.0996, { uncertaintyDigits: 2 }, "1.20 ± 0.10 m"],
  [
    1.2,
    0.1,
    { uncertaintyDigits: 2, maximumFractionDigits: 0, trailingZeroDisplay: "stripIfInteger" },
    "1.20 ± 0.10 m",
  ],
  [1234.5678, 23.4, { uncertaintyDigits: 1 }, "1,230 ± 20 m"],
  [1234.5678, 23.4, { uncertaintyDigits: 1, uncertaintyStyle: "concise" }, "1,230(20) m"],
  [-0.001, 0.5, { uncertaintyDigits: 1 }, "0.0 ± 0.5 m"],
  [3, 5000, { uncertaintyDigits: 1 }, "0 ± 5,000 m"],
  [6.6743e-11, 1.5e-15, { uncertaintyDigits: 2 }, "(6.67430 ± 0.00015)E-11 m"],
  [6.6743e-11, 1.5e-15, { uncertaintyStyle: "concise" }, "6.67430(15)E-11 m"],
  [12346, 23, { uncertaintyDigits: 1, notation: "engineering" }, "(12.35 ± 0.02)E3 m"],
  [9.996, 0.02, { uncertaintyDigits: 1, notation: "scientific" }, "(1.000 ± 0.002)E1 m"],
  [2.5e-9, 1e-10, { uncertaintyDigits: 1, style: "ascii" }, "(2.5 +/- 0.1)E-9 m"],
  [2.5e-9, 1e-10, { uncertaintyDigits: 1, style: "latex" }, "(2.5 \\pm 0.1)\\times 10^{-9}\\,\\mathrm{m}"],
  [2.5, 0.1, { uncertaintyStyle: "concise", style: "latex" }, "2.5(1)\\,\\mathrm{m}"],
  [1, 1e-30, { uncertaintyStyle: "concise" }, "1 ± 1E-30 m"],
  [NaN, 1, { uncertaintyDigits: 1 }, "NaN ± 1 m"],
  [1, Infinity, { uncertaintyStyle: "concise" }, "1 ± ∞ m"],
])("%s ± %s m with %j is %s", (value, uncertainty, options, expected) => {
  expect(meters(value, uncertainty).format({ locale: "en", ...options })).toBe(expected);
});

test("the standard of mass in GUM 7.2.2", () => {
  const mass = q(100.021473, "g").withUncertainty(0.000348);
  expect(
    STYLES.map((uncertaintyStyle) => mass.format({ locale: "en", uncertaintyDigits: 2, uncertaintyStyle })),
  ).toEqual(["100.02147 ± 0.00035 g", "(100.02147 ± 0.00035) g", "100.02147(35) g"]);
});

test.each(["sv", "et", "el", "uk", "fa", "ar-EG", "en-SE"])("LaTeX has its own minus and exponent in %s", (locale) => {
  expect(meters(-2e-12).format({ locale, style: "latex" })).toBe("-2\\times 10^{-12}\\,\\mathrm{m}");
});

test.each([
  [q(7, "L/100km"), "7 liters per 100 kilometers"],
  [q(1, "L/100km"), "1 liter per 100 kilometers"],
])("%s is %s, which parses back", (value, expected) => {
  expect(value.format({ locale: "en", style: "long" })).toBe(expected);
  expect(parse(expected).eq(value)).toBe(true);
});

const measurement = fc
  .tuple(moderate, fc.integer({ min: -10, max: 1 }), fc.double({ min: 1, max: 10, noNaN: true }))
  .map(([value, order, factor]) => meters(value, Math.abs(value) * factor * 10 ** order));

test("each style parses back to within half of its last place, in any locale", () => {
  const options = fc.record({
    locale: fc.constantFrom("en", "de", "de-CH", "fr", "sv", "uk", "el", "fa", "ar-EG", "bn", "hi"),
    style: fc.constantFrom("symbol", "ascii", "long"),
    notation: fc.constantFrom(undefined, "standard", "scientific", "engineering"),
    uncertaintyStyle: fc.constantFrom(...STYLES),
    uncertaintyDigits: fc.integer({ min: 1, max: 3 }),
  });
  holds(
    [measurement, options],
    (before, options) => {
      const text = before.format(options);
      const after = parse(text, { locale: options.locale });
      const halfPlace =
        0.501 * 10 ** (Number(after.uncertainty.toExponential().split("e")[1]) - options.uncertaintyDigits + 1);
      expect(Math.abs(after.value - before.value), text).toBeLessThanOrEqual(halfPlace);
      expect(Math.abs(after.uncertainty - before.uncertainty), text).toBeLessThanOrEqual(halfPlace);
    },
    1000,
  );
});

test("no option of Intl.NumberFormat moves a value by more than its uncertainty, or hides the uncertainty", () => {
  const digits = fc.constantFrom(
    {},
    { minimumIntegerDigits: 3 },
    { minimumFractionDigits: 2 },
    { maximumFractionDigits: 0 },
    { minimumSignificantDigits: 3 },
    { maximumSignificantDigits: 1 },
    { maximumSignificantDigits: 2, maximumFractionDigits: 1, roundingPriority: "lessPrecision" },
    { roundingPriority: "morePrecision" },
    { roundingIncrement: 50 },
    { roundingIncrement: 25, minimumFractionDigits: 2 },
  );
  const others = fc.record({
    notation: fc.constantFrom(undefined, "standard", "scientific", "engineering"),
    roundingMode: fc.constantFrom(undefined, "ceil", "trunc", "halfEven"),
    signDisplay: fc.constantFrom(undefined, "always", "exceptZero", "negative"),
    trailingZeroDisplay: fc.constantFrom(undefined, "stripIfInteger"),
    uncertaintyStyle: fc.constantFrom(undefined, ...STYLES),
  });
  holds(
    [measurement, digits, others],
    (before, digits, others) => {
      const text = before.format({ locale: "en", useGrouping: false, ...digits, ...others });
      const after = parse(text, { locale: "en" });
      expect(after.uncertainty, text).toBeGreaterThan(0);
      expect(Math.abs(after.value - before.value), text).toBeLessThanOrEqual(after.uncertainty * 1.001);
    },
    1500,
  );
});

test.each([
  { style: "fancy" },
  { locale: "not a locale" },
  { maximumFractionDigits: -1 },
  { roundingIncrement: 3 },
  { uncertaintyStyle: "short" },
  { uncertaintyDigits: 0 },
  { uncertaintyDigits: 1.5 },
  { uncertaintyDigits: "2" },
])("%j is an invalid value", (options) => {
  expect(errorType(() => meters(1).format(options))).toBe("invalid_value");
});
