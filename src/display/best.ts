import { likeFactors, merge } from "../algebra/cancel.js";
import { attempt, fail } from "../errors/error.js";
import { type Atom, type Factor, multiply, type Product, single, soleFactor, type Term } from "../syntax/product.js";
import { scales } from "../syntax/scale.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import type { UnitValue, Valued } from "../unit/unit.js";
import { isPerAngle } from "./angles.js";
import { givenOptions } from "./digits.js";
import type { FormatOptions } from "./format.js";
import { roundedSize } from "./numbers.js";
import { named } from "./simplify.js";

/** The factor whose size `best()` chooses. */
const leadOf = (product: Product): Term | undefined => product.find((term) => term.exponent > 0 && !term.atom.isNumber);

const hasRoot = (product: Product): boolean => product.some(({ exponent }) => !Number.isInteger(exponent));

/** √GPa·√psi → GPa; √N/(√kg·√m) → 1/s. A root that the dimension has too, as in V/√Hz, stays. */
function withoutRoots(unit: UnitValue): Product {
  const { product, dim, registry } = unit;
  const { network } = registry;
  const merged = likeFactors(network, product).flatMap((group) => (hasRoot(group) ? merge(group) : group));
  const coherent = network.coherent(dim);
  if (!hasRoot(merged) || hasRoot(coherent) || isPerAngle(product)) return merged;
  // Nothing says whether a rate that comes from a root counts cycles or radians, so it is not given in hertz.
  const whole = (dim.isOfTimeAlone ? undefined : named(unit)) ?? coherent;
  return network.connects(product, whole) ? whole : merged;
}

/** mg·lb/kg → mg. In mg/kg and mg/(kg·day) the ratio is the point of the unit, and nothing else is above the bar. */
function cancelled(unit: UnitValue): Product {
  const product = hasRoot(unit.product) ? withoutRoots(unit) : unit.product;
  const groups = likeFactors(unit.registry.network, product);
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
  if (!lead) return [registry.intern({ product, dim })];
  const others = product.filter((term) => term !== lead);
  const unitWith = (replacement: Product): UnitValue =>
    registry.intern({ product: multiply(others, replacement), dim });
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
  const candidates = choices ?? (unit.kind === "quantity" ? unit.fact(alternatives) : []);
  const sized = candidates.map((choice) => ({ choice, size: Math.abs(unit.into(choice).map.apply(value)) }));
  const hasSize = value !== 0 && Number.isFinite(value);
  if (!hasSize) return choices?.[0] ?? unit.registry.intern({ product: cancelled(unit), dim: unit.dim });
  sized.sort((a, b) => a.size - b.size);
  return (sized.find(({ size }) => size >= ALMOST_ONE) ?? sized.at(-1))?.choice ?? unit;
}

/** What `bestAsShown` needs of a quantity. */
interface Shown extends Valued {
  readonly uncertainty: number;
  best(): Shown;
  to(unit: unknown): Shown;
}

/** `x.best()`, or `x` in the next unit if rounding takes it there: 999.999 kB to three digits is 1 MB. */
export function bestAsShown(x: Shown, given: FormatOptions): Shown {
  const options = givenOptions({ ...given, style: undefined });
  const shownSize = ({ value, uncertainty }: Shown): number => roundedSize(value, uncertainty, options);
  const best = x.best();
  if (!Number.isFinite(best.value)) return best;
  const carried = best.to(bestUnit({ value: shownSize(best), unit: best.unit }, undefined));
  // To two digits 11.6 in is 12 in, but 0.97 ft.
  return shownSize(carried) >= 1 ? carried : best;
}
