import path from "node:path";
import { pathToFileURL } from "node:url";
import { defaultGraph } from "measurand";
import { loadPackage } from "measurand/node";
import { parsePackage } from "measurand/toml";
import { expect, test } from "vitest";
import { failure } from "../support/errors.ts";
import { fixture, readText, temporary } from "../support/files.ts";

const text = readText(fixture("rig.toml"));

test("the stored packages open whole", async () => {
  const rig = defaultGraph.withPackage(await loadPackage(fixture("rig.toml")));
  const cases = [
    [3, "jt", "ft"],
    [1, "kjt", "single"],
    [2, "sackfuls", "lb"],
    [80, "°Ré", "degC"],
    [10, "dBk", "kW"],
    [10, "API", "kg/m^3"],
    [1, "kt", "km/h"],
    [1, "kUSD", "USD"],
  ];
  expect(cases.map(([value, from, to]) => rig.q(value, from).in(to))).toEqual([
    93,
    1000,
    188,
    100,
    10,
    expect.closeTo(1000, 10),
    1.852,
    1000,
  ]);
  expect(String(rig.constant("rho_mud"))).toBe("1200 ± 15 kg/m³");
  const survey = await loadPackage(pathToFileURL(fixture("top-level-keys.toml")));
  expect([survey.name, defaultGraph.withPackage(survey).q(3, "vara").in("in")]).toEqual(["survey", 100]);
});

const utf16 = (source) => Buffer.from(source, "utf16le");

test.each([
  ["a byte-order mark", `\ufeff${text}`],
  ["CRLF", text.replaceAll("\n", "\r\n")],
  ["CR alone", text.replaceAll("\n", "\r")],
  ["UTF-16", utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["big-endian UTF-16", utf16(`\ufeff${text}`).swap16()],
  ["UTF-16 without a mark", utf16(text)],
])("a file with %s loads as a clean one does", async (_, contents) => {
  expect(await loadPackage(temporary("rig.toml", contents))).toEqual(parsePackage(text));
});

test.each([
  [Buffer.from(text, "latin1"), "line 6 is not UTF-8 or UTF-16"],
  ["[[units]\n", "line 1, column"],
  ["", "the package is empty"],
  [`${text}\n[[kinds]]\nname = "x"`, "unsupported section or key 'kinds'"],
  [`${text}\n[dimensions.x]\nbasis = "SI"`, "unsupported section or key 'dimensions'"],
  [text.replaceAll("[[edges]]", "[[edge]]"), "'edge': did you mean 'edges'?"],
  [text.replace("version", "verison"), "[package]: unsupported key 'verison': did you mean 'version'?"],
  [text.replace("factor = 31", "factr = 31"), "edge 'joint' → 'ft': unsupported key 'factr': did you mean 'factor'?"],
  [text.replace('"mass"', '"mas"'), "unit 'sack': Unknown dimension 'mas': did you mean 'mass'?"],
  [text.replace("0.514444", "0.515"), "edge 'knot' → 'meter/second': it makes"],
])("bad file %# is refused by name", async (contents, message) => {
  const file = temporary("bad.toml", contents);
  const error = await loadPackage(file)
    .then(defaultGraph.withPackage)
    .catch((error) => error);
  expect(error.errorType).toBe("invalid_package");
  expect(error.message.startsWith(`${file}: `)).toBe(true);
  expect(error.message).toContain(message);
});

test("a missing file, a folder and an oversized file are refused", async () => {
  const large = temporary("large.toml", "#".repeat(5 * 2 ** 20));
  await expect(loadPackage(`${large}.missing`)).rejects.toMatchObject({
    errorType: "invalid_package",
    message: expect.stringContaining("no such file"),
  });
  await expect(loadPackage(path.dirname(large))).rejects.toMatchObject({ errorType: "invalid_package" });
  await expect(loadPackage(large)).rejects.toMatchObject({ errorType: "limit_exceeded" });
  expect(failure(() => parsePackage(null)).errorType).toBe("invalid_package");
});

test("a package takes its file's name, and a huge integer keeps its digits", () => {
  const pkg = parsePackage(
    'units = [{ name = "big", dimension = "length" }]\nedges = [{ src = "big", dst = "m", factor = 9007199254740993 }]',
    { file: "dir/far.ucon.toml" },
  );
  expect([pkg.name, pkg.edges[0].factor]).toEqual(["far", "9007199254740993"]);
});
