// The quick way to round, against the definition in exact fractions.
import { ceil, floor, q, round } from "measurand";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holds, moderate } from "../support/numbers.ts";

const MICROMETERS = { mm: 1000n, in: 25_400n, ft: 304_800n, m: 1_000_000n, mi: 1_609_344_000n };
const STEPS = [1, 0.1, 0.25, 0.3, 5, 12.7, 1e-3, 1e-6, 1e-9, 1 / 3, 1e20, 1e-150];

const abs = (n) => (n < 0n ? -n : n);

/** A double's shortest decimal, as digits and a power of ten. */
function written(x) {
  const [mantissa, exponent] = x.toExponential().split("e");
  return [BigInt(mantissa.replace(".", "")), Number(exponent) - (mantissa.split(".")[1]?.length ?? 0)];
}

function definition(name, x, from, step, to) {
  const [[digits, power], [stepDigits, stepPower]] = [written(x), written(step)];
  const tens = (exponent) => 10n ** BigInt(Math.max(0, exponent));
  let n = digits * MICROMETERS[from] * tens(power - stepPower);
  let d = stepDigits * MICROMETERS[to] * tens(stepPower - power);
  const nearest = (top, bottom) => ((2n * abs(top) + bottom) / (2n * bottom)) * (top < 0n ? -1n : 1n);
  // A value that equals a whole or half step is one.
  const halves = nearest(2n * n, d);
  if (q(x, from).eq(q(Number(`${halves * stepDigits * 5n}e${stepPower - 1}`), to))) [n, d] = [halves, 2n];
  let count = nearest(n, d);
  const gap = n - count * d;
  const isForgiven = abs(gap) * 2n ** 50n <= abs(count) * d && abs(gap) * 1000n < d;
  if (!isForgiven && name === "floor" && gap < 0n) count -= 1n;
  if (!isForgiven && name === "ceil" && gap > 0n) count += 1n;
  return Number(`${count * stepDigits}e${stepPower}`);
}

const units = fc.constantFrom(...Object.keys(MICROMETERS));
const steps = fc.constantFrom(...STEPS);

function expectDefinition(x, from, step, to) {
  for (const [name, f] of Object.entries({ round, floor, ceil }))
    expect(f(q(x, from), q(step, to)).value, name).toBe(definition(name, x, from, step, to));
}

test("any value is rounded as the definition says, to the bit", () => {
  const everyday = fc.integer().map((n) => n / 7919);
  const values = fc.oneof(everyday, moderate, fc.constantFrom(0, -0, 1e-120, -1e120));
  holds([values, units, steps, units], expectDefinition, 1500);
});

test("so is a value on a whole or half step, or some roundings beside one", () => {
  const halves = fc.oneof(fc.integer({ min: -2000, max: 2000 }), fc.maxSafeInteger());
  const slips = fc.oneof(fc.integer({ min: -12, max: 12 }), fc.integer({ min: -200, max: 200 }));
  holds(
    [halves, slips, units, steps, units],
    (count, slip, from, step, to) =>
      expectDefinition(q((count / 2) * step, to).in(from) * (1 + (slip * Number.EPSILON) / 2), from, step, to),
    3000,
  );
});
