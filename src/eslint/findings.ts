import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Rule } from "eslint";
import type ts from "typescript";
import { type Checker, type Compiler, createChecker, type Finding } from "../check/index.js";
import { loadCompiler } from "../cli/check/compiler.js";
import { readSettings, type Setup, setupOf } from "../node/check-settings.js";

/** What typescript-eslint's parser adds to a file. Without type information it has no program. */
interface ParserServices {
  readonly program?: ts.Program | null;
  readonly esTreeNodeToTSNodeMap?: { get(node: object): ts.SourceFile };
}

/** The compiler that parsed `file`. A repository may have several, and each version numbers the kinds of node anew. */
function compilerOf(file: ts.SourceFile, cwd: string): Compiler {
  for (const folder of [path.dirname(fileURLToPath(import.meta.url)), cwd, path.dirname(file.fileName)]) {
    const compiler = loadCompiler(folder);
    if (compiler.isSourceFile(file)) return compiler;
  }
  throw new Error("measurand finds another version of TypeScript than typescript-eslint: install the two side by side");
}

/** The files of a program share a checker, unless their settings differ. */
const checkers = new WeakMap<ts.Program, Map<Setup, Checker>>();

/** The findings in the file that is being linted; none at all if it has no type information. */
export function findingsIn({ sourceCode, settings, cwd }: Rule.RuleContext): readonly Finding[] | undefined {
  const { program, esTreeNodeToTSNodeMap } = (sourceCode.parserServices ?? {}) as ParserServices;
  const file = esTreeNodeToTSNodeMap?.get(sourceCode.ast);
  if (!program || !file) return undefined;

  const setup = setupOf(readSettings(settings.measurand ?? {}, cwd));
  const known = checkers.get(program) ?? new Map<Setup, Checker>();
  const checker = known.get(setup) ?? createChecker(compilerOf(file, cwd), program, setup.options, setup.registry);
  checkers.set(program, known.set(setup, checker));
  return checker.files.includes(file) ? checker.check([file]).findings : [];
}
