import { attempt } from "../errors/error.js";
import { Measure } from "../quantity/measure.js";
import { Scanner } from "../syntax/scan.js";
import type { UnitValue } from "../unit/unit.js";
import { type Clock, expectClockUnit, readClock } from "./clock.js";
import type { Context, Pass } from "./context.js";
import { isMixed, readMixed } from "./mixed.js";
import { type Numeral, readMagnitude, readNumber, shifted } from "./number.js";
import { refusePair, refuseTwoAmounts } from "./pairs.js";
import { hasDashBetweenAmounts, refusePlainRange, refuseRange } from "./ranges.js";
import { endsInRemark, readUnitText } from "./unit-text.js";

const OPENING_BRACKET = /^\( ?/;
const CLOSING_BRACKET = /^ ?\)/;
const SIGN = /^([-+]) ?/;
/** The hyphen of "28-ounce". */
const HYPHEN_BEFORE_UNIT = /^-(?=\p{L})/u;
const PLUS_MINUS = /^ ?(?:±|\+\/?-) ?/;
const UP_TO_PLUS_MINUS = /^.*?(?=±|\+\/?-)/;
const ALL_THE_REST = /^.*/;
const DECIMAL_POINT = /\d\.\d/;
/** "100 ± 5% ohm" is relative, while "50 ± 5 %" and "50 ± 5 %/h" are in percent. */
const RELATIVE = /^ ?%(?= ?[^ /*·^²³])(?! per )/;
/** "1.2 ± 0.1×10³" and "6.67 ± 0.01e-11" may share their power of ten. "5 ± 1e-7" is how a small uncertainty prints. */
const MAY_SHARE_POWER = /[×x]|[±-] ?0[.,]\d+e[^±]*$/i;
/** Before a dash, only such a unit can be the first of mixed units. */
const WORD_AND_DASH = /^ ?[^\d *·⋅/^()²³-]+-/;

/** Reads the unit that `extent` matches, if it matches more than a space. */
function readUnitIn(extent: RegExp, scanner: Scanner, pass: Pass): UnitValue | undefined {
  const { registry, separators } = pass;
  const position = scanner.position + (scanner.rest.startsWith(" ") ? 1 : 0);
  const text = scanner.take(extent)?.[0].trim();
  if (!text) return undefined;
  // The grammar's numbers have a decimal point, whatever the locale.
  if (separators?.decimal === "," && DECIMAL_POINT.test(text))
    scanner.fail(`The number in '${text}' reads two ways in this locale`);
  if (endsInRemark(registry, text))
    scanner.fail(`The brackets in '${text}' hold a remark, which is no part of a unit`, "parse_error", { position });
  return readUnitText(pass, text, scanner.text, position);
}

const readLastUnit = (scanner: Scanner, pass: Pass): UnitValue =>
  readUnitIn(ALL_THE_REST, scanner, pass) ?? pass.unitOfBareNumber();

/** Reads the number after a ±. */
function readUncertainty(scanner: Scanner, { separators }: Pass): Numeral {
  const error = readNumber(scanner, separators) ?? scanner.fail("Expected an uncertainty after ±");
  return error.uncertainty === undefined ? error : scanner.fail("An uncertainty has no uncertainty");
}

/** Reads the "0.1" of "1.2 ± 0.1 m", which is in the unit of the value, or the "5%" of "100 ± 5% ohm". */
function readSharedUncertainty(number: Numeral, scanner: Scanner, pass: Pass): number {
  const error = readUncertainty(scanner, pass);
  const hasOnePower = number.exponent === undefined && error.exponent !== undefined;
  if (hasOnePower && MAY_SHARE_POWER.test(scanner.text.slice(0, scanner.position)))
    scanner.fail("The power of ten reads two ways: write (1.2 ± 0.1)×10³, or give one to each number");
  return scanner.take(RELATIVE) ? error.value * (Math.abs(number.value) / 100) : error.value;
}

/** Reads the end of "(1.5 ± 0.5)e3", and gives the power of ten. */
function closeBracket(scanner: Scanner): number {
  if (!scanner.take(CLOSING_BRACKET)) scanner.fail("Missing ')'");
  return readMagnitude(scanner) ?? 0;
}

const timesPowerOfTen = (x: number, power: number): number => (power === 0 ? x : shifted(x, power));

/** The first number of a text, with its sign. */
interface Opening extends Numeral {
  readonly isBracketed: boolean;
}

/** Reads on from the "5" of "5 m ± 2 cm", in which each number has a unit of its own. */
function readWithTwoUnits(opening: Opening, unit: UnitValue, scanner: Scanner, pass: Pass): Measure {
  if (opening.uncertainty !== undefined) scanner.fail("The uncertainty is given twice");
  scanner.take(PLUS_MINUS);
  const { value: size } = readUncertainty(scanner, pass);
  const power = opening.isBracketed ? closeBracket(scanner) : 0;
  const result = new Measure(timesPowerOfTen(opening.value, power), unit);
  const error = new Measure(timesPowerOfTen(size, power), readUnitIn(ALL_THE_REST, scanner, pass) ?? unit);
  if (error.unit === unit) return result.withUncertainty(error.value);
  // In "20 °C ± 1 °F" the second number is a number of steps.
  return result.withUncertainty(error.kind === "point" ? error.sub(new Measure(0, error.unit)) : error);
}

/** Reads on from the "1.2" of "1.2 m", "1.2 ± 0.1 m" or "1.2 ft 3 in". */
function readWithOneUnit(opening: Opening, scanner: Scanner, pass: Pass): Measure {
  const { registry } = pass;
  const uncertainty =
    opening.uncertainty ?? (scanner.take(PLUS_MINUS) ? readSharedUncertainty(opening, scanner, pass) : undefined);
  const power = opening.isBracketed ? closeBracket(scanner) : 0;
  const value = timesPowerOfTen(opening.value, power);
  const isExact = uncertainty === undefined;
  if (isExact && isMixed(registry, scanner.rest)) return readMixed(pass, scanner, value);
  if (hasDashBetweenAmounts(registry, scanner.rest))
    return isExact && WORD_AND_DASH.test(scanner.rest) ? readMixed(pass, scanner, value) : refuseRange(scanner);
  return new Measure(value, readLastUnit(scanner, pass)).withUncertainty(timesPowerOfTen(uncertainty ?? 0, power));
}

/** Reads the unit between a value and its ±, if there is one. */
function readOwnUnit(scanner: Scanner, pass: Pass): UnitValue | undefined {
  const text = UP_TO_PLUS_MINUS.exec(scanner.rest)?.[0].trimEnd();
  if (!text) return undefined;
  if (isMixed(pass.registry, text) || hasDashBetweenAmounts(pass.registry, text))
    scanner.fail("Mixed units take no uncertainty: write the value in one unit");
  return readUnitIn(UP_TO_PLUS_MINUS, scanner, pass);
}

/** Reads on from the "1:30" of "1:30 h". */
function readDuration(clock: Clock, sign: number, scanner: Scanner, pass: Pass): Measure {
  refusePlainRange(scanner);
  const unit = readLastUnit(scanner, pass);
  expectClockUnit(unit, clock, scanner);
  return new Measure(sign * clock.value, unit);
}

/** A part of the text, if it is a quantity by itself. */
export const readSide = (text: string, context: Context): Measure | undefined =>
  attempt(() => readQuantity(text, { ...context, isTrial: true, written: [] }));

/** Reads tidy text to the letter. */
export function readQuantity(text: string, pass: Pass): Measure {
  const scanner: Scanner = new Scanner(text);
  const isBracketed = scanner.take(OPENING_BRACKET) !== null;
  const sign = scanner.take(SIGN)?.[1] === "-" ? -1 : 1;
  const clock = isBracketed ? undefined : readClock(scanner, pass.separators);
  if (clock) return readDuration(clock, sign, scanner, pass);

  refusePair(pass.registry, scanner);
  refuseTwoAmounts(text, (side) => readSide(side, pass));
  const number = readNumber(scanner, pass.separators);
  refusePlainRange(scanner);
  if (!number) scanner.fail(text ? "Expected a number" : "The text is empty");

  scanner.take(HYPHEN_BEFORE_UNIT);
  const opening = { ...number, value: sign * number.value, isBracketed };
  const ownUnit = readOwnUnit(scanner, pass);
  return ownUnit ? readWithTwoUnits(opening, ownUnit, scanner, pass) : readWithOneUnit(opening, scanner, pass);
}
