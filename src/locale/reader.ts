// What a locale says about units: UTS #35, part 6, "Unit Preferences Overrides".
import { TEMPERATURES } from "../../generated/cldr.js";
import { limitLanguageTags } from "../display/language.js";
import { fail, show } from "../errors/error.js";
import type { CldrUnit, Habit, Preferences } from "./table.js";

/** Whom a value is shown to. */
export interface ReaderOptions {
  /** A language tag, or a list whose first tag counts; the host's by default. */
  readonly locale?: string | readonly string[] | undefined;
  /** A region code, such as `"US"`, in place of the locale's region and its `-u-rg-` setting. */
  readonly region?: string | undefined;
}

/** All about a reader that decides their units. */
export interface Reader {
  readonly region: string;
  /** Whether they ask for metric units, whatever their region uses. */
  readonly wantsMetric: boolean;
  /** The temperature scale that they ask for. */
  readonly temperature: CldrUnit | undefined;
}

const WORLD = "001";

const SYSTEM_REGIONS = /* @__PURE__ */ new Map([
  ["ussystem", "US"],
  ["uksystem", "GB"],
]);

const REGION_CODE = /^(?:[a-z]{2}|\d{3})$/i;

/** The region in a subdivision code: "uszzzz", "gbsct". */
const REGION_PREFIX = /^(?:[a-z]{2}|\d{3})/;

/** The keys and values of a tag's -u- extension, which ends at the next subtag of one character. */
const UNICODE_EXTENSION = /-u((?:-\w{2,})+)/;

/** The most characters in a subtag: "fahrenheit" is "fahrenhe". */
const SUBTAG_LENGTH = 8;

function localeOf(given: ReaderOptions["locale"]): Intl.Locale {
  limitLanguageTags(given);
  try {
    const [tag] = Intl.getCanonicalLocales(given as string | undefined);
    return new Intl.Locale(tag ?? new Intl.NumberFormat().resolvedOptions().locale);
  } catch {
    return fail("invalid_value", `Expected a language tag such as 'en-US', not ${show(given)}`);
  }
}

function setting(locale: Intl.Locale, key: string): string {
  const [withoutPrivateUse = ""] = locale.toString().split("-x-");
  const subtags = UNICODE_EXTENSION.exec(withoutPrivateUse)?.[1]?.split("-") ?? [];
  return subtags.find((_, i) => subtags[i - 1] === key) ?? "";
}

/** The code by which CLDR lists a region, if there is such a region: "uk" → "GB". */
function knownRegion(code: unknown): string | undefined {
  if (typeof code !== "string" || !REGION_CODE.test(code)) return undefined;
  const { region = code } = new Intl.Locale(`und-${code}`);
  return new Intl.DisplayNames("en", { type: "region", fallback: "none" }).of(region) ? region : undefined;
}

function regionOf(locale: Intl.Locale, given: string | undefined): string {
  if (given !== undefined)
    return knownRegion(given) ?? fail("invalid_value", `Unknown region ${show(given)}: use a code such as 'US'`);
  return knownRegion(REGION_PREFIX.exec(setting(locale, "rg"))?.[0]) ?? locale.maximize().region ?? WORLD;
}

/** Reads the options. A setting in the locale that is not valid is ignored, as the standard says. */
export function readerOf(options: ReaderOptions): Reader {
  const locale = localeOf(options.locale);
  const region = regionOf(locale, options.region);
  const [system, scale] = [setting(locale, "ms"), setting(locale, "mu")];
  return {
    region: SYSTEM_REGIONS.get(system) ?? region,
    wantsMetric: system === "metric",
    temperature: TEMPERATURES.find(({ id }) => id.slice(0, SUBTAG_LENGTH) === scale),
  };
}

/** The habit of the world at large, which CLDR gives for every usage. */
export const worldHabit = ({ habits }: Preferences): Habit => habits.find(({ regions }) => regions.includes(WORLD))!;

/** The units among which this reader chooses. */
export function choicesOf(reader: Reader, preferences: Preferences): Habit["choices"] {
  const world = worldHabit(preferences).choices;
  if (reader.temperature?.base === world[0].units[0].base) return [{ units: [reader.temperature], from: 0 }];
  const local = preferences.habits.find(({ regions }) => regions.includes(reader.region))?.choices ?? world;
  const isMetric = local.every(({ units }) => units.every((unit) => unit.isMetric));
  return reader.wantsMetric && !isMetric ? world : local;
}
