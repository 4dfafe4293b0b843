import { attempt, fail } from "../errors/error.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { readUnit } from "../syntax/read.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import { type Factor, single } from "../syntax/product.js";
import { scales } from "../syntax/scale.js";

let folded: WeakMap<Vocabulary, Map<string, Factor | undefined>> | undefined;

/** The long names by their lower case. A symbol is never among them: its case is its meaning. */
function longNames(vocabulary: Vocabulary): Map<string, Factor | undefined> {
  let names = (folded ??= new WeakMap()).get(vocabulary);
  if (!names) {
    folded.set(vocabulary, (names = new Map()));
    for (const [word, factor] of vocabulary.listed()) {
      const { name, plural } = factor.atom;
      const lower = word.toLowerCase();
      const isLong =
        word === name || word === plural ? /^[a-z]{3}/.test(word) : /^[a-z]{4}[a-z_]/.test(word) || word === "amps";
      if (isLong) names.set(lower, names.has(lower) && names.get(lower)?.atom !== factor.atom ? undefined : factor);
    }
  }
  return names;
}

function inAnyCase(word: string, vocabulary: Vocabulary): Factor | undefined {
  if (vocabulary.choicesFor(word)) return undefined;
  const lower = word.toLowerCase();
  const names = longNames(vocabulary);
  const prefixed = scales().some((scale) =>
    scale.names.some((prefix) => lower.startsWith(prefix) && names.get(lower.slice(prefix.length))),
  );
  return names.get(lower) ?? (prefixed ? vocabulary.lookup(lower) : undefined);
}

/**
 * A number that is no part of the unit, though the grammar would take it as a factor or a power: "5 ft 3",
 * "2h30", "5 kg (11 lb)".
 */
const STRAY = /^(?!1 ?\/)\d|(?<![/(^*·⋅]|per) \(?\d|^[^\d^*/(]+\d\d$/i;

/** Reads the unit of a typed quantity, which starts at `position` in `input`. */
export function readUnitText(registry: Registry, text: string, input: string, position: number): UnitValue {
  const { vocabulary } = registry;
  const stray = STRAY.exec(text.replace(/(^|\/ ?)\(.*\)/, "$1()"));
  if (stray) fail("parse_error", `A number in '${text}' has no unit of its own`, { position: position + stray.index });
  // "5 /s" and "5 per second" leave out the 1.
  const lead = /^(\/|per )/i.test(text) ? "1 " : "";
  const spelt = (lead + text)
    .replace(/(?<=^|[ (])(per|square|squared|cubic|cubed)(?=$|[ )])/gi, (word) => word.toLowerCase())
    // At the end of "7 L/100 km", the number belongs to the word.
    .replace(/(?<=\/ ?|per )([\d.]+) (?!e\d|per$)(?=\p{L}+$)/u, "$1");
  const read = (source: string): UnitValue =>
    registry.unitOf(readUnit(source, vocabulary, { fallback: (word) => inAnyCase(word, vocabulary) }));
  // The grammar joins names of up to three words, and none with "per".
  const whole = inAnyCase(text.replaceAll(" ", "_"), vocabulary);
  const named = whole && registry.unitOf(single(whole));
  if (named && text.split(" ").length > 3) return named;
  return attempt(
    () => read(spelt),
    ({ errorType, message, hints, got, likelyFix, position: offset = 0 }) =>
      named ??
      fail(errorType, message, {
        hints,
        got,
        position: position + Math.max(0, offset - lead.length),
        likelyFix:
          likelyFix && input.slice(0, position) + likelyFix.slice(lead.length) + input.slice(position + text.length),
      }),
  );
}
