import { likeFactors, merge } from "../algebra/cancel.js";
import { attempt, fail } from "../errors/error.js";
import { type Atom, type Factor, multiply, type Product, single, soleFactor, type Term } from "../syntax/product.js";
import { scales } from "../syntax/scale.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import type { UnitValue, Valued } from "../unit/unit.js";

/** The factor whose size `best()` chooses. */
const leadOf = (product: Product): Term | undefined => product.find((term) => term.exponent > 0 && !term.atom.isNumber);

/** mg·lb/kg → mg. In mg/kg and mg/(kg·day) the ratio is the point of the unit, and nothing else is above the bar. */
function cancelled({ product, registry }: UnitValue): Product {
  const groups = likeFactors(registry.network, product);
  const cancels = (group: Product): boolean =>
    group.some((term) => term.exponent > 0) && group.some((term) => term.exponent < 0);
  const rest = groups.flatMap((group) => (cancels(group) ? merge(group) : group));
  return groups.some(cancels) && leadOf(rest) ? rest : product;
}

/** A graph may lack some of the units that a note names. */
const factorsOf = (words: readonly string[], vocabulary: Vocabulary): Factor[] =>
  words.flatMap((word) => vocabulary.lookupSettled(word) ?? []);

/** The unit with each prefix that is a power of 1000, or of 1024 if it has a binary one. No data is in millibytes. */
function prefixedForms({ atom, scale: current }: Factor, vocabulary: Vocabulary): Factor[] {
  const base = current?.base ?? 10;
  const isData = atom.dim.powers.has("B");
  const usual = scales()
    .filter((scale) => scale.base === base && vocabulary.takes(atom, scale))
    .filter((scale) => base === 2 || scale.exponent % 3 === 0)
    .filter((scale) => !isData || scale.exponent > 0);
  return [{ atom }, ...usual.map((scale) => ({ atom, scale }))];
}

function notesOf(atom: Atom, vocabulary: Vocabulary): Atom["notes"] {
  const [model] = factorsOf(atom.notes?.like ?? [], vocabulary);
  return (model?.atom ?? atom).notes;
}

/** What may stand in place of the leading factor. In a compound only the prefix changes: m/s may become km/s, but ft/s stays. */
function replacementsFor(lead: Term, product: Product, vocabulary: Vocabulary): Product[] {
  const { ladder, prefixes, cubed = [] } = notesOf(lead.atom, vocabulary) ?? {};
  let rungs = ladder || prefixes ? factorsOf((ladder ?? prefixes)!, vocabulary) : prefixedForms(lead, vocabulary);
  if (ladder && !soleFactor(product)) rungs = rungs.filter(({ atom }) => atom === lead.atom);
  const volumes = lead.exponent === 3 ? factorsOf(cubed, vocabulary) : [];
  return [...rungs.map((rung) => single(rung, lead.exponent)), ...volumes.map((volume) => single(volume))];
}

function alternatives(unit: UnitValue): UnitValue[] {
  const { registry, dim } = unit;
  const product = cancelled(unit);
  const lead = leadOf(product);
  if (!lead) return [];
  const others = product.filter((term) => term !== lead);
  const unitWith = (replacement: Product): UnitValue =>
    registry.intern({ product: multiply(others, replacement), dim, marks: {} });
  const replacements = replacementsFor(lead, product, registry.vocabulary);
  // A prefix may take a unit past the limit on its text.
  const found = replacements.flatMap((replacement) => attempt(() => unitWith(replacement)) ?? []);
  return found.length > 0 ? found : [unitWith([lead])];
}

/** A conversion may leave 1 a rounding short. */
const ALMOST_ONE = 1 - 1e-12;

/** The unit in which the value is smallest but still 1 or more; failing that, the one in which it is largest. */
export function bestUnit({ value, unit }: Valued, choices: readonly unknown[] | undefined): unknown {
  if (choices && !(Array.isArray(choices) && choices.length > 0))
    fail("invalid_value", "best() needs a list of one unit or more");
  const candidates = choices ?? (unit.kind === "quantity" ? alternatives(unit) : []);
  const sized = candidates.map((choice) => ({ choice, size: Math.abs(unit.into(choice).map.apply(value)) }));
  const hasSize = value !== 0 && Number.isFinite(value);
  if (!hasSize) return choices?.[0] ?? unit.registry.intern({ product: cancelled(unit), dim: unit.dim, marks: {} });
  sized.sort((a, b) => a.size - b.size);
  return (sized.find(({ size }) => size >= ALMOST_ONE) ?? sized.at(-1))?.choice ?? unit;
}
