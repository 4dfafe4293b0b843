import { readFile, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import type { OpenGraph } from "../api/open-graph.js";
import { attempt, fail } from "../errors/error.js";
import { loadPackage } from "../node/load.js";
import { definePackage } from "../package/define.js";
import type { PackageDefinition } from "../package/definition.js";
import { type Answer, type Invocation, UsageError } from "./invocation.js";
import { dataIn, meansTheSame, moduleOf } from "./module.js";

/** Whether a stored module's data is `pkg`. It must load too: its digits decide how closely an edge has to agree. */
function isCurrent(graph: OpenGraph, data: unknown, pkg: PackageDefinition): boolean {
  const stored = attempt(() => definePackage(data as PackageDefinition));
  return !!stored && meansTheSame(stored, pkg) && attempt(() => graph.withPackage(stored)) !== undefined;
}

export async function types({ graph, operands, options: { output, check } }: Invocation): Promise<Answer> {
  if (check && !output) throw new UsageError("--check needs the file to compare with: add -o <file.ts>");
  const file = operands[0]!;
  if (output && resolve(output) === resolve(file)) throw new UsageError("The output would overwrite the package");
  const pkg = await loadPackage(file);
  // A package that no graph would take must not become code.
  graph.withPackage(pkg);
  const code = moduleOf(pkg, file);
  if (!output) return { text: code.trimEnd(), json: { code } };
  if (check) {
    const stored = await readFile(output, "utf8").catch(() => undefined);
    if (stored === undefined || !isCurrent(graph, dataIn(stored, file), pkg)) {
      fail("invalid_package", `${output} is ${stored === undefined ? "missing" : "stale"}`, {
        hints: ["Run the same command without --check."],
      });
    }
  } else
    await writeFile(output, code).catch((error: Error) =>
      fail("invalid_value", `Cannot write ${output}: ${error.message}`),
    );
  return { text: `${output} is up to date`, json: { output } };
}
