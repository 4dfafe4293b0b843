import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../../check/index.js";
import { CannotRun } from "../invocation.js";

/** One program to check. */
export interface Project {
  readonly rootNames: readonly string[];
  readonly options: ts.CompilerOptions;
  readonly projectReferences?: readonly ts.ProjectReference[];
  /** The files to report on, if not all. */
  readonly only?: ReadonlySet<string>;
}

/** "No inputs were found", and "the list of files is empty": a config may have references alone. */
const NO_INPUTS = [18002, 18003];
/** An option, or a value of one, that a later compiler has and this one lacks. The types are the same without it. */
const UNKNOWN_OPTION = [5023, 5025, 6046];

const shown = (file: string): string => path.relative(".", file) || ".";

function readConfig(compiler: Compiler, file: string): Project {
  const refuse = ({ messageText }: ts.Diagnostic): never => {
    throw new CannotRun(`${shown(file)}: ${compiler.flattenDiagnosticMessageText(messageText, " ")}`);
  };
  const parsed = compiler.getParsedCommandLineOfConfigFile(
    file,
    { noEmit: true },
    { ...compiler.sys, onUnRecoverableConfigFileDiagnostic: refuse },
  )!;
  const error = compiler
    .getConfigFileParsingDiagnostics(parsed)
    .find(({ code }) => ![...NO_INPUTS, ...UNKNOWN_OPTION].includes(code));
  if (error) refuse(error);
  return { rootNames: parsed.fileNames, options: parsed.options, projectReferences: parsed.projectReferences ?? [] };
}

/** The project of a config, after those that it refers to. */
function withReferences(compiler: Compiler, file: string, seen: Set<string>): Project[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const project = readConfig(compiler, file);
  const referred = project.projectReferences!.map((reference) =>
    path.resolve(compiler.resolveProjectReferencePath(reference)),
  );
  return [...referred.flatMap((each) => withReferences(compiler, each, seen)), project];
}

function configAt(given: string): string {
  const file = fs.statSync(given, { throwIfNoEntry: false })?.isDirectory() ? path.join(given, "tsconfig.json") : given;
  if (!fs.existsSync(file)) throw new CannotRun(`There is no ${shown(file)}`);
  return path.resolve(file);
}

const SOURCES = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

function filesAt(compiler: Compiler, given: string): string[] {
  const stats = fs.statSync(given, { throwIfNoEntry: false });
  if (!stats) throw new CannotRun(`There is no ${given}`);
  if (stats.isDirectory())
    return compiler.sys
      .readDirectory(path.resolve(given), SOURCES, ["**/node_modules"])
      .map((file) => path.resolve(file));
  if (!SOURCES.includes(path.extname(given)))
    throw new CannotRun(`${given} is no TypeScript or JavaScript file; for a tsconfig, use -p`);
  return [path.resolve(given)];
}

/** For files that no config has. */
const looseOptions = (compiler: Compiler): ts.CompilerOptions => ({
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: compiler.ScriptTarget.ESNext,
  module: compiler.ModuleKind.Preserve,
  jsx: compiler.JsxEmit.Preserve,
});

/** What `measurand check [operands…] [-p config]` is to check. */
export function projectsFor(compiler: Compiler, operands: readonly string[], given: string | undefined): Project[] {
  const files = operands.flatMap((operand) => filesAt(compiler, operand));
  const nearest = (name: string): string | undefined => compiler.findConfigFile(process.cwd(), fs.existsSync, name);
  const config = given === undefined ? (nearest("tsconfig.json") ?? nearest("jsconfig.json")) : configAt(given);
  if (!config && operands.length === 0)
    throw new CannotRun("There is no tsconfig.json here or above: name one with -p, or name the files to check");
  const projects = config
    ? withReferences(compiler, path.resolve(config), new Set()).filter(({ rootNames }) => rootNames.length > 0)
    : [];
  if (operands.length === 0 && projects.length > 0) return projects;
  if (files.length === 0)
    throw new CannotRun(`There are no files to check in ${operands.join(", ") || shown(config!)}`);
  const only = new Set(files);
  const has = ({ rootNames }: Project): string[] =>
    rootNames.map((file) => path.resolve(file)).filter((file) => only.has(file));
  const covered = new Set(projects.flatMap(has));
  const loose = files.filter((file) => !covered.has(file));
  const options = { ...(projects.at(-1)?.options ?? looseOptions(compiler)), allowJs: true, composite: false };
  return [
    ...projects.filter((project) => has(project).length > 0),
    ...(loose.length > 0 ? [{ rootNames: loose, options }] : []),
  ].map((project) => ({ ...project, only }));
}

/** Imports of a referred project lead to its sources, as in the editor, so that it need not have been built. */
export function programOf(compiler: Compiler, { rootNames, options, projectReferences = [] }: Project): ts.Program {
  const host = { ...compiler.createCompilerHost(options), useSourceOfProjectReferenceRedirect: () => true };
  return compiler.createProgram({ rootNames, options, projectReferences, host });
}
