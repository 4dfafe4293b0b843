import { correlated, correlation, cos, hypot, mean, parse, q, sin, sum } from "measurand";
import { expect, test } from "vitest";
import { errorType } from "../support/errors.ts";
import { expectClose } from "../support/numbers.ts";

const measured = (value, uncertainty, unit) => q(value, unit).withUncertainty(uncertainty);
const [x, y] = [measured(3, 0.3, "m"), measured(400, 40, "cm")];

// JCGM 100:2008, annex H, recomputed to first order from its rounded inputs.
test("GUM H.1: an end gauge", () => {
  const standard = measured(50000623, 25, "nm");
  const [alpha, deltaAlpha] = [measured(11.5e-6, 2e-6 / Math.sqrt(3), "1/K"), measured(0, 1e-6 / Math.sqrt(3), "1/K")];
  const [theta, deltaTheta] = [measured(-0.1, 0.406202, "K"), measured(0, 0.05 / Math.sqrt(3), "K")];
  const length = standard
    .add(measured(215, 9.68194, "nm"))
    .sub(standard.mul(deltaAlpha.mul(theta).add(alpha.mul(deltaTheta))));
  expect([length.in("nm"), length.uncertainty]).toEqual([50000838, expect.closeTo(31.664, 3)]);
});

test("GUM H.2: resistance and reactance", () => {
  const [v, i, phi] = correlated(
    ["4.9990(32) V", "19.6610(95) mA", "1.04446(75) rad"].map((text) => parse(text)),
    [
      [1, -0.36, 0.86],
      [-0.36, 1, -0.65],
      [0.86, -0.65, 1],
    ],
  );
  const z = v.div(i).to("ohm");
  expect(
    [z.mul(cos(phi)), z.mul(sin(phi)), z].map(({ value, uncertainty }) => [value.toFixed(3), uncertainty.toFixed(6)]),
  ).toEqual([
    ["127.732", "0.069979"],
    ["219.847", "0.295717"],
    ["254.260", "0.236603"],
  ]);
  expectClose(correlation(v, phi), 0.86);
});

test.each([
  [() => x.add(y), 0.5],
  [() => x.sub(y), 0.5],
  [() => x.add(x), 0.6],
  [() => x.sub(x), 0],
  [() => x.div(x), 0],
  [() => x.mul(-2), 0.6],
  [() => x.mul(y).to("m^2"), 1.2 * Math.SQRT2],
  [() => x.pow(2), 1.8],
  [() => x.pow(3), 8.1],
  [() => x.sqrt(), 0.15 / Math.sqrt(3)],
  [() => x.inv(), 0.3 / 9],
  [() => x.neg().abs().sub(x), 0],
  [() => mean([x, y]), 0.25],
  [() => hypot(x, y), Math.hypot(0.18, 0.32)],
  [() => q(1, "m").add(x), 0.3],
  [() => measured(20, 1, "degC").to("degF"), 1.8],
  [() => measured(100, 1, "mW").to("dBm"), 0.1 / Math.LN10],
  [() => measured(20, q(9, "delta_degF"), "degC"), 5],
  [() => measured(10, q(1, "bel"), "dBm"), 10],
  [() => measured(1, 1e-200, "m").mul(2), 2e-200],
  [() => x.withUncertainty(0), 0],
])("%s has the uncertainty %s", (calculate, expected) => {
  for (let i = 0; i < 2; i++) expectClose(calculate().uncertainty, expected);
});

test("long sums need no recursion", () => {
  const parts = Array.from({ length: 100_000 }, () => measured(1, 0.1, "m"));
  const running = parts.reduce((a, b) => a.add(b));
  expectClose(running.uncertainty, 0.1 * Math.sqrt(100_000), 1e-10);
  expect(running.sub(sum(parts)).uncertainty).toBe(0);
});

test.each([
  () => x.withUncertainty(-1),
  () => x.withUncertainty(NaN),
  () => x.withUncertainty("1"),
  () => correlated([x, y], [[1, 0]]),
  () =>
    correlated(
      [x, y],
      [
        [1, 2],
        [2, 1],
      ],
    ),
  () =>
    correlated(
      [x, y],
      [
        [1, 0.5],
        [0.4, 1],
      ],
    ),
  () =>
    correlated(
      [x, y, x],
      [
        [1, 0.9, 0.9],
        [0.9, 1, -0.9],
        [0.9, -0.9, 1],
      ],
    ),
])("%s is an invalid value", (action) => {
  expect(errorType(action)).toBe("invalid_value");
});
