// A formula's call on exact quantities runs generated code. An uncertainty sends the same call to the methods.
import { defaultGraph, definePackage, formula, q } from "measurand";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorType } from "../support/errors.ts";
import { holds } from "../support/numbers.ts";

const GIVEN_IN = {
  m: ["m", "ft", "km"],
  in: ["in", "mm", "ft"],
  "km/h": ["m/s", "km/h", "mph"],
  s: ["s", "min", "ms"],
  degC: ["degC", "degF", "degC"],
  K: ["K", "degR", "mK"],
  psig: ["psig", "kPa", "psia"],
  deg: ["deg", "rad", "rev"],
  "%": ["%", "ppm", "1"],
  dBm: ["dBm", "dBW", "mW"],
  rpm: ["rpm", "rad/s", "deg/s"],
};

test.each([
  ["a", { a: "in" }, "ft"],
  ["0.5 * v^2 / a - b / t^2 * a", { v: "km/h", a: "m", b: "1", t: "s" }, "m/s^2"],
  ["sqrt(a^2 + b^2) + abs(a - b) / 3", { a: "m", b: "in" }, "mm"],
  ["a * sin(x) * (1 - loss) * exp(-t / 2 [min])", { a: "in", x: "deg", loss: "%", t: "s" }, "m"],
  ["a - b", { a: "degC", b: "degC" }, "K"],
  ["a + 2 * b", { a: "degC", b: "K" }, "degF"],
  ["abs(a - b) - a", { a: "K", b: "K" }, "K"],
  ["p + 1 [bar]", { p: "psig" }, "kPa"],
  ["p - 3 [dB]", { p: "dBm" }, "W"],
  ["w * r / cbrt(r)^3", { w: "rpm", r: "in" }, "1/s"],
  ["if(a < b, max(a, b), round(a, b))", { a: "m", b: "in" }, "ft"],
])("%s gives the value and the unit that the methods give", (text, units, result) => {
  const f = formula(text, units, result);
  const names = Object.keys(units);
  const value = fc.tuple(fc.integer({ min: 1, max: 1e6 }), fc.nat(2));
  holds(
    names.map(() => value),
    (...values) => {
      const call = (uncertainty) => {
        const given = values.map(([n, choice], i) =>
          q(n / 7919, GIVEN_IN[units[names[i]]]?.[choice] ?? "1").withUncertainty(uncertainty),
        );
        const { value, unit } = f(Object.fromEntries(given.map((x, i) => [names[i], x])));
        return { value, unit };
      };
      const [exact, uncertain] = [call(0), call(1e-3)];
      expect(exact.value).toBe(uncertain.value);
      // A unit's object tells its history too.
      expect(exact.unit).toBe(uncertain.unit);
    },
    60,
  );
});

test("a value with a history, or of a larger graph, keeps it after calls without", () => {
  const twice = formula("T + T", { T: "K" }, "K");
  expect(twice({ T: q(150, "K") }).in("degC")).toBeCloseTo(26.85);
  expect(errorType(() => twice({ T: q(20, "degC").sub(q(10, "degC")).to("K") }).in("degC"))).toBe("invalid_operation");

  const graph = defaultGraph.withPackage(
    definePackage({
      name: "paces",
      units: [{ name: "stride", dimension: "length" }],
      edges: [{ src: "stride", dst: "m", factor: 2 }],
    }),
  );
  const doubled = formula("2 * x", { x: "m" }, "m");
  expect(doubled({ x: q(1, "m") }).in("m")).toBe(2);
  expect(doubled({ x: graph.q(3, "m") }).in("stride")).toBe(3);
});
