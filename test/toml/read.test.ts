import { defaultGraph, definePackage } from "measurand";
import { parsePackage } from "measurand/toml";
import { describe, expect, test } from "vitest";
import { errorType, failure, outcome } from "../support/errors.ts";

const load = (text) => defaultGraph.withPackage(parsePackage(text));
const edge = (src, dst, rest) => `[[edges]]\nsrc = "${src}"\ndst = "${dst}"\n${rest}\n`;
const span = '[[units]]\nname = "span"\ndimension = "length"\n';

describe("the digits of a factor", () => {
  // A foot is 0.3048 m, a yard 0.9144 m, a mile 1609.344 m and a fathom 1.8288 m.
  test.each([
    ["ft", "factor = 0.30", true],
    ["ft", 'factor = "0.30"', true],
    ["ft", "factor=+3.0e-1 # not = 0.3", true],
    ["ft", 'map = { type = "linear", a = 0.3_0 }', true],
    ["ft", "factor = 0.3", false],
    ["ft", "factor = 0.300", false],
    ["yd", "factor = 0.90", false],
    ["mi", "factor = 1.6e3", true],
    ["mi", "factor = 1600", false],
    ["fathom", "factor = 1.80", true],
    ["fathom", 'factor = "1.80"', false],
  ])("for %s in metres, %s agrees: %s", (src, rest, agrees) => {
    expect(outcome(() => load(edge(src, "m", rest))).errorType).toBe(agrees ? undefined : "invalid_package");
  });

  test("become text only where they count, and leave other text alone", () => {
    const description = `factor = 0.30, 'x' = "1.0"`;
    const pkg = parsePackage(
      `description = '''${description}'''\n${span}` +
        ["factor = 0.30", "factor = 12.0", "factor = 1", "offset = 0.0"]
          .map((rest) => edge("span", "m", rest))
          .join("") +
        '[[constants]]\nsymbol = "k"\nvalue = 2.0\nunit = "m"\nuncertainty = 0.10',
    );
    expect(pkg.edges.map(({ factor, offset }) => factor ?? offset)).toEqual(["0.30", 12, 1, 0]);
    expect(pkg).toMatchObject({ description, constants: [{ value: 2, uncertainty: 0.1 }] });
  });

  test("survive as the JSON that `measurand types` writes", () => {
    const copy = JSON.parse(JSON.stringify(parsePackage(edge("ft", "m", "factor = 0.30"))));
    expect(defaultGraph.withPackage(definePackage(copy)).q(1, "ft").in("m")).toBe(0.3048);
  });

  test("are limited in an integer", () => {
    expect(errorType(() => load(edge("ft", "m", `factor = 0x${"f".repeat(1e5)}`)))).toBe("limit_exceeded");
  });
});

describe("descriptive keys", () => {
  const body = span + edge("span", "m", "factor = 2");

  test("are passed over", () => {
    const header = `[package]\nauthor = "A lab"\nauthors = [{ name = "A lab" }]\nreviewed_on = 2020-01-02\nrooms = [1, 2]\n`;
    const entries = `${span}notes = "Of a hand"\n${edge("span", "m", 'factor = 2\nsource = "A ruler"')}`;
    expect(parsePackage(`license = "MIT"\n${header}${entries}[metadata]\nshelf = 3`)).toEqual(parsePackage(body));
    expect(definePackage({ name: "a", author: "A lab", team: "B" })).toEqual({ name: "a" });
  });

  test.each([
    [`[package]\nrequire = ["si"]\n${body}`, "did you mean 'requires'?"],
    [`[package]\nName = "x"\n${body}`, "did you mean 'name'?"],
    ['[package]\nunits = [{ name = "span", dimension = "length" }]', "unsupported key 'units'"],
    ['[package]\nsrc = "ft"\ndst = "m"\nfactor = 1', "unsupported key 'src'"],
    [`prefixes = [{ name = "myria" }]\n${body}`, "unsupported section or key 'prefixes'"],
    [`${span}symbol = "sp"`, "unsupported key 'symbol'"],
    [`${body}ofset = 3`, "did you mean 'offset'?"],
    [`${body}shift = 3`, "unsupported key 'shift'"],
  ])("do not hide mistake %#", (text, message) => {
    expect(failure(() => parsePackage(text)).message).toContain(message);
  });
});

test("a composed map applies its inner map first", () => {
  const { q } = load(`
    units = [{ name = "purity", dimension = "ratio" }]
    [[edges]]
    src = "1"
    dst = "purity"
    [edges.map]
    type = "composed"
    outer = { type = "log", scale = -1.0, base = 10.0 }
    inner = { type = "affine", a = -1.0, b = 1.0 }
  `);
  expect([q(3, "purity").kind, q(3, "purity").in("%"), q(99, "%").in("purity")]).toEqual([
    "level",
    expect.closeTo(99.9, 12),
    expect.closeTo(2, 12),
  ]);
});
