import * as main from "measurand";
import { caesiumFrequency, planckConstant } from "measurand/constants";
import { context, natural, reciprocal, spectral } from "measurand/contexts";
import { localize } from "measurand/locale";
import { usingGraph } from "measurand/node";
import * as strict from "measurand/strict";
import { describe, expect, test } from "vitest";
import { errorType, failure, outcome } from "../support/errors.ts";
import { expectClose } from "../support/numbers.ts";

const { calc, dimensions, parse, q, strictGraph } = strict;
const TURN = 2 * Math.PI;
/** A pound-force foot in newton metres, from the definitions of the pound, the foot and standard gravity. */
const LBF_FT = 0.45359237 * 9.80665 * 0.3048;

test.each([
  ["Hz", "rpm", 60],
  ["Hz", "rad/s", TURN],
  ["bpm", "Hz", 1 / 60],
  ["bpm*min", "beat", 1],
  ["sr", "deg^2", (360 / TURN) ** 2],
  ["lx", "cd*rad^2/m^2", 1],
  ["Nm*rev", "J", TURN],
  ["Nm*rpm", "W", TURN / 60],
  ["lbf_ft", "Nm", LBF_FT],
  ["lbf_in", "Nm", LBF_FT / 12],
  ["ozf_in", "Nm", LBF_FT / 192],
  ["kip_ft", "kNm", LBF_FT],
  ["kgf_m", "Nm", 9.80665],
  ["kgf_cm", "Ncm", 9.80665],
  ["Nmm", "mNm", 1],
  ["Ci*s", "decay", 3.7e10],
  ["rem", "mSv", 10],
  ["kvarh", "var*s", 3.6e6],
  ["Jy", "W/(m^2*Hz)", 1e-26],
])("1 %s is in %s %d", (from, to, expected) => expectClose(q(1, from).in(to), expected, 1e-14));

test("no two kinds convert, though the main entry has each group as one", () => {
  const groups = ["Nm J", "W var VA", "Wh varh VAh", "Gy Sv", "Hz Bq 1/s", "rad 1", "sr 1", "lm cd", "lx nit"];
  for (const units of groups.map((group) => group.split(" ")))
    for (const a of units)
      for (const b of units.filter((other) => other !== a)) {
        expect(main.defaultGraph.canConvert(a, b), `${a} ${b}`).toBe(true);
        expect(errorType(() => q(1, a).in(b))).toBe("dimension_mismatch");
      }
});

test("a unit has the size that it has in the main entry, or is refused where the two meet", () => {
  const refused = main.defaultGraph.units().filter(({ name, kind }) => {
    const crossed = outcome(() => main.q(2, name).to(strict.unit(name)));
    if (crossed instanceof Error) return crossed.message.includes("cross with");
    const base = kind === "quantity" && main.q(2, name).pow(9).pow("1/9").unit.toJSON();
    if (base) expectClose(q(2, name).in(base), main.q(2, name).in(base), 1e-14);
    return false;
  });
  const hasKind = ({ name }) => q(1, name).dimension !== main.q(1, name).dimension;
  expect(refused).toEqual(main.defaultGraph.units().filter(hasKind));
  expect(refused.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["degree", "footcandle", "curie", "var_hour"]),
  );
});

test("every unit reads back from its text and its JSON", () => {
  for (const { name } of strictGraph
    .units()
    .filter((each) => each.package === "strict" || each.dimension === "torque")) {
    const x = q(2.5, name);
    expect(parse(`${x}`).eq(x), name).toBe(true);
    expect(strict.fromJSON(JSON.parse(JSON.stringify(x)))).toEqual(x);
  }
});

test("it has the names of the main entry", () => {
  expect(Object.keys(main).filter((name) => !(name in strict))).toEqual([]);
  expect(dimensions.energy.div(dimensions.angle)).toBe(dimensions.torque);
  expect(dimensions.momentOfInertia.mul(dimensions.angularAcceleration)).toBe(dimensions.torque);
  expect(dimensions.momentOfInertia.mul(dimensions.angularVelocity)).toBe(dimensions.angularMomentum);
  expect(dimensions.length).toBe(main.dimensions.length);
  expect(q(1, "kvar").dimension.name).toBe("reactive_power");
});

test("functions take and give strict angles", () => {
  expectClose(strict.asin(0.5).add(q(1, "deg")).in("deg"), 31);
  expectClose(strict.atan2(main.q(1, "m"), main.q(100, "cm")).add(q(1, "deg")).in("deg"), 46);
  expectClose(strict.cos(q(1, "Hz").mul(q(0.5, "s"))).in("1"), -1);
  for (const plain of [1, q(1, "1"), main.q(1, "rad")])
    expect(errorType(() => strict.sin(plain))).toBe("dimension_mismatch");
  const wave = strict.empirical("sin(2 * pi * f * t)", { f: "Hz", t: "s" }, "Nm");
  expectClose(wave({ f: q(3000, "rpm"), t: q(5, "ms") }).in("J/rad"), 1);
});

test("simplify() finds the unit of each kind", () => {
  const simplest = ["W*s/rad", "kW*VA/W", "mGy*Sv/Gy", "cd*sr", "Hz*s", "decay/min"].map((text) =>
    q(1, text).simplify(),
  );
  expect(simplest.map(({ unit }) => `${unit}`)).toEqual(["Nm", "VA", "Sv", "lm", "rad", "Bq"]);
});

