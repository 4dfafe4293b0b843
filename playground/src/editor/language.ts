import type { editor } from "monaco-editor/editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker&inline";
import "monaco-editor/languages/definitions/typescript/register";
import { getTypeScriptWorker, typescriptDefaults } from "monaco-editor/languages/features/typescript/register";
import { files, paths } from "virtual:declarations";
import type { Compiled } from "./compile.ts";
import type { Compiler } from "./compiler.worker.ts";
import CompilerWorker from "./compiler.worker.ts?worker&inline";

export { typescriptVersion } from "monaco-editor/languages/features/typescript/register";

// Values of TypeScript's enums, which Monaco's copies of them lack.
const TARGET_ES2022 = 9;
const MODULE_PRESERVE = 200;
const EVERY_FILE_IS_A_MODULE = 3;

/** Sets up TypeScript as in a strict project that has installed measurand. Call it before making an editor. */
export function configureLanguage(): void {
  self.MonacoEnvironment = {
    getWorker: (_id, label) => (label === "typescript" ? new CompilerWorker() : new EditorWorker()),
  };
  typescriptDefaults.setCompilerOptions({
    strict: true,
    target: TARGET_ES2022 as number,
    module: MODULE_PRESERVE as number,
    moduleDetection: EVERY_FILE_IS_A_MODULE,
    lib: ["lib.es2023.d.ts", "lib.webworker.d.ts"],
    skipLibCheck: true,
    paths,
  });
  typescriptDefaults.setDiagnosticsOptions({ noSuggestionDiagnostics: true, onlyVisible: true });
  typescriptDefaults.setExtraLibs(files);
}

/** Compiles the editor's text as it is now, in the worker that draws the squiggles. */
export async function compileModel(model: editor.ITextModel): Promise<Compiled> {
  const workerFor = await getTypeScriptWorker();
  const compiler = (await workerFor(model.uri)) as unknown as Compiler;
  return compiler.compile(model.uri.toString());
}
