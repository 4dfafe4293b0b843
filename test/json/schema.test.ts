import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import { q, quantitySchema } from "measurand";
import { expect, test } from "vitest";
import { errorType } from "../support/errors.ts";

const check = (unit, input, options) => quantitySchema(unit, options)["~standard"].validate(input);

test.each([
  ["deg", "90"],
  ["%", "45"],
  ["%", "45 ± 1"],
  ["dozen", "2"],
  ["m", "5"],
  ["m", "NaN m"],
  ["m", "-Infinity m"],
  ["m", "∞ m"],
  ["m", "5 ± Infinity m"],
  ["1", "NaN"],
])("a field in %s refuses %j", (unit, text) => {
  expect(check(unit, text)).toEqual({ issues: [{ message: expect.stringMatching(/has no unit|finite/) }] });
});

test.each([
  ["1", "0.5", undefined, "0.5"],
  ["rad", "2", undefined, "2 rad"],
  ["%", "45", { defaultUnit: "%" }, "45 %"],
  ["m", "1,5", { defaultUnit: "cm", locale: "de" }, "1.5 cm"],
  ["psig", 32, { defaultUnit: "psig" }, "32 psig"],
  ["degC", "98.6 F", undefined, "98.6 °F"],
  ["K", "20 C", undefined, "293.15 K"],
  ["m", { value: "NaN", unit: "m" }, undefined, "NaN m"],
])("a field in %s takes %j", (unit, input, options, result) => {
  expect(String(check(unit, input, options).value)).toBe(result);
});

test("a default unit of another dimension is refused when the schema is made", () => {
  expect(errorType(() => quantitySchema("m", { defaultUnit: "kg" }))).toBe("dimension_mismatch");
});

test.each([
  ["draft-07", Ajv],
  ["draft-2020-12", Ajv2020],
])("the JSON Schemas for %s fit what goes in and what comes out", (target, Validator) => {
  const { jsonSchema } = quantitySchema("K")["~standard"];
  const [input, output] = [jsonSchema.input, jsonSchema.output].map((side) =>
    new Validator().compile(side({ target })),
  );
  const stored = [q(1, "K").withUncertainty(0.1), q(NaN, "K"), q(5, "delta_degC").to("K")].map((x) => x.toJSON());
  expect(["3 K", ...stored].map((each) => input(each))).toEqual([true, true, true, true]);
  expect(stored.map((each) => output(each))).toEqual([true, true, true]);
  expect([input(3), input({ value: 3 }), input({ value: "3", unit: "K" }), output("3 K")]).toEqual(
    Array(4).fill(false),
  );
});

test("an unknown target is refused", () => {
  const { jsonSchema } = quantitySchema("m")["~standard"];
  for (const side of [jsonSchema.input, jsonSchema.output])
    expect(errorType(() => side({ target: "draft-03" }))).toBe("invalid_value");
});
