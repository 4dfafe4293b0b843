// A value with its uncertainty, in the forms of the GUM (JCGM 100:2008), 7.2.2 and 7.2.6.
import { fail, show } from "../errors/error.js";
import {
  exactOptions,
  lastPlace,
  firstPlace,
  MAX_DIGITS,
  notationFor,
  type NumberOptions,
  type Parts,
  partsOf,
  shownSize,
  significant,
  textOf,
  uncertaintyOptions,
  valueOptions,
} from "./digits.js";

/** How an uncertainty is shown. */
export interface UncertaintyOptions {
  /** Rounds the uncertainty to this many significant digits, and ends the value at the same place. */
  readonly uncertaintyDigits?: number | undefined;
  /** `1.234 ± 0.005 m` (the default), `(1.234 ± 0.005) m` or `1.234(5) m`. */
  readonly uncertaintyStyle?: "plusminus" | "brackets" | "concise" | undefined;
}

type Options = NumberOptions & UncertaintyOptions;

/** How one kind of text writes numbers. */
export interface Notation {
  readonly write: (parts: Parts) => string;
  readonly plusMinus: string;
  /** Whether a value and its uncertainty are in brackets even in the style "plusminus". */
  readonly alwaysBrackets?: boolean;
}

/** Text as Intl writes it. */
export const PLAIN_TEXT: Notation = { write: textOf, plusMinus: " ± " };

/** A value and its uncertainty as whole numbers of one decimal place: 1.234 ± 0.005 is "1234", "5" and −3. */
interface Aligned {
  readonly value: string;
  readonly uncertainty: string;
  readonly place: number;
}

const STYLES = ["plusminus", "brackets", "concise"];

/** The most decimals that every version of Intl writes. */
const MAX_DECIMALS = 20;

function checkOptions({ uncertaintyDigits: digits = 1, uncertaintyStyle: style = "plusminus" }: Options): void {
  if (!STYLES.includes(style))
    fail("invalid_value", `Unknown uncertaintyStyle ${show(style)}: use plusminus, brackets or concise`);
  if (!Number.isInteger(digits) || digits < 1 || digits > MAX_DIGITS)
    fail("invalid_value", `uncertaintyDigits must be a whole number from 1 to ${MAX_DIGITS}, not ${show(digits)}`);
}

function errorOptions(uncertainty: number, options: Options): NumberOptions {
  const { uncertaintyDigits: digits } = options;
  const usual = uncertaintyOptions(uncertainty, options);
  return digits ? significant(usual, digits, digits) : usual;
}

/** The uncertainty as it is shown, or 0 if it says nothing about where the value should end. */
function shownError(value: number, uncertainty: number, options: Options): number {
  if (!uncertainty || !Number.isFinite(value) || !Number.isFinite(uncertainty)) return 0;
  const shown = shownSize(uncertainty, errorOptions(uncertainty, options));
  // The largest doubles round up to infinity.
  return Number.isFinite(shown) ? shown : uncertainty;
}

/** How many times 10^place goes into `x`, rounded. The shift is made in decimal text, where it is exact. */
function countOf(x: number, place: number, { roundingMode }: Options): string {
  const [mantissa, exponent] = x.toExponential().split("e");
  const whole: NumberOptions = { locale: "en", maximumFractionDigits: 0, useGrouping: false, signDisplay: "negative" };
  return textOf(partsOf(`${mantissa}e${Number(exponent) - place}`, { ...whole, roundingMode }));
}

/** Ends both numbers at one place, if the options call for that and Intl can write so many digits. */
function align(value: number, error: number, options: Options): Aligned | undefined {
  const { uncertaintyDigits, uncertaintyStyle } = options;
  if (!error || (!uncertaintyDigits && uncertaintyStyle !== "concise")) return undefined;
  // Unless told to round, the concise style keeps every digit that the other styles show.
  const place = uncertaintyDigits
    ? firstPlace(error) - uncertaintyDigits + 1
    : Math.min(lastPlace(error), lastPlace(shownSize(value, valueOptions(value, error, options)) || error));
  if (firstPlace(Math.max(Math.abs(value), error)) - place >= MAX_DIGITS) return undefined;
  return { value: countOf(value, place, options), uncertainty: countOf(error, place, options), place };
}

