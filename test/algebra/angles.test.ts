import { calc, clamp, defaultGraph, definePackage, formula, fromJSON, q, sin, unit } from "measurand";
import { si } from "measurand/si";
import { describe, expect, test } from "vitest";
import { errorType, failure } from "../support/errors.ts";
import { expectClose } from "../support/numbers.ts";

const speed = q(600, "rpm");
const drive = defaultGraph.withPackage(
  definePackage({
    name: "drive",
    units: [{ name: "krpm", dimension: "angular_velocity" }],
    edges: [{ src: "krpm", dst: "rpm", factor: 1000 }],
  }),
);

test.each([
  () => q(100, "turns").mul(q(2, "A")).in("A"),
  () => q(100, "turns").mul(q(2, "A")).add(q(1, "A")),
  () => fromJSON(q(100, "turns").mul(q(2, "A")).toJSON()).in("A"),
  () => si(q(100, "turn*A/m")),
  () => q(60, "Hz").mul(q(0.1, "s")).in("cycles"),
  () => q(3, "J/cycle").in("J"),
  () => speed.inv().in("s"),
  () => q(1, "1").div(q(10, "rev/s")).in("s"),
  () => speed.inv().lt(q(1, "s")),
  () => drive.q(1, "krpm").inv().in("s"),
  () => q(25, "Hz").div(speed).in("1"),
  () => q(10, "turn/s").inv().in("s"),
  () => q(10, "cycle/s").mul(q(1, "m")).in("m/s"),
  () => q(100, "turns").mul(q(2, "Wb")).div(q(1, "s")).in("V"),
  () => speed.mul(q(2, "bar")).div(q(1, "bar")).in("Hz"),
  () => q(5, "rad/s").div(q(2, "bar")).mul(q(1, "kPa")).add(q(1, "Hz")),
])("%s would be 2π off, and is refused with the remedy", (action) => {
  expect(failure(action)).toMatchObject({
    errorType: "ambiguous_unit",
    message: expect.stringMatching(/(?=.*2π).*q\(1, '/),
  });
});

test.each([
  [() => q(2, "turns").in("deg"), 720],
  [() => q(5, "turn/s").mul(q(1, "m")).in("m/s"), 10 * Math.PI],
  [() => q(5, "turn/s").pow(2).mul(q(1, "m")).in("m/s^2"), 100 * Math.PI ** 2],
  [() => q(10, "m/s").div(q(1, "m")).div(speed).in("1"), 0.5 / Math.PI],
  [() => calc("sqrt(w^2) / (2 * pi)", { w: speed }).in("Hz"), 10],
  [() => calc("2 * pi / sqrt(w^2)", { w: speed }).in("s"), 0.1],
  [() => formula("sqrt(w^2) / 2 / pi", { w: "rpm" }, "Hz").raw({ w: 600 }), 10],
  [() => calc("P / n / k", { P: q(1, "W"), n: q(1, "deg/s"), k: q(1, "N*m") }).in("rad"), 180 / Math.PI],
  [() => q(100, "N*m/rad").div(q(1, "kg*m^2")).sqrt().in("rad/s"), 10],
  [
    () =>
      q(100, "N*m/rad")
        .div(q(1, "kg*m^2"))
        .sqrt()
        .div(2 * Math.PI)
        .in("Hz"),
    5 / Math.PI,
  ],
  [() => sin(q(0.25, "turn")).value, 1],
  [() => q(100, "turns").mul(q(2, "A")).div(q(1, "turn")).in("A"), 200],
  [() => q(2, "mm/turn").mul(q(5, "rev")).in("mm"), 10],
  [() => q(2, "rev").mul(q(1, "m")).in("m"), 4 * Math.PI],
  [() => q(1, "rev").div(speed).in("s"), 0.1],
  [() => q(100, "rad/s").inv().in("ms"), 10],
  [() => q(10, "kW").div(speed).in("N*m"), 500 / Math.PI],
  [
    () =>
      q(100, "m")
        .div(speed.mul(q(0.5, "m")))
        .in("s"),
    10 / Math.PI,
  ],
  [() => q(1, "kWh").div(q(1, "N*m").mul(speed)).in("s"), 1.8e5 / Math.PI],
  [() => q(Math.PI, "1/s").div(q(1, "rev")).in("Hz"), 0.5],
  [() => speed.add(speed.div(q(2, "m")).mul(q(1, "m"))).in("rpm"), 900],
])("%s is %s", (action, expected) => {
  expectClose(action(), expected);
});

test("simplify makes hertz of cycles, and never of radians", () => {
  const geared = speed.mul(q(100, "mm"));
  const rates = [geared.div(q(200, "mm")), geared.div(q(1, "m")).mul(2), speed.pow(2).sqrt(), speed.div(q(1, "rad"))];
  expect(rates.map((rate) => String(rate.simplify().unit))).toEqual(["rpm", "rpm", "rpm", "1/s"]);
  expect([speed.div(q(1, "rev")), q(3600, "deg/s").div(q(1, "turn"))].map((rate) => String(rate.simplify()))).toEqual([
    "10 Hz",
    "10 Hz",
  ]);
});

describe("a gain times its input, or the root of a square, which generic code takes for a speed", () => {
  const output = q(500, "rpm/bar").mul(q(200, "kPa"));
  const limits = [q(0, "rpm"), q(800, "rpm")];

  test.each([
    [() => output.in("rpm"), 1000],
    [() => output.mul(q(50, "%")).in("rpm"), 500],
    [() => output.add(speed).in("rpm"), 1600],
    [() => q(5, "rpm/(K*s)").mul(q(2, "K")).mul(q(1, "min")).in("rpm"), 600],
    [() => clamp(output, ...limits).in("rpm"), 800],
    [() => speed.mul(speed).add(speed.pow(2)).div(2).sqrt().in("rpm"), 600],
    [() => speed.to(output.unit).in("rpm"), 600],
  ])("%s is %s", (action, expected) => {
    expectClose(action(), expected);
  });

  test("compares with a speed, either way round", () => {
    expect([output.gt(speed), speed.gt(output)]).toEqual([true, false]);
  });

  test("no other rate converts to one", () => {
    const rates = [q(5, "Hz/bar").mul(q(1, "bar")), output.div(q(1, "rev")), output.pow(2).div(speed.pow(2))];
    for (const rate of rates) expect(errorType(() => rate.in("rpm"))).toMatch(/no_conversion_path|dimension_mismatch/);
  });
});

test("a turn is a revolution", () => {
  expect([unit("turn/s").equals(unit("rev/s")), unit("cycle").equals(unit("rev"))]).toEqual([true, false]);
  expect(String(q(5, "mm/rev").mul(q(4, "turns")))).toBe("20 mm");
});

test.each([
  () => calc("sin(180/6 [deg])"),
  () => calc("1/2 [deg]").in("deg"),
  () => calc("30 [deg] + 1/2 [arcmin]"),
  () => q(2, "m").div(q(1, "ft*deg")).in("rad"),
])("%s is per angle, and is no angle", (action) => {
  expect(errorType(action)).toBe("invalid_operation");
});

describe("following the advice on an angle never slips by 2π", () => {
  const [rev, rad] = [q(1, "rev"), q(1, "rad")];
  const advised = (action) => [...failure(action).message.matchAll(/q\(1, '(\w+)'\)/g)].map(([, word]) => word);

  test("hertz take a revolution, and nothing else is offered", () => {
    expect([() => q(50, "Hz").in("rpm"), () => speed.in("Hz"), () => speed.inv().in("s")].map(advised)).toEqual([
      ["rev"],
      ["rev"],
      ["rev"],
    ]);
    expect([q(50, "Hz").mul(rev).in("rpm"), speed.div(rev).in("Hz")]).toEqual([3000, 10]);
  });

  test("in ω/2π the revolution takes the place of the 2π", () => {
    expect(failure(() => speed.div(2 * Math.PI).in("Hz")).message).toMatch(/'rev'\), in place of any 2π$/);
  });

  test.each([
    ["a pulley", speed.mul(q(100, "mm")).div(q(200, "mm")), 300],
    ["a feed", q(15, "m/min").div(q(5, "mm/rev")), 3000],
    ["a motor constant", q(1000, "rpm/V").mul(q(12, "V")), 12000],
  ])("%s needs no factor at run time, and takes the radian that the compiler asks for", (_, rate, rpm) => {
    for (const each of [rate, rate.mul(rad)]) expectClose(each.in("rpm"), rpm);
    expect(advised(() => rate.in("Hz"))).toEqual(["rev"]);
    expectClose(rate.div(rev).in("Hz"), rpm / 60);
  });

  test("a bare rate could count either, and the message says when each is right", () => {
    expect(failure(() => q(2, "m/s").div(q(1, "m")).in("rpm")).message).toMatch(
      /'rev'\) for hertz or 1\/period.*else by q\(1, 'rad'/,
    );
  });
});
