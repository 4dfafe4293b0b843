import { exponent, exponentLimit, SUPERSCRIPTS } from "../dimension/exponent.js";
import { at, bareFraction, bareZero, expectedExponent } from "./messages.js";
import { type Scanner, WORD } from "./scan.js";

/** The digit counts that the compiler can calculate with: an integer, a decimal or a fraction. */
const CALCULABLE = /^(\d{1,3}|\d{1,2}\.\d{1,4}|\d{1,5}\/\d{1,3})$/;

function value(sign: string | undefined, digits: string): number {
  if (!CALCULABLE.test(digits)) exponentLimit();
  const [numerator, denominator = 1] = digits.split("/");
  const size = Number(numerator) / Number(denominator);
  return exponent(sign && sign !== "+" ? -size : size);
}

/** Superscript digits as plain ones. */
export const lowerDigits = (text: string): string => text.replace(/./g, (c) => `${SUPERSCRIPTS.indexOf(c)}`);

/** "2", "-0.5" or "(1/3)" */
function afterCaret(scanner: Scanner): number {
  const bracketed = scanner.take(/^\(([-−+]?)(\d+(?:[./]\d+)?)\)/);
  if (bracketed) return value(bracketed[1], bracketed[2]!);
  const [, sign, digits] = scanner.take(/^([-−+]?)(\d+(?:\.\d+)?)/) ?? scanner.fail(expectedExponent(at(scanner.rest)));
  // "m^1/2" may be a root, while "m^3/100km" cannot be.
  const afterDivisor = /^\/\d+(.*)/s.exec(scanner.rest)?.[1];
  if (afterDivisor !== undefined && !WORD.test(afterDivisor)) scanner.fail(bareFraction);
  return value(sign, digits!);
}

const POWER_WORDS = /* @__PURE__ */ new Map([
  ["squared", 2],
  ["cubed", 3],
]);

/** Reads an exponent that is marked as one, if there is one here: "^2", "²" or " squared". */
export function readPower(scanner: Scanner): number | undefined {
  if (scanner.take(/^ *(\^|\*\*) */)) return afterCaret(scanner);
  const next = /^ +(.*)/s.exec(scanner.rest)?.[1];
  const inWords = POWER_WORDS.get(WORD.exec(next ?? "")?.[0] ?? "");
  if (inWords) {
    scanner.take(/^ +(squared|cubed)/);
    return inWords;
  }
  const raised = scanner.take(/^(⁻?)([⁰¹²³⁴-⁹]+)/);
  return raised ? value(raised[1], lowerDigits(raised[2]!)) : undefined;
}

/** Reads an exponent without a mark, as in "m2" and "s-1", if there is one here. */
export function readBarePower(scanner: Scanner): number | undefined {
  const bare = scanner.take(/^([-−]?)(\d+)/);
  return bare ? value(bare[1], bare[2]!) : undefined;
}

/** Nobody writes g⁰ as "g0": such digits are a subscript, or the next number of "6 ft-0 in". */
export function refuseBareZero(scanner: Scanner): void {
  if (/^[-−]?0/.test(scanner.rest)) scanner.fail(bareZero);
}
