import { correlation, createGraph, defaultGraph, definePackage, q } from "measurand";
import { gasConstant, reducedPlanckConstant } from "measurand/constants";
import { context, massEnergy, natural, reciprocal, spectral, thermal } from "measurand/contexts";
import { siUnits } from "measurand/packages";
import { ucumUnit } from "measurand/ucum";
import { describe, expect, test } from "vitest";
import { errorType, failure } from "../support/errors.ts";
import { expectClose } from "../support/numbers.ts";

const density = q(0.84, "kg/L");
const diesel = context(density, q(43, "MJ/kg"));
const lead = context(q(5, "mm/rev"));

// The values for the laws are the energy equivalents of CODATA 2022.
test.each([
  [diesel, q(50, "L"), "kg", 42],
  [diesel, q(1806, "MJ"), "L", 50],
  [diesel, q(5, "L/100km"), "MJ/km", 1.806],
  [diesel, q(1, "gal"), "in^3", 231],
  [context(q(40, "g/mol"), q(2, "Eq/mol")), q(10, "mg/dL"), "mEq/L", 5],
  [context(q(40, "g/mol")), q(10, ucumUnit("mg/dL")), ucumUnit("mmol/L"), 2.5],
  [context(q(50, "g/each")), q(2, "kg"), "each", 40],
  [context(q(1, "ha")), q(250, "m"), "1", 2.5],
  [context(gasConstant, q(0, "degC"), q(0, "barg")), q(1, "mol"), "L", 22.41396954],
  [context(q(2, "s")), q(30, "dBm"), "J", 2],
  [context(q(2, "s")), q(2, "J"), "dBm", 30],
  [lead, q(600, "rpm"), "m/min", 3],
  [lead, q(3, "m/min"), "rpm", 600],
  [lead, q(90, "deg"), "mm", 1.25],
  [lead, q(10, "mm"), "turn", 2],
  [reciprocal, q(12, "km/h"), "min/km", 5],
  [reciprocal, q(600, "rpm"), "s/rev", 0.1],
  [reciprocal, q(5, "%"), "1", 0.05],
  [context(diesel, reciprocal), q(21, "km/L"), "g/km", 40],
  [spectral, q(1, "eV"), "nm", 1239.841984],
  [spectral, q(1, "eV"), "Hz", 2.417989242e14],
  [spectral, q(36, "km/h"), "m/s", 10],
  [spectral, q(1, "rad/m"), "rad/s", 299792458],
  [thermal, q(1, "eV"), "degC", 11604.51812 - 273.15],
  [thermal, q(-272.15, "degC"), "eV", 8.617333262e-5],
  [thermal, q(9, "delta_degF"), "eV", 5 * 8.617333262e-5],
  [massEnergy, q(1, "kg"), "J", 8.987551787e16],
  [natural, q(1, "1/MeV"), "fm", 197.3269804],
  [natural, q(1, "1/eV"), "s", 6.582119569e-16],
  [context(spectral, massEnergy, thermal), q(1, "K"), "1/m", 69.50348004],
])("%#: a value goes to its unit", (facts, x, unit, expected) => {
  expectClose(facts.in(x, unit), expected, 1e-9);
  expect(facts.to(x, unit).toJSON()).toMatchObject({ value: facts.in(x, unit), unit: q(1, unit).unit.toJSON() });
});

