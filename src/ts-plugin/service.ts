// The checker behind a language service. The playground uses it too, so it needs nothing of Node or of tsserver.
import type ts from "typescript";
import { type Checker, type Compiler, createChecker, type Finding, type Place } from "../check/index.js";
import { fullMessage, locationOf, type NameFile } from "../check/messages.js";
import { ConversionError } from "../errors/error.js";
import type { Setup } from "../node/check-settings.js";

/** The number of all our diagnostics. It is far from the compiler's own; the `source` names the rule. */
export const DIAGNOSTIC_CODE = 770_001;

export interface Host {
  /** None turns the checker off. A `ConversionError` says what is wrong with the configuration. */
  setup(): Setup | undefined;
  readonly nameFile: NameFile;
  /** Hears of a fault of ours. */
  log(error: unknown): void;
}

/** What is known of one program. */
interface Session {
  readonly setup: Setup;
  readonly checker: Checker;
  readonly findings: Map<ts.SourceFile, readonly Finding[]>;
}

const spanOf = ({ start, end }: Place): ts.TextSpan => ({ start, length: end - start });

function diagnosticOf(compiler: Compiler, finding: Finding): ts.Diagnostic {
  const { Error, Message } = compiler.DiagnosticCategory;
  const at = (place: Place, category: ts.DiagnosticCategory, messageText: string): ts.Diagnostic => ({
    file: place.file,
    ...spanOf(place),
    category,
    code: DIAGNOSTIC_CODE,
    messageText,
  });
  return {
    ...at(finding, Error, finding.message),
    source: `measurand/${finding.rule}`,
    relatedInformation: finding.notes.map((note) => at(note, Message, note.message)),
  };
}

/** A checker that is silent would pass for one that finds nothing, so each file says why it is not checked. */
const warningOf = (compiler: Compiler, file: ts.SourceFile, { message }: ConversionError): ts.Diagnostic => ({
  file,
  start: 0,
  length: file.getLineEndOfPosition(0),
  category: compiler.DiagnosticCategory.Warning,
  code: DIAGNOSTIC_CODE,
  source: "measurand",
  messageText: `Units are not checked. ${message}`,
});

function actionsOf({ fix }: Finding): ts.CodeFixAction[] {
  if (!fix) return [];
  const textChanges = [{ span: spanOf(fix), newText: fix.text }];
  return [{ fixName: "measurand", description: fix.title, changes: [{ fileName: fix.file.fileName, textChanges }] }];
}

/** `service`, with findings among its diagnostics, units in its hovers, and factors among its quick fixes. */
export function withUnits(compiler: Compiler, service: ts.LanguageService, host: Host): ts.LanguageService {
  // An edit to any file makes a new program, so nothing that is kept here can be stale.
  const sessions = new WeakMap<ts.Program, Session>();

  function sessionOf(program: ts.Program, setup: Setup): Session {
    if (sessions.get(program)?.setup !== setup) {
      const checker = createChecker(compiler, program, setup.options, setup.registry);
      sessions.set(program, { setup, checker, findings: new Map() });
    }
    return sessions.get(program)!;
  }

  /** Our share of an answer about a file of the user's. A fault of ours costs that share, and nothing else. */
  function ask<T>(
    fileName: string,
    answer: (session: Session, file: ts.SourceFile) => T,
    ifMisconfigured?: (file: ts.SourceFile, error: ConversionError) => T,
  ): T | undefined {
    let file: ts.SourceFile | undefined;
    let setup: Setup | undefined;
    try {
      const program = service.getProgram();
      file = program?.getSourceFile(fileName);
      setup = file && host.setup();
      if (!program || !file || !setup) return undefined;
      const session = sessionOf(program, setup);
      return session.checker.files.includes(file) ? answer(session, file) : undefined;
    } catch (error) {
      if (file && !setup && error instanceof ConversionError) return ifMisconfigured?.(file, error);
      host.log(error);
      return undefined;
    }
  }

  function findingsIn({ checker, findings }: Session, file: ts.SourceFile): readonly Finding[] {
    if (!findings.has(file)) {
      const report = checker.check([file]);
      for (const place of report.skipped) host.log(`${locationOf(place, host.nameFile)}: ${place.message}`);
      findings.set(file, report.findings);
    }
    return findings.get(file)!;
  }

  return {
    ...service,

    getSemanticDiagnostics(fileName) {
      const own = service.getSemanticDiagnostics(fileName);
      const ours = ask(
        fileName,
        (session, file) => findingsIn(session, file).map((finding) => diagnosticOf(compiler, finding)),
        (file, error) => [warningOf(compiler, file, error)],
      );
      return [...own, ...(ours ?? [])];
    },

    getQuickInfoAtPosition(fileName, position, ...rest) {
      const own = service.getQuickInfoAtPosition(fileName, position, ...rest);
      const withUnit = ask(fileName, ({ checker }, file): ts.QuickInfo | undefined => {
        const description = checker.describe(file, position);
        if (!description) return undefined;
        const words = fullMessage({ message: `Unit: ${description.unit}`, notes: description.notes }, host.nameFile);
        // Editors read a hover as Markdown, in which the stars of kg*m*s would be emphasis.
        const text = `\n\n\`\`\`text\n${words}\n\`\`\``;
        return {
          kind: compiler.ScriptElementKind.unknown,
          kindModifiers: "",
          textSpan: spanOf(description),
          ...own,
          documentation: [...(own?.documentation ?? []), { kind: "text", text }],
        };
      });
      return withUnit ?? own;
    },

    getCodeFixesAtPosition(fileName, start, end, codes, ...rest) {
      const own = service.getCodeFixesAtPosition(fileName, start, end, codes, ...rest);
      if (!codes.includes(DIAGNOSTIC_CODE)) return own;
      const ours = ask(fileName, (session, file) => {
        const touched = findingsIn(session, file).filter((finding) => finding.start <= end && start <= finding.end);
        // Findings may nest. An editor that asks about one of them gives its very span.
        const meant = touched.filter((finding) => finding.start === start && finding.end === end);
        return (meant.length > 0 ? meant : touched).flatMap(actionsOf);
      });
      return [...own, ...(ours ?? [])];
    },

    getSupportedCodeFixes: (fileName) => [
      ...new Set([...service.getSupportedCodeFixes(fileName), `${DIAGNOSTIC_CODE}`]),
    ],
  };
}
