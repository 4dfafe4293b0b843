import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { root } from "../support/files.ts";

const eslint = new ESLint({ cwd: root });

test.each([
  ["src/text/a.ts", 'import "../unit/unit.js";', []],
  ["src/check/rules/a.ts", 'import "../../api/graph.js"; import "../../../types/parse.js"; import "../b.js";', []],
  ["src/cli/a.ts", 'import "node:fs"; import "../check/rules/a.js";', []],
  ["src/unit/a.ts", 'export * from "../text/parse.js";', ["upward"]],
  ["src/unit/a.ts", 'import "../index.js";', ["upward"]],
  ["src/unit/a.ts", 'export type A = import("../api/graph.js").Graph;', ["upward"]],
  ["src/check/rules/a.ts", 'await import("../../cli/main.js");', ["upward"]],
  ["src/check/rules/a.ts", 'import "fs"; import "node:path";', ["node", "node"]],
  ["src/cli/a.ts", 'import "../novel/a.js";', ["upward"]],
  ["src/novel/a.ts", "", ["unlisted"]],
])("the linter's layers: %s with %s", async (filePath, code, expected) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ messageId }) => messageId)).toEqual(expected);
});
