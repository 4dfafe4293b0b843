// The module that `measurand types` writes, and how to tell whether a stored one still says what its package does.
import { basename } from "node:path";
import { compareExactly } from "../dimension/rational.js";
import type { Numeric, PackageDefinition } from "../package/definition.js";
import { evaluate } from "../package/expression.js";

/** Data as source text. Two line separators that JSON allows would end a comment. */
const literal = (value: unknown): string =>
  JSON.stringify(value, null, 2).replace(/[\u2028\u2029]/g, (c) => `\\u${c.charCodeAt(0).toString(16)}`);

/** Every release has written this before the package, and `TAIL` after it. */
const headOf = (file: string): string =>
  [
    `// Written by \`measurand types\` from ${literal(basename(file))}. Edit that file, and run the command again.`,
    `import { definePackage } from "measurand";`,
    "",
    "// prettier-ignore",
    "export default definePackage(",
  ].join("\n");

const TAIL = ");\n";

/** Whatever comes from the file is inside a literal, so it stays data. */
export const moduleOf = (pkg: PackageDefinition, file: string): string => headOf(file) + literal(pkg) + TAIL;

/** The data in a module that was written from `file`, or nothing for any other text. The module is never run. */
export function dataIn(stored: string, file: string): unknown {
  // Git may have changed the line ends.
  const code = stored.replace(/^\ufeff/, "").replaceAll("\r\n", "\n");
  const head = headOf(file);
  if (!code.startsWith(head) || !code.endsWith(TAIL)) return undefined;
  try {
    return JSON.parse(code.slice(head.length, -TAIL.length));
  } catch {
    return undefined;
  }
}

const areEqualNumbers = (a: Numeric, b: Numeric): boolean => compareExactly(evaluate(a).value, evaluate(b).value) === 0;

/** Compares two checked packages, or parts of them. One release writes 0.3 where another writes "0.30". */
export function meansTheSame(a: unknown, b: unknown): boolean {
  // The checks let only a numeric key hold a number.
  if (typeof a === "number" || typeof b === "number") return areEqualNumbers(a as Numeric, b as Numeric);
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  const [left, right] = [new Map(Object.entries(a!)), new Map(Object.entries(b!))];
  return left.size === right.size && [...left].every(([key, x]) => right.has(key) && meansTheSame(x, right.get(key)));
}
