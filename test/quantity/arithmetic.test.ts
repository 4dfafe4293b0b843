import { inspect } from "node:util";
import fc from "fast-check";
import {
  acos,
  asin,
  atan,
  atan2,
  clamp,
  cos,
  exp,
  hypot,
  isQuantity,
  log,
  log10,
  max,
  mean,
  min,
  q,
  sin,
  sum,
  tan,
  unit,
} from "measurand";
import { expect, test } from "vitest";
import { errorType } from "../support/errors.ts";
import { expectClose, holds, moderate } from "../support/numbers.ts";

const [m, s] = [q(1, "m"), q(1, "s")];

test.each([
  [() => q(1, "km").add(q(500, "m")), "1.5 km"],
  [() => q(5, "m").sub(q(2, "m")), "3 m"],
  [() => q(5, "mg/mL").mul(q(2, "mL")), "10 mg"],
  [() => q(6, "km").div(q(2, "m")), "3 km/m"],
  [() => q(-3, "m/s").pow(2).div(2), "4.5 m²/s²"],
  [() => q(-8, "m^3").cbrt().abs().neg(), "-2 m"],
  [() => q(-1, "m^5").pow("3/5"), "-1 m³"],
  [() => q(4, "s").inv(), "0.25 1/s"],
  [() => q(16, "km/m").pow(Math.log(2) / Math.log(16000)), /^(2|1\.9{12}\d*|2\.0{12}\d*)$/],
  [() => q(50, "%").mul(q(10, "kg")), "5 kg"],
  [() => q(10, "kg").div(q(50, "%")), "20 kg"],
  [() => q(50, "%").pow(2), "0.25"],
  [() => q(50, "%").mul(q(90, "deg")), "45°"],
  [() => q(6, "%").div(q(2, "year")), "3 %/yr"],
  [() => q(2, "deg/m").mul(q(5, "m")), "10°"],
  [() => sum([m, q(50, "cm")]), "1.5 m"],
  [() => sum(new Set([q(1e16, "m"), m, q(-1e16, "m")])), "1 m"],
  [() => mean([m, q(300, "cm")]), "2 m"],
  [() => min(m, q(2, "ft"), q(1, "yd")), "2 ft"],
  [() => max([m, q(NaN, "m"), q(2, "m")]), "NaN m"],
  [() => clamp(q(500, "cm"), m, q(2, "m")), "200 cm"],
  [() => hypot(q(3, "m"), q(400, "cm")), "5 m"],
])("%s is %s, the first time and from the cache", (calculate, text) => {
  for (let i = 0; i < 2; i++)
    expect(String(calculate())).toEqual(typeof text === "string" ? text : expect.stringMatching(text));
});

test("an angle that has dropped out counts in radians", () => {
  const turnedBack = q(60, "rpm").mul(q(2, "m")).div(q(2, "m"));
  expectClose(turnedBack.in("1/s"), 2 * Math.PI);
  expect(String(turnedBack.unit)).toBe("rpm");
});

test("a result does not depend on the units of its operands", () => {
  const [length, time] = [fc.constantFrom("m", "ft", "nmi", "µm"), fc.constantFrom("s", "h", "ms")];
  holds([moderate, moderate, length, time], (x, y, a, b) => {
    expectClose(q(x, "m").to(a).pow(2).div(q(y, "s").to(b)).in("m^2/s"), x ** 2 / y);
  });
});

