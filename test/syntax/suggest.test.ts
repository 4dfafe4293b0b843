import { unit } from "measurand";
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
])("%s is mended to %s", (text, fix) => {
  expect(failure(() => unit(text)).likelyFix).toBe(fix);
});

test.each(["xyzzyq", "mbarg", "mwh", "kgm", "kilgoram/xyzzyq", "kilgoram/(s", "ton"])("%s gets no fix", (text) => {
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
