import { z } from "zod";
import { describeWithKin } from "../api/open-graph.js";
import { attempt, fail } from "../errors/error.js";
import { definePackage } from "../package/define.js";
import { scales } from "../syntax/scale.js";
import { unitAt, unitText } from "./fields.js";
import { blame, type Tool, tool } from "./tool.js";

const unitFields = {
  name: z.string(),
  symbol: z.string(),
  aliases: z.array(z.string()).readonly(),
  dimension: z.string(),
  kind: z
    .enum(["quantity", "point", "level"])
    .describe("A point (degC, psig) or a level (dBm, pH) is a reading: it converts, but cannot be multiplied."),
  scalable: z.boolean().describe("Whether it takes prefixes."),
  definition: z.string().optional(),
  package: z.string().optional(),
};

const describeUnit = tool({
  name: "describe_unit",
  description:
    'Give the name, dimension and definition of a unit, and the other units that it converts to. Example: {"unit": "psi"}.',
  input: z.strictObject({ unit: unitText("The unit") }),
  output: z.object({ ...unitFields, compatible: z.array(z.string()) }),
  run: (graph, { unit }) => ({ result: blame(["unit"], () => describeWithKin(graph, unit)) }),
});

const listUnits = tool({
  name: "list_units",
  description:
    'List the known units, without prefixes (see list_scales). There are hundreds, so give a dimension if you can. Example: {"dimension": "pressure"}.',
  input: z.strictObject({
    dimension: z
      .string()
      .max(256)
      .optional()
      .describe('A name such as "length" or "dynamic_viscosity", or a formula such as "length/time".'),
  }),
  output: z.object({ units: z.array(z.object(unitFields)) }),
  run: (graph, { dimension }) => ({ result: { units: blame(["dimension"], () => graph.units(dimension)) } }),
});

const listScales = tool({
  name: "list_scales",
  description:
    "List the prefixes. A symbol goes with a unit's symbol (km) and a name with its name (kilometer), on scalable units. Binary prefixes are for bits and bytes.",
  input: z.strictObject({}),
  output: z.object({ scales: z.array(z.object({ name: z.string(), symbol: z.string(), factor: z.number() })) }),
  run: () => ({
    result: {
      scales: scales().map(({ names, symbols, base, exponent }) => ({
        name: names[0]!,
        symbol: symbols[0]!,
        factor: base === 2 ? 2 ** exponent : Number(`1e${exponent}`),
      })),
    },
  }),
});

const numeric = z.union([z.number(), z.string().max(256)]);
const word = z.string().max(64);

const defineUnit = tool({
  name: "define_unit",
  description:
    "Define a unit for the rest of this connection: one of it is factor × reference_unit. Every tool then accepts it. " +
    'Example: {"name": "drop", "factor": "1/15", "reference_unit": "mL", "aliases": ["gtt"]}. For a new kind of thing, such as a ' +
    'currency, give a dimension in place of the reference_unit: {"name": "USD", "dimension": "currency"}. A known unit cannot be changed.',
  input: z.strictObject({
    name: word.describe("One word, not starting with a digit."),
    reference_unit: unitText("The known unit that defines it").optional(),
    factor: numeric
      .optional()
      .describe('How many reference units one of it is; 1 by default. Text such as "1852/3600" is read exactly.'),
    offset: numeric.optional().describe("For a scale with a shifted zero: reference = factor × reading + offset."),
    dimension: word
      .optional()
      .describe("Needed only without a reference_unit; an unknown name then makes a new base dimension."),
    aliases: z.array(word).max(16).default([]).describe("Other spellings."),
  }),
  output: z.object(unitFields),
  defines: true,
  run(graph, { name, reference_unit: dst, factor, offset, dimension: named, aliases }) {
    const reference = dst === undefined ? undefined : unitAt(graph, ["reference_unit"], dst);
    const dimension = blame(["reference_unit"], () => {
      if (!reference && (!named || (factor ?? offset) !== undefined))
        fail("invalid_value", "Give a reference_unit, or a dimension and no factor");
      return named ?? reference!.dimension.name;
    });
    const dimensions = !reference && !attempt(() => graph.units(dimension)) ? [dimension] : [];
    if (named)
      blame(["dimension"], () =>
        dimensions[0] ? definePackage({ name: "define_unit", dimensions }) : graph.units(named),
      );
    // Each part is added in turn, so that an error falls on the parameter that caused it.
    const declare = (parameter: string, aliases: string[]): typeof graph =>
      blame([parameter], () =>
        graph.withPackage(definePackage({ name: "define_unit", dimensions, units: [{ name, dimension, aliases }] })),
      );
    declare("name", []);
    const declared = declare("aliases", aliases);
    const extended =
      dst === undefined
        ? declared
        : blame(["factor"], () => declared.withEdge({ src: name, dst, factor: factor ?? 1, offset }));
    return { result: extended.describe(name), graph: extended };
  },
});

export const CATALOG: readonly Tool[] = [describeUnit, listUnits, listScales, defineUnit];
