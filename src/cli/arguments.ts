import { parseArgs, type ParseArgsConfig } from "node:util";
import { didYouMean } from "../errors/similar.js";
import { type Command, COMMANDS } from "./commands.js";
import { UsageError } from "./invocation.js";
import { COMMON_OPTIONS, optionEntries, type OptionName, type OptionValues } from "./options.js";

/** A command line that names a command, and uses it rightly. */
export interface Request {
  readonly command: Command;
  readonly operands: readonly string[];
  readonly options: OptionValues;
}

const commandNamed = (word: string): Command | undefined => COMMANDS.find(({ name }) => name === word);

/** No argument can contain this, so it safely hides the minus of "-40 degF" from the option parser. */
const SHIELD = "\0";
/** A minus before what no option is: a number, or a formula such as "-x * y". */
const NEGATIVE_OPERAND = /^-(?!-)(?:[^a-z]|.*[ *+/^(])/;

function shielded(args: readonly string[]): string[] {
  // "-o/tmp/a.ts" is an option with its value to a command that has -o, and a formula to any other.
  const taken = args.map(commandNamed).find(Boolean)?.options ?? [];
  const shorts = optionEntries.flatMap(([name, { short, value }]) => (value && taken.includes(name) && short) || []);
  return args.map((arg) => (NEGATIVE_OPERAND.test(arg) && !shorts.includes(arg[1]!) ? SHIELD + arg : arg));
}

function unshielded(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unshielded);
  return typeof value === "string" ? value.replace(SHIELD, "") : value;
}

const PARSER_OPTIONS: ParseArgsConfig["options"] = Object.fromEntries(
  optionEntries.map(([name, { value, multiple = false, short }]) => [
    name,
    { type: value ? "string" : "boolean", multiple, ...(short && { short }) },
  ]),
);

function parse(args: readonly string[]): { readonly words: string[]; readonly options: OptionValues } {
  try {
    const { values, positionals } = parseArgs({
      args: shielded(args),
      options: PARSER_OPTIONS,
      allowPositionals: true,
    });
    const options = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, unshielded(value)]));
    return { words: unshielded(positionals) as string[], options };
  } catch (error) {
    const [sentence = ""] = (error as Error).message.split(/\.\s/);
    const unknown = /^Unknown option '(.*)'/.exec(sentence)?.[1];
    const known = optionEntries.map(([name]) => `--${name}`);
    throw new UsageError(sentence + (unknown ? didYouMean(unknown, known) : ""));
  }
}

export function readArguments(args: readonly string[]): Request | "help" | "version" {
  const { words, options } = parse(args);
  const [name, ...operands] = words;
  if (options.help || name === "help") return "help";
  if (options.version) return "version";
  const names = COMMANDS.map((command) => command.name);
  if (name === undefined) throw new UsageError(`Give a command: ${names.slice(0, -1).join(", ")} or ${names.at(-1)}`);
  const command = commandNamed(name);
  if (!command) throw new UsageError(`Unknown command '${name}'${didYouMean(name, names)}`);
  const { least, most, needs } = command.operands;
  if (operands.length < least || operands.length > most) throw new UsageError(`${name} takes ${needs}`);
  const allowed = [...COMMON_OPTIONS, ...command.options];
  const stray = Object.keys(options).find((option) => !allowed.includes(option as OptionName));
  if (stray) throw new UsageError(`${name} does not take --${stray}`);
  return { command, operands, options };
}
