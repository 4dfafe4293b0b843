import { clamp, q } from "measurand";
import { expect, test } from "vitest";

const TENTHS = Array.from({ length: 1000 }, (_, i) => i + 1);

test.each([
  ["mm", (n) => `${n}e-1`, "cm", (n) => `${n}e-2`],
  ["mg", (n) => `${n}e-1`, "g", (n) => `${n}e-4`],
  ["in", (n) => `${n}e-1`, "m", (n) => `${n * 254}e-5`],
  ["degC", (n) => `${n - 500}e-1`, "degF", (n) => `${(n - 500) * 18 + 3200}e-2`],
  ["degC", (n) => `${n - 500}e-1`, "K", (n) => `${(n - 500) * 10 + 27315}e-2`],
  ["dBm", (n) => `${n}e-1`, "dBW", (n) => `${n - 300}e-1`],
])("amounts that are equal as written in %s and %s compare equal", (unitA, a, unitB, b) => {
  const pairs = TENTHS.map((n) => [q(Number(a(n)), unitA), q(Number(b(n)), unitB)]);
  expect(pairs.filter(([x, y]) => x.compare(y) !== 0 || y.compare(x) !== 0).map(String)).toEqual([]);
});

test("there is no tolerance", () => {
  expect([q(0.1 + 0.2, "m").eq(q(0.3, "m")), q(5.600000000000003, "mm").gt(q(0.56, "cm"))]).toEqual([false, true]);
});

test("clamp leaves alone a value that is on a bound as written", () => {
  expect(String(clamp(q(5.6, "mm"), q(0.56, "cm"), q(5.6, "mm")))).toBe("5.6 mm");
});
