import fc from "fast-check";
import { defaultGraph, q, unit } from "measurand";
import { expect, test } from "vitest";
import { errorType, failure } from "../support/errors.ts";
import { expectClose, holds, moderate } from "../support/numbers.ts";

test.each([
  [12, "in", 1, "ft"],
  [1, "mi", 1.609344, "km"],
  [1, "m^3", 1000, "L"],
  [100, "degC", 212, "degF"],
  [-40, "degF", -40, "degC"],
  [273.15, "K", 0, "degC"],
  [180, "deg", 0.5, "rev"],
  [180, "deg", Math.PI, "rad"],
  [1, "gal", 231, "in^3"],
  [1, "hp", 550, "ft*lbf/s"],
  [10, "dBm", -20, "dBW"],
  [1, "√ha", 100, "m"],
  [1e308, "in", 1e308 / 12, "ft"],
  [-0, "m", -0, "ft"],
  [Infinity, "m", Infinity, "ft"],
  [NaN, "degC", NaN, "K"],
])("%s %s is exactly %s %s", (value, from, expected, to) => {
  expect(q(value, from).in(to)).toBe(expected);
});

/** Lengths in metres, from their legal definitions. */
const METRES = {
  m: [1n, 1n],
  km: [1000n, 1n],
  nm: [1n, 10n ** 9n],
  in: [254n, 10000n],
  ft: [3048n, 10000n],
  mi: [1609344n, 1000n],
  nmi: [1852n, 1n],
  survey_foot: [1200n, 3937n],
  au: [149597870700n, 1n],
  point: [254n, 720000n],
};

function exactly(x) {
  let denominator = 1n;
  for (; x % 1; x *= 2) denominator *= 2n;
  return [BigInt(x), denominator];
}

test("a linear conversion is within 2 ulp of exact rational arithmetic", () => {
  const name = fc.constantFrom(...Object.keys(METRES));
  holds(
    [moderate, name, name, fc.integer({ min: 1, max: 6 })],
    (x, from, to, power) => {
      const y = q(x, `${from}^${power}`).in(`${to}^${power}`);
      const [[xn, xd], [yn, yd], [un, ud]] = [x, y, 2 ** (Math.floor(Math.log2(Math.abs(y))) - 52)].map(exactly);
      const [n, d] = [
        xn * (METRES[from][0] * METRES[to][1]) ** BigInt(power),
        xd * (METRES[from][1] * METRES[to][0]) ** BigInt(power),
      ];
      const gap = yn * d - n * yd;
      expect((gap < 0n ? -gap : gap) * ud <= 2n * un * yd * d).toBe(true);
    },
    3000,
  );
});

test("every unit converts to every other of its dimension, and back", () => {
  const units = defaultGraph.units();
  for (const a of units) {
    for (const b of units.filter(
      ({ dimension, kind }) => dimension === a.dimension && (kind === a.kind || kind === "quantity"),
    )) {
      const start = q(2.5, a.name);
      const there = start.to(b.name);
      expectClose(there.in(a.name), 2.5, a.kind === "quantity" ? 1e-15 : 1e-12);
      if (a.kind !== "level") expect([start.eq(there), there.eq(start)], `${start} and ${there}`).toEqual([true, true]);
    }
  }
});

test("a mismatch names both dimensions and the missing factor", () => {
  const { message, got, expected, hints } = failure(() => q(1, "m/s").in("m"));
  expect(message).toBe("'m' is length, not velocity (they differ by a factor of time)");
  expect([got, expected, hints.length]).toEqual(["length", "velocity", 1]);
});

test("families do not convert into each other", () => {
  expect(errorType(() => q(1, "rad").in("%"))).toBe("no_conversion_path");
  const { errorType: type, hints } = failure(() => q(60, "rpm").in("Hz"));
  expect([type, hints.join()]).toEqual(["no_conversion_path", expect.stringContaining('q(1, "rev")')]);
});

test("a factor beyond a double is refused", () => {
  expect(errorType(() => q(1, "Qm^100").in("qm^100"))).toBe("limit_exceeded");
});

test("equal units stay equal, and still convert, after the caches are emptied", () => {
  const before = unit("km/h");
  for (let i = 2; i < 8000; i++) unit(`${i} m`);
  const after = unit("km/h");
  expect(after).not.toBe(before);
  expect([after.equals(before), after.dimension === before.dimension, q(1, before).eq(q(1, after))]).toEqual([
    true,
    true,
    true,
  ]);
  expect(String(q(6, before).div(q(3, after)))).toBe("2");
});
