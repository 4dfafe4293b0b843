import fc from "fast-check";
import {
  AffineMap,
  ConversionMap,
  CustomMap,
  defaultGraph,
  definePackage,
  ExpMap,
  LinearMap,
  LogMap,
  ReciprocalMap,
} from "measurand";
import { expect, test } from "vitest";
import { errorType } from "../support/errors.ts";
import { expectClose, holds } from "../support/numbers.ts";

const root = new CustomMap({ apply: Math.sqrt, invert: (y) => y * y, derivative: (x) => 0.5 / Math.sqrt(x) });

test.each([
  ["linear", new LinearMap(2.5), (x) => 2.5 * x],
  ["affine", new AffineMap(1.8, 32), (x) => 1.8 * x + 32],
  ["log", new LogMap({ scale: 3, base: 2, reference: 0.1, offset: 5 }), (x) => 3 * Math.log2(x / 0.1) + 5],
  ["exp", new ExpMap({ scale: 0.5, base: Math.E, reference: 4, offset: 1 }), (x) => 4 * Math.exp(0.5 * x + 1)],
  ["reciprocal", new ReciprocalMap(235), (x) => 235 / x],
  ["custom", root, Math.sqrt],
  ["composed", new LogMap().compose(root).compose(new AffineMap(2, 1)), (x) => Math.log10(Math.sqrt(2 * x + 1))],
])("a %s map has its formula, an inverse and a derivative", (_, map, formula) => {
  holds(
    [fc.double({ min: 0.5, max: 20, noNaN: true })],
    (x) => {
      const slope = (formula(x + 1e-5) - formula(x - 1e-5)) / 2e-5;
      expectClose(map.apply(x), formula(x));
      expectClose(map.inverse().apply(formula(x)), x);
      expectClose(map.derivative(x), slope, 1e-6);
      expectClose(map.inverse().derivative(formula(x)), 1 / slope, 1e-6);
    },
    50,
  );
});

test("linear and affine chains fold into one exact map", () => {
  const folded = new LinearMap(0.1).compose(new LinearMap(3));
  expect([folded instanceof LinearMap, folded.a]).toEqual([true, 0.3]);
  const there = new AffineMap(1.8, 32);
  expect(there.inverse().compose(there)).toMatchObject({ a: 1, b: 0 });
});

test.each([
  ["the logarithm of zero", () => new LogMap().apply(0)],
  ["its slope below zero", () => new LogMap().derivative(-1)],
  ["the reciprocal of zero", () => new ReciprocalMap(1).apply(0)],
  ["a custom NaN", () => root.apply(-1)],
  ["a zero factor", () => new LinearMap(0)],
  ["an infinite offset", () => new AffineMap(1, Infinity)],
  ["base 1", () => new LogMap({ base: 1 })],
  ["a missing function", () => new CustomMap({ apply: Math.sqrt })],
])("%s is an invalid value", (_, action) => {
  expect(errorType(action)).toBe("invalid_value");
});

test("a subclass works as an edge, behind the domain check", () => {
  class Power extends ConversionMap {
    constructor(n) {
      super();
      this.n = n;
    }
    apply = (x) => x ** this.n;
    inverse = () => new Power(1 / this.n);
    derivative = (x) => this.n * x ** (this.n - 1);
  }
  const { q } = defaultGraph.withPackage(
    definePackage({
      name: "p",
      units: [{ name: "side", dimension: "area" }],
      edges: [{ src: "side", dst: "m^2", map: new Power(2) }],
    }),
  );
  expect(String(q(3, "side").withUncertainty(0.5).to("m^2"))).toBe("9 ± 3 m²");
  expect(errorType(() => q(-1, "m^2").in("side"))).toBe("invalid_value");
  expect(errorType(() => q(3, "side").add(q(1, "dB")))).toBe("invalid_operation");
});
