import { exponent } from "../dimension/exponent.js";
import { fail } from "../errors/error.js";
import * as say from "./messages.js";
import { readPower } from "./power.js";
import { type Factor, multiply, numberProduct, powersOf, type Product, single } from "./product.js";
import { Scanner, WORD } from "./scan.js";

// The twin of types/parse.ts: operand, power, operator, and round again.

/** What the words mean. */
export interface Lexicon {
  lookup(word: string): Factor | undefined;
  /** Throws the error for a word that has no meaning. */
  refuse(word: string, position: number): never;
  /** What a lone word becomes inside a compound: °C becomes the size of a degree. */
  inCompound?(product: Product): Product;
}

export const MAX_UNIT_LENGTH = 256;

export function parseUnit(text: string, lexicon: Lexicon): Product {
  if (text.length > MAX_UNIT_LENGTH) fail("limit_exceeded", say.lengthLimit);
  const scanner: Scanner = new Scanner(text);

  function combine(a: Product, b: Product, n: number): Product {
    const product = multiply(lexicon.inCompound?.(a) ?? a, lexicon.inCompound?.(b) ?? b, n);
    // The compiler holds the dimension to the limits at every step, so the run time does too.
    powersOf(product);
    return product;
  }

  function power(base: Product, bare: boolean, prefix: number | undefined): Product {
    const written = readPower(scanner, bare);
    return (written ?? prefix) === undefined ? base : combine([], base, exponent((written ?? 1) * (prefix ?? 1)));
  }

  /** Joins up to three words that together name a unit, as in "fl oz". */
  function phrase(first: string): Factor | undefined {
    const [gap, second, third] = scanner.rest.split(" ", 3);
    const words = [second, second && WORD.exec(second)?.[0] === second ? third : ""].map(
      (part) => WORD.exec(part ?? "")?.[0],
    );
    if (gap || words[0] === "per") return undefined;
    for (const count of [2, 1]) {
      const tail = words[count - 1] && `_${words.slice(0, count).join("_")}`;
      const found = tail && lexicon.lookup(first + tail);
      if (found && !found.scale && !found.atom.point) {
        scanner.rest = scanner.rest.slice(tail.length);
        return found;
      }
    }
    return undefined;
  }

  function resolved(word: string, position: number): Product {
    let found = phrase(word) ?? lexicon.lookup(word);
    if (!found) {
      // In "m2" the digits are an exponent.
      const stem = word.replace(/\d+$/, "");
      scanner.rest = word.slice(stem.length) + scanner.rest;
      found = lexicon.lookup(stem) ?? lexicon.refuse(stem, position);
    }
    return single(found);
  }

  function word(depth: number, prefix: number | undefined): Product {
    const { position } = scanner;
    const [text] = scanner.take(WORD) ?? scanner.fail(say.expectedUnit(say.at(scanner.rest)));
    const [, root, square, cube] = /^(?:(sqrt\()|(sq |square )|(cu |cubic ))$/.exec(text + scanner.rest[0]) ?? [];
    if (root || square || cube) return operand(depth, exponent((prefix ?? 1) * (root ? 0.5 : square ? 2 : 3)));
    return power(resolved(text, position), true, prefix);
  }

  function coefficient(
    [text, mantissa, scientific]: RegExpExecArray,
    depth: number,
    prefix: number | undefined,
  ): Product {
    if (!/[1-9]/.test(mantissa!)) scanner.fail(say.zeroFactor);
    if (scientific?.[2]) scanner.fail(say.numberLimit, "limit_exceeded");
    const number = numberProduct(text);
    // In "L/100km" the number belongs to the word, so the operator applies to both.
    return WORD.test(scanner.rest)
      ? combine(multiply([], number, prefix), word(depth, prefix), 1)
      : power(number, false, prefix);
  }

  function operand(depth: number, prefix?: number): Product {
    scanner.take(/^ +/);
    if (scanner.take(/^√/)) return operand(depth, exponent((prefix ?? 1) / 2));
    if (scanner.take(/^\(/)) {
      if (depth === 16) scanner.fail(say.depthLimit, "limit_exceeded");
      return power(operator(depth + 1), true, prefix);
    }
    const number = scanner.take(/^(\d+(?:\.\d+)?)(?:[eE][-−+]?(\d+))?/);
    if (!number) return word(depth, prefix);
    number[0] = number[0].replace("−", "-");
    return coefficient(number, depth, prefix);
  }

  function operator(depth: number): Product {
    let total = operand(depth);
    for (let slash = -1; ;) {
      const start = scanner.position;
      const spaced = scanner.take(/^ +/);
      if (!scanner.rest) return depth ? scanner.fail(say.unclosedBracket) : total;
      if (depth && scanner.take(/^\)/)) return total;
      if (scanner.take(/^\//) ?? (spaced && WORD.exec(scanner.rest)?.[0] === "per" && scanner.take(/^per/))) {
        slash = scanner.position;
        total = combine(total, operand(depth), -1);
      } else if (scanner.take(/^[*·⋅]/) ?? (spaced && scanner.rest[0] !== ")")) {
        if (slash >= 0) refuseProduct(slash, start);
        total = combine(total, operand(depth), 1);
      } else scanner.fail(say.expectedOperator(say.at(scanner.rest)));
    }
  }

  /** Spells out both readings of "J/kg K". */
  function refuseProduct(slash: number, end: number): never {
    const [head, divisor] = [text.slice(0, slash), text.slice(slash, end).trim()];
    const [, next, tail] = /^ *((?:\([^)]*\)|[^/()])*)(.*)/s.exec(scanner.rest)!;
    const hints = [
      `${head}(${divisor}·${next})${tail}`,
      `${head.replace(/ *(\/|per)$/, "")}·${next}/${divisor}${tail}`,
    ];
    return scanner.fail(say.productAfterSlash, "parse_error", {
      position: end,
      hints: hints.map((hint) => `Did you mean '${hint}'?`),
    });
  }

  return operator(0);
}
