import fc from "fast-check";
import { parse, q, sum } from "measurand";
import { expect, test } from "vitest";
import { errorType } from "../support/errors.ts";
import { expectClose, holds } from "../support/numbers.ts";

test.each([
  ["0.0047 F", "4.7 mF"],
  ["999 m", "999 m"],
  ["1000 m", "1 km"],
  ["5e6 m", "5000 km"],
  ["2500 kg", "2.5 t"],
  ["7200 s", "2 h"],
  ["0.5 ft", "6 in"],
  ["3520 yd", "2 mi"],
  ["32 oz", "2 lb"],
  ["0.5 GiB", "512 MiB"],
  ["0.5 GB", "500 MB"],
  ["0.5 B", "0.5 B"],
  ["5000 m/s", "5 km/s"],
  ["9000 ft/s", "9000 ft/s"],
  ["2e6 m²", "2 km²"],
  ["0 km", "0 km"],
  ["NaN km", "NaN km"],
  ["2000 °C", "2000 °C"],
  ["5000 K", "5000 K"],
  ["3000 hp", "3000 hp"],
  ["1500 ± 500 W", "1.5 ± 0.5 kW"],
])("the best form of %s is %s", (text, expected) => {
  expect(String(parse(text).best())).toBe(expected);
});

test.each([
  ["2 V/mA", "2000 Ω"],
  ["2 kg·m/s²", "2 N"],
  ["2 J/N", "2 m"],
  ["2 km/m", "2000"],
  ["2000 km·m", "2 km²"],
  ["2 km/h", "2 km/h"],
  ["2 m²/s²", "2 m²/s²"],
  ["2 cd/m²", "2 cd/m²"],
  ["2 psi", "2 psi"],
  ["2 rad/s", "2 rad/s"],
])("%s simplifies to %s", (text, expected) => {
  expect(String(parse(text).simplify())).toBe(expected);
});

test.each([
  [q(1.8288, "m"), ["ft", "in"], {}, "6 ft, 0 in"],
  [q(6 - 1e-15, "ft"), ["ft", "in"], {}, "6 ft, 0 in"],
  [q(-63.5, "in"), ["ft", "in"], {}, "-5 ft, -3.5 in"],
  [q(400, "day"), ["yr", "day"], { decimals: 0 }, "1 yr, 35 day"],
  [q(1.999, "m"), ["m", "ft"], { decimals: 1 }, "2 m, 0 ft"],
  [q(0, "s"), ["h", "min"], {}, "0 h, 0 min"],
  [q(3725.1, "s"), ["h", "min", "s"], {}, "1 h, 2 min, 5.1 s"],
  [q(3599.7, "s"), ["h", "min", "s"], { decimals: 0 }, "1 h, 0 min, 0 s"],
])("%s splits into %j", (value, units, options, expected) => {
  expect(value.split(units, options).join(", ")).toBe(expected);
});

test("the parts of a split add up, and none overflows into the one before", () => {
  holds(
    [
      fc.oneof(
        fc.double({ min: 1e-3, max: 1e4, noNaN: true }),
        fc.integer({ min: 1, max: 9999 }).map((feet) => feet * 0.3048),
      ),
    ],
    (metres) => {
      const parts = q(metres, "m").split(["yd", "ft", "in"]);
      expect(parts[1].value < 3 && parts[2].value < 12 && parts.every(({ value }) => value >= 0)).toBe(true);
      expectClose(sum(parts).in("m"), metres);
    },
    1000,
  );
});

test.each([
  () => q(1, "m").best([]),
  () => q(1, "m").split(["in", "ft"]),
  () => q(NaN, "m").split(["ft"]),
  () => q(1, "K").split(["degC"]),
])("%s is an invalid value", (action) => {
  expect(errorType(action)).toBe("invalid_value");
});
