import type { Factor } from "./product.js";

// Units whose plain name has another size in some locales. There `parse` refuses it, and `format` says which is meant.

/** Where the pint is the imperial one: in Britain and Ireland, and where English is not that of the US. */
const IMPERIAL = /^(en-(?!US|PR|PH|.-)|fr-CA|(cy|g[ad])\b)/i;

/** Each has the locales, the names of the units, and a replacement that makes their spelling unmistakable. */
const LOCAL_SIZES: readonly (readonly [locales: RegExp, names: RegExp, replacement: string])[] = [
  [IMPERIAL, /^(gallon|quart|pint|cup|gill|fluid_ounce|mile_per_gallon)/, "US $&"],
  [/-AU\b/i, /^tablespoon/, "US $&"],
  // CLDR's word for the mile, or for the Scandinavian mile.
  [/^(sv|n[bno]|da|hu|az|cs|id|jv|pl|t[kr]|uz|es-US)\b/i, /^mil$/, "thou"],
];

/** `spelling`, which is that of `factor`, as a reader in `locale` cannot mistake it: "pt" → "US pt" */
export function unmistakable(spelling: string, { atom }: Factor, locale: unknown): string {
  const row = LOCAL_SIZES.find(([locales, names]) => atom.notes && names.test(atom.name) && locales.test(`${locale}`));
  return row ? spelling.replace(/.+/, row[2]) : spelling;
}
