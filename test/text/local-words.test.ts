import { createRequire } from "node:module";
import { defaultGraph, parse, parseHeader, q, safeParse } from "measurand";
import { localize } from "measurand/locale";
import { expect, test } from "vitest";
import { PREFERENCES } from "../../generated/cldr.ts";
import { errorType, failure } from "../support/errors.ts";

const { availableLocales } = createRequire(import.meta.url)("cldr-core/availableLocales.json");
const LOCALES = Intl.NumberFormat.supportedLocalesOf(availableLocales.full);

/** Text of another dimension is refused by `expect`, or by the first conversion. */
function isMisread(text, value, locale) {
  const read = safeParse(text, { locale }).value;
  return read?.dimension === value.dimension && Math.abs(read.in(value.unit) / value.value - 1) > 0.1;
}

/** Unlike `parse`, this spends no milliseconds on suggestions for each foreign word. An ambiguous one throws. */
function mayBeUnit(words) {
  try {
    return /\d/.test(words) || parseHeader(`x [${words}]`).unit !== undefined;
  } catch {
    return true;
  }
}

/** Only text in the Latin alphabet can have one of our words, and few such words are ours. */
const isOurs = (() => {
  const known = new Map();
  return (text) => {
    const words = text.replace(/^[^a-z°]*/i, "");
    if (!known.has(words)) known.set(words, /^[a-z°][ -~]*$/i.test(words) && mayBeUnit(words));
    return known.get(words);
  };
})();

test.each([
  ["1 pint", "en-GB", ["1 US pt", "1 imp pt"]],
  ["30 mpg", "en-IE", ["30 US mpg", "30 imp mpg"]],
  ["1 tbsp", "en-AU", ["1 US tbsp", "1 Australian tbsp"]],
  ["2,5 mil", "sv", ["2,5 thou", "2,5 mile_scandinavian"]],
  ["2,5 mil", "tr", ["2,5 thou", "2,5 mi"]],
  ["90 grad", "nb", ["90 deg", "90 gradian"]],
])("%s in %s is refused with %j, whatever is expected", (text, locale, choices) => {
  const expected = parse(choices[0], { locale }).unit;
  for (const options of [{ locale }, { locale, expect: expected }])
    expect(failure(() => parse(text, options)).hints).toEqual(choices.map((choice) => `Did you mean '${choice}'?`));
});

test("elsewhere the words keep their size", () => {
  expect(["en", "en-US", "de"].map((locale) => parse("8 pints", { locale }).in("gal"))).toEqual([1, 1, 1]);
});

test("what format writes reads back, in each style", () => {
  const units = [
    ...["volume", "length", "volumetric_flow", "fuel_economy"].flatMap(defaultGraph.units).map(({ name }) => name),
    "mi/gal",
    "mil/yr",
    "pt^2",
  ];
  for (const locale of ["en-GB", "en-AU", "sv", "tr"])
    for (const style of ["symbol", "ascii", "long"])
      for (const value of units.map((name) => q(2, name))) {
        const text = value.format({ locale, style });
        expect(safeParse(text, { locale }).value?.closeTo(value), `${locale}: ${text}`).toBe(true);
      }
});

/** One value for each unit that a region prefers, with a usage that asks for it. */
function preferredIn(region) {
  const samples = PREFERENCES.flatMap(({ usage, habits }) => {
    const habitOf = (code) => habits.find(({ regions }) => regions.includes(code));
    return (habitOf(region) ?? habitOf("001")).choices.map(({ units, from }) => ({
      usage,
      id: units.map(({ id }) => id).join(),
      value: q(Math.max(5, 2 * from), units[0].text),
    }));
  });
  return [...new Map(samples.map((sample) => [sample.id, sample])).values(), { id: "degree", value: q(1, "deg") }];
}

const INTL_UNITS = new Set(Intl.supportedValuesOf("unit"));

test("what localize writes is never misread, in any locale and usage", () => {
  const misread = [];
  const seen = new Set();
  const byRegion = new Map();
  for (const locale of LOCALES) {
    const { language, region } = new Intl.Locale(locale).maximize();
    if (!byRegion.has(region)) byRegion.set(region, preferredIn(region));
    for (const { usage, id, value } of byRegion.get(region)) {
      // Intl's words are those of a language, and ours are the same in all. Each is tried once.
      const hasIntlWords = id.split(/,|-per-/).every((part) => INTL_UNITS.has(part));
      const key = hasIntlWords ? language + id : id;
      for (const unitDisplay of seen.has(key) ? [] : ["short", "long", "narrow"]) {
        const text = localize(value, { locale, usage, unitDisplay });
        if (isOurs(text) && isMisread(text, value, locale)) misread.push(`${locale}: ${text}`);
      }
      seen.add(key);
    }
  }
  expect(seen.size).toBeGreaterThan(3000);
  expect(misread).toEqual([]);
}, 120000);

test("a language tag has a limit of length", () => {
  expect(errorType(() => parse("1 m", { locale: `en-x${"-a".repeat(200)}` }))).toBe("limit_exceeded");
});
