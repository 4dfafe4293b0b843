import path from "node:path";
import ts from "typescript";
import { root } from "./consumer.mjs";

const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  types: [],
  skipLibCheck: true,
};

/** The parsed declarations, which all editors share. */
const documents = ts.createDocumentRegistry();
let opened = 0;

/** TypeScript's language service over one file, which sits in the checkout so that "measurand" is the build. */
export function editor(options = {}) {
  const file = path.join(root, "test", `unsaved${opened++}.mts`).replaceAll("\\", "/");
  let [text, version] = ["", 0];
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({ ...OPTIONS, ...options }),
      getScriptFileNames: () => [file],
      getScriptVersion: (name) => (name === file ? `${version}` : "0"),
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? "")),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    },
    documents,
  );
  /** Replaces the text, and returns the position of its ‸. */
  const open = (source) => {
    [text, version] = [source.replace("‸", ""), version + 1];
    return source.indexOf("‸");
  };
  const errors = () =>
    [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map(
      ({ file, start, length, code, messageText }) => ({
        code,
        line: file.getLineAndCharacterOfPosition(start).line,
        squiggle: text.slice(start, start + length),
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      }),
    );
  return {
    errors: (source) => (open(source), errors()),
    hover: (source) => ts.displayPartsToString(service.getQuickInfoAtPosition(file, open(source)).displayParts),
    completions: (source) =>
      service.getCompletionsAtPosition(file, open(source), {})?.entries.map(({ name }) => name) ?? [],
    /** For each expression: its errors, and the kind and dimension tuple of its type. */
    evaluate(header, expressions) {
      open([header, ...expressions.map((expression, i) => `export const value${i} = ${expression};`)].join("\n"));
      const byLine = new Map(
        errors()
          .reverse()
          .map((error) => [error.line, error]),
      );
      const program = service.getProgram();
      const checker = program.getTypeChecker();
      const statements = program.getSourceFile(file).statements.slice(-expressions.length);
      const first = header.split("\n").length;
      if ([...byLine.keys()].some((line) => line < first))
        throw new Error(`The header does not compile: ${errors()[0].message}`);
      return statements.map((statement, i) => {
        const type = checker.getTypeAtLocation(statement.declarationList.declarations[0].name);
        const member = (name) => type.getProperty(name) && checker.getTypeOfSymbol(type.getProperty(name));
        const dimension = member("~dimension") && checker.getTypeOfSymbol(member("~dimension").getProperty("is"));
        const tuple = dimension && checker.getTypeArguments(dimension).map((element) => element.value);
        return {
          error: byLine.get(first + i),
          shown: checker.typeToString(type),
          kind: member("kind")?.value,
          tuple: tuple?.includes(undefined) ? undefined : tuple,
        };
      });
    },
  };
}
