import { q, unit } from "measurand";
import { expect, test } from "vitest";
import { tryTypos } from "../../bench/typos.mjs";
import { failure } from "../support/errors.ts";

test.each([
  ["kilgoram/s", "kilogram/s"],
  ["kilgoram/secnod", "kilogram/second"],
  ["Kg", "kg"],
  ["KWH", "kWh"],
  ["Kg m-2", "kg m-2"],
  ["metr2", "meter2"],
  ["delta_degc", "delta_degC"],
  ["kgs", "kg"],
  ["farenheit", "fahrenheit"],
])("%s is mended to %s", (text, fix) => {
  expect(failure(() => unit(text)).likelyFix).toBe(fix);
});

test.each([
  "xyzzyq",
  "mbarg",
  "mwh",
  "kgm",
  "GBps",
  "Nl",
  "gm",
  "G/L",
  "UK",
  "Ns",
  "mAs",
  "slpm",
  "kilgoram/xyzzyq",
  "kilgoram/(s",
  "ton",
])("%s gets no fix", (text) => {
  expect(failure(() => unit(text)).likelyFix).toBeUndefined();
});

test("where there is a choice, the hints have it", () => {
  expect(failure(() => unit("mwh")).hints).toEqual(
    expect.arrayContaining(["Did you mean 'mWh'?", "Did you mean 'MWh'?"]),
  );
  expect(failure(() => unit("kgm")).hints).toContain("Did you mean 'kg·m'?");
});

test("an error's JSON", () => {
  expect(JSON.parse(JSON.stringify(failure(() => unit("s*kilgoram"))))).toEqual({
    error: "Unknown unit 'kilgoram': did you mean 'kilogram'?",
    error_type: "unknown_unit",
    likely_fix: "s*kilogram",
    hints: expect.any(Array),
    got: "kilgoram",
    position: 2,
  });
});

test("of one-edit typos, 85% get the right fix and under 1% a wrong one", () => {
  const { typos, right, wrong } = tryTypos(4);
  expect(right / typos).toBeGreaterThanOrEqual(0.85);
  expect(wrong / typos).toBeLessThan(0.01);
});

test.each([
  ["cup", "oz", "'fl_oz' for 'oz'"],
  ["ft*lb", "N*m", "'lbf' for 'lb'"],
  ["C", "degF", "'°C' for 'C'"],
  ["Da", "kg/mol", "'g/mol' for 'Da'"],
])("a mismatch of %s and %s names the confusion", (from, to, words) => {
  expect(failure(() => q(1, from).in(to)).message).toContain(words);
});