/** The power of ten that both numbers share, if they are written with one. */
function sharedExponent({ value, uncertainty, place }: Aligned, options: Options): number | undefined {
  const larger = Math.max(Math.abs(Number(value)), Number(uncertainty));
  const exponent = firstPlace(larger) + place;
  const { notation = notationFor(Number(`${BigInt(larger)}e${place}`)) } = options;
  if (notation === "engineering") return 3 * Math.floor(exponent / 3);
  return notation === "scientific" || -place > MAX_DECIMALS ? exponent : undefined;
}

/** Writes count × 10^place with every digit down to that place. */
function countParts(count: string, place: number, options: NumberOptions): Parts {
  const digits = count.replace("-", "").length;
  // A zero has no significant digits, but Intl counts the one before the point.
  const shown = count === "0" ? Math.max(1, 1 - place) : digits;
  return partsOf(`${count}e${place}`, { ...significant(options, shown, shown), trailingZeroDisplay: "auto" });
}

/** The locale's way to write "E-9". */
function powerParts(exponent: number, { locale, numberingSystem }: Options): Parts {
  const parts = partsOf(`1e${exponent}`, { locale, numberingSystem, notation: "scientific" });
  return parts.slice(parts.findIndex((part) => part.type === "exponentSeparator"));
}

function writePair(value: Parts, uncertainty: Parts, power: string, options: Options, text: Notation): string {
  const pair = text.write(value) + text.plusMinus + text.write(uncertainty);
  return power || text.alwaysBrackets || options.uncertaintyStyle === "brackets" ? `(${pair})${power}` : pair;
}

function writeAligned(aligned: Aligned, options: Options, text: Notation): string {
  const isConcise = options.uncertaintyStyle === "concise";
  const exponent = sharedExponent(aligned, options);
  const power = exponent === undefined ? "" : text.write(powerParts(exponent, options));
  const place = aligned.place - (exponent ?? 0);
  const notation = options.notation === "compact" && !isConcise && !power ? "compact" : "standard";
  const value = countParts(aligned.value, place, { ...options, notation });
  const unsigned: NumberOptions = { ...options, notation, signDisplay: "never" };
  if (!isConcise) return writePair(value, countParts(aligned.uncertainty, place, unsigned), power, options, text);
  // The digits in brackets stand for the last ones of the value: 1.234(5), but 1,230(20).
  const bare: NumberOptions = { ...unsigned, useGrouping: false, minimumIntegerDigits: 1 };
  return `${text.write(value)}(${text.write(countParts(aligned.uncertainty, Math.max(place, 0), bare))})${power}`;
}

/** A value and its uncertainty, without a unit. */
export function writeNumbers(value: number, uncertainty: number, options: Options, text: Notation): string {
  checkOptions(options);
  if (!uncertainty) return text.write(partsOf(value, exactOptions(value, options)));
  const error = shownError(value, uncertainty, options);
  const aligned = align(value, error, options);
  if (aligned) return writeAligned(aligned, options, text);
  const valueParts = partsOf(value, valueOptions(value, error, options));
  return writePair(valueParts, partsOf(uncertainty, errorOptions(uncertainty, options)), "", options, text);
}

/** The size of a finite value as `writeNumbers` shows it. */
export function roundedSize(value: number, uncertainty: number, options: Options): number {
  checkOptions(options);
  const error = shownError(value, uncertainty, options);
  const aligned = align(value, error, options);
  return aligned
    ? Math.abs(Number(`${aligned.value}e${aligned.place}`))
    : shownSize(value, valueOptions(value, error, options));
}
