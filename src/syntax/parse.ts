import { exponent } from "../dimension/exponent.js";
import { fail } from "../errors/error.js";
import { asHint } from "../errors/similar.js";
import * as say from "./messages.js";
import { readBarePower, readPower, refuseBareZero } from "./power.js";
import { type Factor, multiply, numberProduct, powersOf, type Product, raise } from "./product.js";
import { Scanner, WORD } from "./scan.js";

// The twin of types/parse.ts: operand, power, operator, and round again.

/** What the words mean. */
export interface Lexicon {
  lookup(word: string): Factor | undefined;
  /** The unit that several words name together, if any: "fl", "oz" → fl_oz. */
  lookupPhrase?(words: readonly string[]): Factor | undefined;
  /** Throws the error for a word that has no meaning. */
  refuse(word: string, position: number): never;
  /** What a lone word becomes inside a compound: °C becomes the size of a degree. */
  inCompound?(product: Product): Product;
  /** Set for stored text, in which "g0", "m°K" and "10*3" keep the literal meaning that the first release gave them. */
  readonly isStored?: boolean | undefined;
}

export const MAX_UNIT_LENGTH = 256;
const MAX_DEPTH = 16;

/** What may stand between the words of a name. */
const JOINT = /^[ .-]/;
/** A dot or a hyphen that multiplies, if a word follows: "N.m", "ft-lbf". */
const TIGHT_PRODUCT = /^[.-](?!\d)/;
const NUMBER = /^(\d+(?:\.\d+)?)(?:[eE][-−+]?(\d+))?/;
/** The metre or the hour before a kelvin, with the operator left out; or a prefix. */
const PREFIX_OR_PRODUCT = /^[mh](°|deg)K$/;

const POWER_WORDS = /* @__PURE__ */ new Map([
  ["square", 2],
  ["sq", 2],
  ["cubic", 3],
  ["cu", 3],
]);

/** The word that follows a joint at the start of `text`. */
const wordAfterJoint = (text: string): string | undefined =>
  JOINT.test(text) ? WORD.exec(text.slice(1))?.[0] : undefined;

