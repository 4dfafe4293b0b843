import { describeWithKin, type OpenGraph } from "../api/open-graph.js";
import { joinUnit } from "../display/format.js";
import type { AnyQuantity } from "../quantity/types.js";
import { soundNumbers } from "./digits.js";
import { convertCodes } from "./ucum.js";
import { type Invocation, UsageError } from "./usage.js";

/** A command's answer, for people and for programs. */
export interface Answer {
  readonly text: string;
  readonly json: unknown;
}

const SETTING = /^\s*([^=\s]+)\s*=(.*)$/s;

const answerWith = (result: AnyQuantity): Answer => ({
  text: joinUnit(soundNumbers(result), result.unit.toString()),
  json: result,
});

function table(rows: readonly (readonly string[])[]): string {
  const widths = rows.reduce<number[]>((soFar, row) => row.map((cell, i) => Math.max(cell.length, soFar[i] ?? 0)), []);
  return rows
    .map((row) =>
      row
        .map((cell, i) => cell.padEnd(widths[i]!))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

export function convert(graph: OpenGraph, invocation: Invocation): Answer {
  if (invocation.ucum) return convertCodes(graph, invocation);
  const { operands, locale } = invocation;
  // Without quotes, the shell hands over "12 in" as two operands.
  const result = graph.parse(operands.slice(0, -1).join(" "), { locale }).to(operands.at(-1)!);
  return answerWith(result);
}

export function calc(graph: OpenGraph, { operands, settings, locale }: Invocation): Answer {
  const variables = new Map<string, AnyQuantity>();
  for (const setting of settings) {
    const [, name, text] = SETTING.exec(setting) ?? [];
    if (!name) throw new UsageError(`--set takes name=quantity, not '${setting}'`);
    if (variables.has(name)) throw new UsageError(`'${name}' is set twice`);
    variables.set(name, graph.parse(text!, { locale }));
  }
  const [formula, target] = operands;
  const result = graph.calc(formula!, Object.fromEntries(variables));
  return answerWith(target === undefined ? result : result.to(target));
}

export function describe(graph: OpenGraph, { operands }: Invocation): Answer {
  const json = describeWithKin(graph, operands[0]!);
  const rows = [
    ["name", json.name],
    ["symbol", json.symbol],
    ["aliases", json.aliases.join(", ")],
    ["dimension", json.dimension],
    ["kind", json.kind],
    ["prefixes", json.scalable ? "yes" : "no"],
    ["definition", json.definition ?? (json.package ? "base unit" : "")],
    ["compatible", json.compatible.join(", ")],
  ];
  return { text: table(rows.filter(([, value]) => value)), json };
}

export function units(graph: OpenGraph, { operands }: Invocation): Answer {
  // Messages name dimensions in words, so those are taken too.
  const json = graph.units(operands[0]?.replace(/(?<=[a-z]) (?=[a-z])/g, "_"));
  const rows = json.map(({ symbol, name, dimension, definition }) => [symbol, name, dimension, definition ?? ""]);
  return { text: table(rows) || `No unit is declared for ${operands[0]}; write it as a product of others`, json };
}
