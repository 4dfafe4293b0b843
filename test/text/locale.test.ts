import { createRequire } from "node:module";
import { parse, q, safeParse } from "measurand";
import { expect, test } from "vitest";
import { errorType } from "../support/errors.ts";

const { availableLocales } = createRequire(import.meta.url)("cldr-core/availableLocales.json");

/** One locale for each way of writing numbers that Intl knows. Toki Pona's groups of two digits are not read. */
function distinctLocales() {
  const tags = [
    ...availableLocales.full.filter((locale) => locale !== "tok"),
    ...Intl.supportedValuesOf("numberingSystem").map((system) => `de-u-nu-${system}`),
  ];
  const sample = (locale) => {
    const plain = new Intl.NumberFormat(locale);
    return (
      [-1234567.5, NaN, Infinity].map(plain.format).join() + (1e-9).toLocaleString(locale, { notation: "scientific" })
    );
  };
  return [...new Map(Intl.NumberFormat.supportedLocalesOf(tags).map((locale) => [sample(locale), locale])).values()];
}

test("what format writes parses back, in every locale", () => {
  const values = [
    ...[0, 1234.5, -9876543210.125, -1.5e-9, 2.5e30, -Infinity, NaN].map((value) => q(value, "m/s^2")),
    q(-1234.5, "m").withUncertainty(0.25),
    q(5, "m").withUncertainty(1e-7),
    q(6.6743e-11, "m").withUncertainty(1.5e-15),
    q(7.5, "L/100km"),
  ];
  const locales = distinctLocales();
  expect(locales.length).toBeGreaterThan(50);
  for (const locale of locales) {
    for (const value of values) {
      const text = value.format({ locale });
      // ICU garbles an exponent of two digits where a digit takes two code units, as in Chakma and Adlam.
      if (!text.isWellFormed()) continue;
      expect(safeParse(text, { locale }).value?.toJSON(), `${locale}: ${text}`).toEqual(value.toJSON());
    }
  }
});

test.each([
  ["\u061c-١٬٢٣٤٫٥ m", "ar-EG", "-1234.5 m"],
  ["1,234.5 m", "ar-EG", "1234.5 m"],
  ["۱٫۵×۱۰^\u200e−۹ m", "fa", "1.5e-9 m"],
  ["۱.۵ m", "fa", "1.5 m"],
  ["১২,৩৪,৫৬৭ m", "bn", "1234567 m"],
  ["৫ ft ৩ in", "bn", "5.25 ft"],
  ["1,5Е3 m", "uk", "1500 m"],
  ["epäluku m", "fi", "NaN m"],
  ["(34 ± 3) A", "en", "34 ± 3 A"],
  ["(−1,50 ± 0,25)×10^−9 m", "sv", "-1.5e-9 ± 2.5e-10 m"],
  ["(1,50 ± 0,25)Е3 m", "uk", "1500 ± 250 m"],
  ["1,50(25)Е3 m", "uk", "1500 ± 250 m"],
  ["١٫٢٣٤(٥) m", "ar-EG", "1.234 ± 0.005 m"],
  ["1,230(20) m", "en", "1230 ± 20 m"],
])("%s in %s is %s", (text, locale, expected) => {
  expect(String(parse(text, { locale }))).toBe(expected);
});

test.each([
  ["١٢ m", undefined],
  ["١٢ m", "bn"],
  ["١٬٢ m", "ar-EG"],
  ["١٫٢٫٣ m", "ar-EG"],
  ["1,2 ± 0,1×10^3 m", "sv"],
])("%s in %s is refused", (text, locale) => {
  expect(errorType(() => parse(text, { locale }))).toBe("parse_error");
});

test("a likely fix reads in the same locale", () => {
  const { likelyFix } = safeParse("١٫٥ KWH", { locale: "ar-EG" }).error;
  expect(String(parse(likelyFix, { locale: "ar-EG" }))).toBe("1.5 kWh");
});
