/** A run of capitals that no small letter follows, a word with or without its capital, or digits. */
const PIECE = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu;

/** The words of an identifier, each as it is written: "maxHTTPBytes_per-2s" → max, HTTP, Bytes, per, 2, s */
export const wordsOfIdentifier = (identifier: string): string[] => identifier.match(PIECE) ?? [];
