import { z } from "zod";
import { fittedIn, type OpenGraph, resultIn } from "../api/open-graph.js";
import { attempt, fail } from "../errors/error.js";
import { isTable } from "../package/descriptive.js";
import type { AnyQuantity } from "../quantity/types.js";
import { quantityFields, quantityResult, unitAt, unitText } from "./fields.js";
import { blame, type Path, type Tool, tool } from "./tool.js";
import { codeAt, ucumOption } from "./ucum.js";
import { contextAt, usingOption } from "./using.js";

const convert = tool({
  name: "convert",
  description:
    "Convert a value from one unit to another, with exact factors. Handles compound units, prefixes, temperatures " +
    "(degC and degF are readings; delta_degC and delta_degF are differences), gauge pressures and levels such as dBm. " +
    'Example: {"value": 60, "from_unit": "mph", "to_unit": "km/h"}.',
  input: z.strictObject({
    value: z.number().describe("The number to convert."),
    from_unit: unitText("The unit of the value"),
    to_unit: unitText("The unit wanted"),
    using: usingOption,
    ucum: ucumOption,
  }),
  output: z.object(quantityFields),
  run(graph, { value, from_unit, to_unit, using, ucum }) {
    const from = ucum ? codeAt(["from_unit"], from_unit) : unitAt(graph, ["from_unit"], from_unit);
    const to = ucum ? codeAt(["to_unit"], to_unit) : to_unit;
    const facts = contextAt(graph, using);
    // With no facts, the units are checked first, so that an error in the conversion itself is the value's.
    if (!facts) blame(["to_unit"], () => graph.converter(from, to));
    const given = graph.q(value, from);
    const converted = facts ? blame(["to_unit"], () => facts.to(given, to)) : blame(["value"], () => given.to(to));
    const result = blame(["value"], () => quantityResult(converted));
    return { result: ucum ? { ...result, unit: to_unit } : result };
  },
});

const checkDimensions = tool({
  name: "check_dimensions",
  description:
    "Say whether two units measure the same thing, so that one converts to the other. If not, the reason names both " +
    'dimensions and the missing factor. Use it to check the two sides of a formula. Example: {"unit_a": "kg*m/s^2", "unit_b": "lbf"}.',
  input: z.strictObject({ unit_a: unitText("The first unit"), unit_b: unitText("The second unit") }),
  output: z.object({
    compatible: z.boolean(),
    dimension_a: z.string(),
    dimension_b: z.string(),
    reason: z.string().optional().describe("Why they do not convert."),
  }),
  run(graph, { unit_a, unit_b }) {
    const [a, b] = [unitAt(graph, ["unit_a"], unit_a), unitAt(graph, ["unit_b"], unit_b)];
    const reason = attempt(
      () => void graph.converter(a, b),
      ({ message, hints }) => [`${message}.`, ...hints].join(" "),
    );
    return {
      result: {
        compatible: !reason,
        dimension_a: a.dimension.name,
        dimension_b: b.dimension.name,
        ...(reason && { reason }),
      },
    };
  },
});

/** "2.205 lb" as the quantity that it says: its number goes into the value, so that its unit can cancel. */
function amountAt(graph: OpenGraph, path: Path, text: string): AnyQuantity {
  return blame(path, () =>
    /^\s*[\d.]/.test(text) && !/^\s*1\s*\/\s*\D/.test(text) ? graph.parse(text) : graph.q(1, text),
  );
}

const factor = z.strictObject({
  value: z.number().default(1).describe("The number of the factor."),
  numerator: z
    .string()
    .max(256)
    .default("1")
    .describe('The unit above the bar, with or without a number: "mg", "5 mL".'),
  denominator: z
    .string()
    .max(256)
    .default("1")
    .describe('The unit below the bar, with or without a number: "kg*day", "2.205 lb".'),
});

const compute = tool({
  name: "compute",
  description:
    "Multiply a quantity by a chain of factors, each value × numerator / denominator, and show the value and unit after " +
    "each step. Equal units cancel; give to_unit to convert the result and so check its dimension. Example, 15 mg/kg/day " +
    'for 70 kg from a 25 mg/mL solution: {"initial_value": 70, "initial_unit": "kg", "factors": [{"value": 15, "numerator": ' +
    '"mg", "denominator": "kg*day"}, {"numerator": "mL", "denominator": "25 mg"}], "to_unit": "mL/day"}.',
  input: z.strictObject({
    initial_value: z.number().describe("The number to start from."),
    initial_unit: unitText("The unit to start from"),
    factors: z.array(factor).max(64).describe("The factors, in order."),
    to_unit: unitText("The unit wanted for the result").optional(),
  }),
  output: z.object({
    ...quantityFields,
    steps: z
      .array(z.object({ factor: z.string(), ...quantityFields }))
      .describe("The running result after each factor."),
  }),
  run(graph, { initial_value, initial_unit, factors, to_unit }) {
    let total: AnyQuantity = graph.q(initial_value, unitAt(graph, ["initial_unit"], initial_unit));
    const steps = factors.map(({ value, numerator, denominator }, i) => {
      const above = amountAt(graph, ["factors", i, "numerator"], numerator);
      const below = amountAt(graph, ["factors", i, "denominator"], denominator);
      return blame(["factors", i], () => {
        total = total.mul(above.mul(value)).div(below);
        return { factor: `× ${above.mul(value).toString()} ÷ ${below.toString()}`, ...quantityResult(total) };
      });
    });
    return {
      result: { ...blame(["to_unit"], () => quantityResult(to_unit === undefined ? total : total.to(to_unit))), steps },
    };
  },
});

