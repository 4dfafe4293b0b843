import { createGraph, defaultGraph, definePackage, dimensions, q, qArray, quantitySchema } from "measurand";
import { customaryUnits, siUnits } from "measurand/packages";
import { describe, expect, test } from "vitest";
import { errorType, failure } from "../support/errors.ts";
import { expectClose } from "../support/numbers.ts";

const add = (definition, graph = defaultGraph) => graph.withPackage(definePackage({ name: "mine", ...definition }));
const lengths = (...names) => names.map((name) => ({ name, dimension: "length" }));
const edge = (src, dst, factor, offset) => ({ src, dst, factor, offset });
const spans = (factor) => ({ units: lengths("span"), edges: [edge("span", "m", factor)] });
const money = {
  name: "money",
  dimensions: ["currency"],
  units: ["USD", "EUR", "cent"].map((name) => ({ name, dimension: "currency" })),
  edges: [edge("cent", "USD", "1 / 100")],
};
const screen = { name: "screen", dimensions: ["pixel"], units: [{ name: "px", dimension: "pixel" }] };

describe("edges", () => {
  test("come in any order and direction, with compound and prefixed ends", () => {
    const graph = add({
      units: lengths("aa", "bb", "cc_", "dd"),
      edges: [edge("dd^2", "cc_^2", 9), edge("cc_/s", "bb/min", 120), edge("kaa", "bb", 250), edge("km", "aa", 200)],
    });
    expect(["aa", "bb", "cc_", "dd"].map((name) => graph.q(1, name).in("m"))).toEqual([5, 20, 40, 120]);
  });

  test.each([
    ["1852 / 3600", 1852 / 3600],
    ["2 * pi", 2 * Math.PI],
    ["-(3 / -4)", 0.75],
    ["2^10 / 1e3", 1.024],
    [0.3048, 0.3048],
  ])("read the factor %s", (factor, value) => {
    expect(add(spans(factor)).q(1, "span").in("m")).toBe(value);
  });

  test("read decimals exactly", () => {
    expect(add(spans(0.3048)).q(3, "span").in("in")).toBe(36);
  });

  test("join units that hang from nothing", () => {
    const graph = add(money);
    expect([graph.canConvert("EUR", "cent"), errorType(() => graph.q(1, "EUR").in("USD"))]).toEqual([
      false,
      "no_conversion_path",
    ]);
    expect(
      graph
        .withEdge(edge("cent", "EUR", 0.008))
        .q(2, "EUR/h")
        .in("USD/day"),
    ).toBe(60);
    expect(graph.canConvert("EUR", "cent")).toBe(false);
  });

  test("can make a point of a unit that had no edge", () => {
    const graph = add({ units: [{ name: "degN", dimension: "temperature" }] }).withEdge(edge("degC", "degN", 0.33));
    expect([graph.q(33, "degN").kind, graph.q(33, "degN").in("degC"), graph.q(33, "delta_degN").in("K")]).toEqual([
      "point",
      100,
      100,
    ]);
  });

  test("may make a scale that runs backwards", () => {
    const graph = add({
      units: [{ name: "delisle", dimension: "temperature" }],
      edges: [edge("delisle", "degC", "-2 / 3", 100)],
    });
    const hot = graph.q(15, "delisle");
    expect([hot.compare(q(5, "degC")), q(300, "K").compare(hot), hot.compare(q(90, "degC"))]).toEqual([1, -1, 0]);
  });

  test("given alone, keep their own errors", () => {
    expect(errorType(() => defaultGraph.withEdge(edge("m", "kg", 2)))).toBe("dimension_mismatch");
    expect(errorType(() => defaultGraph.withEdge(edge("qux", "m", 2)))).toBe("unknown_unit");
    expect(errorType(() => defaultGraph.withEdge(edge("ft", "m", 0.305)))).toBe("invalid_package");
  });

  test("may chain thousands of units", () => {
    const names = Array.from({ length: 5000 }, (_, i) => `u${i}x`);
    const graph = add({
      units: lengths(...names),
      edges: names.map((name, i) => edge(name, names[i - 1] ?? "m", 1.001)).reverse(),
    });
    expectClose(graph.q(1, "u4999x").in("m"), Math.exp(5000 * Math.log1p(0.001)));
  });
});

