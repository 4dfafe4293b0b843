import { fail, show } from "../errors/error.js";
import { didYouMean } from "../errors/similar.js";
import { checkPackage } from "../package/define.js";
import type { UnitPackage } from "../package/definition.js";
import { describesPackage, HEADER_KEYS, isTable, SECTIONS } from "../package/descriptive.js";
import { inPackage, refusePackage } from "../package/errors.js";
import { decode } from "./decode.js";
import { readToml, type Table } from "./document.js";

/** The largest package, in bytes or characters. */
export const MAX_SIZE = 4 * 2 ** 20;

const PATH_SEPARATOR = /[\\/]/;
const EXTENSION = /(\.ucon)?\.toml$/i;

const withoutDescriptive = (table: Table): [string, unknown][] =>
  Object.entries(table).filter(([key, value]) => !describesPackage(key, value));

function checkTopLevel(key: string, value: unknown): void {
  // ucon has a table named `dimensions`, which is not our list of that name.
  if (SECTIONS.includes(key) || (HEADER_KEYS.includes(key) && !isTable(value))) return;
  const others = ["package", ...SECTIONS, ...HEADER_KEYS].filter((known) => known !== key);
  refusePackage(`unsupported section or key ${show(key)}${didYouMean(key, others)}`);
}

/** Lifts `[package]` to the top, where older files have its keys already. */
function flatten({ package: header = {}, ...rest }: Table): Table {
  if (!isTable(header)) refusePackage("[package] must be a table");
  const [atTop, inHeader] = [withoutDescriptive(rest), withoutDescriptive(header)];
  for (const [key, value] of atTop) checkTopLevel(key, value);
  for (const [key] of inHeader) {
    if (!HEADER_KEYS.includes(key))
      refusePackage(`[package]: unsupported key ${show(key)}${didYouMean(key, HEADER_KEYS)}`);
    if (Object.hasOwn(rest, key)) refusePackage(`'${key}' is given twice, in [package] and above it`);
  }
  const entries = [...atTop, ...inHeader];
  return entries.length > 0 ? Object.fromEntries(entries) : refusePackage("the package is empty");
}

/** Options of `parsePackage`. */
export interface ParsePackageOptions {
  /** The file's name: errors give it, and a package without a name takes it. */
  readonly file?: string | undefined;
}

/**
 * Reads a unit package from TOML, as text or as the bytes of a file. It works in a browser too.
 *
 * ```ts
 * import { defaultGraph } from "measurand";
 * import { parsePackage } from "measurand/toml";
 *
 * const rig = parsePackage(`
 *   units = [{ name = "stand", dimension = "length" }]
 *   edges = [{ src = "stand", dst = "ft", factor = 93 }]
 * `);
 * defaultGraph.withPackage(rig).q(2, "stands").in("ft"); // => 186
 * ```
 */
export function parsePackage(
  source: string | Uint8Array,
  { file = "TOML text" }: ParsePackageOptions = {},
): UnitPackage {
  const definition = inPackage(file || "TOML text", "", () => {
    if (typeof source !== "string" && !(source instanceof Uint8Array))
      refusePackage(`expected text or bytes, not ${show(source)}`);
    if (source.length > MAX_SIZE) fail("limit_exceeded", "A package is limited to 4 MiB");
    return flatten(readToml(decode(source)));
  });
  const name = file.split(PATH_SEPARATOR).at(-1)!.replace(EXTENSION, "");
  return checkPackage({ name, ...definition }, file) as unknown as UnitPackage;
}
