import { gcd } from "../dimension/rational.js";
import { fail, show } from "../errors/error.js";
import { lowerDigits } from "../syntax/power.js";
import type { Scanner } from "../syntax/scan.js";

/** The marks with which a locale writes numbers. */
export interface Marks {
  readonly decimal: string;
  readonly group: string;
}

/** Digits with any group and decimal marks → plain decimal text. */
function plainDigits(digits: string, scanner: Scanner, marks: Marks | undefined, position: number): string {
  const found = digits.match(/[.,]/g) ?? [];
  const last = found.at(-1);
  if (!marks && /^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const [asGroup, asDecimal] = [digits.replace(",", ""), digits.replace(",", ".")];
    const hints = [asGroup, asDecimal].map((reading) => `Did you mean '${scanner.text.replace(digits, reading)}'?`);
    scanner.fail(`'${digits}' reads two ways, as ${asGroup} or as ${Number(asDecimal)}: give a locale`, "parse_error", {
      position,
      hints,
    });
  }
  // Without a locale, the last mark is the decimal one unless it repeats.
  const decimal = marks?.decimal ?? (found.indexOf(last as never) === found.length - 1 ? last : undefined);
  const [whole = "", part = "", extra] = decimal ? digits.split(decimal) : [digits];
  // Groups of three, or the Indian 12,34,567.
  const group = /^(?:\d*|[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3})*|[1-9]\d?(?:(,)\d\d)+,\d{3})$/.exec(whole);
  const mark = group?.[1] ?? group?.[2] ?? " ";
  if (!group || extra !== undefined || /[^\d ]/.test(part) || (marks && mark !== " " && mark !== marks.group)) {
    scanner.fail(`${show(digits)} is not a number${marks ? " in this locale" : ""}`, "parse_error", { position });
  }
  return `${whole.replace(/\D/g, "") || 0}.${part.replaceAll(" ", "")}`;
}

export interface Numeral {
  readonly value: number;
  /** From the short form 1.234(5). */
  readonly uncertainty?: number | undefined;
  /** Its power of ten, if one was written. */
  readonly exponent?: number | undefined;
}

/** Reads "e3", "×10³" or "x 10^3". */
export function readMagnitude(scanner: Scanner): number | undefined {
  const [, plain, caret, sign, raised] =
    scanner.take(/^(?:[eE]([-+]?\d+)| ?[×x*·⋅] ?10(?:(?:\^|\*\*)([-+]?\d+)|([⁻⁺]?)([⁰¹²³⁴-⁹]+)))/) ?? [];
  const text = plain ?? caret ?? (raised && (sign === "⁻" ? "-" : "") + lowerDigits(raised));
  return text ? Number(text) : undefined;
}

/** x × 10ⁿ, rounded once. */
export function shifted(x: number | string, n: number): number {
  const [mantissa = "", exponent = 0] = `${x}`.split("e");
  const result = Number(`${mantissa}e${Math.max(-9999, Math.min(9999, Number(exponent) + n))}`);
  if (!Number.isFinite(result) || (!result && Number(mantissa)))
    fail("invalid_value", "The number is out of the range of a double");
  return result;
}

/** Reads a number without its sign, if the text has one here. */
export function readNumber(scanner: Scanner, marks: Marks | undefined): Numeral | undefined {
  const { position } = scanner;
  let match;
  if ((match = scanner.take(/^(?:Infinity|∞|(NaN))(?!\w)/))) return { value: match[1] ? NaN : Infinity };
  if ((match = scanner.take(/^(?:(\d+)[ -])?(\d+)\/(\d+)(?![\d.,])/))) {
    const [whole, n, d] = [Number(match[1] ?? 0), Number(match[2]), Number(match[3])];
    if (!d || (match[1] && n >= d)) scanner.fail(`${show(match[0])} is not a fraction`, "parse_error", { position });
    // "230/400 V" and "120/80 mmHg" are pairs.
    if (!match[1] && n > 9 && Math.log2(d) % 1 && gcd(BigInt(match[2]!), BigInt(match[3]!)) > 1n) {
      scanner.fail(
        `${show(match[0])} may be two values: write a decimal, or the fraction in lowest terms`,
        "parse_error",
        { position },
      );
    }
    return { value: shifted((whole * d + n) / d, 0) };
  }
  // A space continues a number only between groups of three, and an apostrophe only in a locale that has it.
  const groups = marks?.group === "'" ? /^[1-9]\d{0,2}(?:[ ']\d{3}(?!\d))+/ : /^[1-9]\d{0,2}(?: \d{3}(?!\d))+/;
  let digits = (scanner.take(groups)?.[0] ?? "") + (scanner.take(/^\d*(?:[.,]\d+)*/)?.[0] ?? "");
  if (!digits) return undefined;
  if (/[.,]\d{3}$/.test(digits) && !/^[1-9]\d{0,2},\d{3}$/.test(digits))
    digits += scanner.take(/^(?: \d{3}(?![\d.,]))*(?: \d{1,2}(?![\d/.,]))?/)![0];
  else if (!/[.,]/.test(digits) && marks?.decimal !== ",") scanner.take(/^\.(?= |$)/);
  const text = plainDigits(digits, scanner, marks, position);
  const [, error] = scanner.take(/^\((\d+(?:[.,]\d+)?)\)/) ?? [];
  const exponent = readMagnitude(scanner);
  // In 1.234(5) the 5 counts in the last place; in 12.3(1.5) it is the uncertainty itself.
  const places = /\D/.test(error ?? "") ? 0 : text.split(".")[1]!.length;
  return {
    value: shifted(text, exponent ?? 0),
    uncertainty: error ? shifted(error.replace(",", "."), (exponent ?? 0) - places) : undefined,
    exponent,
  };
}
