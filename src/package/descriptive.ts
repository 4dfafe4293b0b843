import { closest } from "../errors/similar.js";

// A descriptive key is for readers, and is passed over. Any other unknown key is refused, since a misspelt `offset`
// that was passed over would give wrong numbers.

// prettier-ignore
const DESCRIPTIVE = [
  "author", "authors", "category", "citation", "comment", "comments", "contact", "contacts", "contributors",
  "copyright", "created", "date", "documentation", "doi", "format_version", "homepage", "keywords", "licence",
  "license", "maintainer", "maintainers", "metadata", "note", "notes", "references", "repository", "revision",
  "source", "sources", "tags", "title", "updated", "url", "urls",
];

/** The keys that a package has for itself, as in `[package]`. */
export const HEADER_KEYS = ["name", "version", "description", "requires", "dimensions"];
/** The lists of a package. */
export const SECTIONS = ["units", "edges", "constants"];
/** In a header, these show that the `[[…]]` above an entry was left out. */
const ENTRY_KEYS = ["shorthand", "aliases", "plural", "scalable", "src", "dst", "factor", "offset", "symbol", "value"];

/** Whether a key is one of the well-known descriptive ones, which may stand in any entry. */
export const isDescriptive = (key: string): boolean => DESCRIPTIVE.includes(key);

/** Whether a value is a set of keys and values. */
export const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);

/** A header may also have descriptive keys of its own choosing, unless one looks like a misspelling or like a section. */
export function describesPackage(key: string, value: unknown): boolean {
  if (isDescriptive(key)) return true;
  const known = [...HEADER_KEYS, ...SECTIONS].map((name) => [name, name] as const);
  const isSection = [value].flat().some(isTable);
  return !isSection && !ENTRY_KEYS.includes(key) && closest(key, known).length === 0;
}
