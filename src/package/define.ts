import { fail, show } from "../errors/error.js";
import { AffineMap } from "../map/maps.js";
import { WORD } from "../syntax/scan.js";
import { type Check, flag, listOf, record, refuseValue, type Shape, text } from "./checks.js";
import {
  type EdgeDefinition,
  freeze,
  type Package,
  type PackageDefinition,
  PROVENANCE,
  type UnitPackage,
} from "./definition.js";
import { describesPackage, isDescriptive } from "./descriptive.js";
import { claimOf } from "./edge.js";
import { inPackage } from "./errors.js";
import { evaluate } from "./expression.js";

const MAX_WORD_LENGTH = 64;
/** A leading digit, a space or a control character. */
const UNREADABLE = /^\d|[\s\p{C}]/u;
const GRAMMAR_WORDS = ["per", "sqrt", "sq", "cu", "square", "cubic", "squared", "cubed"];
const BASE_DIMENSION = /^[A-Za-z]\w{1,31}$/;
/** The most compositions in the map of one edge. */
const MAX_COMPOSITIONS = 32;

const numeric: Check = (value, key) => {
  if (typeof value !== "string" && !Number.isFinite(value)) refuseValue(key, "a finite number", value);
  evaluate(value as string);
  return value;
};

const deviation: Check = (value, key) =>
  Number.isFinite(value) && (value as number) >= 0 ? value : refuseValue(key, "a number, zero or more", value);

/** A spelling is one word of the grammar, or it could never be read. */
const word: Check = (value, key) => {
  const spelling = text(value, key) as string;
  const isOneWord = WORD.exec(spelling)?.[0] === spelling && !UNREADABLE.test(spelling);
  if (isOneWord && spelling.length <= MAX_WORD_LENGTH && !GRAMMAR_WORDS.includes(spelling)) return spelling;
  const expected = `one word of at most ${MAX_WORD_LENGTH} characters, with no space, operator or leading digit`;
  return refuseValue(key, expected, value);
};

const baseDimension: Check = (value, key) =>
  typeof value === "string" && BASE_DIMENSION.test(value)
    ? value
    : refuseValue(key, "a name of 2 to 32 letters, digits or _", value);

/** By its methods, since it may come from another copy of the library. */
function isMapObject(value: unknown): boolean {
  const { apply, inverse, derivative } = Object(value) as Record<string, unknown>;
  return [apply, inverse, derivative].every((method) => typeof method === "function");
}

function checkMap(whole: unknown): unknown {
  const curve = { optional: { scale: numeric, base: numeric, reference: numeric, offset: numeric } };
  const shapes = new Map<unknown, Shape>([
    ["linear", { required: { a: numeric } }],
    ["affine", { required: { a: numeric, b: numeric } }],
    ["reciprocal", { required: { a: numeric } }],
    ["log", curve],
    ["exp", curve],
    ["composed", { required: { outer: part, inner: part } }],
  ]);
  let compositions = 0;

  function part(value: unknown): unknown {
    if (isMapObject(value)) return value;
    const { type } = Object(value) as Record<string, unknown>;
    const shape = shapes.get(type) ?? refuseValue("type", `one of ${[...shapes.keys()].join(", ")}`, type);
    if (type === "composed") compositions++;
    if (compositions > MAX_COMPOSITIONS) fail("limit_exceeded", `A map is limited to ${MAX_COMPOSITIONS} compositions`);
    return record(value, { ...shape, required: { type: text, ...shape.required } });
  }

  return part(whole);
}

/** Checks all of an edge that does not depend on a graph, and copies it. */
export function checkEdge(value: unknown): EdgeDefinition {
  const edge = record(value, {
    required: { src: text, dst: text },
    optional: { factor: numeric, offset: numeric, map: checkMap, description: text },
    ignores: isDescriptive,
  }) as unknown as EdgeDefinition;
  const hasFactor = edge.factor !== undefined || edge.offset !== undefined;
  const hasMap = edge.map !== undefined;
  if (hasFactor === hasMap) fail("invalid_value", "An edge needs either a factor or a map");
  const { map } = claimOf(edge);
  // A scale that runs backwards needs an offset: a negative size has no roots and no order.
  const isNegativeSize = map instanceof AffineMap && map.a < 0 && map.shift[0] === 0n;
  if (isNegativeSize && !isMapObject(edge.map)) fail("invalid_value", "The factor must be positive");
  return edge;
}

const checkUnit = (value: unknown): unknown =>
  record(value, {
    required: { name: word, dimension: text },
    optional: { shorthand: word, aliases: listOf(word), plural: word, scalable: flag, description: text },
    ignores: isDescriptive,
  });

const checkConstant = (value: unknown): unknown =>
  record(value, {
    required: { symbol: text, value: numeric, unit: text },
    optional: { name: text, uncertainty: deviation, source: text, category: text, description: text },
    ignores: isDescriptive,
  });

/** Checks the package's own keys. Its entries are checked one by one afterwards, so that an error can name them. */
function checkOutline(definition: unknown): Record<string, unknown> {
  const entries = listOf((entry) => entry);
  return record(definition, {
    required: { name: text },
    optional: {
      version: text,
      description: text,
      requires: listOf(text),
      dimensions: listOf(baseDimension),
      units: entries,
      edges: entries,
      constants: entries,
    },
    ignores: describesPackage,
  });
}

/** How an error names an entry: by what it says of itself, or else by its place. */
function entryName(entry: unknown, index: number): string {
  const { name, symbol, src, dst } = Object(entry) as Record<string, unknown>;
  const title = symbol ?? name;
  if (title) return show(title);
  return src && dst ? `${show(src)} → ${show(dst)}` : `number ${index + 1}`;
}

/** Checks the shape of a package, and copies it. `file` is how errors name it, if it came from one. */
export function checkPackage(definition: unknown, file?: string): Package {
  const label = file ?? `Package ${show((Object(definition) as PackageDefinition).name)}`;
  const copy = inPackage(label, "", () => checkOutline(definition));

  function checkSection(section: string, noun: string, check: (entry: unknown) => unknown): void {
    const entries = copy[section] as unknown[] | undefined;
    if (!entries) return;
    copy[section] = entries.map((entry, i) => inPackage(label, `${noun} ${entryName(entry, i)}`, () => check(entry)));
  }

  checkSection("units", "unit", checkUnit);
  checkSection("edges", "edge", checkEdge);
  checkSection("constants", "constant", checkConstant);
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
