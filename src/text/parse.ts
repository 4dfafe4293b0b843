import { attempt, type ConversionError, expectText, fail } from "../errors/error.js";
import type { Registry } from "../unit/registry.js";
import { Measure } from "../quantity/measure.js";
import { Scanner } from "../syntax/scan.js";
import { numeralsOf } from "./locale.js";
import { isMixed, readMixed } from "./mixed.js";
import { type Marks, readMagnitude, readNumber, shifted } from "./number.js";
import { readUnitText } from "./unit-text.js";

/** Options of `parse`. */
export interface ParseOptions {
  /** A language tag, such as `"de-DE"`, that says how numbers are written: their digits, marks and exponent sign. */
  readonly locale?: string | undefined;
}

/** What `safeParse` returns. */
export type ParseResult<Q> =
  { readonly ok: true; readonly value: Q } | { readonly ok: false; readonly error: ConversionError };

const MAX_LENGTH = 1000;

/** Replaces what keyboards, word processors and web pages put in place of the plain characters. */
function tidy(text: string): string {
  return text
    .replace(/[\ufeff\u200b\u2060\u200e\u200f\u061c]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/[−‐‑–]/g, "-")
    .replace(/[º˚]/g, "°")
    .replace(/’/g, "'")
    .replace(/”/g, '"')
    .replace(/(\d?)([¼-¾⅐-⅞])/g, (_, digit: string, glyph: string) => (digit && `${digit} `) + glyph.normalize("NFKD"))
    .replace(/[⁄∕]/g, "/");
}

const PLUS_MINUS = /^ ?(?:±|\+\/?-) ?/;

function read(registry: Registry, text: string, marks: Marks | undefined): Measure {
  const scanner: Scanner = new Scanner(text);
  const bracket = scanner.take(/^\( ?/);
  const sign = scanner.take(/^([-+]) ?/)?.[1] === "-" ? -1 : 1;
  const number = readNumber(scanner, marks) ?? scanner.fail(text ? "Expected a number" : "The text is empty");
  let { value, uncertainty } = number;
  const unitHere = (length = scanner.rest.length): Measure["unit"] => {
    const [, space, unit] = /^( ?)(.*?) ?$/.exec(scanner.rest.slice(0, length))!;
    const position = scanner.position + space!.length;
    scanner.rest = scanner.rest.slice(length);
    // The grammar's numbers have a decimal point, whatever the locale.
    if (marks?.decimal === "," && /\d\.\d/.test(unit!))
      scanner.fail(`The number in '${unit}' reads two ways in this locale`);
    return unit ? readUnitText(registry, unit, text, position) : registry.unit("1");
  };
  // "5 m ± 2 cm" gives each number its own unit.
  const cut = scanner.rest.search(/±|\+\/?-/);
  if (cut > 0 && isMixed(registry, scanner.rest.slice(0, cut).trimEnd()))
    scanner.fail("Mixed units take no uncertainty: write the value in one unit");
  const ownUnit = cut > 1 || (cut > 0 && scanner.rest[0] !== " ") ? unitHere(cut) : undefined;
  if (uncertainty === undefined && scanner.take(PLUS_MINUS)) {
    const error = readNumber(scanner, marks) ?? scanner.fail("Expected an uncertainty after ±");
    if (error.uncertainty !== undefined) scanner.fail("An uncertainty has no uncertainty");
    uncertainty = error.value;
    if (
      !ownUnit &&
      number.exponent === undefined &&
      error.exponent !== undefined &&
      // "5 ± 1e-7" is how a small uncertainty prints; "6.67 ± 0.01e-11" is not.
      /[×x]|[±-] ?0[.,]\d+e[^±]*$/i.test(text.slice(0, scanner.position))
    ) {
      scanner.fail("The power of ten reads two ways: write (1.2 ± 0.1)×10³, or give one to each number");
    }
    // "100 ± 5% ohm" is relative; "50 ± 5 %" is in percent.
    if (!ownUnit && scanner.take(/^ ?%(?= ?[^ /*·^²³])(?! per )/)) uncertainty *= value / 100;
  } else if (ownUnit) scanner.fail("The uncertainty is given twice");
  if (bracket) {
    if (!scanner.take(/^ ?\)/)) scanner.fail("Missing ')'");
    const exponent = readMagnitude(scanner);
    if (exponent) [value, uncertainty] = [shifted(value, exponent), shifted(uncertainty ?? 0, exponent)];
  }
  if (uncertainty === undefined && isMixed(registry, scanner.rest)) {
    const total = readMixed(registry, scanner, value, marks);
    return new Measure(sign * total.value, total.unit);
  }
  if (!ownUnit) return new Measure(sign * value, unitHere()).withUncertainty(uncertainty ?? 0);
  const result = new Measure(sign * value, ownUnit);
  const unit = scanner.rest ? unitHere() : ownUnit;
  // In "20 °C ± 1 °F" the second number is a number of steps.
  const error = new Measure(uncertainty!, unit);
  return result.withUncertainty(
    unit === ownUnit ? uncertainty : unit.kind === "point" ? error.sub(new Measure(0, unit)) : error,
  );
}

/** What nearly all machine-written text looks like. */
const PLAIN = /^-?\d{1,17}(?:\.\d{1,20})? [A-Za-z]/;

export function parseQuantity(registry: Registry, input: unknown, options?: ParseOptions): Measure {
  const text = expectText(input);
  const locale = options?.locale;
  const plain = locale === undefined && PLAIN.test(text);
  const at = plain ? text.indexOf(" ") : 0;
  const known = plain && registry.byQuantityText.get(text.slice(at + 1));
  if (known) return new Measure(Number(text.slice(0, at)), known);
  if (text.length > MAX_LENGTH) fail("limit_exceeded", `Quantity text is limited to ${MAX_LENGTH} characters`);
  const marks = locale === undefined ? undefined : numeralsOf(locale, tidy);
  const tidied = marks ? marks.toLatin(tidy(text)) : tidy(text);
  const result = attempt(
    () => read(registry, tidied, marks),
    (error) => {
      // A fix for one part of the text stands only if the whole then reads.
      const { likelyFix } = error;
      if (!likelyFix || attempt(() => read(registry, likelyFix, marks))) throw error;
      return fail(error.errorType, error.message, { hints: error.hints, got: error.got, position: error.position });
    },
  );
  // Only text that is a unit and nothing more may take the short way next time.
  const unit = text.slice(at + 1);
  if (plain && /^[A-Za-z][\w^*/()·²³]*$/.test(unit) && !isMixed(registry, unit) && !/^x10/.test(unit))
    registry.byQuantityText.set(unit, result.unit, registry.budget);
  return result;
}

export function safely<Q>(action: () => Q): ParseResult<Q> {
  return attempt(
    () => ({ ok: true, value: action() }),
    (error) => ({ ok: false, error }),
  );
}
