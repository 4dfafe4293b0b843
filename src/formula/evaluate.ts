import { ConversionError, expectText, fail, show } from "../errors/error.js";
import { refuseForeign } from "../errors/foreign.js";
import { didYouMean } from "../errors/similar.js";
import { Measure } from "../quantity/measure.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { notAValue, unknownVariable } from "./messages.js";
import * as operate from "./operations.js";
import type { Of, Value } from "./operations.js";
import { parseFormula } from "./parse.js";
import type { Span, Term } from "./tree.js";

export type Variables = Readonly<Record<string, unknown>>;

/** A term, ready to run. `home` is the graph that its units are read in. */
export type Evaluator = (variables: Variables, home: Registry) => Value;

export function expectVariables(given: unknown): Variables {
  const isRecord = typeof given === "object" && given !== null && !Array.isArray(given) && !(given instanceof Map);
  return isRecord ? (given as Variables) : fail("invalid_value", `Expected an object of variables, not ${show(given)}`);
}

/** Whether an object or its class has this property. What every object inherits, such as "constructor", is no variable. */
export const hasVariable = (variables: Variables, name: string): boolean =>
  Object.hasOwn(variables, name) || (name in variables && !(name in Object.prototype));

export function refuseVariable({ name, position }: Of<"variable">, known: readonly string[]): never {
  return fail("invalid_value", unknownVariable(name) + didYouMean(name, known), { position, got: name });
}

function variable(term: Of<"variable">): Evaluator {
  const { name, position } = term;
  const isInherited = name in Object.prototype;
  return (variables) => {
    const value = isInherited && !Object.hasOwn(variables, name) ? undefined : variables[name];
    if (typeof value === "number" || value instanceof Measure) return value;
    if (!hasVariable(variables, name)) return name === "pi" ? Math.PI : refuseVariable(term, Object.keys(variables));
    if ((value as Measure | undefined)?.["~is"] === "a quantity") refuseForeign(value, "a quantity");
    return fail("invalid_value", `${notAValue(name)}, not ${show(value)}`, { position });
  };
}

/** The unit in a pair of square brackets. An error is placed in `formula`, and so is its fix. */
export function unitIn(formula: string, { text, position }: Span, home: Registry): UnitValue {
  try {
    return home.unit(text);
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    const { errorType, message, hints, got, likelyFix: fix } = error;
    const likelyFix = fix && formula.slice(0, position) + fix + formula.slice(position + text.length);
    return fail(errorType, message, { hints, got, likelyFix, position: position + (error.position ?? 0) });
  }
}

/** The graph that has the words of `home` and those of the variables' graphs. */
function graphOf(variables: Variables, home: Registry): Registry {
  let joined = home;
  for (const value of Object.values(variables)) if (value instanceof Measure) joined = joined.join(value.unit.registry);
  return joined;
}

// Each operator has a closure of its own, so that the engine can inline its operation: see `calc` in `npm run bench`.
function binary(term: Of<"binary">, left: Evaluator, right: Evaluator): Evaluator {
  switch (term.operator) {
    case "*":
      return (variables, home) => operate.multiply(term, left(variables, home), right(variables, home));
    case "/":
      return (variables, home) => operate.divide(term, left(variables, home), right(variables, home));
    case "^":
      return (variables, home) => operate.computedPower(term, left(variables, home), right(variables, home));
    default:
      return (variables, home) => operate.addOrSubtract(term, left(variables, home), right(variables, home));
  }
}

export function evaluatorOf(formula: string, term: Term): Evaluator {
  const inner = (operand: Term): Evaluator => evaluatorOf(formula, operand);
  switch (term.type) {
    case "number":
      return () => term.value;
    case "quantity":
      return (variables, home) => new Measure(term.value, unitIn(formula, term.unit, graphOf(variables, home)));
    case "variable":
      return variable(term);
    case "binary":
      return binary(term, inner(term.left), inner(term.right));
    case "gather": {
      const operands = term.operands.map(inner);
      return (variables, home) => {
        const values = operands.map((operand) => operand(variables, home));
        return operate.gather(term, values, graphOf(variables, home));
      };
    }
  }
  const operand = inner(term.operand);
  if (term.type === "power") return (variables, home) => operate.literalPower(term, operand(variables, home));
  if (term.type === "math") return (variables, home) => operate.math(term, operand(variables, home), home);
  return (variables, home) => operate.negateOrAbs(term, operand(variables, home));
}

const MOST_CACHED = 500;
let evaluators: Map<string, Evaluator> | undefined;

function prepare(text: string): Evaluator {
  const evaluator = evaluatorOf(text, parseFormula(expectText(text)));
  if (!evaluators || evaluators.size >= MOST_CACHED) evaluators = new Map();
  evaluators.set(text, evaluator);
  return evaluator;
}

export function calculate(home: Registry, text: string, given: unknown = {}): Measure {
  const evaluator = evaluators?.get(text) ?? prepare(text);
  return operate.lifted(evaluator(expectVariables(given), home), home);
}