/** Reads unit text. Throughout, `pending` is the power that a √ or a "square" has put before an operand. */
export function parseUnit(text: string, lexicon: Lexicon): Product {
  if (text.length > MAX_UNIT_LENGTH) fail("limit_exceeded", say.lengthLimit);
  const scanner: Scanner = new Scanner(text);

  function combine(a: Product, b: Product, n: number): Product {
    const product = multiply(lexicon.inCompound?.(a) ?? a, lexicon.inCompound?.(b) ?? b, n);
    // The compiler holds the dimension to the limits at every step, so the run time does too.
    powersOf(product);
    return product;
  }

  function raised(base: Product, written: number | undefined, pending: number | undefined): Product {
    if (written === undefined && pending === undefined) return base;
    return combine([], base, exponent((written ?? 1) * (pending ?? 1)));
  }

  /** The power after a word or a bracket, which needs no caret. */
  function power(base: Product, pending: number | undefined): Product {
    if (!lexicon.isStored) refuseBareZero(scanner);
    return raised(base, readPower(scanner) ?? readBarePower(scanner), pending);
  }

  /** Joins up to three words that together name a unit, as in "fl oz" and "light-year". The longest name wins. */
  function phrase(first: string): Factor | undefined {
    const second = wordAfterJoint(scanner.rest);
    if (!second || second === "per") return undefined;
    const third = wordAfterJoint(scanner.rest.slice(second.length + 1));
    for (const tail of third ? [[second, third], [second]] : [[second]]) {
      const found = lexicon.lookupPhrase?.([first, ...tail]);
      if (found) {
        scanner.rest = scanner.rest.slice(tail.join(" ").length + 1);
        return found;
      }
    }
    return undefined;
  }

  function meaning(word: string, position: number): Factor {
    const found = phrase(word) ?? lexicon.lookup(word);
    // In "m2" the digits are an exponent.
    const stem = found ? word : word.replace(/\d+$/, "");
    scanner.rest = word.slice(stem.length) + scanner.rest;
    if (!lexicon.isStored && PREFIX_OR_PRODUCT.test(stem)) {
      scanner.fail(say.prefixOrProduct(stem), "ambiguous_unit", { position, got: stem });
    }
    return found ?? lexicon.lookup(stem) ?? lexicon.refuse(stem, position);
  }

  function word(depth: number, pending: number | undefined): Product {
    const { position } = scanner;
    const [spelling] = scanner.take(WORD) ?? scanner.fail(say.expectedUnit(say.at(scanner.rest)));
    if (spelling === "sqrt" && scanner.rest.startsWith("(")) return operand(depth, exponent((pending ?? 1) / 2));
    const inWords = POWER_WORDS.get(spelling);
    if (inWords && scanner.take(JOINT)) return operand(depth, exponent((pending ?? 1) * inWords));
    const { atom, scale, isAbsolute } = meaning(spelling, position);
    return power([{ atom, scale, isAbsolute, exponent: 1 }], pending);
  }

  function coefficient(match: RegExpExecArray, depth: number, pending: number | undefined): Product {
    const [digits, mantissa, powerOfTen = ""] = match;
    if (!/[1-9]/.test(mantissa!)) scanner.fail(say.zeroFactor);
    if (powerOfTen.length > 2) scanner.fail(say.numberLimit, "limit_exceeded");
    if (!lexicon.isStored && digits === "10" && /^\*[-+]?\d/.test(scanner.rest)) scanner.fail(say.ucumPower);
    const number = numberProduct(digits.replace("−", "-"));
    // In "L/100km" the number belongs to the word, so the operator applies to both.
    if (WORD.test(scanner.rest)) return combine(raise(number, pending ?? 1), word(depth, pending), 1);
    return raised(number, readPower(scanner), pending);
  }

  function operand(depth: number, pending?: number): Product {
    scanner.take(/^ +/);
    if (scanner.take(/^√/)) return operand(depth, exponent((pending ?? 1) / 2));
    if (scanner.take(/^\(/)) {
      if (depth === MAX_DEPTH) scanner.fail(say.depthLimit, "limit_exceeded");
      return power(expression(depth + 1, operand(depth + 1)), pending);
    }
    const number = scanner.take(NUMBER);
    return number ? coefficient(number, depth, pending) : word(depth, pending);
  }

  /** Reads the operator that comes next. A space alone is a product. */
  function operator(): "*" | "/" | ")" | "end" {
    const isSpaced = scanner.take(/^ +/) !== null;
    if (!scanner.rest) return "end";
    if (scanner.rest.startsWith(")")) return ")";
    if (scanner.take(/^\//)) return "/";
    if (isSpaced && WORD.exec(scanner.rest)?.[0] === "per" && scanner.take(/^per/)) return "/";
    if (scanner.take(/^[*·⋅]/) || isSpaced) return "*";
    if (wordAfterJoint(scanner.rest) && scanner.take(TIGHT_PRODUCT)) return "*";
    return scanner.fail(say.expectedOperator(say.at(scanner.rest)));
  }

  /** Reads on from a first operand, to the end of the text or of the bracket. */
  function expression(depth: number, first: Product): Product {
    let total = first;
    let lastSlash: number | undefined;
    for (;;) {
      const start = scanner.position;
      const next = operator();
      if (next === "end") return depth === 0 ? total : scanner.fail(say.unclosedBracket);
      if (next === ")") {
        if (depth === 0) scanner.fail(say.expectedOperator(say.at(scanner.rest)));
        scanner.take(/^\)/);
        return total;
      }
      if (next === "/") lastSlash = scanner.position;
      else if (lastSlash !== undefined) refuseProduct(lastSlash, start);
      total = combine(total, operand(depth), next === "/" ? -1 : 1);
    }
  }

  /** Spells out both readings of "J/kg K". */
  function refuseProduct(slash: number, end: number): never {
    const [head, divisor] = [text.slice(0, slash), text.slice(slash, end).trim()];
    const numerator = head.replace(/ *(\/|per)$/, "") || "1";
    const [, next, tail] = /^ *((?:\([^)]*\)|[^/()])*)(.*)/s.exec(scanner.rest)!;
    const readings = [`${head}(${divisor}·${next})${tail}`, `${numerator}·${next}/${divisor}${tail}`];
    return scanner.fail(say.productAfterSlash, "parse_error", {
      position: end,
      hints: readings.map(asHint),
    });
  }

  // "/min" leaves out the 1.
  return expression(0, text.startsWith("/") ? [] : operand(0));
}
