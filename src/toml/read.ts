import { parse, TomlError } from "smol-toml";
import { fail, show } from "../errors/error.js";
import { didYouMean } from "../errors/similar.js";
import { checkPackage } from "../package/define.js";
import type { UnitPackage } from "../package/definition.js";
import { refusePackage, inPackage } from "../package/errors.js";
import { decode } from "./decode.js";

/** The largest package, in bytes or characters. */
export const MAX_SIZE = 4 * 2 ** 20;

export const refuseSize = (): never => fail("limit_exceeded", "A package is limited to 4 MiB");

const HEADER = ["name", "version", "description", "requires", "dimensions"];
const SECTIONS = ["package", "units", "edges", "constants"];

function parseToml(text: string): Record<string, unknown> {
  try {
    return parse(text.replace(/^\ufeff/, ""), { integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    return refusePackage(`line ${error.line}, column ${error.column}: ${error.message.split("\n")[0]}`);
  }
}

/** An integer too large for a double keeps its digits as text. */
function exactIntegers(value: unknown, depth = 0): unknown {
  if (typeof value === "bigint") return `${value}`;
  if (typeof value !== "object" || !value || depth > 4) return value;
  const inner = (item: unknown): unknown => exactIntegers(item, depth + 1);
  return Array.isArray(value)
    ? value.map(inner)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
}

/** Lifts `[package]` to the top, where older files have its keys already. */
function flatten({ package: header = {}, ...rest }: Record<string, unknown>): Record<string, unknown> {
  if (typeof header !== "object" || !header || Array.isArray(header)) refusePackage("[package] must be a table");
  for (const [key, value] of Object.entries(rest)) {
    const isTable = typeof value === "object" && !Array.isArray(value);
    if (!SECTIONS.includes(key) && (isTable || !HEADER.includes(key)))
      refusePackage(
        `unsupported section or key ${show(key)}${didYouMean(
          key,
          [...SECTIONS, ...HEADER].filter((known) => known !== key),
        )}`,
      );
  }
  // format_version is ucon's own, and describes sections that are refused above.
  const entries = Object.entries(header).filter(([key]) => key !== "format_version");
  for (const [key] of entries) {
    if (!HEADER.includes(key)) refusePackage(`[package]: unsupported key ${show(key)}${didYouMean(key, HEADER)}`);
    if (Object.hasOwn(rest, key)) refusePackage(`'${key}' is given twice, in [package] and above it`);
  }
  const flat = { ...rest, ...Object.fromEntries(entries) };
  return Object.keys(flat).length ? flat : refusePackage("the package is empty");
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
    if (source.length > MAX_SIZE) refuseSize();
    return flatten(
      exactIntegers(parseToml(typeof source === "string" ? source : decode(source))) as Record<string, unknown>,
    );
  });
  const name = file
    .split(/[\\/]/)
    .at(-1)!
    .replace(/(\.ucon)?\.toml$/i, "");
  return checkPackage({ name, ...definition }, file) as unknown as UnitPackage;
}
