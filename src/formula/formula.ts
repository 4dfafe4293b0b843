import { MeasureArray } from "../array/array.js";
import { BLOCK, expectNumbers, expectTarget, type FloatArray, mapAll, mayOverlap } from "../array/converter.js";
import { amend, attempt, expectText, fail, show } from "../errors/error.js";
import { Measure } from "../quantity/measure.js";
import { isIdentity } from "../map/maps.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { expectVariables, hasVariable, type Variables } from "./calc.js";
import { lifted } from "./callees.js";
import { evaluatorOf } from "./evaluate.js";
import { fold } from "./fold.js";
import { explainingFractions } from "./fraction.js";
import { expectFit, numbersReader, valueIn } from "./inputs.js";
import { type Column, kernelOf, type Loop } from "./kernel.js";
import { expand, mapped } from "./numeric.js";
import { type Dialect, parseFormula } from "./parse.js";
import type { Plan } from "./plan.js";
import { settle, settleInto } from "./settle.js";
import { isArithmetic, stepwise } from "./stepwise.js";

/** Runs a step for one variable, and names the variable in whatever it throws. */
export const forVariable = <T>(name: string, step: () => T): T =>
  attempt(step, (error) => {
    throw amend(error, { message: `'${name}': ${error.message}` });
  });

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

/** Works out a call in generated code, or gives nothing if it needs the methods. */
type Shortcut = (variables: Variables) => Measure | undefined;

function shortcutOf(plan: Plan, inputs: ReadonlyMap<string, UnitValue>, result: UnitValue, home: Registry): Shortcut {
  if (!isArithmetic(plan)) return () => undefined;
  const { unit, map } = (plan.unit ?? home.unit("1")).into(result);
  const run = kernelOf(stepwise({ plan, map })).row(inputs.size);
  const read = numbersReader(inputs);
  return (variables) => {
    const numbers = read(variables);
    return numbers && new Measure(run(numbers), unit);
  };
}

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
  let shortcut: Shortcut | undefined;

  /** What the caller gave for each variable, each read by `read`. */
  function readAll<T>(given: unknown, read: (value: unknown, unit: UnitValue) => T): T[] {
    const variables = expectVariables(given);
    return names.map((name) =>
      hasVariable(variables, name)
        ? forVariable(name, () => read(variables[name], inputs.get(name)!))
        : fail("invalid_value", `'${name}' is missing`),
    );
  }

  function withQuantities(given: unknown): Measure {
    shortcut ??= shortcutOf(plan, inputs, result, home);
    return shortcut(expectVariables(given)) ?? lifted(evaluate(readAll(given, valueIn)), home).to(result);
  }

  function refuseNumbers(given: unknown): never {
    readAll(given, (each) => typeof each === "number" || fail("invalid_value", `raw takes numbers, not ${show(each)}`));
    return fail("invalid_value", "raw takes an object of numbers");
  }

  function loopFor(columns: readonly Column[]): Loop {
    let key = "";
    for (const column of columns) key += typeof column === "number" ? "n" : "l";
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
