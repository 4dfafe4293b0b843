import { defaultGraph, definePackage, empirical, q, qArray } from "measurand";
import { expect, test } from "vitest";
import { errorType, failure } from "../support/errors.ts";
import { expectClose } from "../support/numbers.ts";

const magnus = empirical("6.112 * exp(17.62 * T / (243.12 + T))", { T: "degC" }, "hPa");
const saturation = (celsius) => 6.112 * Math.exp((17.62 * celsius) / (243.12 + celsius));

test("each variable is converted to its declared unit, whatever its kind", () => {
  for (const T of [q(20, "degC"), q(68, "degF"), q(293.15, "K")]) expectClose(magnus({ T }).in("hPa"), saturation(20));
  expectClose(empirical("T", { T: "K" }, "1")({ T: q(20, "degC") }).value, 293.15);
  expectClose(empirical("P - RH", { P: "dBm", RH: "%" }, "dB")({ P: q(1, "W"), RH: q(0.2, "1") }).value, 10);
});

test("the result is in the declared unit, which may be the scale of a reading", () => {
  const text = "35.74 + 0.6215 * T - 35.75 * V^0.16 + 0.4275 * T * V^0.16";
  const chill = empirical(text, { T: "degF", V: "mph" }, "degF")({ T: q(0, "degC"), V: q(1, "mph") });
  expect(chill.kind).toBe("point");
  expectClose(chill.in("degF"), 35.74 + 0.6215 * 32 - 35.75 + 0.4275 * 32);
});

test("an angle is a plain number of radians", () => {
  const f = empirical("90 - atan(x) * 180 / π + exp(atan2(0, x))", { x: "m" }, "deg");
  for (const degrees of [f({ x: q(100, "cm") }).in("deg"), f.raw({ x: 1 })]) expectClose(degrees, 46);
});

test("uncertainty goes through the conversion and the formula", () => {
  const f = empirical("T^2", { T: "degC" }, "m");
  expectClose(f({ T: q(50, "degF").withUncertainty(0.9) }).uncertainty, 2 * 10 * 0.5);
});

test("raw takes numbers in the declared units, and batch converts its columns", () => {
  expectClose(magnus.raw({ T: 20 }), saturation(20));
  for (const T of [[0, 20], qArray([32, 68], "degF")]) {
    const [freezing, warm] = magnus.batch({ T });
    expectClose(freezing, 6.112);
    expectClose(warm, saturation(20));
  }
  expectClose(magnus.batch({ T: q(68, "degF") }, new Float64Array(2))[1], saturation(20));
});

test("units of another graph are given as objects", () => {
  const { unit, q: value } = defaultGraph.withPackage(
    definePackage({ name: "money", dimensions: ["currency"], units: [{ name: "USD", dimension: "currency" }] }),
  );
  expect(empirical("3 * V^0.5", { V: "L" }, unit("USD"))({ V: value(4000, "mL") }).in("USD")).toBe(6);
});

test("what does not convert, and what is not declared, is refused", () => {
  expect(failure(() => magnus({ T: q(1, "m") }))).toMatchObject({
    errorType: "dimension_mismatch",
    message: expect.stringMatching(/^'T': /),
  });
  expect(failure(() => magnus({})).message).toBe("'T' is missing");
  expect(errorType(() => magnus({ T: 20 }))).toBe("invalid_value");
  expect(errorType(() => magnus({ T: q(20, "delta_degC") }))).toBe("invalid_operation");
  expect(errorType(() => empirical("d", { d: "delta_degC" }, "1")({ d: q(20, "degC").to("K") }))).toBe(
    "invalid_operation",
  );
  expect(failure(() => empirical("a * b", { a: "m" }, "m")).message).toContain("Unknown variable 'b'");
  expect(errorType(() => empirical("a * 2 [m]", { a: "m" }, "m"))).toBe("parse_error");
});

test("degrees that would be taken for radians are refused, and converted ones are not", () => {
  expect(failure(() => empirical("1.5 * cos(z - 5)", { z: "deg" }, "1")).message).toMatch(/^'z' is a number of deg/);
  expect(failure(() => empirical("90 - asin(a)", { a: "1" }, "deg")).message).toMatch(/^'asin\(a\)' is in radians/);
  expectClose(empirical("cos(z * pi / 180)", { z: "deg" }, "1").raw({ z: 60 }), 0.5);
  expectClose(empirical("asin(a) * 180 / pi", { a: "1" }, "deg").raw({ a: 0.5 }), 30);
});
