// The options of `measurand check`, as the editor and ESLint have them in their configurations. Both hosts are
// synchronous and run for hours, so packages are read synchronously, and again when they change.
import fs from "node:fs";
import path from "node:path";
import { defaultGraph } from "../api/default-graph.js";
import { registryOf } from "../api/graph.js";
import type { OpenGraph } from "../api/open-graph.js";
import type { CheckOptions } from "../check/index.js";
import { fail, show } from "../errors/error.js";
import { strictGraph } from "../strict/graph.js";
import { MAX_SIZE, parsePackage } from "../toml/read.js";
import type { Registry } from "../unit/registry.js";

const DEFAULTS = { names: true, strict: false, strictUnits: false };
const KEYS = [...Object.keys(DEFAULTS), "packages"];

export type Settings = Readonly<typeof DEFAULTS> & {
  /** The full paths of TOML files. */
  readonly packages: readonly string[];
};

/** What a checker is made with. It is the same object for as long as it holds, so it can be the key of a cache. */
export interface Setup {
  readonly options: CheckOptions;
  readonly registry?: Registry;
}

const refuse = (message: string): never => fail("invalid_value", message);

/** Checks what a user wrote. Paths count from `folder`. */
export function readSettings(written: unknown, folder: string): Settings {
  if (typeof written !== "object" || written === null || Array.isArray(written))
    return refuse(`Expected an object of options, not ${show(written)}`);
  const { packages = [], ...flags } = written as Record<string, unknown>;
  for (const [key, value] of Object.entries(flags)) {
    if (!KEYS.includes(key)) refuse(`There is no option '${key}'; the options are ${KEYS.join(", ")}`);
    if (typeof value !== "boolean") refuse(`The option '${key}' is true or false, not ${show(value)}`);
  }
  if (!Array.isArray(packages) || packages.some((file) => typeof file !== "string"))
    return refuse(`The option 'packages' is a list of TOML files, not ${show(packages)}`);
  return { ...DEFAULTS, ...flags, packages: packages.map((file: string) => path.resolve(folder, file)) };
}

/** Something that changes when a package's file does. */
function versionOf(file: string): string {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return fail("invalid_package", `${file}: there is no such file`);
  if (stats.size > MAX_SIZE) fail("limit_exceeded", `${file}: a package is limited to 4 MiB`);
  return `${stats.mtimeMs} ${stats.size}`;
}

function load({ packages, strictUnits, ...options }: Settings): Setup {
  let graph: OpenGraph = strictUnits ? strictGraph : defaultGraph;
  for (const file of packages) graph = graph.withPackage(parsePackage(fs.readFileSync(file), { file }));
  return { options, registry: registryOf(graph) };
}

/** One for each configuration that the host has met. */
const loaded = new Map<string, { readonly versions: string; readonly setup: Setup }>();

export function setupOf(settings: Settings): Setup {
  const key = JSON.stringify(settings);
  const versions = settings.packages.map(versionOf).join();
  if (loaded.get(key)?.versions !== versions) loaded.set(key, { versions, setup: load(settings) });
  return loaded.get(key)!.setup;
}
