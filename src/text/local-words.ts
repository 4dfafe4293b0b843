import { LOCAL_WORDS, SCANDINAVIAN_MILE } from "../catalog/usage.js";
import { wordsOfIdentifier } from "../syntax/identifier.js";
import { printLegibly } from "../syntax/legible.js";
import { unmistakable } from "../syntax/local-sizes.js";
import { symbolOf } from "../syntax/print.js";
import { type Factor, longName, sameFactor } from "../syntax/product.js";
import { type Rule, termFor } from "./rule.js";
import { rare } from "./wordings.js";
import { withWord, WORDS } from "./words.js";

// The choices here are all rare, so that `expect` never picks one.

/** What a US measure or a mil may be in a locale that has its own. Only those that are units are offered. */
function localSpellings(symbol: string, { atom }: Factor, locale: string): string[] {
  if (atom.name === "mil") return [SCANDINAVIAN_MILE.test(locale) ? "mile_scandinavian" : "mi"];
  return [`imp ${symbol}`, `${atom.name === "tablespoon" ? "Australian" : "metric"} ${symbol}`];
}

/** A unit that has another size in the locale, unless the text says which is meant: a pint in en-GB. */
export const localSize: Rule = ({ text, unit }, { locale, registry: { vocabulary } }) => {
  if (locale === undefined) return undefined;
  for (const term of unit.product) {
    const symbol = symbolOf(term, vocabulary);
    const ours = unmistakable(symbol, term, locale);
    // The word that tells, "US" or "thou", comes first.
    const [telling] = wordsOfIdentifier(ours.toLowerCase());
    if (ours === symbol || wordsOfIdentifier(text).some((word) => word.toLowerCase() === telling)) continue;
    const choices = [ours, ...localSpellings(symbol, term, locale)].map((other) =>
      rare(printLegibly(unit, "unicode", (own, factor) => (sameFactor(factor, term) ? other : own))),
    );
    return { complaint: `has two sizes in ${locale}`, choices };
  }
  return undefined;
};

/** A word of the locale's language that is one of ours too: "grad" in Swedish. */
export const localWord: Rule = ({ text, unit }, { locale }) => {
  if (locale === undefined) return undefined;
  for (const row of LOCAL_WORDS.filter(({ locales }) => locales.test(locale))) {
    const term = text.match(WORDS)?.includes(row.word) ? termFor(row.word, unit) : undefined;
    if (!term) continue;
    const choices = [row.meaning, longName(term)].map((other) => rare(withWord(text, row.word, other)));
    return { complaint: `has two meanings in ${locale}`, choices };
  }
  return undefined;
};
