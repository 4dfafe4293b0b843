import { readFile, writeFile } from "node:fs/promises";
import { basename, resolve } from "node:path";
import { fail } from "../errors/error.js";
import type { PackageDefinition } from "../package/definition.js";
import { loadPackage } from "../node/load.js";
import { type Answer, type Invocation, UsageError } from "./invocation.js";

/** Data as source text. Two line separators that JSON allows would end a comment. */
const literal = (value: unknown): string =>
  JSON.stringify(value, null, 2).replace(/[\u2028\u2029]/g, (c) => `\\u${c.charCodeAt(0).toString(16)}`);

/** Whatever comes from the file is inside a literal, so it stays data. */
function moduleOf(pkg: PackageDefinition, file: string): string {
  return [
    `// Written by \`measurand types\` from ${literal(basename(file))}. Edit that file, and run the command again.`,
    `import { definePackage } from "measurand";`,
    "",
    "// prettier-ignore",
    `export default definePackage(${literal(pkg)});`,
    "",
  ].join("\n");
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
    // Git may have changed the line ends.
    if (stored?.replace(/^\ufeff/, "").replaceAll("\r\n", "\n") !== code) {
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
