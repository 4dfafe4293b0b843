import type { Kind } from "../../types/lookup.js";
import type { Atom, Factor } from "./product.js";
import { type Scale, scales } from "./scale.js";

/** A listed spelling, and whether symbols (k) and names (kilo) of prefixes attach to it. */
export interface Spelling extends Factor {
  readonly short?: boolean;
  readonly long?: boolean;
}

/** The words of one graph. It is filled while the graph is built and never changes afterwards. */
export class Vocabulary {
  readonly spellings: Map<string, Spelling>;
  /** Words that are refused, with the choices to write in their place. */
  readonly ambiguous: Map<string, string>;
  /** The units that are points or levels. */
  readonly readings: Map<Atom, Kind>;

  constructor(parent?: Vocabulary) {
    this.spellings = new Map(parent?.spellings);
    this.ambiguous = new Map(parent?.ambiguous);
    this.readings = new Map(parent?.readings);
  }

  kindOf(atom: Atom | undefined): Kind {
    return (atom && this.readings.get(atom)) ?? "quantity";
  }

  /** Binary prefixes are for information, and readings take none. */
  takes(atom: Atom, scale: Scale): boolean {
    return !!atom.scalable && !this.readings.has(atom) && (scale.base === 10 || atom.dim.powers.get("B") === 1);
  }

  /** An exact spelling beats a prefix split. */
  lookup(word: string): Factor | undefined {
    return (
      this.spellings.get(word) ??
      (this.ambiguous.has(word) ? undefined : (this.#prefixed(word) ?? this.#difference(word)))
    );
  }

  #prefixed(word: string): Factor | undefined {
    for (const length of ["short", "long"] as const) {
      for (const scale of scales()) {
        for (const prefix of length === "short" ? scale.symbols : scale.names) {
          const found = word.startsWith(prefix) && this.spellings.get(word.slice(prefix.length));
          if (found && found[length] && this.takes(found.atom, scale)) return { atom: found.atom, scale };
        }
      }
    }
    return undefined;
  }

  #difference(word: string): Factor | undefined {
    const point = this.spellings.get(/^(?:Δ|delta_)(.*)/.exec(word)?.[1] ?? "")?.atom;
    return point && this.kindOf(point) === "point" ? { atom: differenceOf(point) } : undefined;
  }
}

/** The unit in which two readings of `point` differ: Δ°C for °C. */
export function differenceOf(point: Atom): Atom {
  return {
    name: `delta_${point.name}`,
    plural: `delta_${point.plural}`,
    symbols: point.symbols.flatMap((symbol) => [`Δ${symbol}`, `delta_${symbol}`]),
    dim: point.dim,
    point,
  };
}
