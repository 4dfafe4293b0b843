// Which digits of a number are shown. Intl does the rounding; these rules keep it from hiding what matters.
import { fail } from "../errors/error.js";
import { limitLanguageTags } from "./language.js";

/** The options of `Intl.NumberFormat`, with its locale. None that limits digits is `undefined`. */
export interface NumberOptions extends Intl.NumberFormatOptions {
  readonly locale?: string | readonly string[] | undefined;
}

/** The text of a number, in pieces. */
export type Parts = readonly Intl.NumberFormatPart[];

/** As many as every double holds, so the noise of arithmetic does not show. */
const DEFAULT_DIGITS = 15;

/** The most significant digits that Intl writes. */
export const MAX_DIGITS = 21;

// Between these, JavaScript itself writes a number without an exponent.
const SMALLEST_PLAIN = 1e-6;
const LARGEST_PLAIN = 1e21;

const DIGIT_OPTION = /(Integer|Fraction|Significant)Digits$|^notation$|^roundingIncrement$/;

const MOST_FORMATS = 200;
let formats: Map<string, Intl.NumberFormat> | undefined;

/** Making a format takes fifty times as long as using one. */
function formatFor(options: NumberOptions): Intl.NumberFormat {
  const key = Object.entries(options).reduce((text, [name, value]) => `${text}${name} ${typeof value} ${value};`, "");
  if (!formats || formats.size > MOST_FORMATS) formats = new Map();
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(options.locale, options));
  return formats.get(key)!;
}

/** Writes a number, which may be given as exact decimal text. */
export function partsOf(x: number | string, options: NumberOptions): Parts {
  limitLanguageTags(options.locale);
  try {
    return formatFor(options).formatToParts(x as number);
  } catch (error) {
    return fail("invalid_value", `Cannot format: ${(error as Error).message}`);
  }
}

/** The pieces as one text. */
export const textOf = (parts: Parts): string => parts.map((part) => part.value).join("");

/** The power of ten of the first digit: 1230 → 3. */
export const firstPlace = (x: number): number => Number(x.toExponential().split("e")[1]);

/** The power of ten of the last digit that is not zero: 1230 → 1. */
export const lastPlace = (x: number): number => firstPlace(x) - x.toExponential().replace(/e.*|\D/g, "").length + 1;

/** The size of a finite `x` as a reader sees it: −1234 in compact notation, "-1.2K" → 1200. */
export function shownSize(x: number, options: NumberOptions): number {
  const { notation = "standard" } = options;
  const parts = partsOf(x, { ...options, numberingSystem: "latn" });
  const digitsIn = (type: string): string => textOf(parts.filter((part) => part.type === type));
  // Some compact forms have no digits: "mille".
  const mantissa = Number(`${digitsIn("integer") || 1}.${digitsIn("fraction")}`);
  const isScaled = notation !== "standard" && mantissa !== 0;
  return isScaled ? Number(`${mantissa}e${Math.round(Math.log10(Math.abs(x) / mantissa))}`) : mantissa;
}

/** The notation for `x` when the caller names none. */
export function notationFor(x: number): "standard" | "scientific" {
  const size = Math.abs(x);
  return size !== 0 && (size < SMALLEST_PLAIN || size > LARGEST_PLAIN) ? "scientific" : "standard";
}

/** Whether the caller has said anything about digits. */
export const setsDigits = (options: NumberOptions): boolean =>
  Object.keys(options).some((key) => DIGIT_OPTION.test(key));

/** Options that round to significant digits, whatever else `options` says about rounding. */
export const significant = (options: NumberOptions, most: number, least = 1): NumberOptions => ({
  ...options,
  minimumSignificantDigits: least,
  maximumSignificantDigits: most,
  roundingPriority: "auto",
  roundingIncrement: 1,
});

/** The caller's options without those that say nothing, and with what Intl demands beside an increment. */
export function givenOptions<T extends object>(options: T): T {
  const entries = Object.entries(options).filter(
    ([key, value]) => value !== undefined && !(key === "roundingIncrement" && value === 1),
  );
  const given: NumberOptions = Object.fromEntries(entries);
  if (!given.roundingIncrement) return given as T;
  const decimals = given.maximumFractionDigits ?? given.minimumFractionDigits ?? 0;
  return { minimumFractionDigits: decimals, maximumFractionDigits: decimals, ...given } as T;
}

const defaultDigits = (x: number, options: NumberOptions): NumberOptions =>
  significant({ notation: notationFor(x), ...options }, DEFAULT_DIGITS);

/** The options for an uncertainty, which has no sign and is never rounded away. */
export function uncertaintyOptions(uncertainty: number, given: NumberOptions): NumberOptions {
  const options: NumberOptions = { ...given, signDisplay: "never" };
  if (!setsDigits(given)) return defaultDigits(uncertainty, options);
  return shownSize(uncertainty, options) === 0 ? significant(options, 1) : options;
}

/** The options for an exact value. Only a maximum that the caller gave may round it to zero. */
export function exactOptions(value: number, given: NumberOptions): NumberOptions {
  if (!setsDigits(given)) return defaultDigits(value, given);
  if (value === 0 || given.maximumFractionDigits !== undefined) return given;
  // Intl has a maximum of its own, three decimals, which may end before the first digit.
  const isLost = shownSize(value, { ...given, roundingMode: "trunc" }) === 0;
  return isLost ? defaultDigits(value, given) : given;
}

/** The options for a value. It is never rounded more coarsely than `uncertainty`, which is given as it is shown. */
export function valueOptions(value: number, uncertainty: number, given: NumberOptions): NumberOptions {
  const options = exactOptions(value, given);
  if (uncertainty === 0) return options;
  const roundingError = Math.abs(shownSize(value, options) - Math.abs(value));
  if (roundingError <= 10 ** firstPlace(uncertainty) / 2) return options;
  const needed = firstPlace(value) - lastPlace(uncertainty) + 1;
  const digits = Math.min(Math.max(needed, 1), MAX_DIGITS);
  const keepsZeros = given.minimumFractionDigits || given.minimumSignificantDigits;
  return significant(options, digits, keepsZeros ? digits : 1);
}
