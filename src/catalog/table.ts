import type { ConversionMap } from "../map/maps.js";
import type { AmbiguousWord, EdgeDefinition, Entry, Table } from "../package/definition.js";

// A subject is written as a table, one unit to a line, under the name of its dimension. docs/catalogue-notation.md
// gives the notation.

/** Marks a word or a unit that was added since the first release. */
const LATER = "+";
const TAKES_PREFIXES = "*";
/** "(foot|feet)", "inch(es)" or "hertz()" */
const ENDINGS = /\((?:(\w+)\|)?(\w*)\)/;
/** Parts the words of a unit from its definition: "=" for a size or a point, "~" for a level. */
const SIGN = / ([=~]) /;
const OFFSET = /^[+-]/;

const without = (mark: string, word: string): string => (word.startsWith(mark) ? word.slice(mark.length) : word);

type CurveOf = (level: string) => ConversionMap | undefined;

/** "25.4 mm", "K +273.15" or "W" */
function readDefinition(src: string, text: string, map: ConversionMap | undefined): EdgeDefinition {
  const parts = text.split(" ");
  const offset = OFFSET.test(parts.at(-1)!) ? Number(parts.pop()) : undefined;
  const [dst, factor] = [parts.at(-1)!, parts.at(-2)];
  if (map) return { src, dst, map };
  return offset === undefined ? { src, dst, factor: factor ?? "1" } : { src, dst, factor, offset };
}

/** "inch(es) in = 25.4 mm ; like ft" */
function readEntry(line: string, dimension: string, curveOf: CurveOf): Entry {
  const [statement = "", ...notes] = line.split(" ; ");
  const [words = "", sign, definition] = statement.split(SIGN);
  const [head = "", ...symbols] = words.split(" ");
  const marked = without(LATER, head);
  const names = without(TAKES_PREFIXES, marked);
  const name = names.replace(ENDINGS, "$1");
  const plural = ENDINGS.test(names) ? names.replace(ENDINGS, "$2") : undefined;
  const [shorthand, ...aliases] = symbols.filter((symbol) => !symbol.startsWith(LATER));
  const edge = definition ? readDefinition(name, definition, sign === "~" ? curveOf(name) : undefined) : undefined;
  return {
    unit: { name, plural, shorthand, aliases, dimension, scalable: marked !== names },
    edge,
    reading: sign === "~" ? "level" : edge?.offset ? "point" : undefined,
    isLater: head !== marked,
    laterAliases: symbols.filter((symbol) => symbol.startsWith(LATER)).map((symbol) => without(LATER, symbol)),
    notes: Object.fromEntries(notes.map((note) => note.split(" ")).map(([key, ...values]) => [key, values])),
  };
}

/** "ton tons ? short_ton, long_ton or tonne" */
function readAmbiguous(line: string): AmbiguousWord[] {
  const [words = "", choices = ""] = line.split(" ? ");
  return words.split(" ").map((word) => ({ word: without(LATER, word), choices, isLater: word.startsWith(LATER) }));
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
