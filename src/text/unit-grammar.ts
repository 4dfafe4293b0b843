import { INITIALS, LACKED, TWO_SIZES } from "../catalog/usage.js";
import { amend, attempt, ConversionError, fail } from "../errors/error.js";
import { unknownUnit } from "../syntax/messages.js";
import { type Factor, longName, single } from "../syntax/product.js";
import { type ReadOptions, readUnit } from "../syntax/read.js";
import { refuseAmbiguous } from "../syntax/suggest.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { inAnyCase, longNameIn, singular } from "./long-names.js";
import { inVariant } from "./variants.js";
import { WORDS } from "./words.js";

const SUBSCRIPTS = /[₀-₉]/g;
/** What joins the words of "cm H2O" and "cm Hg", whose symbols have no gap. */
const GAP_BEFORE_LIQUID = /_(?=H2O$|Hg$)/;

/** The meaning of a word that the grammar does not know, but that people type. */
function looseMeaning(word: string, vocabulary: Vocabulary): Factor | undefined {
  const plain = word.replace(SUBSCRIPTS, (digit) => digit.normalize("NFKD")).replace(GAP_BEFORE_LIQUID, "");
  return longNameIn(vocabulary, word) ?? vocabulary.lookup(plain) ?? inVariant(word, vocabulary);
}

/** A package's "bpm" may be typed as "BPM", and then wins over the later built-in word of that spelling. */
function withSettledNames(text: string, vocabulary: Vocabulary): string {
  return text.replace(WORDS, (word) => {
    const isLater = !vocabulary.lookupSettled(word) && vocabulary.lookup(word);
    const settled = isLater && inAnyCase(word, vocabulary.settled, vocabulary);
    return settled ? longName(settled) : word;
  });
}

/** "5 /s" and "5 per second" leave out the 1. */
const STARTS_WITH_DIVISOR = /^(\/|per )/i;
const GRAMMAR_WORDS = /(?<=^|[ (])(per|square|squared|cubic|cubed)(?=$|[ )])/gi;
/** In "L/100 km" and "mL/min/1.73 m²", the number belongs to the word after it. In "m^1/2 s" it does not. */
const NUMBER_OF_DIVISOR = /(?<=\/ ?|per )(?<!\^\d+\/)([\d.]+) (?!e\d|per\b)(?=\p{L}+(?:[²³]|\^?\d)?(?:$| ?\/| per ))/gu;
/** The grammar joins no more words than this into a name. */
const LONGEST_PHRASE = 3;

/** Reads unit text by the grammar, with long names in any case, and with variants. */
function readByGrammar(registry: Registry, text: string, { refuse }: Pick<ReadOptions, "refuse"> = {}): UnitValue {
  const { vocabulary } = registry;
  const fallback = (word: string): Factor | undefined => looseMeaning(word, vocabulary);
  // The whole text may be a name that the grammar cannot join: "pounds force per square inch".
  const name = fallback(text.replaceAll(" ", "_"));
  const named = name && registry.unitOf(single(name));
  if (named && !name.atom.isLater && text.split(" ").length > LONGEST_PHRASE) return named;

  const lead = STARTS_WITH_DIVISOR.test(text) ? "1 " : "";
  const spelt = withSettledNames(lead + text, vocabulary)
    .replace(GRAMMAR_WORDS, (word) => word.toLowerCase())
    .replace(NUMBER_OF_DIVISOR, "$1");
  return attempt(
    () => registry.unitOf(readUnit(spelt, vocabulary, { fallback, refuse })),
    (error) => {
      if (named) return named;
      const { likelyFix, position = 0 } = error;
      throw amend(error, { position: Math.max(0, position - lead.length), likelyFix: likelyFix?.slice(lead.length) });
    },
  );
}

/** The same without suggestions, whose search takes a hundred times as long as the reading. */
export function tryByGrammar(registry: Registry, text: string): UnitValue | ConversionError {
  const refuse = (word: string, position: number): never => {
    const choices = registry.vocabulary.choicesFor(word) ?? TWO_SIZES.get(word);
    return choices
      ? refuseAmbiguous(word, choices, position)
      : fail("unknown_unit", unknownUnit(word), { position, got: word });
  };
  return attempt(
    () => readByGrammar(registry, text, { refuse }),
    (error) => error,
  );
}

/** The error for `text` over again, with suggestions for its unknown word. A real unit is no slip for another. */
export function withSuggestions(error: ConversionError, registry: Registry, text: string): ConversionError {
  const word = error.got ?? "";
  const isOtherUnit = INITIALS.has(word) || LACKED.includes(singular(word));
  if (error.errorType !== "unknown_unit" || isOtherUnit) return error;
  const again = attempt(
    () => readByGrammar(registry, text),
    (full) => full,
  );
  return again instanceof ConversionError && again.errorType === error.errorType ? again : error;
}
