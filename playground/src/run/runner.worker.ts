// Runs one compiled script, and reports what it prints.
import { formatWithOptions } from "node-inspect-extracted";
import { entries } from "virtual:entries";
import { HOOKS, type Hooks, type Printed, type Report } from "./protocol.ts";

const LONGEST_TEXT = 10_000;
const CONSOLE_METHODS = ["log", "info", "debug", "warn", "error", "dir", "table"] as const;
/** Its body may use `await`, as a module's top level may. */
const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

let line: number | undefined;

const report = (message: Report): void => postMessage(message);

function print(kind: Printed["kind"], values: unknown[]): void {
  const text = formatWithOptions({}, ...values);
  report({ kind, line, text: text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text });
}

/** An error's stack would point into the bundle, so it is left out. */
function printThrown(kind: Printed["kind"], error: unknown): void {
  print(kind, [error instanceof Error ? String(error) : error]);
}

function importEntry(specifier: string): object {
  const entry = entries.get(specifier);
  if (!entry) throw new Error(`Cannot import '${specifier}' here. There are: ${[...entries.keys()].join(", ")}`);
  return entry;
}

const hooks: Hooks = {
  reach: (next) => (line = next),
  caught: (error) => printThrown("caught", error),
};

async function execute(script: string): Promise<void> {
  report({ kind: "started" });
  try {
    await new AsyncFunction("require", "exports", HOOKS, script)(importEntry, {}, hooks);
  } catch (error) {
    printThrown("uncaught", error);
  }
  line = undefined;
  // The timer lets promises that nothing awaits settle first.
  setTimeout(() => report({ kind: "finished" }));
}

for (const method of CONSOLE_METHODS) console[method] = (...values: unknown[]) => print("printed", values);

addEventListener("error", (event) => {
  event.preventDefault();
  printThrown("uncaught", event.error);
});
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  printThrown("uncaught", event.reason);
});
addEventListener("message", ({ data }: MessageEvent<string>) => void execute(data), { once: true });
