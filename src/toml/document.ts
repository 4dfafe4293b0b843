import { parse, TomlError } from "smol-toml";
import { compareExactly } from "../dimension/rational.js";
import { attempt, fail } from "../errors/error.js";
import { isTable } from "../package/descriptive.js";
import { refusePackage } from "../package/errors.js";
import { evaluate } from "../package/expression.js";

// A TOML parser gives doubles, which forget how a number was written. Where that matters, the number becomes text.

/** A TOML table. */
export type Table = Record<string, unknown>;

/** A float that is the value of a key. It matches inside strings and comments too. */
const FLOAT_VALUE = /=[ \t]*([-+]?\d[\d_]*(?:\.[\d_]+(?:e[-+]?[\d_]+)?|e[-+]?[\d_]+))/gi;
/** What TOML allows in a number, and adds nothing to it. */
const DECORATION = /^\+|_/g;
/** Far past the range of doubles. Writing out a much longer integer would take seconds. */
const MAX_INTEGER_BITS = 4096;
/** Deeper than any key of a package, whose maps may nest. */
const MAX_DEPTH = 40;

function parseToml(text: string): Table {
  try {
    return parse(text, { integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    return refusePackage(`line ${error.line}, column ${error.column}: ${error.message.split("\n")[0]}`);
  }
}

function integerAsText(integer: bigint): string {
  const isTooLong = BigInt.asIntN(MAX_INTEGER_BITS, integer) !== integer;
  return isTooLong ? fail("limit_exceeded", "An integer is out of range") : `${integer}`;
}

/** A copy in which each integer that is too large for a double keeps its digits, as text. */
function withExactIntegers(value: unknown, depth = 0): unknown {
  if (typeof value === "bigint") return integerAsText(value);
  if (depth > MAX_DEPTH) return value;
  const copy = (item: unknown): unknown => withExactIntegers(item, depth + 1);
  if (Array.isArray(value)) return value.map(copy);
  return isTable(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)])) : value;
}

/**
 * Whether a float, as written, is a coarser rounding than its double shows: 0.30 has two digits, where 0.3 would be
 * exact. The text is never used to ask for more, so 1.50 still does for 1.524, as it does in stored packages.
 */
function leavesMoreRoom(text: string): boolean {
  if (text === `${Number(text)}`) return false;
  const [written, shortest] = [text, Number(text)].map((number) => attempt(() => evaluate(number)));
  if (!written || !shortest) return false;
  return written.slack > shortest.slack && compareExactly(written.value, shortest.value) === 0;
}

/** The coefficients of a document's edges, whose digits say how closely an edge must agree with the graph. */
function coefficientsOf({ edges }: Table): [owner: Table, key: string][] {
  if (!Array.isArray(edges)) return [];
  return edges.filter(isTable).flatMap((edge): [Table, string][] => {
    const { map } = edge;
    if (!isTable(map)) return ["factor", "offset"].map((key) => [edge, key]);
    return map.type === "linear" || map.type === "affine" ? ["a", "b"].map((key) => [map, key]) : [];
  });
}

/**
 * Puts back the text of coefficients where it counts. To find it, the source is parsed again with a serial number in
 * place of each float. That is harmless inside strings and comments, so nothing here needs to know where those are.
 */
function restoreDigits(document: Table, source: string): void {
  const texts = new Map<unknown, string>();
  const numbered = source.replace(FLOAT_VALUE, (_, float: string) => {
    // With a half added, it cannot be taken for one of the integers, which stay.
    const serial = texts.size + 0.5;
    texts.set(serial, float.replace(DECORATION, ""));
    return `= ${serial}`;
  });
  if (![...texts.values()].some(leavesMoreRoom)) return;
  const twins = coefficientsOf(parseToml(numbered));
  for (const [index, [owner, key]] of coefficientsOf(document).entries()) {
    const [twin] = twins[index]!;
    const text = texts.get(twin[key]);
    if (text !== undefined && leavesMoreRoom(text)) owner[key] = text;
  }
}

/** Parses the TOML of a package, and loses no digit that counts. */
export function readToml(source: string): Table {
  const document = withExactIntegers(parseToml(source)) as Table;
  restoreDigits(document, source);
  return document;
}
