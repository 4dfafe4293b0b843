import fc from "fast-check";
import { createGraph, parse, q } from "measurand";
import { localize } from "measurand/locale";
import { siUnits } from "measurand/packages";
import { expect, test } from "vitest";
import { errorType } from "../support/errors.ts";
import { holds } from "../support/numbers.ts";

const height = { usage: "person-height" };
const written = (value, options) => localize(value, { locale: "en-US", ...options }).replace(/\s/g, " ");

test.each([
  ["25 m/s", { locale: "de", unitDisplay: "long" }, "90 Kilometer pro Stunde"],
  ["10 km", { locale: "en-GB", usage: "road" }, "6.21 mi"],
  ["25 km", { locale: "sv", usage: "road", unitDisplay: "long" }, "2,5 mil"],
  ["10 km", { locale: "de", region: "US", unitDisplay: "long" }, "6,21 Meilen"],
  ["70 kg", { usage: "person" }, "154.3 lb"],
  ["175 cm", { ...height, locale: "fr", unitDisplay: "long" }, "1 mètre et 75 centimètres"],
  ["160.02 cm", { ...height, unitDisplay: "narrow" }, "5′ 3″"],
  // Units that CLDR has no preference for
  ["5 MB/s", { locale: "fr", unitDisplay: "long" }, "5 mégaoctets par seconde"],
  ["1.5 kV", { locale: "de", unitDisplay: "long" }, "1,5 kV"],
  ["0.000123456 V", {}, "0.000123 V"],
  ["1e-12 V", {}, "1E-12 V"],
  ["0.025 barg", {}, "0.025 barg"],
  // Temperatures
  ["5 Δ°C", { unitDisplay: "long" }, "9 Δ°F"],
  ["-17.7777778 °C", {}, "0°F"],
  ["20.02 ± 0.01 °C", { locale: "en-GB" }, "20.02 ± 0.01°C"],
  // Rounding carries
  ["71.99 in", height, "6 ft, 0 in"],
  ["71.6 in", { ...height, maximumFractionDigits: 0 }, "6 ft, 0 in"],
  ["71.6 in", { ...height, maximumSignificantDigits: 2 }, "6 ft, 0 in"],
  ["71.1 in", { ...height, maximumFractionDigits: 0, roundingMode: "ceil" }, "6 ft, 0 in"],
  ["71.9 in", { ...height, maximumFractionDigits: 0, roundingMode: "floor" }, "5 ft, 11 in"],
  ["71.9 ± 2 in", { ...height, uncertaintyDigits: 1 }, "6 ft, 0 ± 2 in"],
  ["59.99 s", { usage: "media" }, "1 min, 0 sec"],
  ["999.96 m", { locale: "de" }, "1 km"],
  // One sign for the whole
  ["-71.99 in", height, "-6 ft, 0 in"],
  ["63 in", { ...height, signDisplay: "always" }, "+5 ft, 3 in"],
  ["-4 in", { usage: "vehicle", signDisplay: "negative" }, "-0 ft, 4 in"],
  ["0 in", { usage: "vehicle", signDisplay: "exceptZero" }, "0 ft, 0 in"],
  ["NaN m", height, "NaN ft"],
  // Uncertainty
  ["12.34 ± 0.02 m", { locale: "de", unitDisplay: "long" }, "12,34 ± 0,02 Meter"],
  ["1.2341 ± 0.0052 m", { locale: "de", uncertaintyDigits: 1, uncertaintyStyle: "concise" }, "1,234(5) m"],
])("%s with %j is %s", (text, options, expected) => {
  expect(written(parse(text), options)).toBe(expected);
});

test("a height never has twelve inches, and is right to the last digit shown", () => {
  const nearWholeFeet = fc
    .tuple(fc.integer({ min: 4, max: 8 }), fc.double({ min: -1, max: 1, noNaN: true }), fc.integer({ min: 0, max: 4 }))
    .map(([feet, offset, order]) => 12 * feet + offset / 10 ** order);
  holds([nearWholeFeet, fc.integer({ min: 0, max: 3 })], (inches, decimals) => {
    const text = written(q(inches * 2.54, "cm"), { ...height, maximumFractionDigits: decimals });
    const [feet, rest] = text.match(/[\d.]+/g).map(Number);
    expect(rest, text).toBeLessThan(12);
    expect(Math.abs(12 * feet + rest - inches), text).toBeLessThanOrEqual(0.501 / 10 ** decimals);
  });
});

test("a value of a graph without feet is written in feet", () => {
  expect(written(createGraph(siUnits).q(1.6002, "m"), height)).toBe("5 ft, 3 in");
});

test.each([
  () => localize(5),
  () => localize(q(1, "V"), { unitDisplay: "wide" }),
  () => localize(q(1, "m"), { style: "long" }),
  () => localize(q(1, "m"), { maximumFractionDigits: -1 }),
  () => localize(q(1, "m"), { uncertaintyDigits: 0 }),
])("%s is an invalid value", (action) => {
  expect(errorType(action)).toBe("invalid_value");
});
