import { MeasureArray } from "../array/array.js";
import { BLOCK, expectNumbers, expectTarget, type FloatArray, mapAll, mayOverlap } from "../array/converter.js";
import { amend, attempt, expectText, fail, show } from "../errors/error.js";
import { Measure, operandOf } from "../quantity/measure.js";
import { isIdentity } from "../map/maps.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { expectVariables, hasVariable } from "./calc.js";
import { lifted } from "./callees.js";
import { evaluatorOf } from "./evaluate.js";
import { fold } from "./fold.js";
import { explainingFractions } from "./fraction.js";
import { type Column, kernelOf, type Loop } from "./kernel.js";
import { expand, mapped } from "./numeric.js";
import { type Dialect, parseFormula } from "./parse.js";
import { settle, settleInto } from "./settle.js";

/** Runs a step for one variable, and names the variable in whatever it throws. */
export const forVariable = <T>(name: string, step: () => T): T =>
  attempt(step, (error) => {
    throw amend(error, { message: `'${name}': ${error.message}` });
  });

/** A formula may use a variable in K as a difference, so it takes no reading for one. */
function expectFit(given: UnitValue, declared: UnitValue): void {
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

function valueIn(given: unknown, declared: UnitValue): Measure {
  const value = operandOf({ unit: declared }, given);
  expectFit(value.unit, declared);
  return value.to(declared);
}

/** A column in the declared unit. `unit` is that unit, with the weight of what was given. */
interface Converted {
  readonly column: Column;
  readonly unit: UnitValue;
}

function columnIn(given: unknown, declared: UnitValue): Converted {
  if (typeof given === "number") return { column: given, unit: declared };
  if (given instanceof Measure) {
    const { value, unit } = valueIn(given, declared);
    return { column: value, unit };
  }
  if (!(given instanceof MeasureArray)) return { column: expectNumbers(given), unit: declared };
  expectFit(given.unit, declared);
  const { unit, map } = given.unit.into(declared);
  const numbers = given.numbers.open();
  return { column: isIdentity(map) ? numbers : mapAll(map, numbers), unit };
}

function lengthOf(columns: readonly Column[], names: readonly string[]): number | undefined {
  const lengths = columns.map((column) => (typeof column === "number" ? undefined : column.length));
  const first = lengths.findIndex((length) => length !== undefined);
  const other = lengths.findIndex((length) => length !== undefined && length !== lengths[first]);
  if (other >= 0)
    fail("invalid_value", `'${names[first]}' has ${lengths[first]} elements, and '${names[other]}' ${lengths[other]}`);
  return lengths[first];
}

/** Each choice of which columns are lists has a loop of its own. A program uses one or two. */
const MOST_LOOPS = 16;

export const declaredUnits = (base: Registry, declared: unknown): Map<string, UnitValue> =>
  new Map(
    Object.entries(expectVariables(declared)).map(([name, unit]) => [name, forVariable(name, () => base.own(unit))]),
  );

export function formulaOf(
  base: Registry,
  text: string,
  declared: unknown,
  resultUnit: unknown,
  dialect?: Dialect,
): unknown {
  const inputs = declaredUnits(base, declared);
  const tree = parseFormula(expectText(text), (name) => inputs.has(name), dialect);
  const result = base.own(resultUnit);
  const home = [...inputs.values()].reduce((joined, unit) => joined.join(unit.registry), result.registry);
  const names = [...inputs.keys()];
  const { plan, map } = explainingFractions(text, () => settleInto(result, tree, { formula: text, inputs, home }));
  const kernel = kernelOf(expand(mapped(fold(plan), map)));
  const evaluate = evaluatorOf(plan, home);
  const loops = new Map<string, Loop>();

  /** What the caller gave for each variable, each read by `read`. */
  function readAll<T>(given: unknown, read: (value: unknown, unit: UnitValue) => T): T[] {
    const variables = expectVariables(given);
    return [...inputs].map(([name, unit]) =>
      hasVariable(variables, name)
        ? forVariable(name, () => read(variables[name], unit))
        : fail("invalid_value", `'${name}' is missing`),
    );
  }

  function withQuantities(given: unknown): Measure {
    return lifted(evaluate(readAll(given, valueIn)), home).to(result);
  }

  function refuseNumbers(given: unknown): never {
    readAll(given, (each) => typeof each === "number" || fail("invalid_value", `raw takes numbers, not ${show(each)}`));
    return fail("invalid_value", "raw takes an object of numbers");
  }

  function loopFor(columns: readonly Column[]): Loop {
    const key = columns.map((column) => typeof column).join();
    if (loops.size >= MOST_LOOPS) loops.clear();
    if (!loops.has(key)) loops.set(key, kernel.loop(columns));
    return loops.get(key)!;
  }

  /** A column may be absolute, or a difference, where the declared unit is neither. The algebra then has its say again. */
  function checkHistories(units: readonly UnitValue[]): void {
    if (!units.some(({ weight }) => weight)) return;
    settle(tree, { formula: text, inputs: new Map(units.map((each, i) => [names[i]!, each])), home }).unit?.into(
      result,
    );
  }

  function batch(given: unknown, out?: FloatArray): FloatArray {
    const converted = readAll(given, columnIn);
    checkHistories(converted.map(({ unit }) => unit));
    const columns = converted.map(({ column }) => column);
    const length = lengthOf(columns, names) ?? out?.length ?? 1;
    const target = out === undefined ? new Float64Array(length) : out;
    expectTarget(target, length);
    const apart = (column: Column): Column =>
      typeof column !== "number" && mayOverlap(column as FloatArray, target) ? Float64Array.from(column) : column;
    const [loop, sources] = [loopFor(columns), columns.map(apart)];
    for (let start = 0; start < length; start += BLOCK) loop(sources, target, start, Math.min(length, start + BLOCK));
    return target;
  }

  return Object.freeze(Object.assign(withQuantities, { raw: kernel.raw(names, refuseNumbers), batch }));
}
