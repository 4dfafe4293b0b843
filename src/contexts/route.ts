import type { Unreachable } from "../../types/context.js";
import { reducedPlanckConstant } from "../constants/index.js";
import { addPowers, inWords, type Powers } from "../dimension/dimension.js";
import { ANGLE } from "../dimension/kinds.js";
import { fail } from "../errors/error.js";
import { Measure } from "../quantity/measure.js";
import { raise } from "../syntax/product.js";
import { isStrict } from "../unit/strictness.js";
import type { UnitValue } from "../unit/unit.js";
import { ANGLES, basisOf, type FactPowers, ordinaryUnit, timesUnits, vectorOf } from "./facts.js";
import { type Basis, powersBetween, reduce, type Row } from "./powers.js";

/** All that a context knows. */
export interface Knowledge {
  readonly facts: readonly Measure[];
  readonly mayInvert: boolean;
  /** The angle that the facts' rates count: h is an energy per cycle a second, and ħ one per radian a second. */
  readonly counts?: "cycle" | "rad" | undefined;
}

/** A value in another unit is the value, or its inverse, times powers of facts. */
interface Way {
  readonly sign: 1 | -1;
  readonly powers: FactPowers;
}

/** A way, with the unit of that product. */
export interface Route extends Way {
  readonly unit: UnitValue;
}

/** The two units of a conversion, and the vectors that a way must join. */
interface Ends {
  readonly from: UnitValue;
  readonly to: UnitValue;
  readonly start: Powers;
  readonly goal: Powers;
}

/** The ways for the value and for its inverse, of those that exist. */
function waysBetween({ start, goal }: Ends, basis: Basis<Measure>): Way[] {
  return ([1, -1] as const).flatMap((sign) => {
    const powers = powersBetween(addPowers([], start, sign), goal, basis);
    return powers ? [{ sign, powers }] : [];
  });
}

const unreachable = (text: string, target: string, source: string): Unreachable<string, string, string> =>
  `'${text}' is ${target}: no fact leads there from ${source}`;

/** The same rows, as if angles were numbers. */
function withFreeAngles(basis: Basis<Measure>): Basis<Measure> {
  const free: Row<Measure>[] = ANGLES.map((angle) => ({ vector: new Map([[angle, 1]]), powers: new Map() }));
  for (const row of basis) {
    const rest = reduce(row, free);
    if (rest.vector.size > 0) free.push(rest);
  }
  return free;
}

function refuseEnds(ends: Ends, basis: Basis<Measure>, { mayInvert }: Knowledge): never {
  const { from, to } = ends;
  const names = { got: to.dim.name, expected: from.dim.name };
  const message = unreachable(`${to}`, inWords(to.dim), inWords(from.dim));
  if (waysBetween(ends, basis).length > 0)
    fail("dimension_mismatch", message, { ...names, hints: ["Its inverse does: add reciprocal to the context."] });
  if (waysBetween(ends, withFreeAngles(basis)).some(({ sign }) => sign > 0 || mayInvert)) {
    fail("dimension_mismatch", `From '${from}' to '${to}' an angle would drop out, which a context never lets it do`, {
      ...names,
      hints: ["Put the angle in a fact, as in mm/rev or m/rad, or divide or multiply the value by q(1, 'rev')."],
    });
  }
  // For two units of one dimension, the ordinary error names the missing edge.
  if (from.dim.convertsTo(to.dim)) from.into(to);
  return fail("dimension_mismatch", message, names);
}

/** With ħ a rate counts radians, though no unit shows that. Stops "1 eV is 1519 THz". */
function refuseHertz({ from, to }: Ends, { powers }: Way): void {
  const hasHertz = [...from.product, ...to.product].some(({ atom }) => atom.name === "hertz");
  if (hasHertz && !isStrict(to.registry) && powers.has(reducedPlanckConstant as never))
    fail("ambiguous_unit", "With ħ, hertz would be wrong by 2π: use spectral for cycles, or 1/s for a rate");
}

/**
 * A strict frequency has an angle, which the constants of a law do not show. That angle is one more fact, but only for a
 * frequency: no law turns a torque into an energy.
 */
function countedAngle({ from, to }: Ends, { counts }: Knowledge): Measure[] {
  const withAngle = [from, to].filter(({ dim }) => dim.powers.has(ANGLE));
  const areFrequencies = withAngle.length > 0 && withAngle.every(({ dim }) => dim.name === "frequency");
  return counts && areFrequencies ? [new Measure(1, to.registry.unit(counts))] : [];
}

/** The route into a unit whose graph has all the others, or `null` if the ordinary conversion does. */
export function routeBetween(from: UnitValue, to: UnitValue, knowledge: Knowledge): Route | null {
  const { registry } = to;
  const ends = { from, to, start: vectorOf(from, registry), goal: vectorOf(to, registry) };
  if (powersBetween(ends.start, ends.goal, [])) return null;
  const given = basisOf(knowledge.facts, registry);
  const isEnough = waysBetween(ends, given).length > 0;
  const basis = isEnough ? given : basisOf([...knowledge.facts, ...countedAngle(ends, knowledge)], registry);
  const [way, other] = waysBetween(ends, basis).filter(({ sign }) => sign > 0 || knowledge.mayInvert);
  if (!way) refuseEnds(ends, basis, knowledge);
  if (other) {
    fail("ambiguous_unit", `Both a value in '${from}' and its inverse lead to '${to}', with two answers`, {
      hints: ["Use reciprocal alone, or a context without it."],
    });
  }
  refuseHertz(ends, way);
  const { product } = registry.adopt(ordinaryUnit(from));
  return { ...way, unit: timesUnits(raise(product, way.sign), way.powers, registry) };
}
