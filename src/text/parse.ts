import type { UnitLike } from "../../types/argument.js";
import { joinUnit } from "../display/format.js";
import { attempt, type ConversionError, expectText, fail, show } from "../errors/error.js";
import { Measure } from "../quantity/measure.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import type { Context, Settings } from "./context.js";
import { readAsExpected, readAsWritten } from "./intent.js";
import { readAsTorque } from "./torque.js";
import { readISODuration } from "./iso-duration.js";
import { numberStyleOf } from "./locale.js";
import { isMixed } from "./mixed.js";
import { comparedSides } from "./pairs.js";
import { readSide } from "./quantity-text.js";
import { tidy, withoutFullStops } from "./tidy.js";
import { withVariantsJoined } from "./variants.js";

/** Options of `parse`. */
export interface ParseOptions {
  /** A language tag, such as `"de-DE"`, that says how numbers are written: their digits, marks and exponent sign. */
  readonly locale?: string | undefined;
  /** A unit of the dimension that the text must have. It settles text such as "20 C" and "8 oz". */
  readonly expect?: UnitLike | undefined;
  /** The unit of a number that is written without one. */
  readonly defaultUnit?: UnitLike | undefined;
}

/** What `safeParse` returns. */
export type ParseResult<Q> =
  { readonly ok: true; readonly value: Q } | { readonly ok: false; readonly error: ConversionError };

/** Checks the units of the options. The text is then read with the words of their graphs too. */
export function settingsOf(registry: Registry, { locale, expect, defaultUnit }: RawOptions): Settings {
  const expected = expect === undefined ? undefined : registry.own(expect);
  const joined = expected?.registry ?? registry;
  const bare = defaultUnit === undefined ? undefined : joined.own(defaultUnit);
  if (expected) bare?.into(expected);
  return { registry: bare?.registry ?? joined, locale, expected, defaultUnit: bare };
}

/** `ParseOptions` as they arrive at run time. */
export type RawOptions = Pick<ParseOptions, "locale"> & { readonly expect?: unknown; readonly defaultUnit?: unknown };

/** The number 90 is 5157°, and 45 is 4500 %. So a bare number will do only for a unit whose size is 1. */
function unitOfBareNumber(text: string, { registry, expected, defaultUnit }: Settings): UnitValue {
  const one = registry.unit("1");
  if (defaultUnit || !expected) return defaultUnit ?? one;
  const { dim } = expected;
  if (dim.isNumber && new Measure(1, one).in(expected) === 1) return one;
  const message = `${show(text)} has no unit: write one, as in ${show(joinUnit(text, `${expected}`))}`;
  return fail(dim.isNumber ? "ambiguous_unit" : "dimension_mismatch", message, { expected: dim.name });
}

/** The most characters that quantity text may have. */
export const MAX_LENGTH = 1000;

function contextOf(text: string, settings: Settings, separators?: Context["separators"]): Context {
  return { ...settings, separators, unitOfBareNumber: () => unitOfBareNumber(text, settings) };
}

/**
 * Reads text in any of its forms. The result has the dimension expected, but may be of another kind.
 *
 * 1. The text is tidied: its characters, a locale's digits, full stops, and variants in brackets.
 * 2. quantity-text.ts reads it to the letter, and unit-text.ts each unit in it. Ranges and pairs are refused there.
 * 3. doubts.ts judges the result.
 * 4. Where that is in doubt, or is not what was expected, intent.ts tries other wordings.
 */
export function readText(input: string, settings: Settings): Measure {
  if (input.length > MAX_LENGTH) fail("limit_exceeded", `Quantity text is limited to ${MAX_LENGTH} characters`);
  const { registry, locale, expected } = settings;
  const style = locale === undefined ? undefined : numberStyleOf(locale, tidy);
  const tidied = style ? style.toLatin(tidy(input)) : tidy(input);
  const duration = readISODuration(registry, tidied);
  if (duration && expected) duration.unit.expectLike(expected);
  if (duration) return duration;

  const text = withVariantsJoined(withoutFullStops(tidied, registry.vocabulary), registry.vocabulary);
  const context = contextOf(text, settings, style);
  if (!expected) return readAsWritten(text, context);
  return readAsTorque(text, expected, context) ?? readAsExpected(text, expected, context);
}

/** What nearly all machine-written text looks like. */
const PLAIN = /^-?\d{1,17}(?:\.\d{1,20})? [A-Za-z]/;
/** Text that is a unit whatever number it follows. In "5 x10^3" and "5 ft6", digits carry on the number. */
const ONLY_A_UNIT = /^(?!x10|ft[5-9])[A-Za-z][\w^*/()·²³]*$/;

/** Plain text with a unit that has been met before takes one lookup: see "parse, measurand" in `npm run bench`. */
function readWithoutOptions(registry: Registry, text: string): Measure {
  if (!PLAIN.test(text)) return readText(text, { registry });
  const space = text.indexOf(" ");
  const unitText = text.slice(space + 1);
  const known = registry.byQuantityText.get(unitText);
  if (known) return new Measure(Number(text.slice(0, space)), known);
  const result = readText(text, { registry });
  // Whether "g/7oz" is a unit or a second amount depends on the number before it.
  const sides = (): unknown[] => comparedSides(text, (side) => readSide(side, contextOf(side, { registry })));
  if (ONLY_A_UNIT.test(unitText) && !isMixed(registry, unitText) && sides().length === 0)
    registry.byQuantityText.set(unitText, result.unit, registry.budget);
  return result;
}

/** `value.as(expected)`, except that 20 °C stays as it was typed where kelvins are expected. */
function asExpected(value: Measure, expected: UnitValue): Measure {
  const checked = value.as(expected);
  return value.kind === "point" && expected.dim.name === "temperature" ? value : checked;
}

/** `parse`, for the graph of `registry`. */
export function parseQuantity(registry: Registry, input: unknown, options?: RawOptions): Measure {
  const text = expectText(input);
  if (options?.locale === undefined && options?.expect === undefined && options?.defaultUnit === undefined)
    return readWithoutOptions(registry, text);
  const settings = settingsOf(registry, options);
  const value = readText(text, settings);
  return settings.expected ? asExpected(value, settings.expected) : value;
}

/** The result of `action`, or its error, as `safeParse` gives them. */
export function safely<Q>(action: () => Q): ParseResult<Q> {
  return attempt(
    () => ({ ok: true, value: action() }),
    (error) => ({ ok: false, error }),
  );
}
