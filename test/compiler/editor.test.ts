import { expect, test } from "vitest";
import { editor } from "../../scripts/editor.mjs";

const { errors, hover, completions } = editor();
const HEADER = `import { calc, converter, defaultGraph, definePackage, parse, q, qArray, sin, sum, unit } from "measurand";
import { formula, type Dimension, type Quantity } from "measurand";
import { add, si } from "measurand/si";
const money = defaultGraph.withPackage(definePackage({ name: "money", dimensions: ["currency"], units: [{ name: "USD", dimension: "currency" }] }));
`;

test.each([
  ['q(1, "m").add(«q(1, "s")»)', /Quantity<Time>.*Quantity<Length>/],
  ['q(1, "m").lt(«q(1, "kg")»)', /Mass.*Length/],
  ['q(1, "m/s").in(«"kg"»)', /'kg' is mass, not velocity/],
  ['q(60, "rpm").to(«"Hz"»)', /'Hz' is frequency, not angular velocity.*q\(1, 'rev'\) for hertz.*q\(1, 'rad'\)/, 220],
  ['converter("m", «"s"»)', /'s' is time, not length/],
  ['money.q(1, "USD").in(«"m"»)', /'m' is length, not currency/],
  ['q(1, «"kilgoram"»)', /Unknown unit 'kilgoram'/],
  ['q(1, «"Kg"»)', /did you mean 'kg'/],
  ['q(1, «"KWH"»)', /did you mean 'kWh'/],
  ['q(1, «"mpa/s"»)', /similar: '[mM]Pa'/, 200],
  ['q(1, «"m/kgs"»)', /did you mean 'kg'/],
  ['q(1, «"kg*m/se"»)', /Unknown unit 'se'/],
  ['q(1, «"J/kg K"»)', /add brackets/],
  ['q(1, "degC").add(«q(1, "degC")»)', /Two readings do not add/],
  ['«q(1, "degC")».mul(2)', /first convert/, 170],
  ['q(1, "J/K").mul(«q(1, "degC")»)', /first convert/],
  ['q(1, "dBm").add(«q(1, "dBm")»)', /powerSum/],
  ['parse("1 m").mul(«q(1, "degC")»)', /first convert/],
  ['q(1, "m").mul(«"2"»)', /string.*number/],
  ['q(1, "cup").in(«"oz"»)', /did you mean 'fl_oz' for 'oz'/],
  ['q(1, «"GBps"»)', /Unknown unit 'GBps'(?!: did you mean)/],
  ['q(1, «"gm"»)', /Unknown unit 'gm'(?!: did you mean)/],
  ['q(1, «"Ns"»)', /Unknown unit 'Ns'(?!: did you mean 'N')/],
  ['calc(«"x^2 + x * t"», { x: q(1, "m"), t: q(1, "m/s") })', /'x \* t' is kinematic viscosity, not area/],
  ['<D extends Dimension>(x: Quantity<D>) => calc(«"x * x"», { x })', /'x' has a generic dimension/],
  ['calc(«"2 * y"», { x: 1 })', /Unknown variable 'y'/],
  ['calc(«"2 * x"», { x: si(1, "m") })', /'x' is an SI value/],
  ['sin(«q(1, "m")»)', /Length.*Angle/],
  ['sum(«[q(1, "m"), q(1, "s")]»)', /Length.*Time.*one dimension/],
  ['add(si(1, "m"), «si(1, "s")»)', /SI<Time>.*SI<Length>/],
  ['qArray([1], "m").add(«qArray([1], "s")»)', /Time.*Length/],
])("%s has one short error, where it is marked", (marked, words, limit = 160) => {
  const [error, ...others] = errors(HEADER + marked.replace(/[«»]/g, ""));
  const [firstLine] = error.message.split("\n");
  expect([error.squiggle, others]).toEqual([/«(.*)»/.exec(marked)[1], []]);
  expect(firstLine).toMatch(words);
  expect(firstLine.length).toBeLessThan(limit);
});