describe("text", () => {
  test.each([
    ["100 N·m", 100],
    ["100 N m", 100],
    ["100 Nm", 100],
    ["80 lb-ft", 80 * LBF_FT],
    ["80 foot-pounds", 80 * LBF_FT],
    ["5 kgf·cm", 0.4903325],
  ])("%s is a torque where one is expected", (text, expected) => {
    expectClose(parse(text, { expect: "Nm" }).in("Nm"), expected);
  });

  test("an energy is no torque, and a torque no energy", () => {
    expect(errorType(() => parse("5 J", { expect: "Nm" }))).toBe("dimension_mismatch");
    expect(errorType(() => parse("5 Nm", { expect: "J" }))).toBe("dimension_mismatch");
  });

  test("angles in parts, headers and schemas", () => {
    expect(parse("12° 30′").in("deg")).toBe(12.5);
    expect(`${strict.parseHeader("Torque (N·m)", { expect: "Nm" }).unit}`).toBe("N·m/rad");
    expect(strict.quantitySchema("rpm")["~standard"].validate("50 Hz").value.in("rpm")).toBe(3000);
  });

  test.each(["km/h", "degC", "kWh", "N*m", "Nm", "kvar", "kVA", "Hz", "rpm", "deg", "lx", "mSv"])(
    "localize() shows %s as it does in the main entry",
    (unit) => {
      const options = { locale: "en-US", unitDisplay: "long" };
      expect(localize(q(80, unit), options)).toBe(localize(main.q(80, unit), options));
    },
  );
});

test("arrays, converters and folded formulas", () => {
  expect([...strict.qArray([1, 2], "Hz").in("rpm")]).toEqual([60, 120]);
  expect(strict.converter("rpm", "Hz")(120)).toBe(2);
  const power = strict.formula("T * n", { T: "Nm", n: "Hz" }, "W");
  expectClose(power.batch({ T: 1, n: strict.qArray([60], "rpm") })[0], TURN);
  expect(errorType(() => strict.formula("2 * pi * T * n", { T: "Nm", n: "Hz" }, "W"))).toBe("invalid_operation");
});

describe("other graphs", () => {
  const gears = main.definePackage({
    name: "gears",
    units: [
      { name: "tooth", dimension: "angle" },
      { name: "lead", dimension: "length/angle" },
    ],
    edges: [
      { src: "tooth", dst: "rev", factor: "1/20" },
      { src: "lead", dst: "mm/rev", factor: 5 },
    ],
  });
  const money = main.definePackage({
    name: "money",
    dimensions: ["currency"],
    units: [{ name: "EUR", dimension: "currency" }],
  });

  test("a package takes the strict meaning of its dimensions", () => {
    const graph = strictGraph.withPackage(gears);
    expectClose(graph.q(20, "tooth/s").in("Hz"), 1);
    expectClose(graph.q(1, "lead").mul(q(2, "Hz")).in("mm/s"), 10);
    expect(failure(() => graph.q(1, "tooth").in("1")).message).toContain("1 rad");
    expect(graph.units(graph.describe("lead").dimension).map(({ name }) => name)).toEqual(["lead"]);
  });

  test("values of the main entry mix where their units mean the same, on either side", () => {
    const price = main.defaultGraph.withPackage(money).q(2, "EUR/J");
    const work = q(1, "Nm").mul(q(3, "rad"));
    expect([price.mul(work).in("EUR"), work.mul(price).in("EUR")]).toEqual([6, 6]);
    expectClose(planckConstant.mul(q(1, "Hz")).in("J*cycle"), 6.62607015e-34);
    for (const mix of [() => caesiumFrequency.mul(work), () => work.add(main.q(1, "Nm")), () => q(1, main.unit("sr"))])
      expect(failure(mix).message).toContain("cross with");
  });

  test("usingGraph puts a strict graph in scope, and no other", () => {
    expect(usingGraph(strictGraph.withPackage(money), () => `${parse("2 EUR")}`)).toBe("2 EUR");
    expect(usingGraph(main.defaultGraph.withPackage(gears), () => q(1, "Hz").in("rpm"))).toBe(60);
  });
});

// The values for the laws are the energy equivalents of CODATA 2022.
test("contexts", () => {
  expectClose(spectral.in(q(500, "nm"), "THz"), 599.584916);
  expectClose(spectral.in(q(1, "eV"), "Hz"), 2.417989242e14, 1e-9);
  expectClose(natural.in(q(1, "eV"), "Hz"), 2.417989242e14, 1e-9);
  expectClose(context(spectral).in(q(TURN, "rad/s"), "1/m"), 1 / 299792458);
  expectClose(context(q(0.8, "W/VA")).in(q(5, "kVA"), "kW"), 4);
  expect(errorType(() => spectral.in(q(1, "Nm"), "J"))).toBe("dimension_mismatch");
  expect(errorType(() => reciprocal.in(q(1, "Hz"), "s"))).toBe("dimension_mismatch");
  expectClose(calc("1 [cycle] / f", { f: q(50, "Hz") }).in("ms"), 20);
});

test("a prefix on a name of several words keeps its kind", () => {
  expect(parse("5 kilovolt-amperes").in("VA")).toBe(5000);
  expect(parse("5 megavolt amperes").in("kVA")).toBe(5000);
  expect(parse("5 kilovolt-ampere-hours").in("VAh")).toBe(5000);
  expect(parse("5 kV-A").in("W")).toBe(5000);
});
