// Monaco's TypeScript worker, with one more method.
import { initialize, TypeScriptWorker } from "monaco-editor/languages/features/typescript/ts.worker";
import { compile, type Compiled } from "./compile.ts";

/** What the page may ask of this worker, beyond Monaco's own requests. */
export interface Compiler {
  compile(fileName: string): Promise<Compiled>;
}

class CompilerWorker extends TypeScriptWorker implements Compiler {
  async compile(fileName: string): Promise<Compiled> {
    return compile(this.getLanguageService(), fileName);
  }
}

// Monaco's first message only wakes the worker. `initialize` waits for the second, which has the settings.
self.onmessage = () => initialize((context, settings) => new CompilerWorker(context, settings));
