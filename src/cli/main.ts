#!/usr/bin/env node
import { version } from "../../package.json";
import { defaultGraph } from "../api/default-graph.js";
import type { OpenGraph } from "../api/open-graph.js";
import { ConversionError } from "../errors/error.js";
import { loadPackage } from "../node/load.js";
import { readArguments, type Request } from "./arguments.js";
import { helpText } from "./help.js";
import { CannotRun, UsageError } from "./invocation.js";
import { printable } from "./printable.js";

async function run({ command, operands, options }: Request): Promise<void> {
  let graph: OpenGraph = options["strict-units"] ? (await import("../strict/graph.js")).strictGraph : defaultGraph;
  for (const file of options.package ?? []) graph = graph.withPackage(await loadPackage(file));
  const answer = await (await command.load())({ graph, operands, options });
  if (!answer) return;
  console.log(options.json ? JSON.stringify(answer.json) : answer.text);
  process.exitCode = answer.status ?? 0;
}

function report(error: unknown, request: Request | undefined): number {
  if (error instanceof UsageError) {
    console.error(`measurand: ${printable(error.message)}\nRun 'measurand --help' for the usage.`);
    return 2;
  }
  if (error instanceof CannotRun) {
    console.error(`measurand: ${printable(error.message)}`);
    return 2;
  }
  if (!(error instanceof ConversionError)) throw error;
  const lines = [
    `measurand: ${error.message}`,
    ...(error.likelyFix ? [`Likely fix: ${error.likelyFix}`] : []),
    ...error.hints.map((hint) => `Hint: ${hint}`),
  ];
  console.error(request?.options.json ? JSON.stringify(error) : lines.map(printable).join("\n"));
  return request?.command.statusOfError ?? 1;
}

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

let request: Request | undefined;
try {
  const read = readArguments(process.argv.slice(2));
  if (typeof read === "string") console.log(read === "help" ? helpText() : version);
  else await run((request = read));
} catch (error) {
  process.exitCode = report(error, request);
}
