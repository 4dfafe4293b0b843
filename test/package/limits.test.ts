import { defaultGraph, definePackage } from "measurand";
import { describe, expect, test } from "vitest";
import { errorType, failure } from "../support/errors.ts";
import { expectClose } from "../support/numbers.ts";

// These are about right answers and refusals at size. bench/scale.mjs measures the time.

const add = (definition, graph = defaultGraph) => graph.withPackage(definePackage({ name: "mine", ...definition }));
const list = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const u = (i) => `u${i}x`;
const units = (count, dimension, name = u) => list(count, (i) => ({ name: name(i), dimension }));
const chain = (count, base, rest) => list(count, (i) => ({ src: u(i), dst: i ? u(i - 1) : base, ...rest }));
const sized = (rest) => add({ units: units(1, "length"), edges: [{ src: u(0), dst: "m", ...rest }] });

describe("numbers", () => {
  test.each([
    ["1e400 / 1e399", 10],
    ["1.0001^99", Math.exp(99 * Math.log1p(0.0001))],
    ["(1.0001^73)^5", Math.exp(365 * Math.log1p(0.0001))],
    ["pi^50 / pi^49", Math.PI],
  ])("%s is within the limit", (factor, value) => {
    expectClose(sized({ factor }).q(1, u(0)).in("m"), value);
  });

  test.each(["(1.000000000001^99)^99", "1e999^11 / 1e999^11", "((9^99)^99)^99"])("%s is past it", (factor) => {
    expect(failure(() => sized({ factor }))).toMatchObject({
      errorType: "limit_exceeded",
      message: expect.stringContaining("over 10000 digits"),
    });
  });

  test.each([2, 3, 7, 97])("have a root of degree %i, exact if it can be", (k) => {
    const rootOf = (factor) =>
      sized({ src: `${u(0)}^${k}`, dst: `m^${k}`, factor })
        .q(1, u(0))
        .in("m");
    expect(rootOf(`0.3^${k}`)).toBe(0.3);
    expectClose(rootOf(5), 5 ** (1 / k));
  });

  test("are refused a root that is no exponent, or of a negative step", () => {
    expect(errorType(() => sized({ src: `${u(0)}^50.5`, dst: "m^50.5", factor: 4 }))).toBe("limit_exceeded");
    const { q } = add({ units: units(1, "temperature"), edges: chain(1, "K", { factor: -2, offset: 1 }) });
    expect(errorType(() => q(1, "√u0x").in("√K"))).toBe("invalid_value");
  });
});

describe("long chains", () => {
  test("of offsets stay exact, and have their cycles checked", () => {
    const closing = list(2000, (i) => ({ src: u(i), dst: "K", offset: (i + 1) / 10 }));
    const graph = add({ units: units(2000, "temperature"), edges: chain(2000, "K", { offset: 0.1 }) });
    const { q } = add({ edges: closing }, graph);
    expect([q(1, u(1999)).in("K"), q(0, u(1999)).in(u(1996))]).toEqual([201, 0.3]);
    expect(errorType(() => add({ edges: [{ src: u(1999), dst: u(0), offset: 199.8 }] }, graph))).toBe(
      "invalid_package",
    );
  });

  test("of points convert between neighbours, where the whole is out of range", () => {
    const { q } = add({ units: units(700, "temperature"), edges: chain(700, "K", { factor: 0.001, offset: 0.7 }) });
    expect(list(699, (i) => q(1000, u(i + 1)).in(u(i)))).toEqual(Array(699).fill(1.7));
    expect(errorType(() => q(1, u(699)).in("K"))).toBe("limit_exceeded");
  });

  test("of curves may be restated and closed, but not closed over and over", () => {
    const edges = chain(500, "m", { map: { type: "reciprocal", a: 2 } });
    const closed = (times) =>
      add({ units: units(500, "length"), edges: [...edges, ...edges] }).withPackage(
        definePackage({ name: "closing", edges: Array(times).fill({ src: u(499), dst: "m", factor: 1 }) }),
      );
    expect(closed(3).q(8, u(498)).in("m")).toBe(0.25);
    expect(errorType(() => closed(100))).toBe("limit_exceeded");
  });

  test("follow their root each time that it gets a link", () => {
    const graph = add({ dimensions: ["money"], units: units(40, "money") });
    const edges = list(39, (i) => ({ src: u(39), dst: u(38 - i), factor: i + 2 }));
    const { q } = add({ edges }, graph);
    expect(list(39, (i) => q(1, u(39)).in(u(38 - i)))).toEqual(list(39, (i) => i + 2));
    expect(q(1, u(38)).in(u(0))).toBe(20);
  });

  test("may not gather roots without end", () => {
    const root = (i) => `r${i}x`;
    const edges = list(199, (i) => ({ src: u(i + 1), dst: `${u(i)}*${root(i + 1)}/${root(0)}`, factor: 2 }));
    const { q } = add({ units: [...units(200, "length"), ...units(200, "length", root)], edges });
    expect(q(1, "u100x*r0x").in("u99x*r100x")).toBe(2);
    expect(errorType(() => q(1, u(199)).in(u(0)))).toBe("limit_exceeded");
  });
});

describe("a composed map", () => {
  const composed = (outer, inner) => ({ type: "composed", outer, inner });
  const linear = (a) => ({ type: "linear", a });
  const shifted = { type: "affine", a: 1, b: 5 };

  test.each([
    [composed(linear(-2), linear(-3)), "quantity", 12],
    [composed(linear(2), shifted), "point", 14],
    [composed(shifted, linear(2)), "point", 9],
    [composed(linear(3), composed({ type: "exp" }, linear(2))), "level", 30_000],
  ])("%j makes a %s", (map, kind, metres) => {
    const two = sized({ map }).q(2, u(0));
    expect([two.kind, two.in("m")]).toEqual([kind, metres]);
  });

  test("is checked in all its parts, and limited", () => {
    expect(failure(() => sized({ map: composed(linear(2)) })).message).toContain("'inner' is missing");
    expect(failure(() => sized({ map: composed(linear(2), linear(-1)) })).message).toContain("must be positive");
    const endless = composed(linear(2));
    endless.inner = endless;
    expect(errorType(() => sized({ map: endless }))).toBe("limit_exceeded");
  });
});
