import { ts as services } from "monaco-editor/languages/features/typescript/ts.worker";
import type { Diagnostic, LanguageService, SourceFile, Statement } from "typescript";
import { DIAGNOSTIC_CODE } from "../../../src/ts-plugin/service.ts";
import { HOOKS } from "../run/protocol.ts";

/** A compile error, or a finding of the checker. */
export interface Problem {
  line: number;
  column: number;
  message: string;
  isFinding: boolean;
  /** It is in a statement marked `// ✗`, as the mistakes of examples/ are. */
  isDeliberate: boolean;
}

/** The compiler's verdict on a program. */
export interface Compiled {
  problems: Problem[];
  /** CommonJS for the runner, unless there is a problem that is not deliberate. */
  script: string | undefined;
}

const ts = services.typescript;
const TRAILING_MARK = /^ *\/\/ (✗|throws)/;

function markOf(statement: Statement, source: SourceFile): string | undefined {
  return TRAILING_MARK.exec(source.text.slice(statement.end))?.[1];
}

function holds(statement: Statement, { start = 0 }: Diagnostic): boolean {
  return statement.pos <= start && start < statement.end;
}

function toProblem(error: Diagnostic, source: SourceFile): Problem {
  const { line, character } = source.getLineAndCharacterOfPosition(error.start ?? 0);
  const statement = source.statements.find((candidate) => holds(candidate, error));
  return {
    line: line + 1,
    column: character + 1,
    message: ts.flattenDiagnosticMessageText(error.messageText, "\n"),
    isFinding: error.code === DIAGNOSTIC_CODE,
    isDeliberate: statement !== undefined && markOf(statement, source) === "✗",
  };
}

/** A statement that tells the runner its line first. The program goes on after one that is marked `// throws`. */
function instrument(statement: Statement, source: SourceFile): string {
  const { line } = source.getLineAndCharacterOfPosition(statement.getStart(source));
  const code = `${HOOKS}.reach(${line + 1}); ${statement.getText(source)};`;
  if (markOf(statement, source) !== "throws") return code;
  return `try { ${code} } catch (error) { ${HOOKS}.caught(error); }`;
}

/** Checks a program, and turns it into a script without its deliberate mistakes. */
export function compile(service: LanguageService, fileName: string): Compiled {
  const source = service.getProgram()?.getSourceFile(fileName);
  if (!source) throw new Error(`The compiler does not have ${fileName}`);

  const errors = [...service.getSyntacticDiagnostics(fileName), ...service.getSemanticDiagnostics(fileName)];
  const problems = errors.map((error) => toProblem(error, source));
  if (problems.some(({ isDeliberate }) => !isDeliberate)) return { problems, script: undefined };

  const accepted = source.statements.filter((statement) => !errors.some((error) => holds(statement, error)));
  // A module's imports come first wherever they stand, but the calls of `require` stay in place.
  const ordered = [
    ...accepted.filter(ts.isImportDeclaration),
    ...accepted.filter((node) => !ts.isImportDeclaration(node)),
  ];
  const script = ts.transpile(ordered.map((statement) => instrument(statement, source)).join("\n"), {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    alwaysStrict: true,
  });
  return { problems, script };
}
