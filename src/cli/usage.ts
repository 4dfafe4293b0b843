import { parseArgs } from "node:util";
import { didYouMean } from "../errors/similar.js";

export const HELP = `Usage: measurand <command> [options]

Commands:
  convert <quantity> <unit>   Convert a quantity: measurand convert "12 in" ft
  calc <formula> [unit]       Work out a formula: measurand calc "2 * r * pi" m --set "r=12 in"
  describe <unit>             Give a unit's name, dimension, definition and compatible units
  units [dimension]           List the units, or those of one dimension
  types <file.toml>           Write a TypeScript module with the typed package
  mcp                         Serve the Model Context Protocol on standard input and output

Options:
  --package <file.toml>       Add a unit package (repeatable)
  --json                      Print results, with every digit, and errors as JSON
  --set <name=quantity>       calc: give a variable its value (repeatable)
  --locale <tag>              convert, calc: read numbers as this locale writes them, such as de-DE
  --ucum                      convert: both units are UCUM codes, such as mm[Hg]
  -o, --output <file.ts>      types: write to this file, not to standard output
  --check                     types: write nothing, and fail if the file is stale
  -h, --help                  Print this text
  -v, --version               Print the version

Exit status: 0 on success, 1 for a mistake in the input, 2 for wrong usage.`;

/** The command line does not say what to do. */
export class UsageError extends Error {}

export interface Invocation {
  readonly command: string;
  readonly operands: readonly string[];
  readonly packages: readonly string[];
  /** The values of --set, each as "name=quantity". */
  readonly settings: readonly string[];
  readonly json: boolean;
  readonly check: boolean;
  readonly ucum: boolean;
  readonly locale: string | undefined;
  readonly output: string | undefined;
}

const OPTIONS = {
  package: { type: "string", multiple: true },
  set: { type: "string", multiple: true },
  json: { type: "boolean" },
  locale: { type: "string" },
  ucum: { type: "boolean" },
  output: { type: "string", short: "o" },
  check: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** How many operands each command takes, and which options besides --package. */
const COMMANDS = new Map<string, [least: number, most: number, needs: string, options: string[]]>([
  ["convert", [2, Infinity, "a quantity and a unit", ["json", "locale", "ucum"]]],
  ["calc", [1, 2, "a formula in quotes, and one unit at most", ["json", "locale", "set"]]],
  ["describe", [1, 1, "one unit", ["json"]]],
  ["units", [0, 1, "one dimension at most", ["json"]]],
  ["types", [1, 1, "one TOML file", ["json", "output", "check"]]],
  ["mcp", [0, 0, "no operands", []]],
]);

/** No argument can contain this, so it safely hides the minus of "-40 degF" from the option parser. */
const SHIELD = "\0";
/** A minus before what no option is: a number, or a formula such as "-x * y". */
const NEGATIVE_OPERAND = /^-(?!-)(?:[^a-z]|(?!o).*[ *+/^(])/;
const unshield = (text: string): string => text.replace(SHIELD, "");

function parse(
  args: readonly string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({
      args: args.map((arg) => (NEGATIVE_OPERAND.test(arg) ? SHIELD + arg : arg)),
      options: OPTIONS,
      allowPositionals: true,
    });
  } catch (error) {
    const [sentence = ""] = (error as Error).message.split(/\.\s/);
    const unknown = /^Unknown option '(.*)'/.exec(sentence)?.[1];
    throw new UsageError(
      sentence +
        (unknown
          ? didYouMean(
              unknown,
              Object.keys(OPTIONS).map((name) => `--${name}`),
            )
          : ""),
    );
  }
}

export function readInvocation(args: readonly string[]): Invocation | "help" | "version" {
  const { values, positionals } = parse(args);
  const [command, ...operands] = positionals.map(unshield);
  if (values.help || command === "help") return "help";
  if (values.version) return "version";
  if (command === undefined) throw new UsageError("Give a command: convert, calc, describe, units, types or mcp");
  const rule = COMMANDS.get(command);
  if (!rule) throw new UsageError(`Unknown command '${command}'${didYouMean(command, COMMANDS.keys())}`);
  const [least, most, needs, options] = rule;
  if (operands.length < least || operands.length > most) throw new UsageError(`${command} takes ${needs}`);
  const stray = Object.keys(values).find((name) => name !== "package" && !options.includes(name));
  if (stray) throw new UsageError(`${command} does not take --${stray}`);
  if (values.check && !values.output) throw new UsageError("--check needs the file to compare with: add -o <file.ts>");
  const { json = false, check = false, locale, output } = values;
  return {
    command,
    operands,
    packages: (values.package ?? []).map(unshield),
    settings: values.set ?? [],
    json,
    check,
    ucum: values.ucum ?? false,
    locale,
    output: output && unshield(output),
  };
}
