import { inspect } from "node:util";
import fc from "fast-check";
import { converter, mean, q, qArray, sum } from "measurand";
import { expect, test } from "vitest";
import { errorType, outcome } from "../support/errors.ts";
import { holds } from "../support/numbers.ts";

test("a converter, its batch and an array equal q(x).in() to the bit", () => {
  const pair = fc.constantFrom(
    ["km", "mi"],
    ["km", "m"],
    ["deg", "rad"],
    ["degF", "degC"],
    ["psig", "bar"],
    ["dBm", "W"],
    ["mW", "dBm"],
    ["%", "nines"],
    ["dBm", "dBW"],
  );
  holds(
    [pair, fc.double()],
    ([from, to], x) => {
      const convert = converter(from, to);
      const results = [() => convert(x), () => convert.batch([x])[0], () => qArray([x], from).in(to)[0]].map(outcome);
      expect(results).toEqual(Array(3).fill(outcome(() => q(x, from).in(to))));
    },
    2000,
  );
});

test("a batch of any length, in place, equals its numbers converted one by one", () => {
  const pair = fc.constantFrom(["km", "mi"], ["km", "m"], ["deg", "rad"], ["degF", "degC"]);
  holds([pair, fc.array(fc.double(), { maxLength: 13 })], ([from, to], xs) => {
    const values = Float64Array.from(xs);
    expect([...converter(from, to).batch(values, values)]).toEqual(xs.map((x) => q(x, from).in(to)));
  });
});

test("a batch fills its target, which may overlap the source", () => {
  const { batch } = converter("km", "m");
  const buffer = Float64Array.of(1, 2, 3);
  batch(buffer.subarray(0, 2), buffer.subarray(1));
  expect([...buffer]).toEqual([1, 1000, 2000]);
  expect(batch(buffer, buffer)).toBe(buffer);
  expect([...batch(Int16Array.of(2), new Float32Array(1))]).toEqual([2000]);
});

test("a batch sees an overlap through two handles on shared memory, and between element sizes", () => {
  const { batch } = converter("km", "m");
  const shared = new SharedArrayBuffer(72);
  const source = new Float64Array(shared, 0, 8).fill(1);
  expect([...batch(source, new Float64Array(structuredClone(shared), 8, 8))]).toEqual(Array(8).fill(1000));
  const wide = new Float64Array(8);
  expect([...batch(new Float32Array(wide.buffer, 0, 8).fill(1), wide)]).toEqual(Array(8).fill(1000));
});

test("any list of numbers will do, and a bad element is named", () => {
  const { batch } = converter("km", "m");
  expect([...batch({ length: 1, 0: 2 }), ...qArray({ length: 1, 0: 2 }, "km").values]).toEqual([2000, 2]);
  expect(() => qArray([1, 2, null], "m")).toThrow("Expected a number at index 2, not null");
});

test("a sum that overflows is infinite, and its mean is not", () => {
  const huge = qArray([1e308, 1e308], "m");
  expect([huge.sum(), sum(huge), huge.mean(), mean(huge)].map(({ value }) => value)).toEqual([
    Infinity,
    Infinity,
    1e308,
    1e308,
  ]);
  expect(
    [
      [1, Infinity],
      [Infinity, -Infinity],
      [1, NaN],
    ].map((xs) => qArray(xs, "m").mean().value),
  ).toEqual([Infinity, NaN, NaN]);
});

test("a long batch misses no element", () => {
  const values = Float64Array.from({ length: 10_000 }, (_, i) => (i % 3000 ? i : Infinity));
  expect(converter("km", "m").batch(values)).toEqual(values.map((x) => x * 1000));
});

test("a batch that fails leaves its target alone", () => {
  const values = Float64Array.of(1, -1);
  expect([errorType(() => converter("W", "dBm").batch(values, values)), ...values]).toEqual(["invalid_value", 1, -1]);
});

const [lengths, readings] = [qArray([1, 4], "m"), qArray([10, 30], "degC")];

