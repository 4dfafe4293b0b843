import path from "node:path";
import type ts from "typescript";
import { registryOf } from "../../api/graph.js";
import { type Compiler, createChecker, type Place } from "../../check/index.js";
import { fullMessage, locationOf, positionOf } from "../../check/messages.js";
import { type Answer, CannotRun, type Invocation } from "../invocation.js";
import { printable } from "../printable.js";
import { loadCompiler } from "./compiler.js";
import { programOf, projectsFor } from "./projects.js";

/** A finding of ours, or an error of the compiler's. One about the options has no place. */
interface Entry {
  readonly place: Place | undefined;
  readonly rule: string;
  readonly message: string;
}

const nameFile = (fileName: string): string => path.relative(".", fileName).replaceAll(path.sep, "/");

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function compilerErrors(compiler: Compiler, program: ts.Program, only: readonly ts.SourceFile[] | undefined): Entry[] {
  const diagnostics = (only ?? [undefined]).flatMap((file) => compiler.getPreEmitDiagnostics(program, file));
  return compiler
    .sortAndDeduplicateDiagnostics(diagnostics)
    .map(({ file, start = 0, length = 0, code, messageText }) => ({
      place: file && { file, start, end: start + length },
      rule: `TS${code}`,
      message: compiler.flattenDiagnosticMessageText(messageText, "\n"),
    }));
}

/** Minified code may have its whole program on one line. */
const WIDEST_SOURCE_LINE = 200;

/** The line of a place, with the place underlined. */
function sourceLines(place: Place): string[] {
  const { line, column } = positionOf(place);
  const { file, start, end } = place;
  const text = file.text.slice(start - column + 1, file.getLineEndOfPosition(start)).replaceAll("\t", " ");
  const underline = " ".repeat(column - 1) + "~".repeat(Math.max(1, Math.min(end - start, text.length - column + 1)));
  return text.length > WIDEST_SOURCE_LINE
    ? []
    : ["", `${line} ${text}`, `${" ".repeat(`${line}`.length)} ${underline}`, ""];
}

const asJSON = ({
  place,
  rule,
  message,
}: Entry): { file: string; line: number; column: number; rule: string; message: string } => ({
  file: place ? nameFile(place.file.fileName) : "",
  ...(place ? positionOf(place) : { line: 0, column: 0 }),
  rule,
  message,
});

function asLines(entry: Entry): string[] {
  const { file, line, column, rule, message } = asJSON(entry);
  const code = /^TS\d/.test(rule) ? rule : `measurand/${rule}`;
  const lines = `${entry.place ? `${file}(${line},${column}): ` : ""}error ${code}: ${message}`.split("\n");
  return [...lines, ...(entry.place && process.stdout.isTTY ? sourceLines(entry.place) : [])].map(printable);
}

function run({ graph, operands, options }: Invocation): Answer {
  const compiler = loadCompiler(
    options.project ? path.resolve(options.project.replace(/[^/\\]*\.json$/, "")) : process.cwd(),
  );
  const checkOptions = { names: !options["no-names"], strict: !!options.strict };
  const entries: Entry[] = [];
  const done = new Set<string>();
  let checked = 0;
  for (const project of projectsFor(compiler, operands, options.project)) {
    const program = programOf(compiler, project);
    const checker = createChecker(compiler, program, checkOptions, registryOf(graph));
    const files = checker.files.filter(
      ({ fileName }) => !done.has(fileName) && (project.only?.has(path.resolve(fileName)) ?? true),
    );
    for (const { fileName } of files) done.add(fileName);
    if (options.tsc)
      entries.push(
        ...compilerErrors(compiler, program, project.only || project.projectReferences?.length ? files : undefined),
      );
    const report = checker.check(files);
    checked += report.checked;
    const [skipped] = report.skipped;
    if (skipped)
      console.error(
        printable(
          `measurand: skipped ${counted(report.skipped.length, "place")}, first ${locationOf(skipped, nameFile)}: ${skipped.message}`,
        ),
      );
    for (const finding of report.findings)
      entries.push({ place: finding, rule: finding.rule, message: fullMessage(finding, nameFile) });
  }
  const summary = `${entries.length === 0 ? "No findings" : counted(entries.length, "finding")}. Checked ${counted(checked, "place")} in ${counted(done.size, "file")}.`;
  return {
    text: [...entries.flatMap(asLines), summary].join("\n"),
    json: { findings: entries.map(asJSON), checked },
    status: entries.length > 0 ? 1 : 0,
  };
}

export function check(invocation: Invocation): Answer {
  try {
    return run(invocation);
  } catch (error) {
    if (error instanceof RangeError) throw new CannotRun("The code is nested too deeply for the compiler to read");
    throw error;
  }
}
