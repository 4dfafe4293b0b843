import { givenOptions, notationFor, type NumberOptions, setsDigits } from "../display/digits.js";
import type { FormatOptions } from "../display/format.js";
import { roundedSize, type UncertaintyOptions } from "../display/numbers.js";
import { fail, show } from "../errors/error.js";
import { asMeasure, Measure } from "../quantity/measure.js";
import type { AnyQuantity } from "../quantity/types.js";
import { partsOf, readUsage, select, type Selection } from "./choose.js";
import type { PreferredOptions } from "./preferred.js";
import { readerOf } from "./reader.js";
import { inWords } from "./words.js";

/** Options of `localize`: those of `preferred`, and those of `format` for the number. */
export interface LocalizeOptions extends PreferredOptions, Omit<FormatOptions, "style" | "locale" | "best"> {
  /** `5 ft, 3 in` (the default), `5 feet, 3 inches` or `5′ 3″`. */
  readonly unitDisplay?: "short" | "long" | "narrow" | undefined;
}

const UNIT_DISPLAYS = ["short", "long", "narrow"];

/** A conversion gives digits that nobody measured: 6.21 mi and 154.3 lb are enough. */
const EVERYDAY_DIGITS: NumberOptions = {
  maximumSignificantDigits: 3,
  maximumFractionDigits: 1,
  roundingPriority: "morePrecision",
};

function digitsFor(
  { value, uncertainty, kind, unit }: Measure,
  options: NumberOptions & UncertaintyOptions,
): NumberOptions {
  if (setsDigits(options) || (uncertainty && options.uncertaintyDigits)) return options;
  // The zero of a temperature scale is arbitrary, so a reading near it deserves no more decimals than any other.
  if (kind === "point" && unit.dim.formula === "Θ")
    return { signDisplay: "negative", ...options, maximumFractionDigits: 1 };
  return { ...options, ...EVERYDAY_DIGITS, notation: notationFor(value) };
}

/** The size of a finite part once it is written. */
const shownSize = (part: Measure, options: NumberOptions): number =>
  roundedSize(part.value, part.uncertainty, digitsFor(part, options));

/** By what factor rounding makes the value larger: 999.96 m, shown as 1,000 m, is better as 1 km. */
function growthOf(selection: Selection, options: NumberOptions): number {
  const size = Math.abs(selection.total.value);
  if (size === 0 || !Number.isFinite(size)) return 1;
  const last = partsOf(selection).at(-1)!;
  return 1 + Math.max(0, shownSize(last, options) - Math.abs(last.value)) / size;
}

/** The parts of a value in mixed units. A last part that would be written as a whole one of the unit before is carried. */
function carriedParts(selection: Selection, options: NumberOptions): Measure[] {
  const parts = partsOf(selection);
  const last = parts.at(-1)!;
  const full = new Measure(1, parts.at(-2)!.unit).in(last.unit);
  if (shownSize(last, options) < full) return parts;
  const shortfall = new Measure(Math.sign(last.value) * full - last.value, last.unit);
  return partsOf({ ...selection, total: selection.total.add(shortfall) });
}

function inMixedUnits(selection: Selection, options: LocalizeOptions): string {
  const { locale, numberingSystem, useGrouping, unitDisplay = "short", signDisplay = "auto" } = options;
  const parts = carriedParts(selection, options);
  const last = parts.at(-1)!;
  const isZero = parts.every((part) => part === last || part.value === 0) && shownSize(last, options) === 0;
  const sign = selection.total.value < 0 ? -1 : 1;
  const texts = parts.map((part, i) => {
    const id = selection.ids[i];
    if (part === last) return inWords(part, id, { ...digitsFor(part, options), signDisplay: "never" });
    const whole: NumberOptions = { locale, numberingSystem, useGrouping, unitDisplay, signDisplay: "never" };
    if (i > 0) return inWords(part, id, whole);
    // One sign stands for the whole, even before a first part that is zero: -0 ft, 4 in.
    const signed = new Measure(sign * Math.abs(part.value), part.unit);
    return inWords(signed, id, { ...whole, signDisplay: isZero ? signDisplay : signOfNonZero(signDisplay) });
  });
  return new Intl.ListFormat(locale, { type: "unit", style: unitDisplay }).format(texts);
}

/** The same choice of sign, without its exception for zero. */
function signOfNonZero(signDisplay: NumberOptions["signDisplay"]): NumberOptions["signDisplay"] {
  if (signDisplay === "exceptZero") return "always";
  return signDisplay === "negative" ? "auto" : signDisplay;
}

/**
 * Text for a reader: the value in their units, as `preferred` gives it, and in their language.
 *
 * ```ts
 * import { q } from "measurand";
 * import { localize } from "measurand/locale";
 *
 * localize(q(25, "m/s"), { locale: "de", unitDisplay: "long" }); // => "90 Kilometer pro Stunde"
 * ```
 */
export function localize(x: AnyQuantity, given?: LocalizeOptions): string {
  const options = givenOptions(given ?? {});
  if (!UNIT_DISPLAYS.includes(options.unitDisplay ?? "short"))
    fail("invalid_value", `Unknown unitDisplay ${show(options.unitDisplay)}: use short, long or narrow`);
  if ("style" in options) fail("invalid_value", "localize() has no style: use unitDisplay");
  const [value, reader, usage] = [asMeasure(x), readerOf(options), readUsage(options.usage)];
  const selection = select(value, reader, usage, growthOf(select(value, reader, usage), options));
  const { total, units, ids } = selection;
  return units.length > 1 ? inMixedUnits(selection, options) : inWords(total, ids[0], digitsFor(total, options));
}
