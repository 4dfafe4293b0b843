import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../check/index.js";
import { readSettings, type Settings, setupOf } from "../node/check-settings.js";
import { DIAGNOSTIC_CODE, withUnits } from "./service.js";

/** A part of the compiler that its declarations leave out. */
interface WithCodeFixes {
  readonly codefix?: { registerCodeFix?(fix: { errorCodes: number[]; getCodeActions(): undefined }): void };
}

/** VS Code asks for fixes only for the codes on the compiler's own list, which it fetches past every plugin. */
function announceFixes(compiler: Compiler): void {
  if (compiler.getSupportedCodeFixes().includes(`${DIAGNOSTIC_CODE}`)) return;
  (compiler as WithCodeFixes).codefix?.registerCodeFix?.({
    errorCodes: [DIAGNOSTIC_CODE],
    getCodeActions: () => undefined,
  });
}

/** The plugin's entry in the tsconfig as it is now, or none if it has been taken out. */
function currentSettings({ project, config }: ts.server.PluginCreateInfo): Settings | undefined {
  const entries = (project.getCompilerOptions().plugins ?? []) as ts.PluginImport[];
  const entry = entries.find(({ name }) => name === config.name);
  // An editor may also load a plugin for all projects, with no entry.
  if (!entry && !config.global) return undefined;
  const options = Object.entries(entry ?? {}).filter(([key]) => key !== "name");
  return readSettings(Object.fromEntries(options), project.getCurrentDirectory());
}

/** How often a file is looked at, where the system cannot tell of its changes. */
const POLLING_MS = 2000;

function serviceFor(compiler: Compiler, info: ts.server.PluginCreateInfo): ts.LanguageService {
  const { project, languageService, serverHost } = info;
  const watchers = new Map<string, ts.FileWatcher>();
  const service = withUnits(compiler, languageService, {
    setup() {
      const settings = currentSettings(info);
      for (const file of settings?.packages ?? []) {
        if (watchers.has(file)) continue;
        const watcher = serverHost.watchFile(file, () => project.refreshDiagnostics(), POLLING_MS);
        watchers.set(file, watcher);
      }
      return settings && setupOf(settings);
    },
    nameFile: (fileName) => path.relative(project.getCurrentDirectory(), fileName).replaceAll(path.sep, "/"),
    log: (error) => project.log(`measurand: ${error instanceof Error ? error.stack : String(error)}`),
  });
  return {
    ...service,
    dispose() {
      for (const watcher of watchers.values()) watcher.close();
      service.dispose();
    },
  };
}

/** After an edit to its tsconfig a project loads its plugins again, on top of the service that has them already. */
const served = new WeakSet<ts.server.Project>();

const plugin: typeof import("./ts-plugin.cjs") = ({ typescript }) => ({
  create(info) {
    if (served.has(info.project)) return info.languageService;
    served.add(info.project);
    announceFixes(typescript);
    return serviceFor(typescript, info);
  },
});

export default plugin;
