import { expect, test } from "vitest";
import { editor } from "../../scripts/editor.mjs";

const { errors } = editor();
const HEADER = `import { defaultGraph, definePackage, max, q, sum } from "measurand";
import type { AnyQuantity, Length, Point, Quantity, QuantityArray, Temperature, Unit } from "measurand";
import { type Immutable, produce } from "immer";
import { type DeepReadonly, reactive, ref } from "vue";
const rig = defaultGraph.withPackage(definePackage({ name: "rig", units: [{ name: "stand", dimension: "length" }] }));
const depth = rig.q(1, "stand");
interface State {
  level: Quantity<Length>; levels: Quantity<Length>[]; log: QuantityArray<Length>; unit: Unit<Length>;
  reading: Point<Temperature>; other: AnyQuantity; depth: typeof depth;
}
declare const state: State, frozen: Immutable<State>, view: DeepReadonly<State>;
declare function take(length: Quantity<Length>): void;
`;

test("a quantity's type survives Draft, Immutable, ref and DeepReadonly", () => {
  const program = `produce(state, (d) => {
      d.level = max(d.level.add(q(1, "m")).to(d.unit), sum(d.levels));
      d.levels.push(d.level.mul(2));
      d.reading = d.reading.add(q(1, "K"));
      d.log = d.log.mul(2);
      d.unit = d.level.unit;
      d.other = d.other.mul(2);
      d.depth = d.depth.to("stands");
    });
    produce(frozen, (d) => void (d.level = d.level.add(frozen.level)));
    state satisfies Immutable<State>;
    take(q(1, "m").mul(frozen.level).sqrt().add(sum(frozen.levels)));
    frozen.depth.in("stand");
    const level = ref(q(1, "m"));
    level.value = level.value.add(reactive(state).level).add(view.level);`;
  expect(errors(HEADER + program)).toEqual([]);
});

test.each([
  'produce(state, (d) => void (d.level = q(1, "s")))',
  'frozen.level.add(q(1, "s"))',
  "take(frozen.other)",
  'ref(q(1, "m")).value.in("kg")',
])("%s is still refused", (line) => {
  expect(errors(HEADER + line)).toHaveLength(1);
});
