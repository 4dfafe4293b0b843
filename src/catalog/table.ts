import type { ConversionMap } from "../map/maps.js";
import type { AmbiguousWord, EdgeDefinition, Entry, Table } from "../package/definition.js";
import type { Notes } from "../syntax/product.js";

// A subject is written as a table, one unit to a line, under the name of its dimension.
// docs/contributing/adding-a-unit.md gives the notation. Every program reads all the lines before its first conversion,
// in code that is not yet compiled, so each step here counts: see the start-up in `npm run bench:programs`.

/** Marks a word or a unit that was added since the first release. */
const LATER = "+";
/** The mark of a later unit, the star for prefixes, the name, the symbols, "=" or "~" with a definition, and the notes. */
const ENTRY = /^(\+?)(\*?)(\S+)(.*?)(?: ([=~]) (.*?))?( ; .*)?$/;
/** "(foot|feet)", "inch(es)" or "hertz()" */
const ENDINGS = /\((?:(\w+)\|)?(\w*)\)/;
const OFFSET = / [+-]\S+$/;

const isLater = (word: string): boolean => word.startsWith(LATER);
const isSettled = (word: string): boolean => !isLater(word);
const unmarked = (word: string): string => (isLater(word) ? word.slice(LATER.length) : word);

type CurveOf = (level: string) => ConversionMap | undefined;

/** "25.4 mm", "K +273.15" or "W" */
function readDefinition(src: string, text: string, map: ConversionMap | undefined): EdgeDefinition {
  const parts = text.split(" ");
  const offset = OFFSET.test(text) ? Number(parts.pop()) : undefined;
  const dst = parts.pop()!;
  const factor = parts.pop();
  if (map) return { src, dst, map };
  return offset === undefined ? { src, dst, factor: factor ?? "1" } : { src, dst, factor, offset };
}

/** " ; like ft ; simplest" */
function readNotes(text: string): Notes {
  const notes: Record<string, string[]> = {};
  for (const note of text.split(" ; ").slice(1)) {
    const words = note.split(" ");
    notes[words.shift()!] = words;
  }
  return notes;
}

/** "inch(es) in = 25.4 mm ; like ft" */
function readEntry(line: string, dimension: string, curveOf: CurveOf): Entry {
  const { 1: later, 2: star, 3: names = "", 4: symbols = "", 5: sign, 6: definition, 7: notes } = ENTRY.exec(line)!;
  const hasEndings = ENDINGS.test(names);
  const name = hasEndings ? names.replace(ENDINGS, "$1") : names;
  const plural = hasEndings ? names.replace(ENDINGS, "$2") : undefined;
  const words = symbols.split(" ").slice(1);
  const aliases = words.filter(isSettled);
  const shorthand = aliases.shift();
  const edge = definition ? readDefinition(name, definition, sign === "~" ? curveOf(name) : undefined) : undefined;
  return {
    unit: { name, plural, shorthand, aliases, dimension, scalable: !!star },
    edge,
    reading: sign === "~" ? "level" : edge?.offset ? "point" : undefined,
    isLater: !!later,
    laterAliases: words.filter(isLater).map(unmarked),
    notes: notes ? readNotes(notes) : {},
  };
}

/** "ton tons ? short_ton, long_ton or tonne" */
function readAmbiguous(line: string): AmbiguousWord[] {
  const [words = "", choices = ""] = line.split(" ? ");
  return words.split(" ").map((word) => ({ word: unmarked(word), choices, isLater: isLater(word) }));
}

export function readTable(text: string, curveOf: CurveOf): Table {
  const entries: Entry[] = [];
  const ambiguous: AmbiguousWord[] = [];
  let heading = "";
  // A note may go on an indented line of its own.
  for (const line of text.replace(/\n +;/g, " ;").trim().split("\n")) {
    if (!line.startsWith(" ")) heading = line.replace(":", "");
    else if (heading === "ambiguous") ambiguous.push(...readAmbiguous(line.trim()));
    else entries.push(readEntry(line.trim(), heading, curveOf));
  }
  return { entries, ambiguous };
}
