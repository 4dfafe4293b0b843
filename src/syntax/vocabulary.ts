import type { Kind } from "../../types/vocabulary.js";
import type { Dim } from "../dimension/dimension.js";
import type { Atom, Factor } from "./product.js";
import { type Scale, scales } from "./scale.js";

/** A listed spelling, and whether symbols (k) and names (kilo) of prefixes attach to it. */
export interface Spelling extends Factor {
  readonly short?: boolean;
  readonly long?: boolean;
}

/** One tier of a vocabulary. */
export class WordList {
  readonly spellings: Map<string, Spelling>;
  /** Words that are refused, with the choices to write in their place. */
  readonly ambiguous: Map<string, string>;

  constructor(parent?: WordList) {
    this.spellings = new Map(parent?.spellings);
    this.ambiguous = new Map(parent?.ambiguous);
  }
}

/** A unit's symbol takes short prefixes, its names long ones, and an alias both. */
export function spellingsOf(atom: Atom): Map<string, Spelling> {
  const short = new Set(atom.symbols);
  const long = new Set([atom.name, atom.plural, ...atom.symbols.slice(1)]);
  const spell = (word: string): [string, Spelling] => [
    word,
    { atom, short: short.has(word), long: long.has(word), isAbsolute: atom.notes?.absolute?.includes(word) },
  ];
  return new Map([...long, ...short].map(spell));
}

export const ASCII = /^[!-~]*$/;
const DIFFERENCE = /^(?:Δ|delta_)(.*)/;

/** The words of one graph. It is filled while the graph is built and never changes afterwards. */
export class Vocabulary {
  /** The words of packages, and those that the first release had. */
  readonly settled: WordList;
  /**
   * The built-in words added since. A word is looked for here only if it has no settled meaning, with or without a
   * prefix. So a new release never changes what a package, or data stored with it, means.
   */
  readonly later: WordList;
  /** Every unit, in order of declaration, with the name of the package that declared it. */
  readonly atoms: Map<Atom, string>;
  /** The units that are points or levels. */
  readonly readings: Map<Atom, Kind>;
  /** Only a strict graph has this. It refuses two dimensions that differ by a kind alone, and names the factor. */
  declare refuseKind: ((text: string, got: Dim, expected: Dim) => void) | undefined;

  constructor(parent?: Vocabulary) {
    this.settled = new WordList(parent?.settled);
    this.later = new WordList(parent?.later);
    this.atoms = new Map(parent?.atoms);
    this.readings = new Map(parent?.readings);
  }

  kindOf(atom: Atom | undefined): Kind {
    return (atom && this.readings.get(atom)) ?? "quantity";
  }

  /** Whether some scale with a shifted zero has this dimension. Only there does it matter what is absolute. */
  hasPoints({ formula }: Dim): boolean {
    for (const [atom, kind] of this.readings) if (kind === "point" && atom.dim.formula === formula) return true;
    return false;
  }

  /** Binary prefixes are for information, and readings take none. */
  takes(atom: Atom, scale: Scale): boolean {
    if (!atom.scalable || this.readings.has(atom)) return false;
    return scale.base === 10 || atom.dim.powers.get("B") === 1;
  }

  lookup(word: string): Factor | undefined {
    return this.lookupSettled(word) ?? this.#find(word, this.later);
  }

  lookupSettled(word: string): Factor | undefined {
    return this.#find(word, this.settled);
  }

  /** What to write in place of a word that is refused as ambiguous. */
  choicesFor(word: string): string | undefined {
    return this.lookup(word) ? undefined : (this.settled.ambiguous.get(word) ?? this.later.ambiguous.get(word));
  }

  /** Every listed spelling. */
  *listed(): Iterable<[word: string, Spelling]> {
    yield* this.settled.spellings;
    yield* this.later.spellings;
  }

  /** An exact spelling beats a prefix split. */
  #find(word: string, { spellings, ambiguous }: WordList): Factor | undefined {
    const exact = spellings.get(word);
    if (exact || ambiguous.has(word)) return exact;
    return this.#prefixed(word, spellings) ?? this.#difference(word, spellings);
  }

  #prefixed(word: string, spellings: WordList["spellings"]): Factor | undefined {
    for (const length of ["short", "long"] as const) {
      for (const scale of scales()) {
        for (const prefix of length === "short" ? scale.symbols : scale.names) {
          const stem = word.startsWith(prefix) ? spellings.get(word.slice(prefix.length)) : undefined;
          if (stem?.[length] && this.takes(stem.atom, scale))
            return { atom: stem.atom, scale, isAbsolute: stem.isAbsolute };
        }
      }
    }
    return undefined;
  }

  #difference(word: string, spellings: WordList["spellings"]): Factor | undefined {
    const stem = DIFFERENCE.exec(word)?.[1];
    const point = stem ? spellings.get(stem)?.atom : undefined;
    return point && this.kindOf(point) === "point" ? { atom: differenceOf(point) } : undefined;
  }
}

/** The unit in which two readings of `point` differ: Δ°C for °C. */
export function differenceOf(point: Atom): Atom {
  // A point may have thousands of aliases, and any other spelling of its difference is found through the point.
  const printed = [point.symbols[0], point.symbols.find((symbol) => ASCII.test(symbol))].flatMap((each) => each ?? []);
  return {
    name: `delta_${point.name}`,
    plural: `delta_${point.plural}`,
    symbols: printed.flatMap((symbol) => [`Δ${symbol}`, `delta_${symbol}`]),
    dim: point.dim,
    isLater: point.isLater,
    point,
  };
}
