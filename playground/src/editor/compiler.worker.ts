// Monaco's TypeScript worker, with the checker and one more method.
import { initialize, ts, TypeScriptWorker } from "monaco-editor/languages/features/typescript/ts.worker";
import { type Host, withUnits } from "../../../src/ts-plugin/service.ts";
import { compile, type Compiled } from "./compile.ts";

/** What the page may ask of this worker, beyond Monaco's own requests. */
export interface Compiler {
  compile(fileName: string): Promise<Compiled>;
}

const SETUP = { options: { names: true, strict: false } };

const HOST: Host = {
  setup: () => SETUP,
  nameFile: (fileName) => fileName.replace("file:///", ""),
  log: console.error,
};

class CompilerWorker extends TypeScriptWorker implements Compiler {
  constructor(context: unknown, settings: unknown) {
    super(context, settings);
    this._languageService = withUnits(ts.typescript, this._languageService, HOST);
  }

  async compile(fileName: string): Promise<Compiled> {
    return compile(this.getLanguageService(), fileName);
  }
}

// Monaco's first message only wakes the worker. `initialize` waits for the second, which has the settings.
self.onmessage = () => initialize((context, settings) => new CompilerWorker(context, settings));
