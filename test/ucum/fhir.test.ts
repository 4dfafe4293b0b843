import { defaultGraph, definePackage, q } from "measurand";
import { usingGraph } from "measurand/node";
import { fromFHIR, toFHIR, ucumUnit } from "measurand/ucum";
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

test.each(["L/L", "g/g", "m3/m3", "g/(100.g)", "mg/mg{creat}", "mL/min/mL"])("%s keeps its code", (code) => {
  const read = () => fromFHIR({ value: 0.45, system, code });
  const own = defaultGraph.withPackage(definePackage({ name: "own" }));
  for (const value of [read(), usingGraph(own, read), q(0.45, ucumUnit(code))])
    expect(toFHIR(value.withUncertainty(0.01))).toMatchObject({ value: 0.45, unit: code, code });
});

test("a code that cancels is still a plain number, and lends its code to no other", () => {
  const haematocrit = fromFHIR({ value: 0.45, system, code: "L/L" });
  expect([haematocrit.toJSON(), haematocrit.in("%")]).toEqual([{ value: 0.45, unit: "1" }, 45]);
  const others = [q(1, "1"), haematocrit.mul(q(5, "L")), haematocrit.to("%")];
  expect(others.map((value) => toFHIR(value).code)).toEqual(["1", "L", "%"]);
});

test("a reading's code with {difference} is a difference, and a level's is refused", () => {
  const inKelvins = (code) => fromFHIR({ value: 90, system, code: `${code}{difference}` }).in("K");
  expect(["Cel", "[degF]", "Cel/10"].map(inKelvins)).toEqual([90, 50, 9]);
  expect(errorType(() => fromFHIR({ value: 5, system, code: "Cel{difference}" }).in("degC"))).toBe("invalid_operation");
  expect(errorType(() => inKelvins("[pH]"))).toBe("invalid_operation");
});

test.each([1 / 3000, -1 / 300_000, 1 / 3, 1e-7 / 3, 1e25 / 3])("%d is written as a decimal of FHIR R5", (x) => {
  const { value, extension } = toFHIR(q(x, "g").withUncertainty(Math.abs(x)));
  for (const written of [value, extension[0].valueDecimal]) {
    expect(JSON.stringify(written)).toMatch(/^-?\d{1,18}(\.\d{1,17})?(e[-+]\d+)?$/);
    expect(Math.abs(Math.abs(written) - Math.abs(x))).toBeLessThan(1e-17);
  }
});

test("the values of a scaled reading share one unit, and so one graph", () => {
  const [first, second] = [370, 385].map((value) => fromFHIR({ value, system, code: "Cel/10" }));
  expect(first.unit).toBe(second.unit);
  for (let n = 11; n < 45; n++) ucumUnit(`Cel/${n}`);
  expect(ucumUnit("Cel/10")).not.toBe(first.unit);
  expect(q(400, ucumUnit("Cel/10")).sub(first).in("K")).toBe(3);
});
