import { limitLanguageTags } from "../display/language.js";
import { fail, show } from "../errors/error.js";
import type { Separators } from "./number.js";

/** How a locale writes numbers. Its `Separators` are those that go with the digits 0 to 9. */
export interface NumberStyle extends Separators {
  /** Rewrites the locale's own digits, marks, exponent sign and words for NaN and ∞ as those that the number reader knows. */
  readonly toLatin: (text: string) => string;
}

/** Its text has every digit and every mark. */
const SAMPLE = 9876543210.5;

/** The group marks that the number reader knows. */
const KNOWN_GROUP = /^[.,' ]$/;

/** Where a value or its uncertainty begins. */
const NUMBER_START = /(?<=^\(?[-+]?|± |\+\/- )/;

const REGEXP_SYNTAX = /[\\^$.*+?()[\]{}|]/g;

const literally = (text: string): string => text.replace(REGEXP_SYNTAX, "\\$&");

function isKnown(locale: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    // It is not a language tag.
    return false;
  }
}

/** Asks Intl how `locale` writes numbers. Its answers pass through `tidy`, as the text to be read has. */
function study(locale: string, tidy: (text: string) => string): NumberStyle {
  limitLanguageTags(locale);
  // Intl would fall back, without a word, to the host's locale.
  if (!isKnown(locale)) fail("invalid_value", `Unknown locale ${show(locale)}`);
  const write = (x: number, options?: Intl.NumberFormatOptions): Intl.NumberFormatPart[] =>
    new Intl.NumberFormat(locale, options).formatToParts(x);
  // Tidying leaves nothing of a mark that is a space.
  const partOf = (parts: Intl.NumberFormatPart[], type: string): string =>
    tidy(parts.find((part) => part.type === type)?.value ?? "") || " ";

  const latin = write(SAMPLE, { numberingSystem: "latn" });
  const decimal = partOf(latin, "decimal");
  const latinGroup = partOf(latin, "group");
  const group = KNOWN_GROUP.test(latinGroup) ? latinGroup : ",";

  const own = write(SAMPLE);
  const digits = own.flatMap(({ type, value }) => (type === "integer" ? [...value] : [])).reverse();
  const separators = new Map([
    [partOf(own, "decimal"), decimal],
    [partOf(own, "group"), group],
  ]);
  const replacements = new Map([...separators, ...digits.map((digit, value) => [digit, `${value}`] as const)]);
  const run = `[${digits.join("")}]+`;
  const numeral = new RegExp(`${run}(?:[${[...separators.keys()].join("")}]${run})*`, "gu");
  const latinDigits = (text: string): string =>
    text.replace(numeral, (found) => Array.from(found, (character) => replacements.get(character)).join(""));

  // In Persian the exponent sign has digits of its own: ×۱۰^.
  const exponentSign = latinDigits(partOf(write(SAMPLE, { notation: "scientific" }), "exponentSeparator"));
  const exponent = new RegExp(`(?<=[\\d)])${literally(exponentSign)}(?=[-+]?\\d)`, "gu");
  const wordFor = (x: number): RegExp =>
    new RegExp(NUMBER_START.source + literally(tidy(x.toLocaleString(locale))), "gu");
  const [notANumber, infinity] = [wordFor(NaN), wordFor(Infinity)];

  return {
    decimal,
    group,
    toLatin: (text) => latinDigits(text).replace(exponent, "E").replace(notANumber, "NaN").replace(infinity, "∞"),
  };
}

let last: { readonly locale: string; readonly style: NumberStyle } | undefined;

/** How a locale writes numbers, for text that has been through `tidy`. An unknown locale is refused. */
export function numberStyleOf(locale: string, tidy: (text: string) => string): NumberStyle {
  if (last?.locale !== locale) last = { locale, style: study(locale, tidy) };
  return last.style;
}