describe("a restated unit", () => {
  test("keeps its exact value and gains aliases", () => {
    const graph = add({
      units: [
        { name: "fathom", dimension: "length", aliases: ["fthm"] },
        { name: "kilometer", dimension: "length", aliases: ["klick"] },
      ],
      edges: [edge("fthm", "m", 1.829), edge("klick", "mi", 0.6214)],
    });
    expect([graph.q(1, "fthm").in("ft"), String(graph.q(2, "klick"))]).toEqual([6, "2 km"]);
  });

  test("comes with the same package twice", () => {
    const pkg = definePackage(money);
    const once = defaultGraph.withPackage(pkg);
    expect(once.withPackage(pkg)).toBe(once);
    expect(add(money, once).units()).toEqual(once.units());
  });

  test("may claim an ambiguous word", () => {
    expect(
      add({ units: [{ name: "short_ton", dimension: "mass", aliases: ["ton"] }] })
        .q(1, "ton")
        .in("lb"),
    ).toBe(2000);
  });
});

test.each([
  [{ unts: [] }, "Package 'mine': unsupported key 'unts': did you mean 'units'?"],
  [
    { units: [{ name: "a_b", dimenson: "length" }] },
    "unit 'a_b': unsupported key 'dimenson': did you mean 'dimension'?",
  ],
  [{ units: [{ name: "a_b", dimension: "lenght" }] }, "unit 'a_b': Unknown dimension 'lenght': did you mean 'length'?"],
  [{ units: [{ name: "a_b", dimension: "constructor" }] }, "Unknown dimension 'constructor'"],
  [{ units: [{ dimension: "length" }] }, "unit number 1: 'name' is missing"],
  [{ units: lengths("a b") }, "'name' must be one word"],
  [{ units: lengths("span", "span") }, "it is declared twice"],
  [{ units: [{ name: "foot", dimension: "mass" }] }, "unit 'foot': the graph has it as length, not mass"],
  [{ units: [{ name: "span", dimension: "length", aliases: ["km"] }] }, "unit 'span': 'km' already means kilometer"],
  [{ dimensions: ["length"] }, "the dimension 'length' is built in"],
  [{ requires: ["other"] }, "add the package 'other' first"],
  [{ units: lengths("span"), edges: [edge("span", "kg", 1)] }, "edge 'span' → 'kg': 'kg' is mass, not length"],
  [{ units: lengths("span"), edges: [edge("span", "metr", 1)] }, "did you mean 'meter'?"],
  [spans(0), "edge 'span' → 'm': The factor must not be zero"],
  [spans(-1), "The factor must be positive"],
  [spans(NaN), "'factor' must be a finite number"],
  [spans("1 / 0"), "Cannot read '1 / 0'"],
  [spans("process.exit()"), "Cannot read 'process.exit()'"],
  [spans(undefined), "An edge needs either a factor or a map"],
  [
    { units: lengths("span"), edges: [{ src: "span", dst: "m", map: { type: "cubic" } }] },
    "'type' must be one of linear, affine",
  ],
  [{ edges: [edge("fathom", "m", 1.83001)] }, "it makes 1 fathom 1.83001 m, but the graph has 1.8288 m"],
  [{ edges: [edge("fathom", "m", 2)] }, "but the graph has 1.8288 m"],
  [{ edges: [edge("degC", "K", 1, 273.5)] }, "but the graph has 274.15 K"],
  [{ edges: [{ src: "dBm", dst: "W", map: { type: "exp", scale: 0.1 } }] }, "edge 'dBm' → 'W': it makes"],
  [
    { units: lengths("aa", "bb"), edges: [edge("aa", "m", 2), edge("bb", "aa", 3), edge("bb", "m", 7)] },
    "but the graph has",
  ],
  [{ constants: [{ symbol: "k", value: 1, unit: "qux" }] }, "constant 'k': Unknown unit 'qux'"],
])("the bad package %j is refused", (definition, message) => {
  const before = defaultGraph.units().length;
  expect(failure(() => add(definition))).toMatchObject({
    errorType: "invalid_package",
    message: expect.stringContaining(message),
  });
  expect([defaultGraph.units().length, errorType(() => q(1, "span"))]).toEqual([before, "unknown_unit"]);
});