test.each([
  [diesel, q(1, "L"), "s", "dimension_mismatch", "no fact leads there from volume"],
  [diesel, q(30, "mpg"), "L/100km", "dimension_mismatch", "add reciprocal"],
  [natural, q(1, "GeV"), "fm", "dimension_mismatch", "add reciprocal"],
  [spectral, q(1, "rad/s"), "eV", "dimension_mismatch", "angle"],
  [spectral, q(500, "nm"), "rad/s", "dimension_mismatch", "angle"],
  [spectral, q(1, "rad/m"), "1/cm", "dimension_mismatch", "angle"],
  [reciprocal, q(600, "rpm"), "s", "dimension_mismatch", "angle"],
  [lead, q(50, "Hz"), "mm/s", "dimension_mismatch", "angle"],
  [context(q(2, "s")), q(1, "W/sr"), "J", "dimension_mismatch", "angle"],
  [natural, q(1, "eV"), "THz", "ambiguous_unit", "2π"],
  [context(reducedPlanckConstant), q(1, "Hz"), "eV", "ambiguous_unit", "2π"],
  [context(diesel, reciprocal), q(1, "kg/L"), "L/kg", "ambiguous_unit", "two answers"],
  [thermal, q(5, "delta_degC"), "degC", "invalid_operation", "not a reading"],
  [diesel, q(1, "L"), "kilgoram", "unknown_unit", "kilogram"],
  [diesel, 50, "kg", "invalid_value", "Expected a quantity"],
])("%#: what the facts do not settle is refused", (facts, x, unit, type, words) => {
  const { errorType, message, hints } = failure(() => facts.in(x, unit));
  expect([errorType, `${message} ${hints}`]).toEqual([type, expect.stringContaining(words)]);
});

describe("facts", () => {
  const uncertain = density.withUncertainty(0.01);

  test.each([
    [[density, q(0.8, "kg/L")]],
    [[density, q(1.2, "L/kg")]],
    [[q(1, "kg/L"), q(18, "g/mol"), q(20, "mL/mol")]],
    [[uncertain, density.withUncertainty(0.01)]],
    [[spectral, natural]],
    [[q(90, "%")]],
    [[q(0, "kg/L")]],
    [[q(NaN, "kg/L")]],
    [[0.84]],
    [["spectral"]],
    [[undefined]],
  ])("%# are refused", (facts) => {
    expect(errorType(() => context(...facts))).toBe("invalid_value");
  });

  test("may repeat or imply each other", () => {
    expect(context(diesel, diesel, density, density.to("lb/gal")).in(q(50, "L"), "kg")).toBe(42);
    expect(context(q(1, "kg/L"), q(18, "g/mol"), q(18, "mL/mol")).in(q(36, "mL"), "mol")).toBe(2);
    expect(context(uncertain, uncertain.to("g/L")).to(q(1, "L"), "kg").uncertainty).toBe(0.01);
  });

  test("pass on their uncertainty, with its sources", () => {
    const facts = context(uncertain);
    const volume = q(100, "L").withUncertainty(2);
    const mass = facts.to(volume, "kg");
    expectClose(mass.uncertainty, Math.hypot(100 * 0.01, 0.84 * 2), 1e-12);
    expectClose(facts.to(mass, "L").uncertainty, 2, 1e-12);
    expectClose(correlation(facts.to(q(1, "L"), "kg"), uncertain), 1, 1e-12);
    expectClose(reciprocal.to(q(10, "km/h").withUncertainty(1), "min/km").uncertainty, 0.6, 1e-12);
  });
});

describe("other graphs", () => {
  const units = ["USD", "EUR"].map((name) => ({ name, dimension: "currency" }));
  const money = defaultGraph.withPackage(definePackage({ name: "money", dimensions: ["currency"], units }));

  test("lend their words and base dimensions, from the value or from a fact", () => {
    expectClose(context(diesel, money.q(2.1, "USD/L")).in(q(1, "t"), "USD"), 2500, 1e-12);
    expectClose(diesel.in(money.q(2.1, "USD/L"), "USD/kg"), 2.5, 1e-12);
    expect(massEnergy.in(createGraph(siUnits).q(1, "s"), "m")).toBe(299792458);
  });

  test("may have two units that only a fact joins", () => {
    const { in: exchange } = context(money.q(0.8, "EUR/USD"));
    expect([exchange(money.q(10, "USD/h"), "EUR/h"), exchange(money.q(8, "EUR"), "USD")]).toEqual([8, 10]);
    expect(errorType(() => diesel.in(money.q(1, "USD"), "EUR"))).toBe("no_conversion_path");
  });
});
