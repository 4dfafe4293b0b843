import type { Factor } from "../syntax/product.js";

// NIST Handbook 44, appendix C, and the UK Weights and Measures Act 1985. A US barrel is left out: it has 31, 31.5 or
// 42 gallons, by what it holds.

/** The units whose plain name is the US liquid measure. */
const US_LIQUID = "gallon quart pint cup gill fluid_ounce fluid_dram minim tablespoon teaspoon";
const US_DRY = "bushel peck";
const US_RATES = "mile_per_gallon gallon_per_minute gallon_per_hour";

interface Region {
  /** The names that need no change. */
  readonly plain?: string;
  /** What the region's own units have before their names. */
  readonly prefix?: string;
  /** Words and names with a unit that follows no rule. */
  readonly irregular?: readonly (readonly [word: string, unit: string])[];
}

const US: Region = {
  plain: `${US_LIQUID} ${US_DRY} ${US_RATES}`,
  irregular: [
    ["ton", "short_ton"],
    ["tons", "short_ton"],
    ["cwt", "short_hundredweight"],
    ["therm", "therm_US"],
    ["therms", "therm_US"],
  ],
};

const UK: Region = {
  prefix: "imperial_",
  irregular: [
    ["ton", "long_ton"],
    ["tons", "long_ton"],
    ["cwt", "long_hundredweight"],
    ["mpg", "mpg_imp"],
  ],
};

const REGIONS = /* @__PURE__ */ new Map<string, Region>([
  ["us", US],
  ["us_liq", { plain: US_LIQUID }],
  ["us_dry", { plain: US_DRY, prefix: "dry_" }],
  ["us_survey", { prefix: "survey_" }],
  ["uk", UK],
  ["uk_liq", UK],
  ["imp", UK],
]);

/** " (US liq)", after a word. */
const IN_BRACKETS = /(?<=\p{L}) ?\((US|UK|imp)(?: (liq|dry|survey))?\)/giu;
const REGION_FIRST = /^(?<region>(?:US|UK)(?:_liq|_dry|_survey)?)_(?<word>.+)$/;
const REGION_LAST = /^(?<word>.+?)_(?<region>(?:US|UK|imp)(?:_liq|_dry|_survey)?)$/i;

/** "gal (US liq)" → "gal_US_liq", which the grammar takes as one word. */
export const withRegionsJoined = (text: string): string =>
  text.replace(IN_BRACKETS, (_, country: string, kind?: string) => (kind ? `_${country}_${kind}` : `_${country}`));

/** The meaning of a word with a region at either end, such as "gal_UK" or "US_fl_oz". */
export function inRegion(spelling: string, lookup: (word: string) => Factor | undefined): Factor | undefined {
  const { word, region } = (REGION_FIRST.exec(spelling) ?? REGION_LAST.exec(spelling))?.groups ?? {};
  const { plain, prefix, irregular } = REGIONS.get(region?.toLowerCase() ?? "") ?? {};
  if (!word) return undefined;
  const special = irregular?.find(([each]) => each === word);
  if (special) return lookup(special[1]);
  const factor = lookup(word);
  if (!factor || factor.scale) return undefined;
  if (plain?.split(" ").includes(factor.atom.name)) return factor;
  return prefix ? lookup(prefix + factor.atom.name) : undefined;
}