test.each([
  ['q(1, "m").div(q(1, "s"))', "Quantity<Velocity>"],
  ['q(1, "kg*m/s^2").to("lbf").best()', "Quantity<Force>"],
  ['q(1, "m").mul(q(1, "s"))', "Quantity<[T: 1, L: 1, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0]>"],
  ['q(1, "Hz").sqrt()', 'Quantity<[T: "-1/2", L: 0, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0]>'],
  ['q(1, "degC")', "Point<Temperature>"],
  ['q(1, "dBm").sub(q(1, "dBm"))', "Quantity<Gain>"],
  ['parse("1 m").mul(2)', "AnyQuantity"],
  ['q(1, unit("km").div(unit("h")))', "Quantity<Velocity>"],
  ['sum([q(1, "m")]).unit', "Unit<Length>"],
  ['si(1, "N")', "SI<Force>"],
  ['qArray([1], "m").pow(2)', "QuantityArray<Area>"],
])("%s is shown as %s", (expression, shown) => {
  expect(hover(`${HEADER}const ‸x = ${expression};`)).toBe(`const x: ${shown}`);
});

test.each([
  ['q(1, "‸")', ["m", "km", "psi", "degC"], ["USD", "(ambiguous)ton"]],
  ['q(1, "kg*m/s‸', ["kg*m/s", "kg*m/second", "kg*m/slug"], ["kg*m/h"]],
  ['q(1, "kg*‸")', ["kg*m", "kg*km"], []],
  ['q(1, "W/(m*ke‸")', ["W/(m*kelvin"], []],
  ['q(1, "m/s").to("‸', ["km/h", "mph", "knot"], ["m", "kg"]],
  ['q(1, "degC").in("‸")', ["K", "degF"], ["J"]],
  ['converter("m", "‸")', ["ft", "km"], ["s"]],
  ['q(1, "m").to("‸")', ["ft", "km"], ["Expected a unit at the end"]],
  ['money.q(1, "USD").to("‸")', ["USD", "USDs"], ["m"]],
  ['calc("‸", { mass: 1, speed: 2 })', ["mass", "speed"], []],
  ['calc("0.5 * mass * ‸", { mass: 1, speed: 2 })', ["0.5 * mass * speed", "0.5 * mass * sqrt("], []],
  ['calc("mass * sp‸", { mass: 1, speed: 2 })', ["mass * speed"], ["mass * mass", "Unknown variable 'sp'"]],
  ['formula("x / t", { x: "m", t: "s" }, "‸")', ["km/h", "knot"], ["kg"]],
  ['parse("", { expect: "‸" })', ["km", "psi"], []],
  ['money.q(1, "kg/U‸")', ["kg/USD"], []],
])("%s completes", (line, offered, left) => {
  const names = completions(HEADER + line);
  expect(names).toEqual(expect.arrayContaining(offered));
  expect(names.filter((name) => left.includes(name))).toEqual([]);
});

test("without strict, dimensions and unit strings are checked as before", () => {
  const expressions = [
    'q(1, "kg*m/s^2").mul(q(1, "√Hz").pow(2))',
    'q(1, "kg m-2 s-1")',
    'q(1, "(m/s)^2")',
    'money.q(1, "USD/h")',
    'q(1, "m").add(q(1, "s"))',
    'q(1, "m").in("kg")',
    'q(1, "J/kg K")',
    'q(1, "degC").mul(2)',
    'add(si(1, "m"), si(1, "s"))',
  ];
  const verdicts = (strict) =>
    editor({ strict })
      .evaluate(HEADER, expressions)
      .map(({ error, tuple }) => error?.code ?? tuple);
  expect(verdicts(false)).toEqual(verdicts(true));
  expect(verdicts(false).map(Array.isArray)).toEqual([true, true, true, true, false, false, false, false, false]);
});
