// The first two are written by plugins/library.ts.

declare module "virtual:declarations" {
  /** The shipped declaration files. */
  export const files: { filePath: string; content: string }[];
  /** The compiler's `paths` option, from each entry to its declarations. */
  export const paths: Record<string, string[]>;
}

declare module "virtual:entries" {
  /** The exports of each entry, by the name that a program imports. */
  export const entries: Map<string, object>;
}

// Monaco exports these for custom workers, but ships no types for them.
declare module "monaco-editor/languages/features/typescript/ts.worker" {
  import type TypeScript from "typescript";

  export const ts: { typescript: typeof TypeScript };
  export class TypeScriptWorker {
    constructor(context: unknown, settings: unknown);
    /** What answers each of the editor's requests. */
    protected _languageService: TypeScript.LanguageService;
    getLanguageService(): TypeScript.LanguageService;
  }
  export function initialize(create: (context: unknown, settings: unknown) => TypeScriptWorker): void;
}
