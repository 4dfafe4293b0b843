import { amend, attempt, fail } from "../errors/error.js";
import { type Factor, longName, single } from "../syntax/product.js";
import { readUnit } from "../syntax/read.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { inAnyCase } from "./long-names.js";
import { inRegion } from "./regions.js";

/** Each run of text that could be a unit's word. */
export const WORDS = /[\p{L}°][\p{L}°_]*/gu;

const SUBSCRIPTS = /[₀-₉]/g;
/** What joins the words of "cm H2O" and "cm Hg", whose symbols have no gap. */
const GAP_BEFORE_LIQUID = /_(?=H2O$|Hg$)/;

/** The meaning of a word that the grammar does not know, but that people type. */
function looseMeaning(word: string, vocabulary: Vocabulary): Factor | undefined {
  const named = (name: string): Factor | undefined =>
    inAnyCase(name, vocabulary.settled, vocabulary) ?? inAnyCase(name, vocabulary.later, vocabulary);
  const plain = word.replace(SUBSCRIPTS, (digit) => digit.normalize("NFKD")).replace(GAP_BEFORE_LIQUID, "");
  return named(word) ?? vocabulary.lookup(plain) ?? inRegion(word, (name) => vocabulary.lookup(name) ?? named(name));
}

/** A package's "bpm" may be typed as "BPM", and then wins over the later built-in word of that spelling. */
function withSettledNames(text: string, vocabulary: Vocabulary): string {
  return text.replace(WORDS, (word) => {
    const isLater = !vocabulary.lookupSettled(word) && vocabulary.lookup(word);
    const settled = isLater && inAnyCase(word, vocabulary.settled, vocabulary);
    return settled ? longName(settled) : word;
  });
}

/** Numbers that are no part of the unit, though the grammar would take them as factors or powers. */
const STRAY_NUMBERS = [
  // "12 34 m", but not "4 1/s"
  /^(?!1 ?\/)\d/,
  // "5 ft 3" and "5 kg (11 lb)"
  /(?<![/(^*·⋅]|per) \(?\d/i,
  // "2h30"
  /^[^\d^*/(]+\d\d$/,
  // "5 mg-10 mL" and "5 mg-7", but not "4 kg2 m-6"
  /(?<=\p{L})(?<!\de)-\d\d|(?<=^\p{L}+)-[5-9]/iu,
];
/** Inside brackets that open the unit or a divisor, a number is meant as a factor: "L/(100 km)". */
const BRACKETED_FACTORS = /(^|\/ ?)\(.*\)/;

function refuseStrayNumber(text: string, position: number): void {
  const outside = text.replace(BRACKETED_FACTORS, "$1()");
  const stray = STRAY_NUMBERS.map((pattern) => pattern.exec(outside)).find(Boolean);
  if (stray) fail("parse_error", `A number in '${text}' has no unit of its own`, { position: position + stray.index });
}

/** "5 /s" and "5 per second" leave out the 1. */
const STARTS_WITH_DIVISOR = /^(\/|per )/i;
const GRAMMAR_WORDS = /(?<=^|[ (])(per|square|squared|cubic|cubed)(?=$|[ )])/gi;
/** In "L/100 km" and "mL/min/1.73 m²", the number belongs to the word after it. In "m^1/2 s" it does not. */
const NUMBER_OF_DIVISOR = /(?<=\/ ?|per )(?<!\^\d+\/)([\d.]+) (?!e\d|per\b)(?=\p{L}+(?:[²³]|\^?\d)?(?:$| ?\/| per ))/gu;
/** The grammar joins no more words than this into a name. */
const LONGEST_PHRASE = 3;

/** Reads the unit of a typed quantity, which starts at `position` in `input`. */
export function readUnitText(registry: Registry, text: string, input: string, position: number): UnitValue {
  const { vocabulary } = registry;
  refuseStrayNumber(text, position);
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
    () => registry.unitOf(readUnit(spelt, vocabulary, { fallback })),
    (error) => {
      if (named) return named;
      const { likelyFix, position: offset = 0 } = error;
      throw amend(error, {
        position: position + Math.max(0, offset - lead.length),
        likelyFix:
          likelyFix && input.slice(0, position) + likelyFix.slice(lead.length) + input.slice(position + text.length),
      });
    },
  );
}
