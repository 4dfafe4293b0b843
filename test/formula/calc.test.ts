import { calc, createGraph, defaultGraph, definePackage, q, qArray } from "measurand";
import { siUnits } from "measurand/packages";
import { expect, test } from "vitest";
import { failure } from "../support/errors.ts";
import { expectClose } from "../support/numbers.ts";

const values = {
  m: q(1200, "kg"),
  v: q(90, "km/h"),
  h: q(10, "m"),
  hot: q(140, "degF"),
  cold: q(20, "degC"),
  loss: q(20, "%"),
  angle: q(30, "deg"),
  sent: q(30, "dBm"),
  ρ: q(2, "kg/L"),
  n: 3,
};

test.each([
  ["0.5 * m * v^2", "kJ", 375],
  ["2 + 3 * 4 - 6 / 3 / 2", "1", 13],
  ["-2^2 + 2^-1 + 2^3^2", "1", 508.5],
  ["-h^2", "m^2", -100],
  ["-2 [m]^2", "m^2", -4],
  ["(8 [L])^(1/3)", "cm", 20],
  ["h^1/2", "m", 5],
  ["h^(-2)", "1/m^2", 0.01],
  ["m * 4 [kJ/(kg*K)] * (hot - cold)", "MJ", 192],
  ["cold - -40 [degF]", "K", 60],
  ["(1 - loss)^n", "%", 51.2],
  ["2^(h / 500 [cm])", "1", 4],
  ["sin(angle) + cos(pi)", "1", -0.5],
  ["atan2(h, 0.01 [km])", "deg", 45],
  ["hypot(3 [m], 400 [cm]) + min(h, 1 [km], 2 [m]) + abs(-h)", "m", 17],
  ["max(hot, cold)", "degC", 60],
  ["sent - 20 [dB] * log10(h / 1 [m])", "mW", 10],
  ["π × h² / 4 - h ** 2·pi/4 +\u00a0(2 [m])³ * h⁻¹", "m^2", 0.8],
  ["ln(exp(2)) + log2(8) + sinh(ln(2)) + cosh(ln(2)) + tanh(ln(2))", "1", 7.6],
  ["1.00 - loss", "%", 80],
  ["mean(hot, cold, 10 [degC])", "degC", 30],
  ["mod(-angle, 1 [rev])", "deg", 330],
  ["clamp(v, 0, 20 [m/s])", "km/h", 72],
  ["ceil(2.1 [m] / 300 [mm]) + floor(-0.5) + round(2.5)", "1", 9],
  ["floor(h, 1 [ft])", "ft", 32],
  ["0 - h + 0 + max(0, -h) + hypot(0, 3 [m])", "m", -7],
  ["if(v == 25 [m/s] and hot != cold, h, 0)", "m", 10],
  ["if(n > 0 or n > 5 and n > 6, 1, 2) + if((n > 0 or n > 5) and n > 6, 10, 20)", "1", 21],
  ["if(cold >= 68 [degF], 300 [K], hot) - cold", "K", 6.85],
  ["if(n < 0, round(h, -h), h)", "m", 10],
  ["ρ\n  * .5e1 [mL]", "g", 10],
])("%s in %s is %s", (text, unit, expected) => {
  expectClose(calc(text, values).in(unit), expected);
});

