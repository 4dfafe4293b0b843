// A program written against a release keeps working. A list of names cannot see a changed type, so this takes each
// release's type tests and examples from Git, and compiles and runs them against today's build.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { consumer, root } from "./consumer.mjs";
import { printedBy, selfChecking, statementsOf } from "./programs.mjs";
import { writeTypeTests } from "./type-tests.mjs";

/** The commit of each release. */
const RELEASES = new Map([
  ["0.1", "c5b2309"],
  ["0.2", "e65f0b5"],
]);

const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: [],
  skipLibCheck: true,
};

/** The compiler's code for a line that was expected to be refused, and is not. That breaks no program that worked. */
const UNUSED_EXPECT_ERROR = 2578;

const git = (...args) => execFileSync("git", args, { cwd: root, encoding: "utf8" });

/** The name and the text of each file in a folder of a commit. */
function filesOf(commit, folder) {
  const names = git("ls-tree", "--name-only", `${commit}:${folder}`).trim().split("\n");
  return names.map((name) => [name, git("show", `${commit}:${folder}/${name}`)]);
}

/** Writes a release's files into a folder, and gives their paths. */
function checkOut(commit, folder) {
  const [tests, examples] = [filesOf(commit, "test-d"), filesOf(commit, "examples")];
  writeTypeTests(folder, tests);
  for (const [name, text] of examples) fs.writeFileSync(path.join(folder, name), text);
  const pathsOf = (files) => files.map(([name]) => path.join(folder, name));
  return { tests: pathsOf(tests), examples: pathsOf(examples) };
}

function compileErrors(program, file) {
  const source = program.getSourceFile(file);
  const mistakes = statementsOf(source).filter(({ mark }) => mark === "✗");
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
    .filter(({ code }) => code !== UNUSED_EXPECT_ERROR)
    .filter((error) => !mistakes.some(({ start, end }) => error.start >= start && error.start < end))
    .map(({ start, messageText }) => {
      const { line } = source.getLineAndCharacterOfPosition(start);
      return `${path.basename(file)}(${line + 1}): ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
}

function runErrors(program, examples) {
  const sources = new Map(examples.map((file) => [file.replace(/ts$/, "js"), program.getSourceFile(file)]));
  for (const [script, source] of sources)
    fs.writeFileSync(script, ts.transpile(selfChecking(source), { ...OPTIONS, module: ts.ModuleKind.ESNext }));
  const runner = path.join(root, "test/support/run-programs.mjs");
  const results = JSON.parse(execFileSync(process.execPath, [runner, ...sources.keys()], { encoding: "utf8" }));
  return [...sources].flatMap(([script, source]) => {
    const [name, { printed, thrown }] = [path.basename(source.fileName), results[script]];
    const expected = printedBy(statementsOf(source));
    if (thrown) return [`${name} throws ${thrown}`];
    return printed === expected ? [] : [`${name} prints\n${printed}in place of\n${expected}`];
  });
}

const folder = consumer(["@standard-schema/spec"]);
const releases = [...RELEASES].map(([version, commit]) => ({
  version,
  ...checkOut(commit, path.join(folder, version)),
}));
// One program for all, so that the declarations are read once.
const program = ts.createProgram(
  releases.flatMap(({ tests, examples }) => [...tests, ...examples]),
  OPTIONS,
);
for (const { version, tests, examples } of releases) {
  const errors = [...tests, ...examples].flatMap((file) => compileErrors(program, file));
  errors.push(...runErrors(program, examples));
  const verdict = errors.length === 0 ? "ok" : `FAILED\n${errors.join("\n")}`;
  console.log(`Release ${version}, ${tests.length} type tests and ${examples.length} examples: ${verdict}`);
  if (errors.length > 0) process.exitCode = 1;
}
fs.rmSync(folder, { recursive: true });
