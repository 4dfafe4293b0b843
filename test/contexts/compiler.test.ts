import fc from "fast-check";
import { q } from "measurand";
import { context, massEnergy, natural, reciprocal, spectral, thermal } from "measurand/contexts";
import { expect, test } from "vitest";
import { editor } from "../../scripts/editor.mjs";
import { failure, outcome } from "../support/errors.ts";

const LAWS = { massEnergy, natural, reciprocal, spectral, thermal };
const FACTS = ["kg/L", "MJ/kg", "g/mol", "Eq/mol", "m^2", "V/Hz^(1/2)", "MB/s", "dB/km", "K"];
const UNITS = "kg L J mol mEq/L m 1/m s m/s^2 K kg^2 m^(1/2) B dB 1 V W g/L".split(" ");

test("the compiler refuses just the targets that the run time cannot reach", () => {
  const unit = fc.constantFrom(...UNITS);
  const facts = fc.uniqueArray(fc.constantFrom(...FACTS, ...Object.keys(LAWS)), { minLength: 2, maxLength: 6 });
  const cases = fc
    .sample(fc.tuple(facts, unit, unit), { seed: 24, numRuns: 150 })
    .map(([names, from, to]) => ({
      code: `context(${names.map((name) => (name in LAWS ? name : `q(2, "${name}")`))}).in(q(1, "${from}"), "${to}")`,
      error: outcome(() => context(...names.map((name) => LAWS[name] ?? q(2, name))).in(q(1, from), to)).errorType,
    }))
    // Only the run time sees whether the numbers of the facts agree.
    .filter(({ error }) => error !== "invalid_value");
  const header = `import { q } from "measurand";\nimport { context, ${Object.keys(LAWS)} } from "measurand/contexts";`;
  const results = editor().evaluate(
    header,
    cases.map(({ code }) => code),
  );
  const unreachable = cases.filter(({ error }) => error === "dimension_mismatch");
  expect(cases.filter((_, i) => results[i].error)).toEqual(unreachable);
  expect(Math.min(unreachable.length, cases.length - unreachable.length)).toBeGreaterThan(25);
});

test("the ordinary error names inv() or context(), in the editor as at run time", () => {
  const ways = [
    ["mpg", "L/100km", "inv()"],
    ["km/h", "min/km", "inv()"],
    ["ohm", "S", "inv()"],
    ["L/min", "t/h", "context()"],
    ["mg/dL", "mmol/L", "context()"],
    ["mol", "L", "context()"],
    ["mEq/L", "mg/dL", "context()"],
    ["m/s", "m", undefined],
    ["N", "kg", undefined],
    ["cup", "oz", undefined],
  ];
  const results = editor().evaluate(
    'import { q } from "measurand";',
    ways.map(([from, to]) => `q(1, "${from}").in("${to}")`),
  );
  const wayIn = ({ message }) => /(inv|context)\(\)/.exec(message)?.[0];
  const expected = ways.map(([, , way]) => way);
  expect(results.map(({ error }) => wayIn(error))).toEqual(expected);
  expect(ways.map(([from, to]) => wayIn(failure(() => q(1, from).in(to))))).toEqual(expected);
});
