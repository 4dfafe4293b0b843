import type { Factor } from "./product.js";

// Symbols that are valid to the letter, and that people write for something else. `parse` refuses them, so
// `toString` writes the name in their place. `q`, `unit` and stored JSON keep them.

/** Has a prefix only by chance: PS, QT, MT and mbps. Petajoules, petawatts and petabytes are real. */
export const ABBREVIATION = /^(?:[PEZYRQ][AKNCVFSTHLU]|[MG]T|Gs|qm|[mp](?:bps|B|bits?|bytes?))$/;

/** A symbol, and the ASCII text of the units in which it misleads. src/catalog/usage.ts has what each stands for. */
const IN_COMPANY: readonly (readonly [symbol: RegExp, unit: RegExp])[] = [
  [/^[kM]rad$/, /^.rad$/],
  [/^Grad$/, /^(?!Grad\/)/],
  [/^[kMG]S$/, /^.S\/s$/],
  [/^U$/, /^U\/(min|s)$/],
  [/^mK$/, /[Wm]\/mK/],
  [/Nm$/, /Nm\^/],
  [/^ML$/, /([munpc]g|U|Eq)\/.*ML/],
  [/^[FC]$/, /(W|Btu|cal|ppm)\b|%/],
];

/** Whether `symbol`, which is `factor` in the unit `ascii`, misleads. Only the catalogue's units have notes. */
export const isLookalike = (symbol: string, { atom }: Factor, ascii: string): boolean =>
  !!atom.notes &&
  (ABBREVIATION.test(symbol) || IN_COMPANY.some(([word, unit]) => word.test(symbol) && unit.test(ascii)));
