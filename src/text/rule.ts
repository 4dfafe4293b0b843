import { sameFactor, type Term } from "../syntax/product.js";
import type { UnitValue } from "../unit/unit.js";
import type { Context, WrittenUnit } from "./context.js";
import { longNameIn } from "./long-names.js";
import type { Wording } from "./wordings.js";

/** Why a text is refused. */
export interface Doubt {
  /** What the message says of the text, if not how it would be read. */
  readonly complaint?: string | undefined;
  readonly choices: readonly Wording[];
}

/** A rule judges one unit, and its choices are other texts for that unit. */
export type Rule = (written: WrittenUnit, context: Context) => Doubt | undefined;

/** The factor of `unit` that `word` is, if it is one of the catalogue's. The EC of "therm EC" is no exacoulomb. */
export function termFor(word: string, { product, registry: { vocabulary } }: UnitValue): Term | undefined {
  const factor = vocabulary.lookup(word) ?? longNameIn(vocabulary, word);
  return factor?.atom.notes && product.find((term) => sameFactor(term, factor));
}