const MOST_VARIABLES = 100;
const MAX_NAME_LENGTH = 64;

/** A JSON object, read as a map, since zod's own records pass over the key `__proto__`. */
const textsByName = z
  .unknown()
  .default({})
  .meta({ type: "object", propertyNames: { maxLength: MAX_NAME_LENGTH }, additionalProperties: { type: "string" } })
  .transform((given) => (isTable(given) ? new Map(Object.entries(given)) : given))
  .pipe(z.map(z.string().max(MAX_NAME_LENGTH), z.string(), "Expected an object with the text of each variable"));

function evaluateFitted(
  graph: OpenGraph,
  expression: string,
  values: Record<string, AnyQuantity>,
  units: ReadonlyMap<string, string>,
  target: string | undefined,
): AnyQuantity {
  const result = blame(["to_unit"], () =>
    graph.unit(target ?? fail("invalid_value", "A fitted formula needs the unit of its result")),
  );
  for (const [name, unit] of units) blame(["fitted_units", name], () => graph.unit(unit));
  const fitted = blame(["expression"], () => fittedIn(graph, expression, units, result));
  return blame(["variables"], () => fitted(values));
}

const evaluate = tool({
  name: "evaluate",
  description:
    "Work out a formula with units, and check its dimensions term by term. It may have + - * / ^, brackets, pi, a unit " +
    "in square brackets after a number (9.81 [m/s^2]), and sqrt, cbrt, abs, min, max, mean, clamp, hypot, mod, sin, cos, " +
    "tan, asin, acos, atan, atan2, sinh, cosh, tanh, exp, ln, log (natural too), log2 and log10. round, floor and ceil " +
    "take a step: ceil(x, 1 [mm]). if(condition, a, b) chooses, with < <= > >= == != and or. A literal 0 has any " +
    "dimension. Every product needs its *. Give to_unit to convert the result and so check its dimension. For an " +
    "empirical formula, whose constants hide units, give fitted_units and to_unit. " +
    'Example: {"expression": "0.5 * m * v^2", "variables": {"m": "1200 kg", "v": "90 km/h"}, "to_unit": "kJ"}.',
  input: z.strictObject({
    expression: z.string().describe("The formula."),
    variables: textsByName.describe('The value of each name, as text: "1200 kg", "20 degC", "0.3", "5 ± 0.1 m".'),
    to_unit: unitText("The unit wanted for the result").optional(),
    fitted_units: textsByName.describe(
      'Only for an empirical formula: the unit that it takes each variable in, as {"T": "degC"}. Each is converted and ' +
        "is then a plain number, and the number that comes out is in to_unit.",
    ),
  }),
  output: z.object({
    ...quantityFields,
    uncertainty: z.number().optional().describe("The standard uncertainty, if a variable had one."),
  }),
  run(graph, { expression, variables, to_unit, fitted_units }) {
    for (const [name, { size }] of Object.entries({ variables, fitted_units })) {
      if (size > MOST_VARIABLES)
        blame([name], () => fail("limit_exceeded", `A call is limited to ${MOST_VARIABLES} variables`));
    }
    const values = Object.fromEntries(
      [...variables].map(([name, text]) => [name, blame(["variables", name], () => graph.parse(text))] as const),
    );
    const found = fitted_units.size
      ? evaluateFitted(graph, expression, values, fitted_units, to_unit)
      : blame(["expression"], () => graph.calc(expression, values));
    const result = to_unit === undefined ? found : blame(["to_unit"], () => resultIn(expression, found, to_unit));
    const { uncertainty } = result;
    return blame(["expression"], () => {
      if (!Number.isFinite(uncertainty)) fail("invalid_value", `The uncertainty is ${uncertainty}`);
      return { result: { ...quantityResult(result), ...(uncertainty > 0 && { uncertainty }) } };
    });
  },
});

export const CALCULATIONS: readonly Tool[] = [convert, checkDimensions, compute, evaluate];
