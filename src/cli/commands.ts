import { version } from "../../package.json";
import type { Run } from "./invocation.js";
import type { OptionName } from "./options.js";

export interface Command {
  readonly name: string;
  /** The operands, as the help shows them. */
  readonly usage: string;
  readonly help: string;
  /** How many operands it takes, and that in words. */
  readonly operands: { readonly least: number; readonly most: number; readonly needs: string };
  /** Those besides the common ones. */
  readonly options: readonly OptionName[];
  /** The exit status after bad input, where 1 means something else. */
  readonly statusOfError?: number;
  /** No command pays for loading another's code. */
  readonly load: () => Promise<Run>;
}

/** The help, the checks of usage and the dispatch all come from this table. */
export const COMMANDS: readonly Command[] = [
  {
    name: "check",
    usage: "[files…]",
    help: "Find unit mistakes in code, by default in that of the nearest tsconfig.json",
    operands: { least: 0, most: Infinity, needs: "files or folders" },
    options: ["json", "project", "no-names", "strict", "tsc"],
    statusOfError: 2,
    load: async () => (await import("./check/index.js")).check,
  },
  {
    name: "convert",
    usage: "<quantity> <unit>",
    help: 'Convert a quantity: measurand convert "12 in" ft',
    operands: { least: 2, most: Infinity, needs: "a quantity and a unit" },
    options: ["json", "locale", "using", "ucum"],
    load: async () => (await import("./answers.js")).convert,
  },
  {
    name: "calc",
    usage: "<formula> [unit]",
    help: 'Work out a formula: measurand calc "2 * r * pi" m --set "r=12 in"',
    operands: { least: 1, most: 2, needs: "a formula in quotes, and one unit at most" },
    options: ["json", "locale", "set", "fitted"],
    load: async () => (await import("./answers.js")).calc,
  },
  {
    name: "describe",
    usage: "<unit>",
    help: "Give a unit's name, dimension, definition and compatible units",
    operands: { least: 1, most: 1, needs: "one unit" },
    options: ["json"],
    load: async () => (await import("./answers.js")).describe,
  },
  {
    name: "units",
    usage: "[dimension]",
    help: "List the units, or those of one dimension",
    operands: { least: 0, most: 1, needs: "one dimension at most" },
    options: ["json"],
    load: async () => (await import("./answers.js")).units,
  },
  {
    name: "types",
    usage: "<file.toml>",
    help: "Write a TypeScript module with the typed package",
    operands: { least: 1, most: 1, needs: "one TOML file" },
    options: ["json", "output", "check"],
    load: async () => (await import("./types.js")).types,
  },
  {
    name: "mcp",
    usage: "",
    help: "Serve the Model Context Protocol on standard input and output",
    operands: { least: 0, most: 0, needs: "no operands" },
    options: [],
    load: async () => {
      const { serve } = await import("../mcp/server.js");
      return ({ graph }) => serve(graph, version);
    },
  },
];
