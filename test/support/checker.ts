import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../../scripts/consumer.mjs";
import { createChecker } from "../../src/check/index.ts";

const OPTIONS = {
  strict: true,
  allowJs: true,
  noEmit: true,
  skipLibCheck: true,
  jsx: ts.JsxEmit.Preserve,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
};
const parsed = new Map();

/** A checker for files that exist only in memory. They stand in the checkout, so that "measurand" is the build. */
export function checkerOf(sources, options = {}) {
  const texts = new Map(Object.entries(sources).map(([name, text]) => [path.join(root, "virtual", name), text]));
  const base = ts.createCompilerHost(OPTIONS);
  const host = {
    ...base,
    fileExists: (name) => texts.has(name) || base.fileExists(name),
    directoryExists: (name) => name.endsWith("virtual") || ts.sys.directoryExists(name),
    getSourceFile(name, settings) {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name), settings);
      if (!parsed.has(name)) parsed.set(name, base.getSourceFile(name, settings));
      return parsed.get(name);
    },
  };
  const program = ts.createProgram([...texts.keys()], OPTIONS, host);
  const checker = createChecker(ts, program, { names: true, strict: false, ...options });
  const file = (name) => program.getSourceFile(path.join(root, "virtual", name));
  function findings(name) {
    const report = checker.check([file(name)]);
    expect(report.skipped.map(({ message }) => message)).toEqual([]);
    return report.findings;
  }
  return { checker, file, findings };
}

const HEADER = `import * as lib from "measurand"; import type { In } from "measurand";
declare const run: () => void, flag: boolean, any: any, k: number; export {};\n`;

/** A test for each snippet. A wrong one is `[code, part of the message]`, and has one finding, of this rule. */
export function lists(rule, { wrong = [], right = [], extension = "ts", options }) {
  const snippets = [...wrong.map(([code]) => code), ...right];
  const header = extension === "js" ? "export {};\n" : HEADER;
  const nameOf = (code) => `snippet${snippets.indexOf(code)}.${extension}`;
  let made;
  function found(code) {
    made ??= checkerOf(Object.fromEntries(snippets.map((each) => [nameOf(each), header + each])), options);
    return made.findings(nameOf(code)).map((finding) => `${finding.rule}: ${finding.message}`);
  }
  for (const [code, words] of wrong) {
    test(`${rule}: ${code}`, () => {
      expect(found(code)).toEqual([expect.stringContaining(words)]);
      expect(found(code)[0].split(":")[0]).toBe(rule);
    });
  }
  for (const code of right) test(`right: ${code}`, () => expect(found(code)).toEqual([]));
}
