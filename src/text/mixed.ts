import { attempt } from "../errors/error.js";
import { Measure } from "../quantity/measure.js";
import { type Scanner, WORD } from "../syntax/scan.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import type { Pass } from "./context.js";
import { readNumber, refuseOutOfRange } from "./number.js";
import { refuseRange } from "./ranges.js";
import { readUnitText } from "./unit-text.js";

/** How mixed units go on after their first number. */
const MIXED_FORMS = [
  // 5'3"
  /^ ?['"′″]/,
  // 12°30′
  /^ ?° ?(?:\d|-\d.*\D$)/,
  // 5 ft 3 in, -5 ft -3 in
  /^ ?[^\d*·⋅/^()+,-]+,? (?:- ?)?\d.*\D$/,
  // 2h30min
  /^ ?[^\d*·⋅/^()+,-]+(?=\d+(?:[.,]\d+)?[^\d ^*·⋅/.,)-]+(?:\d|$))\d.*\D$/,
];
/** A number that is a divisor, the power of "m3_per_h" and "kg_per_m3_s", and the digit of "cm H2O". */
const NUMBER_IN_UNIT = /per[-_ ]?\d|\d_?per|per_\w+\d_|H2O/i;
const INNER_DIGIT = /\d\D/;

/** Whether the text after a first number goes on as "ft 3 in", "h30min" or "'3\"" does. */
export function isMixed({ vocabulary }: Registry, rest: string): boolean {
  const [word = ""] = WORD.exec(rest.trimStart()) ?? [];
  const isNameWithDigit = INNER_DIGIT.test(word) && vocabulary.lookup(word.replace(/\d+$/, ""));
  return MIXED_FORMS.some((form) => form.test(rest)) && !NUMBER_IN_UNIT.test(rest) && !isNameWithDigit;
}

const QUOTE_MARK = /^ ?(''|["″'′])/;
const ONE_OR_TWO_WORDS = /^ ?([^\d ,'"′″*·⋅/^()+-]+(?: (?!and )[A-Za-z]+)?)/;
/** What stands between two parts. It captures a dash, and the spaces about it. */
const JOINT = /^(?:,? and |,?( ?- ?)(?=\d)|, | )/;
/** With a space before it and none after, a dash is the sign of the next number. */
const MINUS = " -";

function unitOfQuoteMark(mark: string, scanner: Scanner, previous: Measure | undefined): string {
  const isSingle = mark === "'" || mark === "′";
  const [length, angle] = isSingle ? ["ft", "arcmin"] : ["in", "arcsec"];
  const isLonePrime = !previous && !scanner.rest && "′″".includes(mark);
  if (isLonePrime) scanner.fail(`'${mark}' is ambiguous: write ${length} or ${angle}`, "ambiguous_unit");
  return previous?.unit.dim.name === "angle" ? angle : length;
}

function readPartUnit(pass: Pass, scanner: Scanner, previous: Measure | undefined): UnitValue | undefined {
  const mark = scanner.take(QUOTE_MARK)?.[1];
  if (mark) return pass.registry.unit(unitOfQuoteMark(mark, scanner, previous));
  const words = scanner.take(ONE_OR_TWO_WORDS)?.[1];
  return words ? readUnitText(pass, words, scanner.text, scanner.position - words.length) : undefined;
}

function expectToFollow(part: Measure, previous: Measure, dash: string | undefined, scanner: Scanner): void {
  const areAmounts = part.kind === "quantity" && previous.kind === "quantity";
  const size = (areAmounts && attempt(() => new Measure(1, previous.unit).in(part.unit))) || 0;
  // "1 ft-3 in" is one length, while "1 ft-18 in" and "1 ft-2 ft" are two.
  const isRest = size > 1 && part.value < size;
  if (dash && !isRest && part.unit.dim.convertsTo(previous.unit.dim)) refuseRange(scanner);
  if (size > 1) return;
  scanner.fail(
    `'${part.unit}' cannot follow '${previous.unit}': mixed units measure one thing, from the largest to the smallest`,
  );
}

/** A part of mixed units. */
interface Part {
  readonly amount: Measure;
  readonly hasMinus: boolean;
}

function readNextPart(pass: Pass, scanner: Scanner, previous: Measure): Part {
  // Drawings have 10' -6" for 10'-6".
  const followsQuoteMark = QUOTE_MARK.test(scanner.text.charAt(scanner.position - 1));
  const dash = scanner.take(JOINT)?.[1];
  const number = readNumber(scanner, pass.separators);
  if (!number || number.uncertainty !== undefined || !Number.isFinite(number.value + previous.value))
    scanner.fail("Expected a plain number and a smaller unit");
  const unit = readPartUnit(pass, scanner, previous) ?? scanner.fail(`${number.value} has no unit`);
  const amount = new Measure(number.value, unit);
  expectToFollow(amount, previous, dash, scanner);
  return { amount, hasMinus: dash === MINUS && !followsQuoteMark };
}

/** Reads the rest of "5 ft 3 in" or "12°30′", and adds the parts in the first one's unit. `first` has its sign. */
export function readMixed(pass: Pass, scanner: Scanner, first: number): Measure {
  const unit = readPartUnit(pass, scanner, undefined) ?? scanner.fail(`${first} has no unit`);
  const amounts = [new Measure(Math.abs(first), unit)];
  let isNegative = first < 0 || Object.is(first, -0);
  while (scanner.rest) {
    const { amount, hasMinus } = readNextPart(pass, scanner, amounts.at(-1)!);
    // A negative split has a minus on each part but its zeros: "0 h -5 min -3 s".
    if (hasMinus && !isNegative && amounts.some(({ value }) => value !== 0))
      scanner.fail("Mixed units have one sign: write it before the first number");
    isNegative ||= hasMinus;
    amounts.push(amount);
  }
  // In the smallest unit the parts are whole numbers, and add without rounding.
  const total = amounts.reduceRight((sum, amount) => sum.add(amount));
  if (Number.isFinite(first) && !Number.isFinite(total.value)) refuseOutOfRange();
  return new Measure((isNegative ? -1 : 1) * total.in(unit), unit);
}
