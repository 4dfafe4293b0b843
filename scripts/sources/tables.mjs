// What the compiler knows of the built-in units, from src/catalog/. types/vocabulary.ts says what a table holds.
import { importsFor, typeName, typeOf, vectorOf } from "./dimensions.mjs";
import { library } from "./library.mjs";

const union = (words) => [...new Set(words)].map((word) => JSON.stringify(word)).join(" | ") || "never";
const members = (pairs) => pairs.map(([key, type]) => `  ${JSON.stringify(key)}: ${type};\n`).join("");
const set = (words) => `Record<${union(words)}, 0>`;

/** The members of one tier of the vocabulary, for the words that `packages` declare. */
function tier(name, packages, { vocabulary }) {
  const tables = packages.map((pkg) => pkg[library.PROVENANCE].table());
  const isOurs = ([, { atom }]) => packages.some((pkg) => pkg.name === vocabulary.atoms.get(atom));
  const spellings = [...vocabulary[name].spellings].filter(isOurs);
  const entries = spellings.map(([word, { atom, short, long }]) => {
    const kind = vocabulary.kindOf(atom);
    const ifItTakes = (takes) => union(takes && atom.scalable ? [word] : []);
    return [word, `[${typeOf(atom.dim)}, "${kind}", ${ifItTakes(short)}, ${ifItTakes(long)}]`];
  });
  const refused = tables
    .flatMap((table) => table.ambiguous)
    .filter(({ isLater }) => isLater === (name === "later"))
    .map(({ word, choices }) => [`(ambiguous)${word}`, JSON.stringify(choices)]);
  return { words: spellings.map(([word]) => word), text: members([...entries, ...refused]) };
}

/** The editor would otherwise have to parse every one of these for each completion. */
function offers(listed, packages, registry) {
  const entries = packages.flatMap((pkg) => pkg[library.PROVENANCE].table().entries);
  const everyday = entries.flatMap(({ notes }) => notes.offer ?? []);
  // "°_C" is listed only so that "° C" reads as one word.
  const texts = [...listed.filter((word) => !word.startsWith("°_")), ...everyday];
  const byVector = new Map();
  for (const text of texts) {
    const vector = vectorOf(registry.unit(text).dim);
    byVector.set(vector, [...(byVector.get(vector) ?? []), text]);
  }
  const words = texts.filter((text) => !/[*/^]|^\d/.test(text));
  const initials = [...new Set(words.map((word) => word[0]))];
  const byInitial = initials.map((initial) => [`${initial}…`, words.filter((word) => word[0] === initial)]);
  return members([["words", words], ...byInitial, ...byVector].map(([key, group]) => [key, set(group)]));
}

/** `more` are further members, as text. */
export function table(packages, registry = library.builtinRegistry(), more = "") {
  const [settled, later] = [tier("settled", packages, registry), tier("later", packages, registry)];
  const offered = offers([...settled.words, ...later.words], packages, registry);
  return `{\n${more}${settled.text}  "(later)": {\n${later.text}  };\n  "(offers)": {\n${offered}  };\n}`;
}

/**
 * The table of each built-in package. They have a file of their own, so that they stay private to the declarations of
 * measurand/packages: a user's declarations can then write them out, and need no name for them.
 */
export function subjects() {
  const code = library.BUILTIN.map((pkg) => `export type ${typeName(pkg.name)}Table = ${table([pkg])};\n`).join("\n");
  return importsFor(code) + code;
}

export function tables() {
  const code = `/** What the compiler knows of the default graph: every spelling, with its dimension. */
export interface BuiltinUnits ${table(library.BUILTIN)}
`;
  return importsFor(code) + code;
}
