import { q } from "measurand";
import { fromFHIR, toFHIR } from "measurand/ucum";
import { expect, test } from "vitest";
import { errorType, failure } from "../support/errors.ts";

const system = "http://unitsofmeasure.org";
const glucose = { value: 6.3, unit: "mmol/l", system, code: "mmol/L" };

test("a Quantity is read by its code, whatever else it says", () => {
  const extension = [null, { url: "https://example.org/method", valueString: "strip" }];
  expect(fromFHIR({ ...glucose, unit: "mg/dL", id: "a", extension }).toJSON()).toEqual({ value: 6.3, unit: "mmol/L" });
});

test.each(["<", "<=", ">=", ">", "ad", "", null])("the comparator %j is refused", (comparator) => {
  expect(failure(() => fromFHIR({ ...glucose, comparator })).message).toContain("comparator");
});

test.each([
  [{ _comparator: { extension: [] } }, "comparator"],
  [{ modifierExtension: [{ url: "https://example.org/negated" }] }, "modifierExtension"],
  [{ value: undefined }, "value"],
  [{ value: "6.3" }, "value"],
  [{ value: NaN }, "value"],
  [{ code: undefined }, "code"],
  [{ system: undefined }, "system"],
  [{ system: "http://snomed.info/sct" }, "system"],
])("%j is refused", (change, word) => {
  expect(failure(() => fromFHIR({ ...glucose, ...change }))).toMatchObject({
    errorType: "invalid_value",
    message: expect.stringContaining(word),
  });
});

test("so is what is no Quantity, or has no valid code", () => {
  for (const json of [null, "6.3 mmol/L", [glucose]]) expect(errorType(() => fromFHIR(json))).toBe("invalid_value");
  expect(failure(() => fromFHIR({ ...glucose, code: "mmHg" })).likelyFix).toBe("mm[Hg]");
});

test("a value is written in its own unit", () => {
  expect(toFHIR(q(98.6, "degF"))).toEqual({ value: 98.6, unit: "°F", system, code: "[degF]" });
  expect(toFHIR(q(5, "delta_degC"))).toEqual({ value: 5, unit: "Δ°C", system, code: "K{difference}" });
  expect(errorType(() => fromFHIR(toFHIR(q(5, "delta_degC"))).as("degC"))).toBe("invalid_operation");
});

test("an uncertainty travels in FHIR's extension for it", () => {
  const extension = [{ url: "http://hl7.org/fhir/StructureDefinition/iso21090-uncertainty", valueDecimal: 0.2 }];
  expect(toFHIR(q(6.3, "mmol/L").withUncertainty(0.2)).extension).toEqual(extension);
  expect(fromFHIR({ ...glucose, extension }).uncertainty).toBe(0.2);
  expect(errorType(() => fromFHIR({ ...glucose, extension: [{ ...extension[0], valueDecimal: -1 }] }))).toBe(
    "invalid_value",
  );
});

test("what FHIR cannot hold is refused", () => {
  for (const value of [q(NaN, "m"), q(Infinity, "m"), q(1, "m").withUncertainty(Infinity), 5])
    expect(errorType(() => toFHIR(value))).toBe("invalid_value");
  expect(errorType(() => toFHIR(q(1, "psig")))).toBe("no_conversion_path");
});
