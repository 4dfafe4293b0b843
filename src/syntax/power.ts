import { exponent, exponentLimit, SUPERSCRIPTS } from "../dimension/exponent.js";
import { at, bareFraction, expectedExponent } from "./messages.js";
import { type Scanner, WORD } from "./scan.js";

/** The digit counts are those that the compiler can calculate with. */
function value(sign: string | undefined, digits: string): number {
  if (!/^(\d{1,3}|\d{1,2}\.\d{1,4}|\d{1,5}\/\d{1,3})$/.test(digits)) exponentLimit();
  const [n, d = 1] = digits.split("/");
  return exponent((sign && sign !== "+" ? -1 : 1) * (Number(n) / Number(d)));
}

/** Superscript digits as plain ones. */
export const lowerDigits = (text: string): string => text.replace(/./g, (c) => `${SUPERSCRIPTS.indexOf(c)}`);

/** Reads an exponent if there is one. `bare` allows one without a caret, as in "m2" and "s-1". */
export function readPower(scanner: Scanner, bare: boolean): number | undefined {
  let match;
  if (scanner.take(/^ *(\^|\*\*) */)) {
    if ((match = scanner.take(/^\(([-−+]?)(\d+([./]\d+)?)\)/))) return value(match[1], match[2]!);
    match = scanner.take(/^([-−+]?)(\d+(\.\d+)?)/) ?? scanner.fail(expectedExponent(at(scanner.rest)));
    const after = /^\/\d+(.*)/s.exec(scanner.rest);
    if (after && !WORD.test(after[1]!)) scanner.fail(bareFraction);
    return value(match[1], match[2]!);
  }
  if ((match = /^ +(.*)/s.exec(scanner.rest)) && /^(squared|cubed)$/.test(WORD.exec(match[1]!)?.[0] ?? "")) {
    return scanner.take(/^ +(squared|cubed)/)![1] === "cubed" ? 3 : 2;
  }
  if ((match = scanner.take(/^(⁻?)([⁰¹²³⁴-⁹]+)/))) return value(match[1], lowerDigits(match[2]!));
  return bare && (match = scanner.take(/^([-−]?)(\d+)/)) ? value(match[1], match[2]!) : undefined;
}
