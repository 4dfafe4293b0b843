import { execFileSync } from "node:child_process";
import { formula, q, qArray } from "measurand";
import { expect, test } from "vitest";
import { root } from "../../scripts/consumer.mjs";
import { errorType, failure } from "../support/errors.ts";
import { expectClose } from "../support/numbers.ts";

const DRAG = ["0.5 * rho * v^2 * Cd * A", { rho: "kg/m^3", v: "km/h", Cd: "1", A: "m^2" }, "N"];
const drag = formula(...DRAG);
const fixed = { rho: 1.2, Cd: 0.3, A: 2 };

test("quantities in any units give one in the declared unit, with its uncertainty", () => {
  const force = drag({ rho: q(1.2, "g/L"), v: q(10, "m/s").withUncertainty(0.1), Cd: q(30, "%"), A: q(2, "m^2") });
  expect(String(force.unit)).toBe("N");
  expectClose(force.value, 36);
  expectClose(force.uncertainty, 0.72);
});

test("raw needs no this, and works on readings and levels", () => {
  const { raw } = drag;
  expectClose(raw({ ...fixed, v: 36 }), 36);
  expect([32, 212].map((T) => formula("T", { T: "degF" }, "degC").raw({ T }))).toEqual([0, 100]);
  expectClose(formula("P - L * x", { P: "dBm", L: "dB/km", x: "m" }, "mW").raw({ P: 30, L: 2, x: 5000 }), 100);
  expectClose(formula("r * sin(a)", { r: "ft", a: "deg" }, "in").raw({ r: 2, a: 30 }), 12);
});

test("a column is a typed array, a list, a quantity array, a quantity or a number", () => {
  for (const v of [Float32Array.of(36, 72), Int16Array.of(36, 72), [36, 72], qArray([10, 20], "m/s")])
    expect([...drag.batch({ ...fixed, A: q(20000, "cm^2"), v })].map(Math.round)).toEqual([36, 144]);
  expect([...drag.batch({ ...fixed, v: 36 })].map(Math.round)).toEqual([36]);
  expect([...drag.batch({ ...fixed, v: [] })]).toEqual([]);
});

test("a batch of any length equals raw to the bit", () => {
  for (const length of [1, 7, 8, 9, 4099, 10_000]) {
    const v = Float64Array.from({ length }, (_, i) => i / 7);
    expect(drag.batch({ ...fixed, v })).toEqual(v.map((each) => drag.raw({ ...fixed, v: each })));
  }
});

test("the target may be a column, or overlap one", () => {
  const twice = formula("2 * x", { x: "m" }, "m");
  const memory = Float64Array.of(1, 2, 3, 0);
  const target = memory.subarray(1);
  expect(twice.batch({ x: memory.subarray(0, 3) }, target)).toBe(target);
  expect([...twice.batch({ x: memory }, memory)]).toEqual([2, 4, 8, 12]);
});

test.each([
  [() => formula("m * v", { m: "kg", v: "m/s" }, "J"), "'J' is energy, not momentum"],
  [() => formula("m * v", { m: "kg" }, "J"), "Unknown variable 'v'"],
  [() => formula("m", { m: "qux" }, "kg"), "'m': Unknown unit 'qux'"],
  [() => formula("a - b", { a: "degC", b: "degC" }, "degF"), "A difference in"],
  [() => formula("2 * dT", { dT: "K" }, "K")({ dT: q(20, "degC") }), "'dT': '°C' is a point"],
  [() => drag({ ...fixed, v: q(1, "m/s") }), "'rho': Expected a quantity"],
  [() => drag.raw({ ...fixed, v: "36" }), "'v': raw takes numbers"],
  [() => drag.raw(fixed), "'v' is missing"],
  [() => drag.batch({ ...fixed, v: [1, 2], A: [1] }), "'v' has 2 elements, and 'A' 1"],
  [() => drag.batch({ ...fixed, v: [1, 2] }, new Float64Array(3)), "The target has 3 elements"],
  [() => drag.batch({ ...fixed, v: qArray([1], "m") }), "'v': 'm' is length, not velocity"],
])("%s is refused", (action, message) => {
  expect(failure(action).message).toContain(message);
});

test("a name is data, whatever it looks like", () => {
  const name = 'x";throw`1`;"';
  expect(formula(`2 * ${name}`, { [name]: "m" }, "m").raw({ [name]: 3 })).toBe(6);
  expect(errorType(() => formula("toString", { toString: "m" }, "m").raw({}))).toBe("invalid_value");
});

test("where code cannot be generated, closures give the same bits", () => {
  const numbers = { ...fixed, v: 37 };
  const program = `import { formula } from "measurand";
    const { raw, batch } = formula(...${JSON.stringify(DRAG)});
    const numbers = ${JSON.stringify(numbers)};
    let refusal;
    try { raw({}); } catch (error) { refusal = error.errorType; }
    console.log(JSON.stringify([raw(numbers), ...batch({ ...numbers, v: [37, 37] }), refusal]));`;
  const args = ["--disallow-code-generation-from-strings", "--input-type=module", "-e", program];
  const expected = drag.raw(numbers);
  expect(JSON.parse(execFileSync("node", args, { cwd: root }))).toEqual([
    expected,
    expected,
    expected,
    "invalid_value",
  ]);
});

test("raw and batch choose, round and clamp as calc does, where a conversion lands on the edge", () => {
  const lengths = { a: "ft", b: "in" };
  expect([...formula("if(a == b, 1, if(a < b, 2, 3))", lengths, "1").batch({ a: 7, b: [84, 85, 83] })]).toEqual([
    1, 2, 3,
  ]);
  expect(formula("ceil(L / pitch)", { L: "m", pitch: "mm" }, "1").raw({ L: 2.1, pitch: 300 })).toBe(7);
  expect(formula("mod(a, b)", lengths, "in").raw({ a: 7, b: 7 })).toBe(0);
  const bounded = formula("clamp(a, 0, b)", lengths, "ft");
  expect([...bounded.batch({ a: [-1, 1, 3], b: 24 })]).toEqual([0, 1, 2]);
  expect(failure(() => bounded.raw({ a: 1, b: -1 })).message).toContain("not in order");
});
