import { FieldApi, FormApi } from "@tanstack/form-core";
import fc from "fast-check";
import { fromJSON, q, quantitySchema } from "measurand";
import { expect, test } from "vitest";
import { editor } from "../../scripts/editor.mjs";
import { errorType } from "../support/errors.ts";
import { fixture, readText } from "../support/files.ts";
import { holds } from "../support/numbers.ts";

test.each(JSON.parse(readText(fixture("format-1.json"))))("format 1 opens: $text", ({ stored, text }) => {
  expect(String(fromJSON(stored))).toBe(text);
  expect(fromJSON(stored).toJSON()).toEqual(stored);
});

test("JSON keeps the value and the uncertainty to the bit", () => {
  holds(
    [fc.double(), fc.double({ min: 0, noNaN: true }), fc.constantFrom("µm", "°F", "dBm", "kΩ/√Hz", "Å", "‰")],
    (value, uncertainty, text) => {
      const back = fromJSON(JSON.parse(JSON.stringify(q(value, text).withUncertainty(uncertainty))));
      expect([back.value, back.uncertainty, String(back.unit)]).toEqual([value, uncertainty, text]);
    },
  );
});

test.each(
  [
    null,
    "1 m",
    [],
    { value: 1 },
    { value: "1", unit: "m" },
    { value: 1, unit: "m", uncertainty: -1 },
    { value: 1, unit: "degC", difference: true },
    { value: 1, unit: "m", format: 2 },
  ].map((json) => [json]),
)("%j is refused", (json) => {
  expect(errorType(() => fromJSON(json))).toBe("invalid_value");
});

test("a schema takes text and JSON, and gives issues for the rest", () => {
  const { validate } = quantitySchema("K", { locale: "de-DE" })["~standard"];
  expect(["1.500 mK", { value: 20, unit: "degC" }, q(1, "degR")].map((input) => String(validate(input).value))).toEqual(
    ["1500 mK", "293.15 K", "1 °R"],
  );
  for (const input of ["3 kg", "", 3, null, undefined, {}])
    expect(validate(input)).toEqual({ issues: [{ message: expect.any(String) }] });
});

test("a schema meets the Standard Schema specification", () => {
  const program = `import type { StandardSchemaV1 } from "@standard-schema/spec";
    import { quantitySchema } from "measurand";
    const schema = quantitySchema("m") satisfies StandardSchemaV1;
    declare const ‸output: StandardSchemaV1.InferOutput<typeof schema>;`;
  const { errors, hover } = editor({ exactOptionalPropertyTypes: true });
  expect([errors(program), hover(program)]).toEqual([[], "const output: Quantity<Length>"]);
});

test("TanStack Form validates a field with a schema", () => {
  const form = new FormApi({ defaultValues: { distance: "" } });
  const field = new FieldApi({ form, name: "distance", validators: { onChange: quantitySchema("m") } });
  const unmount = [form.mount(), field.mount()];
  field.setValue("3 kg");
  expect(field.getMeta().errors).toMatchObject([{ message: expect.stringContaining("'kg' is mass, not length") }]);
  field.setValue("3 km");
  expect(field.getMeta().errors).toEqual([]);
  for (const stop of unmount) stop();
});

test.each([
  ["10*3/uL", "1/uL", 30],
  ["g0", "1", 1],
  ["W/m°K", "W/K", 1000],
])("stored %s keeps its literal meaning, which the grammar now refuses", (unit, target, expected) => {
  expect(fromJSON({ value: 1, unit }).in(target)).toBe(expected);
  expect(() => q(1, unit)).toThrow();
});
