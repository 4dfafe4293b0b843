// Every code block of the README, the docs and the doc comments, and every example, is compiled, checked and run.
// scripts/programs.mjs lists the marks by which a statement says what it expects. One more stands at the end of any line:
//   // ⚠ words    a finding of the checker with these words
// After its language, a block may name its file, or say --strict for the checker.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { consumer, root } from "../../scripts/consumer.mjs";
import { printedBy, selfChecking, statementsOf } from "../../scripts/programs.mjs";
import { createChecker, RULES } from "../../src/check/index.ts";

const read = (file) => fs.readFileSync(path.join(root, file), "utf8");
const list = (folder) =>
  fs.readdirSync(path.join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`);
const pages = ["README.md", ...list("docs").filter((file) => file.endsWith(".md"))];
const texts = [
  ...pages.map((file) => [file, read(file)]),
  ...list("src")
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [file, read(file).replace(/^ *\* ?/gm, "")]),
];
const blocks = texts.flatMap(([file, text]) =>
  [...text.matchAll(/^```(\w*) ?(.*)\n([^]*?)^```/gm)].map(([, language, name, code], i) => ({
    where: `${file}, block ${i + 1}`,
    language,
    name,
    code,
  })),
);
const inLanguage = (language) => blocks.filter((block) => block.language === language);
const programs = [...inLanguage("ts"), ...list("examples").map((where) => ({ where, code: read(where) }))].map(
  (program, i) => ({ ...program, file: program.name?.endsWith(".ts") ? program.name : `program${i}.ts` }),
);

const folder = consumer(["@types/node", "immer", "arktype", "valibot", "zod", "typescript"]);
const inFolder = (name) => path.join(folder, name);
const emit = (name, code) =>
  fs.writeFileSync(
    inFolder(scriptOf(name)),
    ts.transpile(code, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext }),
  );
const transcripts = new Map();
let compiled, checkers, results;
const scriptOf = (file) => file.replace(/ts$/, "js");

beforeAll(() => {
  for (const { name, code } of blocks.filter(({ name }) => /\.(toml|ts)$/.test(name)))
    fs.writeFileSync(inFolder(name), code);
  for (const { where, code } of inLanguage("console")) {
    const outputs = code.match(/^\$ measurand .*/gm).map((line) => {
      const args = [...line.matchAll(/"(.*?)"|\S+/g)].slice(2).map(([word, quoted]) => quoted ?? word);
      const { stdout, stderr } = spawnSync("node", ["node_modules/measurand/dist/cli/main.js", ...args], {
        cwd: folder,
        encoding: "utf8",
      });
      return `${line}\n${stdout}${stderr}`;
    });
    transcripts.set(where, outputs.join(""));
  }
  for (const name of fs.readdirSync(folder).filter((file) => file.endsWith(".ts")))
    emit(name, fs.readFileSync(inFolder(name), "utf8"));
  for (const { file, code } of programs) fs.writeFileSync(inFolder(file), code);
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
    skipLibCheck: true,
  };
  compiled = ts.createProgram(
    programs.map(({ file }) => inFolder(file)),
    options,
  );
  checkers = {
    usual: createChecker(ts, compiled, { names: true, strict: false }),
    strict: createChecker(ts, compiled, { names: true, strict: true }),
  };
  for (const { file } of programs) emit(file, selfChecking(compiled.getSourceFile(inFolder(file))));
  const runner = path.join(root, "test/support/run-programs.mjs");
  const scripts = programs.map(({ file }) => scriptOf(file));
  const { stdout, stderr } = spawnSync("node", [runner, ...scripts], { cwd: folder, encoding: "utf8" });
  expect(stderr).toBe("");
  results = JSON.parse(stdout);
});

afterAll(() => fs.rmSync(folder, { recursive: true }));

test.each(programs)("$where", ({ file, code }) => {
  const source = compiled.getSourceFile(inFolder(file));
  const statements = statementsOf(source);
  expect(statements.filter(({ mark }) => mark)).toHaveLength(code.match(/\/\/ (=>|✗|throws|prints) /g)?.length ?? 0);
  const errors = [...compiled.getSyntacticDiagnostics(source), ...compiled.getSemanticDiagnostics(source)];
  for (const { start, end, code, mark, text } of statements) {
    const messages = errors
      .filter((error) => error.start >= start && error.start < end)
      .map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"));
    expect(messages, code).toEqual(mark === "✗" ? [expect.stringContaining(text)] : []);
  }
  expect(results[scriptOf(file)]).toEqual({ printed: printedBy(statements), thrown: "" });
});

/** A statement that is marked as a mistake already may be a finding too. */
function findingsOf({ file, name }) {
  const source = compiled.getSourceFile(inFolder(file));
  const mistakes = statementsOf(source).filter(({ mark }) => mark === "✗" || mark === "throws");
  const { findings, skipped } = checkers[name === "--strict" ? "strict" : "usual"].check([source]);
  expect(skipped.map(({ message }) => message)).toEqual([]);
  return findings
    .filter((finding) => !mistakes.some(({ start, end }) => finding.start >= start && finding.start < end))
    .map(({ start, rule, message }) => ({ line: source.getLineAndCharacterOfPosition(start).line, rule, message }));
}

test.each(programs)("$where has the findings that it marks", (program) => {
  const marked = program.code.split("\n").flatMap((text, line) => {
    const words = /\/\/ ⚠ (.*)/.exec(text)?.[1];
    return words ? [{ line, message: expect.stringContaining(words) }] : [];
  });
  expect(findingsOf(program)).toMatchObject(marked);
});

test("each rule of the checker has a section, whose code breaks that rule alone", () => {
  const page = "docs/checker-rules.md";
  const headings = read(page).match(/(?<=^## `).*(?=`)/gm);
  const examples = programs.filter(({ where }) => where.startsWith(page));
  expect(headings).toEqual(Object.keys(RULES));
  expect(examples.map((program) => findingsOf(program).map(({ rule }) => rule))).toEqual(
    headings.map((rule) => [rule]),
  );
});

test.each(inLanguage("console"))("$where", ({ where, code }) => {
  expect(transcripts.get(where)).toBe(code);
});

test("no block escapes these checks", () => {
  for (const { code } of inLanguage("json")) expect(() => JSON.parse(code)).not.toThrow();
  for (const { code } of inLanguage("text")) expect(list("src/catalog").map(read).join("")).toContain(code);
  // The README's commands are run by .ci/run and scripts/check-install.mjs.
  // Those of the checker's set-up are run by the tests of the two plugins.
  const others = blocks
    .filter(({ where, name }) => !(where.startsWith("docs/checker.md") && name))
    .filter(({ language }) => !["ts", "toml", "console", "json", "text"].includes(language));
  expect(others.map(({ where, language }) => `${where} ${language}`)).toEqual([
    "README.md, block 3 sh",
    "README.md, block 4 sh",
  ]);
});

test("the README leads to every page", () => {
  expect(pages.slice(1).filter((page) => !read("README.md").includes(`](${page})`))).toEqual([]);
});

test("every link between pages leads somewhere", () => {
  for (const page of pages) {
    for (const [link, target, anchor] of read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const file = target ? path.join(path.dirname(page), target) : page;
      expect(fs.existsSync(path.join(root, file)), `${page}: ${link}`).toBe(true);
      // The package has the README, the licence and docs/, and nothing else that a page could link to.
      expect(file, `${page}: ${link}`).toMatch(/^(README\.md|LICENSE|docs\/)/);
      if (anchor)
        expect(
          read(file)
            .match(/(?<=^#+ ).*/gm)
            .map((heading) =>
              heading
                .toLowerCase()
                .replace(/[^\w -]/g, "")
                .replaceAll(" ", "-"),
            ),
          `${page}: ${link}`,
        ).toContain(anchor);
    }
  }
});
