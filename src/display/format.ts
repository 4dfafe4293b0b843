import { fail, show } from "../errors/error.js";
import { printLegibly } from "../syntax/legible.js";
import { unmistakable } from "../syntax/local-sizes.js";
import type { Respell } from "../syntax/print.js";
import type { UnitValue } from "../unit/unit.js";
import { givenOptions, textOf } from "./digits.js";
import { LATEX, latexUnit } from "./latex.js";
import { longUnit } from "./long.js";
import { type Notation, PLAIN_TEXT, type UncertaintyOptions, writeNumbers } from "./numbers.js";

/** The options of `Intl.NumberFormat`, with a locale and the ways to write the unit and the uncertainty. */
export interface FormatOptions
  extends Omit<Intl.NumberFormatOptions, "style" | "unit" | "unitDisplay">, UncertaintyOptions {
  /** The locale of the number; the host's by default. Unit names are English. */
  readonly locale?: string | readonly string[] | undefined;
  /** `9.81 m/s²`, `9.81 m/s^2`, `9.81 meters per second squared`, or LaTeX for math mode. */
  readonly style?: "symbol" | "ascii" | "long" | "latex" | undefined;
  /** Shows the value in the unit that `best()` gives, chosen after rounding: 999,999 B to three digits is 1 MB. */
  readonly best?: boolean | undefined;
}

const ASCII: Notation = {
  write: (parts) => textOf(parts).replace(/\s/g, " ").replace(/−/g, "-").replace(/∞/g, "Infinity"),
  plusMinus: " +/- ",
};

/** A unit such as "100·km", whose number would run into the value. The 1 of "1/s" does not. */
const STARTS_WITH_NUMBER = /^(?!1\/)\d/;

const SINGULAR = /^[-−+]?1$/;

/** The text of a number, with its unit in English words. */
export const withLongUnit = (numbers: string, unit: UnitValue, respell?: Respell): string =>
  joinUnit(numbers, longUnit(unit, !SINGULAR.test(numbers), respell));

/** Joins a number and a unit so that the result parses back. */
export function joinUnit(number: string, unit: string): string {
  if (unit === "1") return number;
  if (unit === "°") return number + unit;
  return STARTS_WITH_NUMBER.test(unit) ? `${number} (${unit})` : `${number} ${unit}`;
}

/** A value, its uncertainty and its unit as text for people. */
export function format(value: number, uncertainty: number, unit: UnitValue, given: FormatOptions = {}): string {
  const { style = "symbol", ...options } = givenOptions(given);
  const respell: Respell = (spelling, factor) => unmistakable(spelling, factor, options.locale);
  switch (style) {
    case "symbol":
      return joinUnit(writeNumbers(value, uncertainty, options, PLAIN_TEXT), printLegibly(unit, "unicode", respell));
    case "ascii":
      return joinUnit(writeNumbers(value, uncertainty, options, ASCII), printLegibly(unit, "ascii", respell));
    case "long":
      return withLongUnit(writeNumbers(value, uncertainty, options, PLAIN_TEXT), unit, respell);
    case "latex":
      // Math mode has no digits but 0 to 9.
      return writeNumbers(value, uncertainty, { numberingSystem: "latn", ...options }, LATEX) + latexUnit(unit);
    default:
      return fail("invalid_value", `Unknown style ${show(style)}: use symbol, ascii, long or latex`);
  }
}
