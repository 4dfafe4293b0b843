import { createRequire } from "node:module";
import { setTimeout } from "node:timers/promises";
import * as esm from "measurand";
import * as esmNode from "measurand/node";
import { describe, expect, test } from "vitest";

const require = createRequire(import.meta.url);
const [cjs, cjsNode] = [require("../../dist/index.cjs"), require("../../dist/node.cjs")];

describe.each([
  ["ESM", esm, esmNode],
  ["CJS", cjs, cjsNode],
])("usingGraph from %s", (_, { defaultGraph, definePackage, q, unit }, { usingGraph }) => {
  const spans = (factor) =>
    defaultGraph.withPackage(
      definePackage({
        name: "spans",
        units: [{ name: "span", dimension: "length" }],
        edges: [{ src: "span", dst: "m", factor }],
      }),
    );
  const span = () => q(1, "span").in("m");

  test("nests, and is restored after a throw", () => {
    const metre = unit("m");
    usingGraph(spans(2), () => {
      expect(usingGraph(spans(3), span)).toBe(3);
      expect(() => usingGraph(spans(4), () => q(1, "qux"))).toThrow("Unknown unit 'qux'");
      expect([span(), q(4, metre).in("span")]).toEqual([2, 2]);
    });
    expect(span).toThrow("Unknown unit 'span'");
  });

  test("does not leak into concurrent work", async () => {
    const inScope = [2, 3, 4].map((factor) => usingGraph(spans(factor), () => setTimeout(20 - 4 * factor).then(span)));
    await expect(setTimeout(5).then(span)).rejects.toThrow("Unknown unit 'span'");
    expect(await Promise.all(inScope)).toEqual([2, 3, 4]);
  });
});

test("two copies refuse each other's values clearly, and share JSON", () => {
  const foreign = cjs.q(1, "km");
  for (const mix of [
    () => esm.q(1, "m").add(foreign),
    () => esm.q(1, foreign.unit),
    () => esmNode.usingGraph(cjs.defaultGraph, () => 0),
  ]) {
    expect(mix).toThrow("from another copy of measurand");
  }
  expect(esm.fromJSON(foreign.toJSON()).in("m")).toBe(1000);
});
