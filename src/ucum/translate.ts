// Most wrong codes are units as people write them: mmHg, mcg/dL, g/12h. A fix is taken on trust, so text gets its code
// only if both our grammar and our reader of people's text take it, and a laboratory would mean the same by it.
import { attempt } from "../errors/error.js";
import { isSafeRecasing } from "../syntax/suggest.js";
import { parseQuantity } from "../text/parse.js";
import { builtinRegistry } from "../unit/current.js";
import { writeCode } from "./write.js";

/** HL7 version 2 writes 10⁹ as 10E9, which as a number is ten times that. */
const TEN_E = /(?<![\d.])10e[-+]?\d/i;
/** In a laboratory's concentrations these are thousands or millions of cells, and grams: no mils, molars or grains. */
const LABORATORY_WORD = /^(?:thou|mil|M|K|gr) ?\//;

/** UCUM has a variant in capitals, where ML is the millilitre. So capitals prove nothing against an everyday unit. */
function mayBeSmaller(word: string): boolean {
  const { vocabulary } = builtinRegistry();
  const isSafe = (spelling: string): boolean => isSafeRecasing(word, spelling, vocabulary);
  if (!vocabulary.lookup(word)?.scale || isSafe(word)) return false;
  const prefix = word[0]!.toLowerCase();
  const rest = word.slice(1);
  return prefix !== word[0] && [rest, rest.toUpperCase()].some((unit) => isSafe(prefix + unit));
}

const isInDoubt = (text: string): boolean =>
  TEN_E.test(text) || LABORATORY_WORD.test(text) || (text.match(/\p{L}+/gu) ?? []).some(mayBeSmaller);

/** The code for text in our own grammar, if it is a unit there and can mean nothing else. */
export function translated(text: string): string | undefined {
  if (isInDoubt(text)) return undefined;
  const registry = builtinRegistry();
  return attempt(() => {
    const unit = registry.unit(text);
    // This refuses what people seldom mean to the letter, such as Nm3 and mbps. A leading number would run into the 1.
    parseQuantity(registry, /^\d/.test(text) ? `1 (${text})` : `1 ${text}`);
    return writeCode(unit);
  });
}
