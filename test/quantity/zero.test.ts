import { clamp, hypot, max, min, q } from "measurand";
import { expect, test } from "vitest";
import { errorType, failure } from "../support/errors.ts";

const pull = q(-3, "kN");

test("a zero compares with an amount of any dimension, and takes its unit", () => {
  expect([pull.lt(0), pull.gte(0), q(0, "deg").eq(0), q(5, "%").gt(0), pull.closeTo(0, q(4, "kN"))]).toEqual([
    true,
    false,
    true,
    true,
    true,
  ]);
  expect([max(pull, 0), min(0, pull), clamp(pull, 0, q(1, "N"))].map(String)).toEqual(["0 kN", "-3 kN", "0 kN"]);
});

test("no other number does, and a zero is no operand of a sum", () => {
  for (const run of [() => pull.gt(1), () => max(pull, 1), () => pull.add(0), () => hypot(pull, 0)])
    expect(errorType(run)).toBe("invalid_value");
});

test("beside a reading or a level it is refused, wherever it stands", () => {
  const [warm, kelvin] = [q(20, "degC"), q(300, "K")];
  for (const run of [() => warm.gt(0), () => q(3, "dBm").lt(0), () => max(kelvin, 0, warm), () => clamp(warm, 0, warm)])
    expect(failure(run).message).toContain("a zero needs a unit");
});
