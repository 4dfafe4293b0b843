import assert from "node:assert";
import { freeze, produce } from "immer";
import lodash from "lodash";
import { arrayFromJSON, fromJSON, q, qArray, reviver } from "measurand";
import { expect, test } from "vitest";
import { reactive, readonly, ref } from "vue";

function freezeAll(value) {
  for (const key of Reflect.ownKeys(value)) if (Object(value[key]) === value[key]) freezeAll(value[key]);
  return Object.freeze(value);
}

/** A proxy at every level that allows one, with no regard for classes. */
const wrapAll = (value) =>
  new Proxy(value, {
    get(target, key, receiver) {
      const inner = Reflect.get(target, key, receiver);
      const isFixed = Object.getOwnPropertyDescriptor(target, key)?.writable === false;
      return typeof inner === "object" && inner !== null && !isFixed ? wrapAll(inner) : inner;
    },
  });

const stateOf = () => ({ x: q(2, "furlong").withUncertainty(0.1).mul(3), log: qArray([1, 2], "furlong") });

test.each([
  ["a recursive freeze", freezeAll],
  ["Immer's freeze", (state) => freeze(state, true)],
  ["a draft", (state) => produce(state, (draft) => void (draft.x = draft.x.mul(1)))],
  ["lodash's cloneDeep", lodash.cloneDeep],
  ["Vue's ref", (state) => ref(state).value],
  ["Vue's readonly", (state) => readonly(reactive(state))],
  ["nested proxies", wrapAll],
])("values work after %s, and keep their sources of error", (_, pass) => {
  const before = stateOf();
  const { x, log } = pass(before);
  expect([x.sub(x).uncertainty, x.sub(before.x).uncertainty, x.in("chain")]).toEqual([0, 0, 60]);
  expect([x.mul(x).div(x).add(x).value, x.dimension.name, x.unit.mul(x.unit).toString()]).toEqual([
    12,
    "length",
    "furlong²",
  ]);
  expect(String(log.add(x).mul(log))).toBe("[7, 16] furlong²");
  expect(q(8, "furlong").pow(2).sqrt().in("mi")).toBe(1);
});

test("a deep comparison sees the numbers, the unit and the uncertainty", () => {
  assert.deepStrictEqual(stateOf(), stateOf());
  expect(stateOf()).toStrictEqual(stateOf());
  for (const [a, b] of [
    [qArray([1, 2], "m"), qArray([1, 3], "m")],
    [qArray([1], "m"), qArray([1], "ft")],
    [q(1, "m"), q(1, "ft")],
    [q(1, "m").withUncertainty(1), q(1, "m").withUncertainty(2)],
  ]) {
    assert.notDeepStrictEqual(a, b);
    expect(a).not.toEqual(b);
    expect(lodash.isEqual(a, b)).toBe(false);
  }
});

test("a structured clone reads back, however long the record of its uncertainty", () => {
  let total = q(0, "km");
  for (let i = 0; i < 10_000; i++) total = total.add(q(1, "km").withUncertainty(0.1));
  for (const x of [total, q(-0, "m/s"), q(20, "degC"), q(20, "degC").sub(q(5, "degC")).to("K")])
    expect(fromJSON(structuredClone(x)).toJSON()).toEqual(x.toJSON());
  const log = qArray([1, NaN], "degF");
  expect([structuredClone(log), log.toJSON()].map((copy) => String(arrayFromJSON(copy)))).toEqual([`${log}`, `${log}`]);
});

test("the reviver takes only what has exactly the keys of the format", () => {
  const others = [
    { value: 1 },
    { value: 3, unit: "m", shelf: 2 },
    { value: 3, unit: "boxes" },
    { value: "3", unit: "m" },
  ];
  const text = JSON.stringify({ tank: { levels: [q(2, "ft").withUncertainty(0.5)] }, others });
  const read = JSON.parse(text, reviver);
  expect([String(read.tank.levels[0].to("in")), read.others]).toEqual(["24 ± 6 in", others]);
});
