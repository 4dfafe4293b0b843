import assert from "node:assert";
import { calc, clamp, formula, fromJSON, max, mean, min, parse, q, qArray, round, sum, unit } from "measurand";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, outcome } from "../support/errors.ts";

const [reading, gauge] = [q(30, "degC"), q(30, "psig")];
const kelvin = q(20, "degC").to("K");

test.each([
  () => reading.sub(parse("20 °C").as("K")),
  () => reading.add(kelvin.to("degR").best()),
  () => reading.sub(kelvin.add(q(5, "K"))),
  () => reading.sub(q(5, "K").add(kelvin)),
  () => reading.sub(kelvin.sub(q(5, "delta_degC"))),
  () => reading.add(kelvin.neg()),
  () => reading.sub(q(5, "delta_degC").add(kelvin)),
  () => reading.sub(kelvin.add(kelvin).add(kelvin).div(3)),
  () => reading.sub(kelvin.mul(2).sub(kelvin)),
  () => reading.sub(kelvin.mul(0.3).add(kelvin.mul(0.7))),
  () => reading.sub(sum([kelvin, kelvin]).mul(0.5)),
  () => reading.sub(min(kelvin, q(280, "K"))),
  () => reading.sub(qArray([10, 20], "degC").to("K").sum().div(2)),
  () => gauge.sub(parse("1 bar").as("psia")),
  () => gauge.sub(fromJSON(q(1, "psia").toJSON())),
  () => gauge.sub(q(0.5, "bara").best()),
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
  [() => gauge.sub(q(100, "psia").mul(0.05)), "25 psig"],
  [() => gauge.sub(q(100, "psia").mul(q(5, "%"))), "25 psig"],
  [() => reading.add(kelvin.neg().add(reading.to("K"))), "40 °C"],
  [() => q(20, "psia").sub(q(15, "psia")), "5 psi"],
  [() => q(20, "psia").mul(2), "40 psi"],
  [() => q(0.5, "bara").best(), "500 mbara"],
  [() => max(q(20, "degC"), q(303.15, "K")), "30 °C"],
  [() => mean([q(283.15, "K"), q(30, "degC")]), "293.15 K"],
])("%s is %s", (action, expected) => {
  expect(String(action())).toBe(expected);
});

test("only a spelling such as psia shows in its text and JSON", () => {
  assert.deepStrictEqual(kelvin, q(293.15, "K"));
  expect([kelvin.eq(q(293.15, "K")), kelvin.unit.equals(unit("K")), String(q(1, "psia"))]).toEqual([
    true,
    true,
    "1 psia",
  ]);
  expect(JSON.stringify([kelvin, q(1, "bara")])).toBe('[{"value":293.15,"unit":"K"},{"value":1,"unit":"bara"}]');
});

describe("being absolute", () => {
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

test("what a sum is depends on its coefficients alone, and not on the order of its terms", () => {
  const terms = [
    [kelvin, 1],
    [q(50, "degF").to("degR"), 1],
    [q(5, "delta_degF"), 0],
    [reading.sub(q(10, "degC")).to("K"), 0],
  ];
  const term = fc.tuple(fc.constantFrom(...terms), fc.constantFrom(-2, -1, 1, 2));
  const refuses = (action) => outcome(action) instanceof Error;
  const property = fc.property(fc.array(term, { minLength: 1, maxLength: 6 }), (list) => {
    const weight = list.reduce((total, [[, each], factor]) => total + each * factor, 0);
    const parts = list.map(([[value], factor]) => value.mul(factor));
    for (const total of [parts.reduce((a, b) => a.add(b)), parts.reduceRight((a, b) => b.sub(a.neg())), sum(parts)]) {
      expect(refuses(() => total.in("degC"))).toBe(weight === 0);
      expect(refuses(() => reading.sub(total))).toBe(Math.abs(weight) === 1);
    }
  });
  fc.assert(property, { seed: 20, numRuns: 200 });
});

test("calc, the call and raw give a formula one meaning", () => {
  const units = { t: "degC", a: "K", b: "degC" };
  const numbers = { t: 40, a: 300, b: 20 };
  const values = Object.fromEntries(Object.entries(units).map(([name, text]) => [name, q(numbers[name], text)]));
  const rise = formula("t - max(a, b)", units, "delta_degC");
  for (const got of [calc("t - max(a, b)", values).value, rise(values).value, rise.raw(numbers)])
    expect(got).toBeCloseTo(13.15, 10);
  expect(() => formula("t - max(a, b)", units, "degC")).toThrow("A difference in");
  expect(() => formula("t - (a + b) / 2", { t: "psig", a: "psia", b: "psia" }, "psig")).toThrow("An absolute value");
  expect(formula(Array(60).fill("x").join("*"), { x: "ppb" }, "1").raw({ x: 1e9 })).toBeCloseTo(1, 9);
});
