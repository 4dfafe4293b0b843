import fc from "fast-check";
import { ConversionError, defaultGraph, q, unit } from "measurand";
import { expect, test } from "vitest";
import { errorType, failure, outcome } from "../support/errors.ts";
import { unitStrings } from "../support/generate.ts";
import { holds } from "../support/numbers.ts";

test.each([
  ["m*N", "N·m"],
  ["N⋅m", "N·m"],
  ["s^-2 m g", "g·m/s²"],
  ["h kW", "kW·h"],
  ["J/K/kg", "J/(kg·K)"],
  ["mg/kg/day", "mg/(kg·day)"],
  ["miles per hour", "mi/h"],
  ["kg m-2 s-1", "kg/(m²·s)"],
  ["(m-1)-1", "m"],
  ["m**2", "m²"],
  ["s⁻¹", "1/s"],
  ["sqrt(Hz)", "√Hz"],
  ["m^1.5", "m^(3/2)"],
  ["(m/s)^2", "m²/s²"],
  ["L/100km", "L/(100·km)"],
  ["1e-3 kg", "1e-3·kg"],
  ["km/m", "km/m"],
  ["m/m", "1"],
  ["mmH2O2", "mmH2O²"],
  ["uF", "µF"],
  ["\u03bcF", "µF"],
  ["k\u2126", "kΩ"],
  ["kilometres", "km"],
  ["fl oz/min", "fl_oz/min"],
  ["degrees Celsius", "°C"],
  ["(degC)", "°C"],
  ["degC/s", "Δ°C/s"],
  ["cubic feet", "ft³"],
  ["picohenry", "picohenry"],
  ["KiB", "KiB"],
  ["kJ/(kg.K)", "kJ/(kg·K)"],
  ["m-2.s-1", "1/(m²·s)"],
  ["ft-lbf", "lbf·ft"],
  ["kilowatt-hour", "kW·h"],
  ["light-year", "ly"],
  ["fl.oz", "fl_oz"],
  ["sq-ft", "ft²"],
  ["/min", "1/min"],
  ["10·3/uL", "3·10/µL"],
])("%s prints as %s", (text, printed) => {
  expect(String(unit(text))).toBe(printed);
});

test.each([
  ["J/kg K", "parse_error", 4],
  ["W/m*K", "parse_error", 3],
  ["W/m-K", "parse_error", 3],
  ["/m.s", "parse_error", 2],
  ["g0", "parse_error", 1],
  ["10*3/uL", "parse_error", 2],
  ["W/m°K", "ambiguous_unit", 2],
  ["W/(m*K", "parse_error", 6],
  ["m^", "parse_error", 2],
  ["m^1/2", "parse_error", 3],
  ["", "parse_error", 0],
  ["m*mkg", "unknown_unit", 2],
  ["__proto__", "unknown_unit", 0],
  ["Kim", "unknown_unit", 0],
  ["kmeter", "unknown_unit", 0],
  ["kg/ton", "ambiguous_unit", 3],
  ["dBm/Hz", "invalid_operation", undefined],
  ["m^101", "limit_exceeded", undefined],
])("%s is refused as %s", (text, type, position) => {
  const error = failure(() => unit(text));
  expect([error.errorType, error.position]).toEqual([type, position]);
});

test("both readings of a product after a slash are spelt out", () => {
  expect(failure(() => unit("J/kg K")).hints).toEqual(["Did you mean 'J/(kg·K)'?", "Did you mean 'J·K/kg'?"]);
});

test("whatever is printed parses back", () => {
  const next = unitStrings(31);
  const units = Array.from({ length: 600 }, () => outcome(() => unit(next()))).filter(
    (result) => !(result instanceof ConversionError),
  );
  expect(units.length).toBeGreaterThan(250);
  for (const each of units) {
    expect(unit(String(each)), String(each)).toBe(each);
    expect(unit(each.toJSON())).toBe(each);
    expect(each.toJSON()).toMatch(/^[!-~]+$/);
  }
});

test("units multiply as an abelian group", () => {
  const some = fc.constantFrom(
    ...defaultGraph
      .units()
      .filter(({ kind, dimension }) => kind === "quantity" && !/ang|ratio|count/.test(dimension))
      .map(({ name }) => unit(name)),
  );
  holds([some, some, some], (a, b, c) => {
    expect(
      a
        .mul(b)
        .mul(c)
        .equals(c.mul(b.mul(a))),
    ).toBe(true);
    expect(a.mul(b).div(b).equals(a)).toBe(true);
    expect(a.pow(3).pow("1/3").equals(a)).toBe(true);
  });
});

test("unit objects", () => {
  expect(unit("km^2/h").factors).toEqual([
    { unit: "meter", scale: "kilo", exponent: 2 },
    { unit: "hour", scale: undefined, exponent: -1 },
  ]);
  expect(unit("g").scaled("milli").equals(unit("mg"))).toBe(true);
  expect(unit("N").equals(unit("kg*m/s^2"))).toBe(false);
  expect(q(1, unit("rpm").mul(unit("m")).div(unit("m"))).in("1/s")).toBeCloseTo(Math.PI / 30, 15);
  for (const text of ["km", "ft", "m/s", "degC"])
    expect(errorType(() => unit(text).scaled("kilo"))).toBe("invalid_operation");
  expect(errorType(() => unit("m").scaled("kibi"))).toBe("invalid_operation");
  expect(errorType(() => unit(5))).toBe("invalid_value");
});
