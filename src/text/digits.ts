import { show } from "../errors/error.js";
import { asHint } from "../errors/similar.js";
import type { Scanner } from "../syntax/scan.js";

/** The signs with which a locale divides the digits of a number. */
export interface Separators {
  readonly decimal: string;
  readonly group: string;
}

// A space continues a number only between groups of three, and an apostrophe only in a locale that has it.
const SPACED_GROUPS = /^[1-9]\d{0,2}(?: \d{3}(?!\d))+/;
const SWISS_GROUPS = /^[1-9]\d{0,2}(?:[ ']\d{3}(?!\d))+/;
const DIGITS_AND_MARKS = /^\d*(?:[.,]\d+)*/;
/** The " 567 8" of "1.234 567 8". */
const SPACED_DECIMALS = /^(?: \d{3}(?![\d.,]))*(?: \d{1,2}(?![\d/.,^⁻⁰¹²³⁴-⁹]|\*\*))?/;
const ENDS_IN_THREE_DECIMALS = /[.,]\d{3}$/;
/** The point of "5. m". */
const BARE_POINT = /^\.(?= |$)/;
/** "1,500" */
const GROUP_OR_DECIMAL = /^[1-9]\d{0,2},\d{3}$/;
/** No groups, groups of three, or the Indian 12,34,567. It captures the group mark. */
const WHOLE_PART = /^(?:\d*|[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3})*|[1-9]\d?(?:(,)\d\d)+,\d{3})$/;
const DECIMAL_PART = /^[\d ]*$/;
const POINT_OR_COMMA = /[.,]/g;
const NOT_DIGITS = /\D/g;

function takeDigits(scanner: Scanner, separators: Separators | undefined): string {
  const groups = scanner.take(separators?.group === "'" ? SWISS_GROUPS : SPACED_GROUPS)?.[0] ?? "";
  const digits = groups + scanner.take(DIGITS_AND_MARKS)![0];
  if (ENDS_IN_THREE_DECIMALS.test(digits) && !GROUP_OR_DECIMAL.test(digits))
    return digits + scanner.take(SPACED_DECIMALS)![0];
  if (digits && !digits.match(POINT_OR_COMMA) && separators?.decimal !== ",") scanner.take(BARE_POINT);
  return digits;
}

function refuseGroupOrDecimal(digits: string, scanner: Scanner, position: number): never {
  const [asGroup, asDecimal] = [digits.replace(",", ""), digits.replace(",", ".")];
  const hints = [asGroup, asDecimal].map((reading) => asHint(scanner.text.replace(digits, reading)));
  const message = `'${digits}' reads two ways, as ${asGroup} or as ${Number(asDecimal)}: give a locale`;
  return scanner.fail(message, "parse_error", { position, hints });
}

/** Without a locale, the last mark is the decimal one unless it repeats. */
function guessDecimalMark(digits: string): string | undefined {
  const found = [...(digits.match(POINT_OR_COMMA) ?? [])];
  const last = found.pop();
  return last && !found.includes(last) ? last : undefined;
}

/** Reads digits with any group and decimal marks, if there are any here. It gives plain text with a point: "1234.5". */
export function readDigits(scanner: Scanner, separators: Separators | undefined): string | undefined {
  const { position } = scanner;
  const digits = takeDigits(scanner, separators);
  if (!digits) return undefined;
  if (!separators && GROUP_OR_DECIMAL.test(digits)) refuseGroupOrDecimal(digits, scanner, position);
  const decimalMark = separators?.decimal ?? guessDecimalMark(digits);
  const [whole = "", decimals = "", ...extra] = decimalMark ? digits.split(decimalMark) : [digits];
  const groups = WHOLE_PART.exec(whole);
  const groupMark = groups?.[1] ?? groups?.[2] ?? " ";
  const isForeign = separators !== undefined && groupMark !== " " && groupMark !== separators.group;
  if (!groups || extra.length > 0 || !DECIMAL_PART.test(decimals) || isForeign)
    scanner.fail(`${show(digits)} is not a number${separators ? " in this locale" : ""}`, "parse_error", { position });
  return `${whole.replace(NOT_DIGITS, "") || 0}.${decimals.replaceAll(" ", "")}`;
}
