import assert from "node:assert";
import { clamp, formula, mean, parse, q, qArray, round, unit } from "measurand";
import { describe, expect, test } from "vitest";
import { failure } from "../support/errors.ts";

const [reading, gauge] = [q(30, "degC"), q(30, "psig")];
const kelvin = q(20, "degC").to("K");

test.each([
  () => reading.sub(parse("20 °C").as("K")),
  () => reading.add(kelvin.to("degR").best()),
  () => reading.sub(kelvin.add(q(5, "K"))),
  () => reading.sub(q(5, "K").add(kelvin)),
  () => reading.sub(kelvin.sub(q(5, "delta_degC"))),
  () => reading.sub(kelvin.mul(q(110, "%"))),
  () => reading.sub(mean([q(293.15, "K"), q(20, "degC")])),
  () => qArray([30], "degC").sub(qArray([20], "degC").to("K")),
  () => gauge.sub(q(14.696, "psia")),
  () => gauge.sub(parse("990 mbara")),
  () => gauge.add(q(1, unit("bara"))),
  () => gauge.sub(q(1, "atm").to("psia")),
])("%s is refused, with what to write", (action) => {
  expect(failure(action)).toMatchObject({
    errorType: "invalid_operation",
    message: expect.stringMatching(/absolute.*to\(/),
  });
});

test.each([
  [() => reading.sub(q(5, "K")), "25 °C"],
  [() => reading.sub(q(5, kelvin.unit)), "25 °C"],
  [() => reading.sub(q(5, "K").to(kelvin.unit)), "25 °C"],
  [() => reading.sub(reading.to("K").sub(kelvin)), "20 °C"],
  [() => reading.sub(kelvin.to("degC")), "10 Δ°C"],
  [() => gauge.sub(q(20, "psia").sub(q(15, "psia"))), "25 psig"],
  [() => gauge.sub(q(5, "psi")), "25 psig"],
])("%s is %s", (action, expected) => {
  expect(String(action())).toBe(expected);
});

test("its equality, text and JSON are those of any other value", () => {
  assert.deepStrictEqual(kelvin, q(293.15, "K"));
  expect([kelvin.eq(q(293.15, "K")), kelvin.unit.equals(unit("K")), String(q(1, "psia"))]).toEqual([
    true,
    true,
    "1 psi",
  ]);
  expect(JSON.stringify([kelvin, q(1, "bara")])).toBe('[{"value":293.15,"unit":"K"},{"value":1,"unit":"bar"}]');
});

describe("the mark", () => {
  const kelvins = (celsius) => q(celsius, "degC").to("K");

  test.each([
    ["clamp", clamp(kelvins(20), q(295, "K"), q(400, "K"))],
    ["round", round(kelvins(20), q(1, "delta_degC"))],
  ])("survives %s", (_, value) => {
    expect(() => q(30, "degC").sub(value)).toThrow("An absolute value");
  });

  test("does not come from a divisor", () => {
    const drop = q(2, "psi").mul(q(100, "psia")).div(q(50, "psia"));
    expect(q(50, "psig").sub(drop).value).toBe(46);
  });

  test("does not keep a value from being an uncertainty", () => {
    expect(q(30, "psig").withUncertainty(q(0.5, "psia")).uncertainty).toBeCloseTo(0.5, 12);
  });

  test("is heeded in the arguments and columns of a formula", () => {
    const less = (b) => formula("a - b", { a: "degC", b }, "degC");
    expect(() => less("K").batch({ a: 30, b: kelvins(20) })).toThrow("An absolute value");
    expect(() => less("delta_degC")({ a: q(30, "degC"), b: kelvins(20) })).toThrow("is absolute here");
    expect(() => less("delta_degC").batch({ a: 30, b: qArray([20], "degC").to("K") })).toThrow("is absolute here");
    expect(() => formula("a", { a: "K" }, "degC").batch({ a: q(10, "delta_degC") })).toThrow("A difference in");
    expect([...less("K").batch({ a: 30, b: qArray([9], "delta_degF") })]).toEqual([25]);
  });
});
