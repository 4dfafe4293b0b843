// One number and its unit in the reader's language.
import { exactOptions, type NumberOptions, partsOf, textOf } from "../display/digits.js";
import { joinUnit, withLongUnit } from "../display/format.js";
import { PLAIN_TEXT, type UncertaintyOptions, writeNumbers } from "../display/numbers.js";
import type { Measure } from "../quantity/measure.js";
import { printLegibly } from "../syntax/legible.js";
import { unmistakable } from "../syntax/local-sizes.js";
import type { Respell } from "../syntax/print.js";
import { sameFactor } from "../syntax/product.js";
import type { UnitValue } from "../unit/unit.js";

let intlUnits: ReadonlySet<string> | undefined;

/** Intl names its simple units, and any one of them per another. Of a percent per another it writes only the percent. */
function isIntlUnit(id: string): boolean {
  const known = (intlUnits ??= new Set(Intl.supportedValuesOf("unit")));
  const halves = id.split("-per-");
  return halves.length <= 2 && !id.startsWith("percent-per-") && halves.every((half) => known.has(half));
}

/** The identifier that a unit would have in Intl, if it has such a form: MB/s → "megabyte-per-second". */
function idOf({ factors }: UnitValue): string | undefined {
  const sorted = [...factors].sort((a, b) => b.exponent - a.exponent);
  const exponents = sorted.map(({ exponent }) => exponent).join();
  if (exponents !== "1" && exponents !== "1,-1") return undefined;
  return sorted.map(({ scale = "", unit }) => scale + unit.replaceAll("_", "-")).join("-per-");
}

const isNumeric = ({ type }: Intl.NumberFormatPart): boolean => type !== "unit" && type !== "literal";

/** An underscore is for programs: imp_gal is shown as "imperial gallons". */
function withOurUnit(numbers: string, unit: UnitValue, locale: NumberOptions["locale"]): string {
  const respell: Respell = (spelling, factor) => unmistakable(spelling, factor, locale);
  const symbol = printLegibly(unit, "unicode", respell);
  return symbol.includes("_") ? withLongUnit(numbers, unit, respell) : joinUnit(numbers, symbol);
}

/** Whether Intl writes `unit` with our symbol for another size, as in the Somali "km/s" for km/h. */
function hasSymbolOfOtherSize(parts: readonly Intl.NumberFormatPart[], { product, registry }: UnitValue): boolean {
  const words = parts.find(({ type }) => type === "unit")?.value.split(/[./]/) ?? [];
  const ours = words.flatMap((word) => registry.vocabulary.lookup(word) ?? []);
  return ours.some((factor) => {
    const alike = product.filter(({ atom }) => atom.dim.formula === factor.atom.dim.formula);
    return alike.length > 0 && !alike.some((term) => sameFactor(term, factor));
  });
}

/** Writes `x` with Intl's name for its unit, or with our symbol. `cldrId` names the unit, if CLDR chose it. */
export function inWords(x: Measure, cldrId: string | undefined, options: NumberOptions & UncertaintyOptions): string {
  const numbers = writeNumbers(x.value, x.uncertainty, options, PLAIN_TEXT);
  const withSymbol = withOurUnit(numbers, x.unit, options.locale);
  const id = cldrId ?? idOf(x.unit);
  // Intl's degrees are readings: a rise of 9 °F must not look like one.
  const isTemperatureStep = x.unit.isDifference && x.unit.dim.formula === "Θ";
  if (id === undefined || isTemperatureStep || !isIntlUnit(id)) return withSymbol;
  const asUnit: NumberOptions = { ...exactOptions(x.value, options), style: "unit", unit: id };
  const asked = partsOf(x.value, asUnit);
  const parts = hasSymbolOfOtherSize(asked, x.unit) ? partsOf(x.value, { ...asUnit, unitDisplay: "long" }) : asked;
  if (!x.uncertainty) return textOf(parts);
  // Intl takes one number, so both go in its place. In Arabic, "two meters" is one word, and has no such place.
  const [first, last] = [parts.findIndex(isNumeric), parts.findLastIndex(isNumeric)];
  return first < 0 ? withSymbol : textOf(parts.slice(0, first)) + numbers + textOf(parts.slice(last + 1));
}
