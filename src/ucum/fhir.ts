import { fail, show } from "../errors/error.js";
import { asMeasure, Measure } from "../quantity/measure.js";
import type { AnyQuantity } from "../quantity/types.js";
import { currentRegistry } from "../unit/current.js";
import type { UnitValue } from "../unit/unit.js";
import { keptCode, withCode } from "./cancelled.js";
import { readOrSuggest } from "./suggest.js";
import { writeCode } from "./write.js";

// The Quantity type of HL7 FHIR: https://hl7.org/fhir/datatypes.html#Quantity. Every element of it is optional.

const SYSTEM = "http://unitsofmeasure.org";
/** FHIR's own extension for the standard deviation of a value. */
const UNCERTAINTY = "http://hl7.org/fhir/StructureDefinition/iso21090-uncertainty";

/** A FHIR `Quantity`, as `toFHIR` writes it. */
export interface FHIRQuantity {
  /** Present for a value with an uncertainty. */
  extension?: { url: string; valueDecimal: number }[];
  value: number;
  /** Text for people. */
  unit: string;
  system: typeof SYSTEM;
  /** The UCUM code. */
  code: string;
}

type Data = Record<string, unknown>;

const isData = (value: unknown): value is Data => typeof value === "object" && value !== null && !Array.isArray(value);

function decimalOf(what: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  return fail("invalid_value", `The ${what} of a FHIR Quantity must be a finite number, not ${show(value)}`);
}

/** FHIR R5 lets a decimal have this many digits after its point. */
const MAX_DECIMALS = 17;

/** JSON writes 1/3000 with 19 decimals. A number that it writes with an exponent never has too many. */
function writtenDecimal(what: string, value: number): number {
  const hasExponent = `${decimalOf(what, value)}`.includes("e");
  const decimals = `${value}`.split(".")[1]?.length ?? 0;
  return hasExponent || decimals <= MAX_DECIMALS ? value : Number(value.toFixed(MAX_DECIMALS));
}

/** FHIR forbids a reader to ignore these: each changes what the value means. */
function refuseModifiers({ comparator, _comparator, modifierExtension }: Data): void {
  if (comparator !== undefined || _comparator !== undefined) {
    const which = comparator === undefined ? "a comparator" : `the comparator ${show(comparator)}`;
    fail("invalid_value", `This FHIR Quantity has ${which}: it is a bound, not a value`, {
      hints: ["To read the bound itself, take the comparator out first, and keep it beside the result."],
    });
  }
  if (modifierExtension !== undefined)
    fail("invalid_value", "This FHIR Quantity has a modifierExtension, which may change its meaning");
}

function codeIn({ system, code }: Data): string {
  if (typeof code !== "string")
    fail("invalid_value", `The code of a FHIR Quantity must be text, not ${show(code)}`, {
      hints: ["'unit' is text for people, and is never read."],
    });
  if (system !== SYSTEM)
    fail("invalid_value", `The system of a FHIR Quantity must be '${SYSTEM}', not ${show(system)}`);
  return code;
}

function uncertaintyIn({ extension }: Data): number {
  const found = Array.isArray(extension) && extension.filter(isData).find(({ url }) => url === UNCERTAINTY);
  return found ? decimalOf("uncertainty", found.valueDecimal) : 0;
}

/** The unit for a code, in the current graph. */
function unitFor(code: string): UnitValue {
  const read = readOrSuggest(code);
  const unit = currentRegistry().own(read);
  return keptCode(read) && unit !== read ? withCode(unit, code) : unit;
}

/**
 * Reads a FHIR `Quantity` by its `value`, `system` and `code`, never by its display text. One with a `comparator` is
 * refused. It takes data, not text.
 *
 * ```ts
 * import { fromFHIR } from "measurand/ucum";
 *
 * fromFHIR({ value: 37, system: "http://unitsofmeasure.org", code: "Cel" }).in("degF"); // => 98.6
 * ```
 */
export function fromFHIR(json: unknown): AnyQuantity {
  if (!isData(json)) fail("invalid_value", `Expected a FHIR Quantity, not ${show(json)}`);
  refuseModifiers(json);
  const exact = new Measure(decimalOf("value", json.value), unitFor(codeIn(json)));
  return exact.withUncertainty(uncertaintyIn(json)) as never;
}

/** A value as a FHIR `Quantity`, in its own unit. NaN, an infinity and a unit without a code are refused. */
export function toFHIR(quantity: AnyQuantity): FHIRQuantity {
  const { value, unit, uncertainty } = asMeasure(quantity);
  return {
    ...(uncertainty !== 0 && {
      extension: [{ url: UNCERTAINTY, valueDecimal: writtenDecimal("uncertainty", uncertainty) }],
    }),
    value: writtenDecimal("value", value),
    unit: keptCode(unit) ?? unit.toString(),
    system: SYSTEM,
    code: writeCode(unit),
  };
}
