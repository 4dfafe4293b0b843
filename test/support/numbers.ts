import fc from "fast-check";
import { expect } from "vitest";

export function expectClose(actual, expected, tolerance = 1e-12) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    tolerance * Math.abs(expected),
  );
}

/** A seeded property. */
export const holds = (arbitraries, check, numRuns = 300) =>
  fc.assert(
    fc.property(...arbitraries, (...args) => void check(...args)),
    { seed: 20, numRuns },
  );

export const moderate = fc
  .tuple(fc.double({ min: 1e-30, max: 1e30, noNaN: true }), fc.boolean())
  .map(([x, negative]) => (negative ? -x : x));
