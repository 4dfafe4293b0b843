import { expectText, fail, show } from "../errors/error.js";
import { refuseForeign } from "../errors/foreign.js";
import { Measure } from "../quantity/measure.js";
import type { Registry } from "../unit/registry.js";
import { lifted } from "./callees.js";
import { type Evaluator, evaluatorOf } from "./evaluate.js";
import { explainingFractions } from "./fraction.js";
import { notAValue } from "./messages.js";
import { parseFormula } from "./parse.js";
import type { Sort, Value } from "./plan.js";
import { isPi, refuseVariable, settle } from "./settle.js";
import { type Of, type Term, termsOf } from "./tree.js";

export type Variables = Readonly<Record<string, unknown>>;

export function expectVariables(given: unknown): Variables {
  const isRecord = typeof given === "object" && given !== null && !Array.isArray(given) && !(given instanceof Map);
  return isRecord ? (given as Variables) : fail("invalid_value", `Expected an object of variables, not ${show(given)}`);
}

/** Whether an object or its class has this property. What every object inherits, such as "constructor", is no variable. */
export const hasVariable = (variables: Variables, name: string): boolean =>
  Object.hasOwn(variables, name) || (name in variables && !(name in Object.prototype));

function readerOf(term: Of<"variable">): (variables: Variables) => Value {
  const { name, position } = term;
  const isInherited = name in Object.prototype;
  return (variables) => {
    const value = isInherited && !Object.hasOwn(variables, name) ? undefined : variables[name];
    if (typeof value === "number" || value instanceof Measure) return value;
    if (!hasVariable(variables, name)) return isPi(name) ? Math.PI : refuseVariable(term, Object.keys(variables));
    if ((value as Measure | undefined)?.["~is"] === "a quantity") refuseForeign(value, "a quantity");
    return fail("invalid_value", `${notAValue(name)}, not ${show(value)}`, { position });
  };
}

const sortOf = (value: Value): Sort => (typeof value === "number" ? undefined : value.unit);

/** The graph that has the words of `home` and those of the values' graphs. */
function graphOf(values: readonly unknown[], home: Registry): Registry {
  for (const value of values) if (value instanceof Measure) home = home.join(value.unit.registry);
  return home;
}

/** A formula, settled for one graph and one unit for each variable. */
interface Settled {
  readonly sorts: readonly Sort[];
  readonly evaluate: Evaluator;
}

/** A formula is mostly called with the units of the call before, or with a few in turn. */
const MOST_SETTLED = 8;

// What runs at every call uses plain loops, and makes no closure: see `calc` in `npm run bench:programs`.

function fitting(known: readonly Settled[] | undefined, inputs: readonly Value[]): Settled | undefined {
  for (const settled of known ?? []) {
    let i = 0;
    while (i < inputs.length && settled.sorts[i] === sortOf(inputs[i]!)) i++;
    if (i === inputs.length) return settled;
  }
  return undefined;
}

function calculatorOf(formula: string, tree: Term): (variables: Variables, base: Registry) => Measure {
  const terms = termsOf(tree);
  const variables = terms.filter((term) => term.type === "variable");
  const firstUses = variables.filter((term, i) => variables.findIndex(({ name }) => name === term.name) === i);
  const readers = firstUses.map(readerOf);
  const readsUnits = terms.some((term) => term.type === "quantity");
  // By graph, and weakly, so that a formula keeps no graph alive.
  const settled = new WeakMap<Registry, Settled[]>();

  function settleFor(inputs: readonly Value[], home: Registry): Settled {
    const sorts = inputs.map(sortOf);
    const scope = { formula, home, inputs: new Map(firstUses.map(({ name }, i) => [name, sorts[i]])) };
    const plan = explainingFractions(formula, () => settle(tree, scope));
    const result = { sorts, evaluate: evaluatorOf(plan, home) };
    settled.set(home, [result, ...(settled.get(home) ?? [])].slice(0, MOST_SETTLED));
    return result;
  }

  return (given, base) => {
    const inputs: Value[] = new Array(readers.length);
    for (let i = 0; i < readers.length; i++) inputs[i] = readers[i]!(given);
    // Values in the units of an earlier call in this graph bring no other graph.
    const known = readsUnits ? undefined : fitting(settled.get(base), inputs);
    if (known) return lifted(known.evaluate(inputs), base);
    // A variable that the formula does not use still lends it the words of its graph.
    const home = graphOf(inputs, readsUnits ? graphOf(Object.values(given), base) : base);
    const { evaluate } = fitting(settled.get(home), inputs) ?? settleFor(inputs, home);
    return lifted(evaluate(inputs), home);
  };
}

interface Prepared {
  readonly calculator: ReturnType<typeof calculatorOf>;
  /** The names that the parser asked about, such as "σ²", each with whether it was a variable. */
  readonly assumed: readonly (readonly [string, boolean])[];
}

const MOST_CACHED = 500;
let prepared: Map<string, Prepared> | undefined;

function prepare(text: string, variables: Variables): Prepared {
  const assumed: [string, boolean][] = [];
  const tree = parseFormula(expectText(text), (name) => {
    assumed.push([name, hasVariable(variables, name)]);
    return hasVariable(variables, name);
  });
  const result = { calculator: calculatorOf(text, tree), assumed };
  if (!prepared || prepared.size >= MOST_CACHED) prepared = new Map();
  prepared.set(text, result);
  return result;
}

function stillHolds({ assumed }: Prepared, variables: Variables): boolean {
  for (const [name, isVariable] of assumed) if (hasVariable(variables, name) !== isVariable) return false;
  return true;
}

export function calculate(home: Registry, text: string, given: unknown = {}): Measure {
  const variables = expectVariables(given);
  const known = prepared?.get(text);
  return (known && stillHolds(known, variables) ? known : prepare(text, variables)).calculator(variables, home);
}
