import { describeWithKin } from "../api/open-graph.js";
import { joinUnit } from "../display/format.js";
import type { AnyQuantity } from "../quantity/types.js";
import { soundNumbers } from "./digits.js";
import { type Answer, type Invocation, UsageError } from "./invocation.js";
import { table } from "./table.js";
import { converted } from "./using.js";

const SETTING = /^\s*([^=\s]+)\s*=(.*)$/s;

const answerWith = (result: AnyQuantity): Answer => ({
  text: joinUnit(soundNumbers(result), result.unit.toString()),
  json: result,
});

export async function convert(invocation: Invocation): Promise<Answer> {
  const { graph, operands, options } = invocation;
  if (options.ucum) return (await import("./ucum.js")).convertCodes(invocation);
  // Without quotes, the shell hands over "12 in" as two operands.
  const given = graph.parse(operands.slice(0, -1).join(" "), { locale: options.locale });
  return answerWith(converted(given, operands.at(-1)!, invocation));
}

export function calc({ graph, operands, options }: Invocation): Answer {
  const { set: settings = [], locale } = options;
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

export function describe({ graph, operands }: Invocation): Answer {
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

export function units({ graph, operands }: Invocation): Answer {
  // Messages name dimensions in words, so those are taken too.
  const json = graph.units(operands[0]?.replace(/(?<=[a-z]) (?=[a-z])/g, "_"));
  const rows = json.map(({ symbol, name, dimension, definition }) => [symbol, name, dimension, definition ?? ""]);
  return { text: table(rows) || `No unit is declared for ${operands[0]}; write it as a product of others`, json };
}