describe("graphs", () => {
  test("mix with their parents and siblings", () => {
    const [cash, pixels] = [add(money), add(screen)];
    expect(
      q(3, "m")
        .add(add(spans(1.5)).q(2, "span"))
        .in("m"),
    ).toBe(6);
    expect(q(2, "h").mul(cash.q(50, "cent/h")).in("USD")).toBe(1);
    expect(cash.q(6, "USD").div(pixels.q(3, "px")).in("cent/px")).toBe(200);
    expect(cash.q(1, "USD").eq(add(money).q(100, "cent"))).toBe(true);
    expect(createGraph(siUnits).q(1, "km").add(q(1, "mi")).in("m")).toBe(2609.344);
    expect(qArray([1], cash.unit("USD")).in("cent")[0]).toBe(100);
    expect(quantitySchema(cash.unit("USD"))["~standard"].validate("5 cent").value.in("USD")).toBe(0.05);
  });

  test("do not mix where one name has two meanings", () => {
    const [a, b] = [add(spans(1.52)), add(spans(1.5))];
    expect(errorType(() => a.q(1, "span").add(b.q(1, "span")))).toBe("no_conversion_path");
    expect(a.unit("span").equals(b.unit("span"))).toBe(false);
  });

  test("start from nothing", () => {
    expect(createGraph().units()).toEqual([]);
    expect(errorType(() => createGraph(siUnits).q(1, "ft"))).toBe("unknown_unit");
    expect(failure(() => createGraph(customaryUnits)).message).toContain("add the package 'si' first");
    expect(errorType(() => defaultGraph.withPackage({ name: "unchecked" }))).toBe("invalid_package");
  });

  test("are not changed through a definition", () => {
    const definition = { name: "mine", ...spans(2) };
    const pkg = definePackage(definition);
    definition.edges[0].factor = 3;
    expect(defaultGraph.withPackage(pkg).q(1, "span").in("m")).toBe(2);
    expect(() => pkg.edges.pop()).toThrow(TypeError);
  });

  test("take any word as a name", () => {
    const graph = add({
      units: lengths("__proto__", "constructor"),
      edges: [edge("__proto__", "m", 2), edge("constructor", "m", 4)],
    });
    expect(graph.q(1, "constructor").in("__proto__")).toBe(2);
  });

  test("list and describe their units", () => {
    expect(defaultGraph.describe("feet")).toEqual({
      name: "foot",
      symbol: "ft",
      aliases: ["feet"],
      dimension: "length",
      kind: "quantity",
      scalable: false,
      definition: "1 ft = 12 in",
      package: "customary",
    });
    expect(defaultGraph.describe("kN").definition).toBe("1 kN = 1000 kg·m/s²");
    expect(defaultGraph.describe("degC").definition).toBe("0 °C = 273.15 K, 1 °C = 274.15 K");
    expect(
      add(money)
        .units("currency")
        .map(({ name }) => name),
    ).toEqual(["USD", "EUR", "cent"]);
    expect(defaultGraph.units(dimensions.velocity)).toEqual(defaultGraph.units("length/time"));
  });

  test("give their constants, each as one source of error", () => {
    const graph = add({ constants: [{ symbol: "rho", value: 1025, unit: "kg/m^3", uncertainty: 2 }] });
    expect(String(graph.constant("rho"))).toBe("1025 ± 2 kg/m³");
    expect(graph.constant("rho").sub(graph.constant("rho")).uncertainty).toBe(0);
    expect(graph.constants().map(({ symbol }) => symbol)).toEqual(["rho"]);
    expect(errorType(() => graph.constant("toString"))).toBe("invalid_value");
    expect(errorType(() => add({ constants: [{ symbol: "rho", value: 1000, unit: "kg/m^3" }] }, graph))).toBe(
      "invalid_package",
    );
  });
});
