import { parse, q, qArray } from "measurand";
import { expect, test } from "vitest";
import { seeded } from "../../bench/random.mjs";
import { expectClose } from "../support/numbers.ts";

/** Units with their size in base units, from their definitions, and their exponents of time, length and mass. */
// prettier-ignore
const UNITS = [
  ["s", 1, 1, 0, 0], ["ms", 1e-3, 1, 0, 0], ["h", 3600, 1, 0, 0], ["kHz", 1e3, -1, 0, 0],
  ["m", 1, 0, 1, 0], ["in", 0.0254, 0, 1, 0], ["km", 1e3, 0, 1, 0], ["L", 1e-3, 0, 3, 0], ["L/100km", 1e-8, 0, 2, 0],
  ["g", 1e-3, 0, 0, 1], ["lb", 0.45359237, 0, 0, 1], ["mph", 0.44704, -1, 1, 0], ["kN", 1e3, -2, 1, 1],
  ["bar", 1e5, -2, -1, 1], ["kWh", 3.6e6, -2, 2, 1], ["%", 0.01, 0, 0, 0], ["deg", Math.PI / 180, 0, 0, 0],
];

test.each([1, 2, 3])("a long random chain in mixed units equals plain SI arithmetic (seed %i)", (seed) => {
  const { next, pick } = seeded(seed);
  let [x, column, plain, exponents, longest] = [q(1, "m").withUncertainty(0.01), qArray([1], "m"), 1, [0, 1, 0], 0];
  for (let step = 0; step < 1500; step++) {
    const [unit, size, ...powers] = pick(UNITS);
    const sign = pick([1, -1]);
    const after = exponents.map((e, i) => e + sign * powers[i]);
    if (after.some((e) => Math.abs(e) > 3)) continue;
    const factor = 0.9 + 0.2 * next();
    const [method, operand] = [sign > 0 ? "mul" : "div", q(factor / size, unit)];
    [x, column, plain, exponents] = [x[method](operand), column[method](operand), plain * factor ** sign, after];
    longest = Math.max(longest, String(x.unit).length);
  }
  // A length on the way takes any angle out of the dimension.
  const base = `s^${exponents[0]}*m^${exponents[1] + 4}*kg^${exponents[2]}`;
  const result = x.mul(q(1, "m^4")).to(base);
  expectClose(result.value, plain, 1e-11);
  expectClose(result.uncertainty, plain * 0.01, 1e-11);
  expectClose(column.mul(q(1, "m^4")).in(base)[0], plain, 1e-11);
  expect(longest).toBeLessThan(64);
});

test("a filter runs a million steps, with a short unit", () => {
  const keep = q(1, "s").div(q(1, "us").add(q(1, "s")));
  let y = q(5, "V");
  for (let i = 0; i < 1e6; i++) y = y.mul(keep);
  expectClose(y.in("V"), 5 * Math.exp(-1e6 * Math.log1p(1e-6)), 1e-9);
  expect(String(y.unit).length).toBeLessThan(12);
});

test("roots do not pile up, and a high power keeps its range", () => {
  let x = q(1, "m");
  for (let i = 0; i < 200; i++) x = x.mul(q(4, "km")).sqrt();
  expectClose(x.in("km"), 4);
  expectClose(q(1, "s").div(q(1e6, "us")).pow(100).in("1"), 1);
});

test("an uncertain loop can be read at every step", () => {
  const keep = q(0.9999, "1").withUncertainty(1e-6);
  let [y, total, last] = [q(5, "V"), q(0, "V"), []];
  for (let i = 0; i < 40_000; i++) {
    y = y.mul(keep);
    total = total.add(q(1, "V").withUncertainty(0.1));
    last = [y.uncertainty, total.uncertainty];
  }
  expectClose(last[0], 5 * 40_000 * 0.9999 ** 39_999 * 1e-6, 1e-9);
  expectClose(last[1], 0.1 * Math.sqrt(40_000), 1e-9);
});

test.each([
  [() => q(1, "km").div(q(1, "m")), "1 km/m"],
  [() => q(1, "ft^20").mul(q(1, "ft^20")), "1 ft⁴⁰"],
  [() => q(18, "kWh/100km").mul(q(200, "km")), "36 kWh"],
  [() => parse("250 mg/5 mL").mul(q(10, "mL")), "500 mg"],
  [() => q(500, "mg").div(parse("250 mg/5 mL")), "10 mL"],
  [() => q(8, "L/100km").mul(q(50, "km/h")), "4 L/h"],
  [() => q(8, "L/100km").mul(q(0.75, "kg/L")), "6 kg/(100·km)"],
  [() => q(15, "mg/kg").mul(q(2, "t")).best(), "30 g"],
  [() => q(5000, "mg/kg").best(), "5 g/kg"],
  [() => q(0.002, "m^3").best(), "2 L"],
  [() => q(5000, "mcg/mL").best(), "5 mg/mL"],
  [() => q(5, "mcg").best(), "5 mcg"],
  [() => q(5000, "uM").best(), "5 mM"],
])("%s is %s", (action, expected) => {
  expect(String(action())).toBe(expected);
});
