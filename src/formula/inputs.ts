import { weightOf } from "../algebra/form.js";
import { isSameWeight } from "../algebra/weight.js";
import { attempt, fail } from "../errors/error.js";
import { AffineMap } from "../map/maps.js";
import { Measure, operandOf } from "../quantity/measure.js";
import type { UnitValue } from "../unit/unit.js";
import type { Variables } from "./calc.js";

// How the quantities that a formula is called with get into its declared units.

/** A formula may use a variable in K as a difference, so it takes no reading for one. */
export function expectFit(given: UnitValue, declared: UnitValue): void {
  given.expectLike(declared);
  if (given.kind !== "quantity" && given.kind !== declared.kind)
    fail("invalid_operation", `'${given}' is a ${given.kind}: convert it first, as in to('${declared.ascii}')`);
  expectNoAbsoluteAsDifference(given, declared);
}

export function expectNoAbsoluteAsDifference(given: UnitValue, declared: UnitValue): void {
  if (given.isAbsolute && declared.isDifference)
    fail(
      "invalid_operation",
      `'${given}' is absolute here: convert it with to('${declared.ascii}') if it is a difference`,
    );
}

export function valueIn(given: unknown, declared: UnitValue): Measure {
  const value = operandOf({ unit: declared }, given);
  expectFit(value.unit, declared);
  return value.to(declared);
}

/** The map for values that fit, and that bring no history and no graph of their own, which the plan would not know. */
function plainMap(sample: unknown, declared: UnitValue): AffineMap | null {
  const unit = attempt(() => valueIn(sample, declared).unit);
  if (unit?.registry !== declared.registry || !isSameWeight(weightOf(unit), weightOf(declared))) return null;
  const { map } = operandOf({ unit: declared }, sample).unit.into(declared);
  return map instanceof AffineMap ? map : null;
}

/** One declared variable, with what it has learnt of the units that it was given in. */
class Input {
  readonly #declared: UnitValue;
  readonly #ofNumber: AffineMap | null;
  /** Weak, so that a formula keeps no graph alive. */
  readonly #maps = new WeakMap<UnitValue, AffineMap | null>();

  constructor(
    readonly name: string,
    declared: UnitValue,
  ) {
    this.#declared = declared;
    this.#ofNumber = declared.dim.isNumber ? plainMap(1, declared) : null;
  }

  mapFor(given: unknown): AffineMap | null {
    if (typeof given === "number") return this.#ofNumber;
    if (!(given instanceof Measure) || given.spread) return null;
    let map = this.#maps.get(given.unit);
    if (map === undefined) this.#maps.set(given.unit, (map = plainMap(given, this.#declared)));
    return map;
  }
}

/** Gives the number of each variable in its declared unit, or nothing if some value is more than a number in a unit. */
export function numbersReader(declared: ReadonlyMap<string, UnitValue>): (given: Variables) => number[] | undefined {
  const inputs = [...declared].map(([name, unit]) => new Input(name, unit));
  return (variables) => {
    const numbers: number[] = new Array(inputs.length);
    for (let i = 0; i < inputs.length; i++) {
      const input = inputs[i]!;
      const given = variables[input.name];
      const map = input.mapFor(given);
      if (!map) return undefined;
      numbers[i] = map.apply(typeof given === "number" ? given : (given as Measure).value);
    }
    return numbers;
  };
}
