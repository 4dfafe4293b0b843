import * as lib from "measurand";
import { describe, expect, test } from "vitest";
import { editor } from "../../scripts/editor.mjs";
import { dimensionOfTuple, GAVE_UP } from "../support/compiler.ts";
import { outcome } from "../support/errors.ts";
import { operandPairs, operationChains, unitStrings } from "../support/generate.ts";

const distinct = (count, make) => {
  const found = new Set();
  while (found.size < count) found.add(make());
  return [...found];
};

/** Puts each expression through the compiler and the run time. Returns how they disagree, and a tally. */
function compare(expressions, { header = 'import { q } from "measurand";', q = lib.q, extras = {} } = {}) {
  const tally = { accepted: 0, refused: 0, dynamic: 0 };
  const disagreements = editor()
    .evaluate(header, expressions)
    .flatMap(({ error, tuple, kind, shown }, i) => {
      const result = outcome(() => new Function("q", `return ${expressions[i]}`)(q));
      const threw = result instanceof lib.ConversionError;
      const fault = (text) => [`${expressions[i]}: ${text}; compiler: ${error?.message ?? shown}; run time: ${result}`];
      if (error) {
        tally.refused++;
        return GAVE_UP.includes(error.code)
          ? fault("the compiler gave up")
          : threw
            ? []
            : fault("only the compiler refuses");
      }
      if (/^(any|never)$/.test(shown)) return fault("no type");
      if (!tuple) {
        tally.dynamic++;
        return threw && result.errorType === "limit_exceeded" ? [] : fault("dynamic within the limits");
      }
      tally.accepted++;
      // What types cannot see: a value outside a domain, a difference read as a point, a limit on factors.
      if (threw)
        return /no reading for zero|A difference in|^Exponents are limited/.test(result.message)
          ? []
          : fault("only the run time refuses");
      return result.dimension === dimensionOfTuple(tuple, extras) && result.kind === kind
        ? []
        : fault(`they differ (${result.dimension} ${result.kind})`);
    });
  return { disagreements, tally };
}

describe("the compiler and the run time agree", () => {
  test("on 2,500 unit strings", () => {
    const { disagreements, tally } = compare(
      distinct(2500, unitStrings(11)).map((text) => `q(1, ${JSON.stringify(text)})`),
    );
    expect(disagreements).toEqual([]);
    expect(tally.accepted).toBeGreaterThan(1000);
    expect(tally.refused).toBeGreaterThan(500);
    expect(tally.dynamic).toBe(0);
  });

  test("on 1,000 chains of operations", () => {
    const { disagreements, tally } = compare(distinct(1000, operationChains(12)));
    expect(disagreements).toEqual([]);
    expect(tally.accepted).toBeGreaterThan(250);
    expect(tally.refused).toBeGreaterThan(250);
  });

  test("on every pair of kinds and families", () => {
    expect(compare(operandPairs()).disagreements).toEqual([]);
  });

  test("on the limits of text", () => {
    const nested = (depth) => `${"(".repeat(depth)}m${")".repeat(depth)}`;
    const texts = [
      nested(16),
      nested(17),
      `s/${nested(16)}`,
      `s/${nested(17)}`,
      "m".padEnd(256),
      "m".padEnd(257),
      `${"m/m/".repeat(63)}s`,
      `${"(m/m)*".repeat(42)}s`,
      `${"√".repeat(6)}m`,
      `${"√".repeat(200)}m`,
      "",
    ];
    const { disagreements, tally } = compare(texts.map((text) => `q(1, "${text}")`));
    expect(disagreements).toEqual([]);
    expect(tally).toEqual({ accepted: 5, refused: 6, dynamic: 0 });
  });

  test("on a name of two words under a root", () => {
    expect(compare(['q(1, "√fl oz")', 'q(1, "s √degrees Celsius")']).disagreements).toEqual([]);
  });

  test("on every spelling of the catalogue, bare and prefixed", () => {
    const words = lib.defaultGraph.units().flatMap(({ name, symbol, aliases }) => [name, symbol, ...aliases]);
    const texts = [...new Set(words)].flatMap((word, i) => [word, ["k", "milli", "Mi", "da", "delta_"][i % 5] + word]);
    expect(compare(texts.map((text) => `q(1, "${text}")`)).disagreements).toEqual([]);
  });

  test("on a package's units, prefixes, points, levels and base dimensions", () => {
    const definition = {
      name: "mixed",
      dimensions: ["currency", "pixel"],
      units: [
        { name: "dollar", shorthand: "USD", dimension: "currency", aliases: ["buck"] },
        { name: "px", dimension: "pixel", scalable: false },
        { name: "dpi", dimension: "pixel/length" },
        { name: "degRe", dimension: "temperature" },
        { name: "milliRe", dimension: "temperature" },
        { name: "dBk", dimension: "power" },
        { name: "dBusd", dimension: "currency" },
        { name: "knot", dimension: "velocity", aliases: ["kt"] },
      ],
      edges: [
        { src: "milliRe", dst: "degRe", factor: 0.001 },
        { src: "degC", dst: "degRe", factor: 0.8 },
        { src: "dpi", dst: "px/in", factor: 1 },
        { src: "dBk", dst: "dBW", offset: 30 },
        { src: "USD", dst: "dBusd", map: { type: "log", scale: 10 } },
      ],
    };
    const { q } = lib.defaultGraph.withPackage(lib.definePackage(definition));
    const header = `import { defaultGraph, definePackage } from "measurand";\nconst { q } = defaultGraph.withPackage(definePackage(${JSON.stringify(definition)}));`;
    const words =
      "USD kUSD kiloUSD dollars kilodollars kdollar buck kbuck bucks px kpx pxs dpi degRe milliRe delta_degRe kdegRe dBk dBusd kt kkt".split(
        " ",
      );
    const texts = [...words, ...distinct(400, unitStrings(13, words))];
    const extras = { currency: q(1, "USD").dimension, pixel: q(1, "px").dimension };
    const { disagreements, tally } = compare(
      texts.map((text) => `q(1, ${JSON.stringify(text)})`),
      { header, q, extras },
    );
    expect(disagreements).toEqual([]);
    expect(tally.accepted).toBeGreaterThan(120);
  });
});
