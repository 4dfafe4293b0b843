import { fail, show } from "../errors/error.js";
import { didYouMean } from "../errors/similar.js";
import { WORD } from "../syntax/scan.js";
import { claimOf } from "./edge.js";
import { evaluate } from "./expression.js";
import {
  type EdgeDefinition,
  freeze,
  type Package,
  type PackageDefinition,
  PROVENANCE,
  type UnitPackage,
} from "./definition.js";
import { refusePackage, inPackage } from "./errors.js";

/** Checks one value and returns the copy to keep. */
type Check = (value: unknown, key: string) => unknown;

/** The most units, edges or constants that one package may have. */
const MAX_ENTRIES = 20_000;

const wrong = (key: string, expected: string, value: unknown): never =>
  refusePackage(`'${key}' must be ${expected}, not ${show(value)}`);
const satisfying =
  (expected: string, test: (value: unknown) => boolean): Check =>
  (value, key) =>
    test(value) ? value : wrong(key, expected, value);

const text: Check = (value, key) => (typeof value === "string" ? value : wrong(key, "text", value));
const flag: Check = (value, key) => (typeof value === "boolean" ? value : wrong(key, "true or false", value));

const numeric: Check = (value, key) => {
  if (typeof value !== "string" && !Number.isFinite(value)) wrong(key, "a finite number", value);
  evaluate(value as string);
  return value;
};

/** A spelling is one word of the grammar, or it could never be read. */
const word: Check = (value, key) => {
  const spelling = text(value, key) as string;
  const readable =
    WORD.exec(spelling)?.[0] === spelling &&
    spelling.length <= 64 &&
    !/^\d|[\s\p{C}]|^(per|sqrt|sq|cu|square|cubic|squared|cubed)$/u.test(spelling);
  return readable
    ? value
    : wrong(key, "one word of at most 64 characters, with no space, operator or leading digit", value);
};

function listOf(check: Check): Check {
  return (value, key) => {
    if (!Array.isArray(value)) return wrong(key, "a list", value);
    if (value.length > MAX_ENTRIES) fail("limit_exceeded", `A package is limited to ${MAX_ENTRIES} ${key}`);
    return Array.from(value, (item) => check(item, key));
  };
}

/** Copies a record whose keys must all be known. */
function record(
  value: unknown,
  required: Record<string, Check>,
  optional: Record<string, Check>,
): Record<string, unknown> {
  if (typeof value !== "object" || !value || Array.isArray(value))
    refusePackage(`expected keys and values, not ${show(value)}`);
  const checks = new Map(Object.entries({ ...required, ...optional }));
  const given = Object.entries(value).filter(([, item]) => item !== undefined);
  for (const [key] of given)
    if (!checks.has(key))
      refusePackage(
        `unsupported key ${show(key)}${didYouMean(key, checks.keys()) || `; the keys are ${[...checks.keys()].join(", ")}`}`,
      );
  for (const key of Object.keys(required))
    if (!given.some(([other]) => other === key)) refusePackage(`'${key}' is missing`);
  return Object.fromEntries(given.map(([key, item]) => [key, checks.get(key)!(item, key)]));
}

const map: Check = (value) => {
  const { type, apply, inverse, derivative } = Object(value) as Record<string, unknown>;
  if ([apply, inverse, derivative].every((method) => typeof method === "function")) return value;
  const curve = { scale: numeric, base: numeric, reference: numeric, offset: numeric };
  const shapes = new Map<unknown, [Record<string, Check>, Record<string, Check>]>([
    ["linear", [{ a: numeric }, {}]],
    ["affine", [{ a: numeric, b: numeric }, {}]],
    ["reciprocal", [{ a: numeric }, {}]],
    ["log", [{}, curve]],
    ["exp", [{}, curve]],
  ]);
  const [required, optional] = shapes.get(type) ?? wrong("type", `one of ${[...shapes.keys()].join(", ")}`, type);
  return record(value, { type: text, ...required }, optional);
};

export function checkEdge(value: unknown): EdgeDefinition {
  const copy = record(
    value,
    { src: text, dst: text },
    { factor: numeric, offset: numeric, map, description: text },
  ) as unknown as EdgeDefinition;
  claimOf(copy);
  return copy;
}

const unit = (value: unknown): unknown =>
  record(
    value,
    { name: word, dimension: text },
    { shorthand: word, aliases: listOf(word), plural: word, scalable: flag, description: text },
  );

function constant(value: unknown): unknown {
  const uncertainty = satisfying("zero or more", (u) => Number.isFinite(u) && (u as number) >= 0);
  return record(
    value,
    { symbol: text, value: numeric, unit: text },
    { name: text, uncertainty, source: text, category: text, description: text },
  );
}

/** How an error names an entry: by what it says of itself, or else by its place. */
function entryName(noun: string, entry: unknown, index: number): string {
  const { name, symbol, src, dst } = Object(entry) as Record<string, unknown>;
  return `${noun} ${(symbol ?? name) ? show(symbol ?? name) : src && dst ? `${show(src)} → ${show(dst)}` : `number ${index + 1}`}`;
}

/** Checks the shape of a package, and copies it. `file` is how errors name it, if it came from one. */
export function checkPackage(definition: unknown, file?: string): Package {
  const label = file ?? `Package ${show((Object(definition) as PackageDefinition).name)}`;
  const later = listOf((item) => item);
  const baseName = satisfying(
    "a name of 2 to 32 letters, digits or _",
    (name) => typeof name === "string" && /^[A-Za-z]\w{1,31}$/.test(name),
  );
  const optional = {
    version: text,
    description: text,
    requires: listOf(text),
    dimensions: listOf(baseName),
    units: later,
    edges: later,
    constants: later,
  };
  const copy = inPackage(label, "", () => record(definition, { name: text }, optional));
  for (const [noun, check] of [
    ["unit", unit],
    ["edge", checkEdge],
    ["constant", constant],
  ] as const) {
    const entries = copy[`${noun}s`] as unknown[] | undefined;
    if (entries)
      copy[`${noun}s`] = entries.map((entry, index) =>
        inPackage(label, entryName(noun, entry, index), () => check(entry)),
      );
  }
  return freeze(Object.defineProperty(copy, PROVENANCE, { value: { label } }) as unknown as Package);
}

/**
 * Checks and freezes a package. What depends on a graph (dimensions, clashes, cycles) is checked when the
 * package is added to one.
 *
 * ```ts
 * import { defaultGraph, definePackage } from "measurand";
 *
 * const rig = definePackage({
 *   name: "rig",
 *   units: [{ name: "stand", dimension: "length" }],
 *   edges: [{ src: "stand", dst: "ft", factor: 93 }],
 * });
 * defaultGraph.withPackage(rig).q(2, "stands").in("ft"); // => 186
 * ```
 */
export function definePackage<const P extends PackageDefinition>(definition: P): UnitPackage<P> {
  return checkPackage(definition) as unknown as UnitPackage<P>;
}
