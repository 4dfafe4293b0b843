import { MeasureArray } from "../array/array.js";
import { type FloatArray, mapAll } from "../array/converter.js";
import { Measure, measured, operandOf } from "../quantity/measure.js";
import { builtinRegistry } from "../unit/current.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { expectVariables, hasVariable, type Variables } from "./calc.js";
import { refuseUnconvertedAngles } from "./fitted-angles.js";
import { declaredUnits, formulaOf, forVariable } from "./formula.js";
import { expectNoAbsoluteAsDifference } from "./inputs.js";
import { parseFormula } from "./parse.js";

// A fitted formula is a formula of plain numbers, with a conversion before it and a unit after it.

interface OfPlainNumbers {
  (variables: Variables): Measure;
  readonly raw: unknown;
  readonly batch: (columns: Variables, out?: FloatArray) => FloatArray;
}

export function empiricalOf(base: Registry, text: string, declared: unknown, resultUnit: unknown): unknown {
  const inputs = declaredUnits(base, declared);
  const given = base.own(resultUnit);
  const home = [...inputs.values()].reduce((joined, unit) => joined.join(unit.registry), given.registry);
  // In a strict graph, a plain number would be no argument for a sine.
  const [plain, result] = [builtinRegistry().unit("1"), home.adopt(given)];
  const allPlain = Object.fromEntries([...inputs.keys()].map((name) => [name, plain]));
  const inner = formulaOf(plain.registry, text, allPlain, plain, "fitted") as OfPlainNumbers;
  refuseUnconvertedAngles(
    parseFormula(text, (name) => inputs.has(name), "fitted"),
    inputs,
    result,
  );

  /** The variables that were given, each read by `read`. The inner formula misses the others. */
  function converted(all: unknown, read: (value: unknown, unit: UnitValue) => unknown): Variables {
    const variables = expectVariables(all);
    const present = [...inputs].filter(([name]) => hasVariable(variables, name));
    return Object.fromEntries(
      present.map(([name, unit]) => [name, forVariable(name, () => read(variables[name], unit))]),
    );
  }

  function numberIn(variable: unknown, unit: UnitValue): Measure {
    const quantity = operandOf({ unit }, variable);
    expectFit(quantity.unit, unit);
    const { value, spread } = quantity.to(unit);
    return measured(value, plain, spread);
  }

  function columnIn(column: unknown, unit: UnitValue): unknown {
    if (column instanceof Measure) return numberIn(column, unit);
    if (!(column instanceof MeasureArray)) return column;
    expectFit(column.unit, unit);
    return mapAll(column.unit.into(unit).map, column.numbers.open());
  }

  function withQuantities(variables: unknown): Measure {
    const { value, spread } = inner(converted(variables, numberIn));
    return measured(value, result, spread);
  }

  const batch = (columns: unknown, out?: FloatArray): FloatArray => inner.batch(converted(columns, columnIn), out);

  return Object.freeze(Object.assign(withQuantities, { raw: inner.raw, batch }));
}

function expectFit(given: UnitValue, declared: UnitValue): void {
  given.expectLike(declared);
  expectNoAbsoluteAsDifference(given, declared);
}