test("comparisons are consistent whichever side a value is on", () => {
  const some = fc
    .tuple(fc.oneof(moderate, fc.constantFrom(0, 1, 12, Infinity, 1e308)), fc.constantFrom("m", "ft", "in", "km"))
    .map(([x, text]) => q(x, text));
  holds([some, some], (a, b) => {
    expect(a.compare(b) + b.compare(a)).toBe(0);
    expect([a.lt(b), a.lte(b), a.eq(b)]).toEqual([b.gt(a), b.gte(a), b.eq(a)]);
  });
  expect([
    q(1, "km").gt(q(999, "m")),
    q(1e308, "km").lt(q(Infinity, "m")),
    q(5e-324, "nm").gt(q(0, "m")),
    q(NaN, "m").eq(q(NaN, "ft")),
  ]).toEqual([true, true, true, false]);
  expect([
    m.closeTo(q(1000.0000001, "mm")),
    m.closeTo(q(1001, "mm")),
    m.closeTo(q(1001, "mm"), 0.01),
    m.closeTo(q(1001, "mm"), q(2, "mm")),
  ]).toEqual([true, false, true, true]);
});

test.each([
  [sin, q(30, "deg"), 0.5],
  [cos, q(60, "deg"), 0.5],
  [tan, q(50, "gon"), 1],
  [asin, q(50, "%"), Math.PI / 6],
  [acos, q(0.5, "1"), Math.PI / 3],
  [atan, q(1000, "m/km"), Math.PI / 4],
  [exp, q(1, "1"), Math.E],
  [log, q(Math.E, "1"), 1],
  [log10, q(1, "km/m"), 3],
  [(y) => atan2(y, q(-100, "cm")), m, 0.75 * Math.PI],
])("math function %# has its value and its slope", (f, x, expected) => {
  expectClose(f(x).in("1"), expected);
  const step = q(1e-6 * x.value, x.unit);
  expectClose(f(x.withUncertainty(step)).uncertainty, Math.abs(f(x.add(step)).value - f(x.sub(step)).value) / 2, 1e-6);
});

test.each([
  [() => m.add(s), "dimension_mismatch"],
  [() => m.lt(s), "dimension_mismatch"],
  [() => sum([m, s]), "dimension_mismatch"],
  [() => max(m, s), "dimension_mismatch"],
  [() => sin(m), "dimension_mismatch"],
  [() => sin(q(1, "%")), "no_conversion_path"],
  [() => m.add(1), "invalid_value"],
  [() => m.add(), "invalid_value"],
  [() => m.mul("2"), "invalid_value"],
  [() => m.div(null), "invalid_value"],
  [() => m.mul(unit("m")), "invalid_value"],
  [() => m.pow("2"), "invalid_value"],
  [() => m.in(), "invalid_value"],
  [() => m.in(null), "invalid_value"],
  [() => q("5", "m"), "invalid_value"],
  [() => q(5n, unit("m")), "invalid_value"],
  [() => q(5), "invalid_value"],
  [() => sum([]), "invalid_value"],
  [() => sum(m), "invalid_value"],
  [() => min(), "invalid_value"],
  [() => clamp(m, q(2, "m"), m), "invalid_value"],
  [() => m.pow(Math.PI), "limit_exceeded"],
  [() => m < q(2, "m"), "invalid_operation"],
  [() => +m, "invalid_operation"],
])("%s is %s", (action, type) => {
  expect(errorType(action)).toBe(type);
});

test("as and is check a dynamic value", () => {
  expect([q(10, "psi").as("Pa"), q(20, "degC").as("K"), q(50, "%").as("1")].map(String)).toEqual([
    "10 psi",
    "293.15 K",
    "0.5",
  ]);
  expect([m.is("ft"), m.is("s"), q(20, "degC").is("K"), q(20, "degC").is("degF")]).toEqual([true, false, false, true]);
  expect([m, 1, { value: 1, unit: "m" }].map(isQuantity)).toEqual([true, false, false]);
});

test("a quantity shows as its text, and compares deeply by value and unit", () => {
  expect(inspect({ x: q(5, "km"), u: unit("m/s") })).toBe("{ x: 5 km, u: m/s }");
  expect("it is " + q(5, "km")).toBe("it is 5 km");
  expect(q(1, "m")).toEqual(m);
  expect(q(1, "ft")).not.toEqual(m);
  expect(q(2, "m")).not.toEqual(m);
});
