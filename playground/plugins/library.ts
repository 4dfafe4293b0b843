import fs from "node:fs";
import path from "node:path";
import type { Plugin } from "vite";

/** One entry of the library: what a program imports, and the shipped files behind it. */
interface Entry {
  specifier: string;
  types: string;
  code: string;
}

type Exports = Record<string, string | { import?: { types: string; default: string } }>;

const ROOT = path.join(import.meta.dirname, "../..");
const NODE_ONLY = "./node";
/** Where the editor's compiler sees the library. */
const INSTALLED = "file:///node_modules/measurand/";

const read = (file: string): string => fs.readFileSync(path.join(ROOT, file), "utf8");

function browserEntries(): Entry[] {
  const { exports } = JSON.parse(read("package.json")) as { exports: Exports };
  return Object.entries(exports).flatMap(([subpath, target]) => {
    // The plugins for tsserver and ESLint have no `import` condition.
    if (typeof target === "string" || !target.import || subpath === NODE_ONLY) return [];
    const specifier = path.posix.join("measurand", subpath);
    return [{ specifier, types: target.import.types, code: target.import.default }];
  });
}

function declarationsModule(): string {
  const installed = (file: string): string => new URL(file, INSTALLED).href;
  const files = fs
    .readdirSync(path.join(ROOT, "dist"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".d.ts"))
    .map((name) => ({ filePath: installed(`dist/${name}`), content: read(`dist/${name}`) }));
  const paths = Object.fromEntries(browserEntries().map(({ specifier, types }) => [specifier, [installed(types)]]));
  return `export const files = ${JSON.stringify(files)};\nexport const paths = ${JSON.stringify(paths)};`;
}

function entriesModule(): string {
  const entries = browserEntries();
  const imports = entries.map(({ code }, i) => `import * as entry${i} from ${JSON.stringify(path.join(ROOT, code))};`);
  const pairs = entries.map(({ specifier }, i) => `[${JSON.stringify(specifier)}, entry${i}]`);
  return [...imports, `export const entries = new Map([${pairs.join(", ")}]);`].join("\n");
}

const MODULES = new Map([
  ["virtual:declarations", declarationsModule],
  ["virtual:entries", entriesModule],
]);

/** Gives the page the built library, as package.json exports it. src/modules.d.ts has the types of the two modules. */
export function library(): Plugin {
  return {
    name: "library",
    resolveId: { filter: { id: /^virtual:/ }, handler: (id) => (MODULES.has(id) ? `\0${id}` : undefined) },
    load: { filter: { id: /virtual:/ }, handler: (id) => MODULES.get(id.slice(1))?.() },
  };
}
