import { spellingOf } from "../syntax/print.js";
import { type Factor, longName } from "../syntax/product.js";
import { isFarFetched } from "../syntax/suggest.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import { keyOf, longNameIn, phrasesIn } from "./long-names.js";

// A region or a variant picks one of the units that share a word. Most are found by the catalogue's own names:
// "oz (troy)" is troy_ounce, and "Btu{IT}" is Btu_IT. The table has the rest, from NIST Handbook 44, appendix C, and the
// UK Weights and Measures Act 1985. A US barrel is left out: it has 31, 31.5 or 42 gallons, by what it holds.

/** The units whose plain name is the US liquid measure. */
const US_LIQUID = "gallon quart pint cup gill fluid_ounce fluid_dram minim tablespoon teaspoon";
const US_DRY = "bushel peck";
const US_RATES = "mile_per_gallon gallon_per_minute gallon_per_hour";

interface Variant {
  /** How it is written, in lower case. */
  readonly spellings: string;
  /** The names that need no change. */
  readonly plain?: string;
  /** The words that the names of its own units have. */
  readonly named?: string;
  /** Words and names with a unit that follows no rule. */
  readonly irregular?: Readonly<Record<string, string>>;
}

const VARIANTS: readonly Variant[] = [
  {
    spellings: "us",
    plain: `${US_LIQUID} ${US_DRY} ${US_RATES}`,
    named: "US",
    irregular: { ton: "short_ton", hundredweight: "short_hundredweight" },
  },
  { spellings: "us_liq us_liquid", plain: US_LIQUID },
  { spellings: "us_dry", plain: US_DRY, named: "dry" },
  { spellings: "us_survey", named: "survey" },
  { spellings: "us_petroleum petroleum", plain: "barrel" },
  {
    spellings: "uk uk_liq imp imperial",
    plain: "grain pound stone",
    named: "imperial",
    irregular: { ton: "long_ton", hundredweight: "long_hundredweight", mile_per_gallon: "mpg_imp" },
  },
  { spellings: "au australian", named: "australian metric" },
  { spellings: "long", named: "long", irregular: { tonne: "long_ton" } },
  { spellings: "short", named: "short", irregular: { tonne: "short_ton" } },
  { spellings: "avdp avoirdupois", plain: "pound ounce dram" },
  { spellings: "international", plain: "inch foot yard mile", named: "international" },
  { spellings: "statute", plain: "mile" },
  { spellings: "abs absolute" },
  { spellings: "h2o wc", named: "water" },
];

/** Words of the catalogue's names that need no brackets. Others might be things: "5 ft board", "2 m water". */
const ADJECTIVES = "troy metric nautical survey dry fluid electric gauge force mass IT th EC Hg mercury refrigeration";

/** Words that are no unit, or another one, until a variant stands beside them. */
const STEMS = /* @__PURE__ */ new Map([
  ["tons", "ton"],
  ["cwt", "hundredweight"],
  ["thm", "therm"],
  ["HP", "horsepower"],
]);

const listedVariant = (spelling: string): Variant | undefined =>
  VARIANTS.find(({ spellings }) => spellings.split(" ").includes(spelling.toLowerCase()));

const needsNoBrackets = (spelling: string): boolean =>
  listedVariant(spelling) !== undefined || ADJECTIVES.toLowerCase().split(" ").includes(spelling.toLowerCase());

const factorOf = (word: string, vocabulary: Vocabulary): Factor | undefined =>
  vocabulary.lookup(word) ?? longNameIn(vocabulary, word);

/** The unit that `word` is in the variant `spelling`. */
function variantOf(word: string, spelling: string, vocabulary: Vocabulary): Factor | undefined {
  const variant = listedVariant(spelling);
  // Beside another unit, a unit is a factor: "pound foot" is not foot_pound.
  if (!variant && factorOf(spelling, vocabulary) && !isFarFetched(spelling, vocabulary)) return undefined;
  const factor = factorOf(word, vocabulary);
  const name = factor ? longName(factor) : word.toLowerCase();
  if (variant?.plain?.split(" ").includes(name)) return factor;
  const stem = STEMS.get(word) ?? name;
  const irregular = new Map(Object.entries(variant?.irregular ?? {})).get(stem);
  if (irregular) return vocabulary.lookup(irregular);

  const labels = variant ? (variant.named?.split(" ") ?? []) : [spelling];
  const bases = [stem, word, ...(factor && !factor.scale ? factor.atom.symbols : [])];
  const names = labels.flatMap((label) =>
    bases.flatMap((base) => [`${label}_${base}`, `${base}_${label}`, `${base}_of_${label}`]),
  );
  const phrases = phrasesIn(vocabulary);
  return names.map((each) => vocabulary.lookup(each) ?? phrases.get(keyOf(each.split("_")))).find(Boolean);
}

/** A variant has one word or two. */
const VARIANT_LENGTHS = [2, 1];

/** The meaning of a word with a variant at either end, such as "gal_UK", "US_fl_oz" or "oz_troy". */
export function inVariant(spelling: string, vocabulary: Vocabulary): Factor | undefined {
  const words = spelling.split("_");
  for (const length of VARIANT_LENGTHS.filter((each) => each < words.length)) {
    const [first, afterFirst] = [words.slice(0, length).join("_"), words.slice(length).join("_")];
    const [beforeLast, last] = [words.slice(0, -length).join("_"), words.slice(-length).join("_")];
    // Before a unit, AU is the astronomical unit.
    const leads = needsNoBrackets(first) && first.toLowerCase() !== "au";
    const found =
      (leads ? variantOf(afterFirst, first, vocabulary) : undefined) ??
      (needsNoBrackets(last) ? variantOf(beforeLast, last, vocabulary) : undefined);
    if (found) return found;
  }
  return undefined;
}

/** A word, and one or two more in brackets of any shape. */
const IN_BRACKETS = /(?<!\p{L})(\p{L}+) ?(?:\((\w+(?: \w+)?)\)|\[(\w+(?: \w+)?)\]|\{(\w+(?: \w+)?)\})/gu;

/** "gal (US liq)" → "gal_US_liq", which the grammar takes as one word. Brackets that hold anything else stay. */
export function withVariantsJoined(text: string, vocabulary: Vocabulary): string {
  return text.replace(IN_BRACKETS, (whole, word: string, round?: string, square?: string, curly?: string) => {
    const variant = (round ?? square ?? curly)!.replace(" ", "_");
    if (word === "per") return whole;
    if (listedVariant(variant)) return `${word}_${variant}`;
    const factor = variantOf(word, variant, vocabulary);
    const spelling = factor && spellingOf(factor, vocabulary);
    return spelling ?? (needsNoBrackets(variant) ? `${word}_${variant}` : whole);
  });
}
