#!/usr/bin/env node
import { version } from "../../package.json";
import { defaultGraph } from "../api/default-graph.js";
import type { OpenGraph } from "../api/open-graph.js";
import { ConversionError } from "../errors/error.js";
import { loadPackage } from "../node/load.js";
import { readArguments, type Request } from "./arguments.js";
import { helpText } from "./help.js";
import { UsageError } from "./invocation.js";

/** Messages quote users' text, whose control characters a terminal would obey. */
const printable = (line: string): string =>
  line.replace(/\p{Cc}/gu, (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, "0")}`);

async function run({ command, operands, options }: Request): Promise<void> {
  let graph: OpenGraph = defaultGraph;
  for (const file of options.package ?? []) graph = graph.withPackage(await loadPackage(file));
  const answer = await (await command.load())({ graph, operands, options });
  if (!answer) return;
  console.log(options.json ? JSON.stringify(answer.json) : answer.text);
  process.exitCode = answer.status ?? 0;
}

function report(error: unknown, json: boolean): number {
  if (error instanceof UsageError) {
    console.error(`measurand: ${printable(error.message)}\nRun 'measurand --help' for the usage.`);
    return 2;
  }
  if (!(error instanceof ConversionError)) throw error;
  const lines = [
    `measurand: ${error.message}`,
    ...(error.likelyFix ? [`Likely fix: ${error.likelyFix}`] : []),
    ...error.hints.map((hint) => `Hint: ${hint}`),
  ];
  console.error(json ? JSON.stringify(error) : lines.map(printable).join("\n"));
  return 1;
}

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

let json = false;
try {
  const request = readArguments(process.argv.slice(2));
  if (typeof request === "string") console.log(request === "help" ? helpText() : version);
  else {
    json = request.options.json ?? false;
    await run(request);
  }
} catch (error) {
  process.exitCode = report(error, json);
}
