import { ceil, clamp, floor, max, min, mod, parse, q, qArray, round, sin } from "measurand";
import { expect, test } from "vitest";
import { errorType } from "../support/errors.ts";

const FUNCTIONS = { round, floor, ceil, mod };

test.each([
  ["round", "12.34 mm", "0.5 mm", "12.5 mm"],
  ["round", "1.005 m", "0.01 m", "1.01 m"],
  ["round", "-2.5 m", "1 m", "-3 m"],
  ["round", "1 ft", "1 cm", "30 cm"],
  ["round", "21.34 °C", "0.5 Δ°C", "21.5 °C"],
  ["round", "70.4 °F", "1 K", "70.2 °F"],
  ["round", "13.4 dBm", "3 dB", "12 dBm"],
  ["round", "5.26 ± 0.1 m", "10 cm", "530 ± 10 cm"],
  ["round", "Infinity m", "1 m", "Infinity m"],
  ["floor", "0.3 m", "0.1 m", "0.3 m"],
  ["floor", "-0.25 m", "0.1 m", "-0.3 m"],
  ["ceil", "1.1 h", "1 ms", "3960000 ms"],
  ["ceil", "0.21 m", "0.1 m", "0.3 m"],
  ["mod", "-10°", "1 rev", "350°"],
  ["mod", "10°", "-1 rev", "-350°"],
  ["mod", "0.3 m", "10 cm", "0 m"],
  ["mod", "-1e-20°", "360°", "0°"],
])("%s of %s by %s is %s", (name, value, step, expected) => {
  expect(String(FUNCTIONS[name](parse(value), parse(step)))).toBe(expected);
});

test.each([
  ["round", "1 m", "1 s", "dimension_mismatch"],
  ["round", "1 m", "0 m", "invalid_value"],
  ["floor", "1 m", "-1 m", "invalid_value"],
  ["round", "20 °C", "1 °C", "invalid_operation"],
  ["mod", "20 °C", "1 K", "invalid_operation"],
  ["mod", "1 m", "0 m", "invalid_value"],
])("%s of %s by %s is refused", (name, value, step, type) => {
  expect(errorType(() => FUNCTIONS[name](parse(value), parse(step)))).toBe(type);
});

test("a bare number stands for a plain one, whatever unit that is in", () => {
  const ratio = q(3, "km").div(q(1, "m"));
  expect([ratio.gt(2300), ratio.eq(3000), ratio.closeTo(3000.000001), ratio.add(1000).in("1")]).toEqual([
    true,
    true,
    true,
    4000,
  ]);
  expect([clamp(ratio, 0, 1).in("1"), min(1, ratio).in("1"), round(ratio, 2000).in("1")]).toEqual([1, 1, 4000]);
  expect([sin(Math.PI / 2).value, qArray([1], "1").add(1).values[0]]).toEqual([1, 2]);
  for (const unit of ["%", "deg", "m"]) expect(errorType(() => q(5, unit).add(1))).toBe("invalid_value");
});

test("max takes values that are spread or reduced", () => {
  const values = [q(1, "m"), q(4, "ft"), q(1, "in")];
  expect([max(...values), values.reduce(max), values.reduce(min), max(values[0])].map(String)).toEqual([
    "4 ft",
    "4 ft",
    "1 in",
    "1 m",
  ]);
});

test("a value that equals a whole step, though it went through another unit, is on that step", () => {
  for (let inches = 1; inches <= 100; inches++) {
    const [length, step] = [q(inches, "in").to("ft"), q(1, "in")];
    expect([floor(length, step), ceil(length, step), mod(length, step)].map(({ value }) => value)).toEqual([
      inches,
      inches,
      0,
    ]);
    expect(round(q(inches + 0.5, "in").to("ft"), step).value).toBe(inches + 1);
  }
});

test("floor and ceil take a value within a few roundings of a multiple for that multiple", () => {
  const count = (length, pitch) => q(length, "m").div(q(pitch, "m"));
  const rounded = [ceil(count(2.1, 0.3), 1), floor(count(0.3, 0.1), 1), ceil(count(-0.3, 0.1), 1)];
  expect(rounded.map(({ value }) => value)).toEqual([7, 3, -3]);
  const apart = [ceil(count(2.1000000000001, 0.3), 1), ceil(count(1e-300, 1), 1), floor(count(2 ** 50 - 0.25, 1), 1)];
  expect(apart.map(({ value }) => value)).toEqual([8, 1, 2 ** 50 - 1]);
});