test.each([
  ["m * v^2 + m * v", "dimension_mismatch", "'m * v' is momentum, not energy", 10],
  ["sin(2 * h)", "dimension_mismatch", "'2 * h' is length, not angle", 4],
  ["90 - angle", "dimension_mismatch", "'angle' is angle, not a bare number", 5],
  ["loss + 1", "dimension_mismatch", "'1' is a bare number, not ratio", 7],
  ["h^n", "dimension_mismatch", "'h' is length, so its power must be a literal", 0],
  ["hot + cold", "invalid_operation", "'cold' is a point. Two readings do not add", 6],
  ["2 * cold", "invalid_operation", "'cold' is a point. Not for a reading", 4],
  ["2 m", "parse_error", "Expected an operator at 'm'", 2],
  ["2 * (h", "parse_error", "Missing ')'", 6],
  ["2 [m", "parse_error", "Missing ']'", 3],
  ["sqr(h)", "parse_error", "Unknown function 'sqr': did you mean 'sqrt'?", 0],
  ["sqrt(h, h)", "parse_error", "sqrt() takes one value", 0],
  ["h * angel", "invalid_value", "Unknown variable 'angel': did you mean 'angle'?", 4],
  ["constructor", "invalid_value", "Unknown variable 'constructor'", 0],
  ["__proto__", "invalid_value", "Unknown variable '__proto__'", 0],
  ["h * 2 [qux]", "unknown_unit", "Unknown unit 'qux'", 7],
  ["1.2 * 10^3 [ppm]", "parse_error", "A unit after an exponent reads two ways", 9],
  ["sin^2(angle)", "parse_error", "as in sin(x)^2; the inverse is asin(x)", 0],
  ["h + 1/2 [in]", "dimension_mismatch", "1/2 [in] is 1/(2 in): write 1 [in] / 2", 4],
  ["v^1.852", "limit_exceeded", "use empirical()", 0],
  ["cold * h", "invalid_operation", "use empirical()", 0],
  ["round(h)", "dimension_mismatch", "'h' is length, so round() needs a step", 6],
  ["2 * (h > 0)", "parse_error", "'(h > 0)' is a condition", 4],
  ["if(n, 1, 2)", "parse_error", "'n' is no condition", 3],
  ["if(n > 0, h, v)", "dimension_mismatch", "'v' is velocity, not length", 13],
  ["if(cold > 0, 1, 2)", "invalid_operation", "a zero needs a unit", 10],
  ["", "parse_error", "Expected a value at the end", 0],
])("%s is refused as %s", (text, errorType, message, position) => {
  expect(failure(() => calc(text, values))).toMatchObject({
    errorType,
    position,
    message: expect.stringContaining(message),
  });
});

test("a variable wins over any other reading of its name, whichever the text was first read with", () => {
  const [σ, variance] = [q(3, "m"), q(5, "m^2")];
  const inTurn = [{ σ }, { σ, "σ²": variance }, { σ }].map((variables) => calc("2·σ²", variables).in("m^2"));
  expect(inTurn).toEqual([18, 10, 18]);
  expect(calc("π * n! + mean^2 + if", { π: 3, "n!": 2, mean: 2, if: 1 }).value).toBe(11);
});

test("only quantities and numbers are variables", () => {
  for (const x of ["1 m", undefined, 1n, qArray([1], "m")])
    expect(failure(() => calc("2 * x", { x })).message).toContain("'x' must be a quantity or a number");
  expect(failure(() => calc(5)).errorType).toBe("invalid_value");
  expect(failure(() => calc("x", null)).errorType).toBe("invalid_value");
});

test("uncertainty goes through, in a computed power too", () => {
  const [x, n] = [q(2, "1").withUncertainty(0.1), q(3, "1").withUncertainty(0.2)];
  expect(calc("x - x", { x }).uncertainty).toBe(0);
  expectClose(calc("x^n", { x, n }).uncertainty, Math.hypot(3 * 4 * 0.1, 8 * Math.LN2 * 0.2));
});

test("units in square brackets are those of the graph, and of the variables' graphs", () => {
  const money = defaultGraph.withPackage(
    definePackage({ name: "money", dimensions: ["currency"], units: [{ name: "USD", dimension: "currency" }] }),
  );
  expect(calc("price * 2 [m] + 1 [USD]", { price: money.q(3, "USD/m") }).in("USD")).toBe(7);
  expect(money.calc("2 * 3 [USD]").in("USD")).toBe(6);
  expect(failure(() => calc("2 * 3 [USD]")).errorType).toBe("unknown_unit");
  expect(failure(() => createGraph(siUnits).calc("1 [ft]")).errorType).toBe("unknown_unit");
});
