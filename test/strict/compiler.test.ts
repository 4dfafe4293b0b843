import { calc, q } from "measurand/strict";
import { expect, test } from "vitest";
import { editor } from "../../scripts/editor.mjs";
import { outcome } from "../support/errors.ts";

const VARIABLES = { f: "Hz", t: "ms", r: "m", T: "Nm", P: "kW", Q: "kvar", a: "deg" };
const values = Object.fromEntries(Object.entries(VARIABLES).map(([name, unit]) => [name, q(2, unit)]));
const HEADER = `import { calc, q } from "measurand/strict";
const values = { ${Object.entries(VARIABLES).map(([name, unit]) => `${name}: q(2, "${unit}")`)} };`;

const compiled = (codes) =>
  editor()
    .evaluate(HEADER, codes)
    .map(({ error }) => error?.message);
const messageOf = (action) => outcome(action).message;

test("the compiler and the run time refuse the same conversions, and a change of kind in the same words", () => {
  const units = "J Nm W var VA Gy Sv Hz Bq 1/s s rad sr % lm cd mm/rev".split(" ");
  const pairs = units.flatMap((from) => units.map((to) => [from, to]));
  const errors = compiled(pairs.map(([from, to]) => `q(1, "${from}").in("${to}")`));
  const thrown = pairs.map(([from, to]) => messageOf(() => q(1, from).in(to)));
  expect(errors.map(Boolean)).toEqual(thrown.map(Boolean));
  const ofKinds = thrown.flatMap((message, i) => (/divide/.test(message) ? [[errors[i], message]] : []));
  expect(ofKinds.length).toBeGreaterThan(20);
  for (const [error, message] of ofKinds) expect(error).toContain(message);
});

const HABITS = [
  "sin(2 * pi * f * t)",
  "f * t * π * 2",
  "2 * f * pi",
  "-2.0 * pi * f",
  "f / (2 * pi)",
  "f / 2 / pi",
  "2 * pi * f * T / 60",
  "f * T * (2 * pi)",
  "4 * pi^2 * f^2",
  "(2 * pi)^2 * f^2",
  "P + 2 * pi * f * T",
  "2 * pi * (f + f)",
  "2 * pi * asin(0.5)",
];
const RIGHT = [
  "sin(f * t)",
  "2 * pi * r",
  "2 * pi * r * sin(a)",
  "pi * r * f / 1 [rev]",
  "pi / 2 * 1 [rad]",
  "4 * pi * 1 [sr]",
  "a * sqrt(2 * pi)",
  "(2 + 1) * pi * a",
  "(2 * r + r) * pi * a",
  "max(2 * r, r) * pi * a",
  "pi * r^2 * f",
  "2 [m] * pi * f",
  "20 * pi * f",
  "atan2(r, r) + acos(0) + a",
];

test("a formula refuses 2π beside an angle, in the editor as at run time, and nothing else", () => {
  const texts = [...HABITS, ...RIGHT];
  const errors = compiled(texts.map((text) => `calc("${text}", values)`));
  for (const [i, text] of texts.entries()) {
    const message = messageOf(() => calc(text, values));
    if (RIGHT.includes(text)) expect([errors[i], message], text).toEqual([undefined, undefined]);
    else expect([errors[i], message], text).toEqual([expect.stringContaining(message), expect.stringContaining("2π")]);
  }
});

test("a formula names the kinds of a sum, and wants an angle for a sine", () => {
  const texts = ["P + Q", "T + P * t", "f + 1 / t", "sin(r / r)", "cos(1)", "exp(a)"];
  const errors = compiled(texts.map((text) => `calc("${text}", values)`));
  for (const [i, text] of texts.entries()) expect(errors[i]).toContain(messageOf(() => calc(text, values)));
});

test("errors are short, and say how to cross from the main entry", () => {
  const main = `(await import("measurand"))`;
  const errors = compiled([
    "values.P.add(values.Q)",
    `async () => values.a.add(${main}.q(1, "deg"))`,
    `async () => ((x: import("measurand/strict").Quantity) => x)(${main}.q(1, "m"))`,
  ]);
  expect(errors).toEqual(
    ['"reactive power"', "cross from", "crosses with"].map((text) => expect.stringContaining(text)),
  );
  for (const error of errors) expect(error.length).toBeLessThan(400);
});
