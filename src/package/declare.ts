import { Dim, isVectorBase } from "../dimension/dimension.js";
import { withKindsNamed } from "../dimension/kinds.js";
import { fail, show } from "../errors/error.js";
import { clearWinner, closest, didYouMean } from "../errors/similar.js";
import { parseUnit } from "../syntax/parse.js";
import { type Atom, dimensionOf, type Factor, longName, sameFactor } from "../syntax/product.js";
import { type Spelling, spellingsOf, type Vocabulary } from "../syntax/vocabulary.js";
import type { Contents } from "./contents.js";
import type { UnitDefinition } from "./definition.js";
import { inPackage, refusePackage } from "./errors.js";
import { atomOf } from "./atom.js";

/** The dimension that a name, or a formula of names or base symbols, stands for. */
export function readDimension(given: string, { dimensions, vocabulary }: Contents): Dim {
  const text = vocabulary.refuseKind ? withKindsNamed(given) : given;
  const named = dimensions.get(text);
  if (named) return named;
  const lookup = (name: string): Factor | undefined => {
    const dim = isVectorBase(name) ? new Dim([[name, 1]]) : dimensions.get(name);
    return dim && { atom: { name, plural: name, symbols: [], dim } };
  };
  const refuse = (name: string, at: number): never => {
    const candidates = [...dimensions].map(([known, dim]) => [known, dim.formula] as const);
    const best = clearWinner(closest(name, candidates));
    return fail("invalid_value", `Unknown dimension ${show(name)}${didYouMean(name, dimensions.keys())}`, {
      likelyFix: best && text.slice(0, at) + best.spelling + text.slice(at + name.length),
    });
  };
  return dimensionOf(
    parseUnit(text, { lookup, lookupPhrase: (words) => lookup(words.join("_")), refuse, isStored: true }),
  );
}

const wordsOf = ({ name, shorthand = name, aliases = [], plural = name }: UnitDefinition): string[] => [
  name,
  shorthand,
  plural,
  ...aliases,
];

/** A turn, a cycle and a revolution are one unit to a package, which may list one as an alias of another. */
function areSynonyms(a: Factor, b: Factor): boolean {
  const isRevolution = ({ atom }: Factor): boolean => !!atom.notes?.revolutions && atom.dim.name === "angle";
  return sameFactor(a, b) || (isRevolution(a) && isRevolution(b));
}

/** Settled meanings in the graph as it was, so that the order of a package's units cannot matter. */
type Before = ReadonlyMap<string, Factor | undefined>;

/**
 * The unit that a definition restates, if any. A later built-in name is free for a package to take, so it restates
 * only beside a settled word of the same unit, as electron_volt does with the alias eV.
 */
function restatedBy(unit: UnitDefinition, before: Before, vocabulary: Vocabulary): Factor | undefined {
  const later = vocabulary.later.spellings.get(unit.name);
  const meanings = wordsOf(unit).map((word) => before.get(word));
  return before.get(unit.name) ?? meanings.find((meaning) => later && meaning && sameFactor(meaning, later));
}

/** Adds the spellings of a package's units. Returns its new units, leaving out those that it restates. */
export function declare(
  contents: Contents,
  units: readonly UnitDefinition[],
  { label, notes }: { readonly label: string; readonly notes: ReadonlyMap<string, Atom["notes"]> },
): Atom[] {
  const { vocabulary } = contents;
  const before: Before = new Map(
    units.flatMap((unit) => [...wordsOf(unit), `${unit.name}s`]).map((word) => [word, vocabulary.lookupSettled(word)]),
  );
  const meaning = (word: string): Factor | undefined => before.get(word) ?? vocabulary.settled.spellings.get(word);
  const claim = (word: string, spelling: Spelling): void => {
    vocabulary.settled.spellings.set(word, spelling);
    vocabulary.later.spellings.delete(word);
  };
  const fresh: Atom[] = [];
  const regularPlurals = new Map<string, Spelling>();
  const names = new Set<string>();

  function declareOne(unit: UnitDefinition): void {
    if (names.has(unit.name)) refusePackage("it is declared twice");
    names.add(unit.name);
    const dim = readDimension(unit.dimension, contents);
    const restated = restatedBy(unit, before, vocabulary);
    const { atom, scale } = restated ?? { atom: atomOf(unit, dim, notes.get(unit.name)), scale: undefined };
    if (atom.dim.formula !== dim.formula) refusePackage(`the graph has it as ${atom.dim.name}, not ${dim.name}`);
    // A new alias of an old unit takes no prefixes.
    const own = restated ? undefined : spellingsOf(atom);
    const spell = (word: string): Spelling => own?.get(word) ?? { atom, scale };
    for (const word of wordsOf(unit)) {
      const other = meaning(word);
      if (!other) claim(word, spell(word));
      else if (!areSynonyms(other, { atom, scale }))
        refusePackage(`'${word}' already means ${longName(other)} (${other.atom.dim.name})`);
    }
    if (!unit.plural) regularPlurals.set(`${unit.name}s`, spell(`${unit.name}s`));
    if (!restated) fresh.push(atom);
  }

  for (const unit of units) inPackage(label, `unit '${unit.name}'`, () => declareOne(unit));
  // A regular plural is no claim: it gives way to any other meaning.
  for (const [word, spelling] of regularPlurals) if (!meaning(word)) claim(word, spelling);
  return fresh;
}