test.each([
  [() => lengths.add(qArray([50, 100], "cm")), "[1.5, 5] m"],
  [() => lengths.sub(q(1, "m")), "[0, 3] m"],
  [() => lengths.div(qArray([2, 2], "s")), "[0.5, 2] m/s"],
  [() => lengths.mul(q(50, "%")), "[0.5, 2] m"],
  [() => lengths.mul(3).div(2).neg().abs(), "[1.5, 6] m"],
  [() => lengths.sqrt().pow(4), "[1, 16] m²"],
  [() => lengths.slice(1).to("cm"), "[400] cm"],
  [
    () => [lengths.sum(), lengths.mean(), lengths.min(), lengths.max(), lengths.at(-1), lengths.at(2), ...lengths],
    "5 m,2.5 m,1 m,4 m,4 m,,1 m,4 m",
  ],
  [() => qArray([], "m").sum(), "0 m"],
  [() => readings.sub(q(50, "degF")), "[0, 20] Δ°C"],
  [() => readings.add(q(9, "delta_degF")).mean(), "25 °C"],
  [() => qArray([0, 10], "dBm").add(q(3, "dB")), "[3, 13] dBm"],
  [() => "x = " + lengths, "x = [1, 4] m"],
  [() => Object.isFrozen(lengths), "true"],
  [() => inspect(lengths), "[1, 4] m"],
  [() => JSON.stringify(lengths.slice(0, 1)), '[{"value":1,"unit":"m"}]'],
])("%s is %s", (calculate, text) => {
  expect(String(calculate())).toBe(text);
});

test("an array shares no memory with its caller", () => {
  const mine = Float64Array.of(1, 2);
  const array = qArray(mine, "m");
  array.mul(q(50, "%")).to("km");
  expect([...mine]).toEqual([1, 2]);
  for (const numbers of [mine, array.values, array.in("m")]) numbers.fill(0);
  expect(String(array)).toBe("[1, 2] m");
});

test.each([
  [() => lengths.add(qArray([1, 2], "s")), "dimension_mismatch"],
  [() => lengths.add(qArray([1], "m")), "invalid_value"],
  [() => qArray(["1"], "m"), "invalid_value"],
  [() => qArray(3, "m"), "invalid_value"],
  [() => qArray(null, "m"), "invalid_value"],
  [() => qArray(new DataView(new ArrayBuffer(8)), "m"), "invalid_value"],
  [() => qArray(new BigInt64Array(0), "m"), "invalid_value"],
  [() => lengths.slice("a"), "invalid_value"],
  [() => lengths < qArray([10, 10], "m"), "invalid_operation"],
  [() => lengths * 2, "invalid_operation"],
  [() => qArray([], "m").mean(), "invalid_value"],
  [() => q(1, "m").add(q(1, "m")).add(lengths), "invalid_value"],
  [() => readings.add(readings), "invalid_operation"],
  [() => readings.mul(2), "invalid_operation"],
  [() => readings.sum(), "invalid_operation"],
  [() => readings.sub(readings).in("degF"), "invalid_operation"],
  [() => converter("m", "s"), "dimension_mismatch"],
  [() => converter("m", "ft")("1"), "invalid_value"],
  [() => converter("m", "ft").batch([1], new Int32Array(1)), "invalid_value"],
  [() => converter("m", "ft").batch(new BigInt64Array(1)), "invalid_value"],
])("%s is %s", (action, type) => {
  expect(errorType(action)).toBe(type);
});

test.each([0, 1, 3, 4, 5, 11])("every element is worked out in an array of %i", (length) => {
  const values = Array.from({ length }, (_, i) => i + 1);
  const [feet, inches] = [qArray(values, "ft"), qArray(values, "in")];
  expect([...feet.mul(feet).values]).toEqual(values.map((x) => x * x));
  expect([...feet.mul(3).values]).toEqual(values.map((x) => 3 * x));
  expect([...inches.sub(feet).values]).toEqual(values.map((x) => -11 * x));
});
