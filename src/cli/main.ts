#!/usr/bin/env node
import { version } from "../../package.json";
import { defaultGraph } from "../api/default-graph.js";
import type { OpenGraph } from "../api/open-graph.js";
import { ConversionError } from "../errors/error.js";
import { loadPackage } from "../node/load.js";
import { type Answer, calc, convert, describe, units } from "./commands.js";
import { types } from "./types.js";
import { HELP, type Invocation, readInvocation, UsageError } from "./usage.js";

const ANSWERS = new Map<string, (graph: OpenGraph, invocation: Invocation) => Answer | Promise<Answer>>(
  Object.entries({ convert, calc, describe, units, types }),
);

/** Messages quote users' text, whose control characters a terminal would obey. */
const printable = (line: string): string =>
  line.replace(/\p{Cc}/gu, (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, "0")}`);

async function run(invocation: Invocation): Promise<void> {
  let graph: OpenGraph = defaultGraph;
  for (const file of invocation.packages) graph = graph.withPackage(await loadPackage(file));
  const answer = await ANSWERS.get(invocation.command)?.(graph, invocation);
  if (answer) return console.log(invocation.json ? JSON.stringify(answer.json) : answer.text);
  // Only this command pays for loading the server.
  const { serve } = await import("../mcp/server.js");
  serve(graph, version);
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
  const invocation = readInvocation(process.argv.slice(2));
  if (typeof invocation === "string") console.log(invocation === "help" ? HELP : version);
  else {
    json = invocation.json;
    await run(invocation);
  }
} catch (error) {
  process.exitCode = report(error, json);
}
