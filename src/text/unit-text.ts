import { attempt, fail } from "../errors/error.js";
import type { Registry } from "../graph/registry.js";
import type { UnitValue } from "../graph/unit.js";
import { readUnit } from "../graph/words.js";
import type { Vocabulary } from "../unit/lookup.js";
import type { Factor } from "../unit/product.js";
import { scales } from "../unit/scale.js";

let folded: WeakMap<Vocabulary, Map<string, Factor | undefined>> | undefined;

/** The long names by their lower case. A symbol is never among them: its case is its meaning. */
function longNames(vocabulary: Vocabulary): Map<string, Factor | undefined> {
  let names = (folded ??= new WeakMap()).get(vocabulary);
  if (!names) {
    folded.set(vocabulary, (names = new Map()));
    for (const [word, factor] of vocabulary.spellings) {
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
  if (vocabulary.ambiguous.has(word)) return undefined;
  const lower = word.toLowerCase();
  const names = longNames(vocabulary);
  const prefixed = scales().some((scale) =>
    scale.names.some((prefix) => lower.startsWith(prefix) && names.get(lower.slice(prefix.length))),
  );
  return names.get(lower) ?? (prefixed ? vocabulary.lookup(lower) : undefined);
}

/** Reads the unit of a typed quantity, which starts at `position` in `input`. */
export function readUnitText(registry: Registry, text: string, input: string, position: number): UnitValue {
  const [before, after] = [input.slice(0, position), input.slice(position + text.length)];
  // After a value, "5 ft 3" and "2h30" lack a unit. They are not the products and powers that the grammar would see.
  const stray = /^(?!1 ?\/)\d|(?<![/(^*·⋅]|per) \d|^[^\d^*/(]+\d{2}$|^(?:ft|°)\d$(?<!ft[234])/.exec(
    text.replace(/\(.*\)/, "()"),
  );
  if (stray) fail("parse_error", `A number in '${text}' has no unit of its own`, { position: position + stray.index });
  // "5 /s" and "5 per second" leave out the 1.
  const lead = /^(\/|per )/i.test(text) ? "1 " : "";
  const spelt =
    lead + text.replace(/(?<=^|[ (])(per|square|squared|cubic|cubed)(?=$|[ )])/gi, (word) => word.toLowerCase());
  const { vocabulary } = registry;
  return attempt(
    () => registry.intern(readUnit(spelt, vocabulary, (word) => inAnyCase(word, vocabulary))),
    (error) => {
      const { errorType, message, hints, got, likelyFix } = error;
      const at = position + Math.max(0, (error.position ?? 0) - lead.length);
      return fail(errorType, message, {
        hints,
        got,
        position: at,
        likelyFix: likelyFix && before + likelyFix.slice(lead.length) + after,
      });
    },
  );
}
