import { describeWithKin, fittedIn, resultIn } from "../api/open-graph.js";
import { joinUnit } from "../display/format.js";
import type { AnyQuantity } from "../quantity/types.js";
import { soundNumbers } from "./digits.js";
import { type Answer, type Invocation, UsageError } from "./invocation.js";
import { OPTIONS } from "./options.js";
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

/** The texts of an option that is given as name=text, by name. */
function byName(option: "set" | "fitted", settings: readonly string[] = []): Map<string, string> {
  const texts = new Map<string, string>();
  for (const setting of settings) {
    const [, name, text] = SETTING.exec(setting) ?? [];
    if (!name) throw new UsageError(`--${option} takes ${OPTIONS[option].value}, not '${setting}'`);
    if (texts.has(name)) throw new UsageError(`'${name}' is set twice`);
    texts.set(name, text!.trim());
  }
  return texts;
}

export function calc({ graph, operands, options }: Invocation): Answer {
  const { locale } = options;
  const variables = Object.fromEntries(
    [...byName("set", options.set)].map(([name, text]) => [name, graph.parse(text, { locale })]),
  );
  const [formula, target] = operands;
  if (options.fitted) {
    if (target === undefined) throw new UsageError("A fitted formula needs the unit of its result");
    return answerWith(fittedIn(graph, formula!, byName("fitted", options.fitted), target)(variables));
  }
  const result = graph.calc(formula!, variables);
  return answerWith(target === undefined ? result : resultIn(formula!, result, target));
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
