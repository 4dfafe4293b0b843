import { createGraph, defaultGraph, q, unit } from "measurand";
import * as constants from "measurand/constants";
import * as packages from "measurand/packages";
import { expect, test } from "vitest";
import { readTable } from "../support/files.ts";
import { expectClose } from "../support/numbers.ts";

const declared = Object.values(packages).flatMap((pkg) => pkg.units);
/** Their base units are defined by nothing, or GNU Units has them as plain numbers. */
const OWN_BASES = ["gain", "chemical_equivalent", "osmotic_amount", "biological_activity"];
const SI =
  "quecto q -30,ronto r -27,yocto y -24,zepto z -21,atto a -18,femto f -15,pico p -12,nano n -9,micro µ -6,micro μ -6,micro u -6,milli m -3,centi c -2,deci d -1,deca da 1,deka da 1,hecto h 2,kilo k 3,mega M 6,giga G 9,tera T 12,peta P 15,exa E 18,zetta Z 21,yotta Y 24,ronna R 27,quetta Q 30"
    .split(",")
    .map((entry) => entry.split(" "));
const BINARY = "kibi Ki,mebi Mi,gibi Gi,tebi Ti,pebi Pi,exbi Ei,zebi Zi,yobi Yi"
  .split(",")
  .map((entry) => entry.split(" "));

test("every ordinary unit has the size that GNU Units gives it", () => {
  const rows = readTable("gnu-units.tsv");
  for (const [name, , value, base, tolerance] of rows)
    expectClose(q(1, name).in(base), Number(value), Number(tolerance));
  const ordinary = defaultGraph
    .units()
    .filter(({ kind, dimension }) => kind === "quantity" && !OWN_BASES.includes(dimension));
  expect(rows.map(([name]) => name).sort()).toEqual(ordinary.map(({ name }) => name).sort());
  expect(rows.length).toBeGreaterThanOrEqual(250);
});

test.each([
  [0, "degC", 273.15, "K"],
  [212, "degF", 100, "degC"],
  [0, "degF", 459.67, "degR"],
  [1, "barg", 201325, "Pa"],
  [0, "psig", 1, "atm"],
  [100, "kPag", 1, "barg"],
  [30, "dBm", 1, "W"],
  [20, "dBW", 100, "W"],
  [20, "dBV", 10, "V"],
  [60, "dBmV", 1, "V"],
  [0, "dBuV", 1, "uV"],
  [100, "dBSPL", 2, "Pa"],
  [-30, "dBm_per_Hz", 1, "uW/Hz"],
  [7, "pH", 1e-7, "mol/L"],
  [3, "nines", 99.9, "%"],
  [1, "Np", 20 / Math.LN10, "dB"],
  [1, "bel", 10, "dB"],
  [3, "dBi", 3, "dB"],
])("%s %s is %s %s", (value, from, expected, to) => {
  expectClose(q(value, from).in(to), expected);
});

test("prefixes have their values", () => {
  for (const [name, symbol, exponent] of SI)
    expect([q(1, `${symbol}m`).in("m"), q(1, `${name}grams`).in("g")]).toEqual(Array(2).fill(Number(`1e${exponent}`)));
  for (const [i, [name, symbol]] of BINARY.entries())
    expect([q(1, `${symbol}B`).in("B"), q(1, `${name}bit`).in("bit")]).toEqual(Array(2).fill(1024 ** (i + 1)));
});

test.each([
  ["meter", undefined, "m", true, { dst: undefined }],
  ["foot", "feet", "ft", false, { factor: "12", dst: "in" }],
  ["century", "centuries", undefined, false, { factor: "100", dst: "year" }],
  ["inch_of_water", "inches_of_water", "inH2O", false, { factor: "25.4", dst: "mmH2O" }],
  ["hertz", "hertz", "Hz", true, { factor: "1", dst: "1/s" }],
  ["percent", "percent", "%", false, { factor: "0.01", dst: "1" }],
  ["degree_Celsius", "degrees_Celsius", "°C", false, { dst: "K", offset: 273.15 }],
  ["decibel_milliwatt", undefined, "dBm", false, { dst: "dBW", offset: -30 }],
])("a built-in package shows %s as plain data", (name, plural, shorthand, scalable, edge) => {
  const edges = Object.values(packages).flatMap((pkg) => pkg.edges);
  expect(declared.find((each) => each.name === name)).toMatchObject({ plural, shorthand, scalable });
  expect({ dst: undefined, ...edges.find(({ src }) => src === name) }).toMatchObject(edge);
});

test("no spelling has two meanings", () => {
  const [listed, split] = [new Map(), new Map()];
  const note = (meanings, word, meaning) => meanings.set(word, new Set(meanings.get(word)).add(meaning));
  for (const { name, plural = `${name}s`, shorthand = name, aliases, scalable, dimension } of declared) {
    for (const word of [name, plural, shorthand, ...aliases]) note(listed, word, name);
    for (const [long, short] of scalable ? [...SI, ...(/information|data_rate/.test(dimension) ? BINARY : [])] : []) {
      const meaning = long.replace("deka", "deca") + name;
      for (const word of [shorthand, ...aliases]) note(split, short + word, meaning);
      for (const word of [name, plural, ...aliases]) note(split, long + word, meaning);
    }
  }
  expect([...listed, ...split].filter(([, meanings]) => meanings.size > 1)).toEqual([]);
  // Where a listed spelling could also be split, the listed one wins. Each such case is a decision.
  expect([...listed.keys()].filter((word) => split.has(word)).sort()).toEqual(["dB", "pH"]);
  for (const [word, [meaning]] of new Map([...split, ...listed])) {
    if (/^[mh](°|deg)K$/.test(word)) continue;
    const [{ scale = "", unit: name }] = unit(word).factors;
    expect(scale + name, word).toBe(meaning);
  }
});

test("the default graph is what its packages give under every check", () => {
  const order = [...new Set(defaultGraph.units().map((each) => each.package))];
  const checked = createGraph(...order.map((name) => Object.values(packages).find((pkg) => pkg.name === name)));
  expect(order).toHaveLength(Object.keys(packages).length);
  expect(checked.units()).toEqual(defaultGraph.units());
});

test("each package needs only those that it requires", () => {
  const byName = new Map(Object.values(packages).map((pkg) => [pkg.name, pkg]));
  for (const pkg of byName.values())
    expect(
      createGraph(...pkg.requires.map((name) => byName.get(name)), pkg)
        .units()
        .at(-1).package,
    ).toBe(pkg.name);
});

test("the constants are those of CODATA 2022", () => {
  const rows = readTable("codata-2022.tsv");
  expect(rows.map(([name]) => name).sort()).toEqual(Object.keys(constants).sort());
  for (const [name, value, uncertainty, text] of rows) {
    const constant = constants[name].to(text);
    expectClose(constant.value, Number(value.replace("...", "")), value.includes("...") ? 1e-9 : 0);
    expect(constant.uncertainty, name).toBe(Number(uncertainty) || 0);
  }
});

test("no part of a program can change a constant for the rest", () => {
  expect(Object.keys(constants).filter((name) => !Object.isFrozen(constants[name]))).toEqual([]);
  expect(() => (constants.speedOfLight.value = 3e8)).toThrow(TypeError);
});
