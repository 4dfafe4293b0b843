import { gcd } from "../dimension/rational.js";
import { attempt, fail, show } from "../errors/error.js";
import { Measure } from "../quantity/measure.js";
import type { Scanner } from "../syntax/scan.js";
import { SECOND_READINGS } from "../syntax/second-readings.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { unitIn } from "./unit-text.js";
import { WORDS } from "./words.js";

// A slash may stand between two values. Yet "120/80 mmHg" reads as a fraction, and "200 g/7 oz" as a ratio.

/** What is quoted in pairs: a blood pressure, the ratings of a supply, the strengths of a tablet. */
const PAIRED_DIMENSIONS = ["pressure", "voltage", "current", "frequency", "biological_activity", "chemical_equivalent"];

function isQuotedInPairs(unit: UnitValue): boolean {
  const isDose = unit.dim.name === "mass" && (attempt(() => new Measure(1, unit).in("mg")) ?? Infinity) <= 1;
  return isDose || unit.kind === "point" || PAIRED_DIMENSIONS.includes(unit.dim.name);
}

const CUSTOMARY_PACKAGES = ["customary", "mechanics", "heat"];

const isCustomary = ({ product, registry }: UnitValue): boolean =>
  product.some(({ atom }) => CUSTOMARY_PACKAGES.includes(registry.vocabulary.atoms.get(atom) ?? ""));

/** Two numbers with a slash between them, and the unit after them, up to any divisor. */
const TWO_NUMBERS = /^(\d+(?:[.,]\d+)?)( ?\/ ?)(\d+(?:[.,]\d+)?)(?![\d.,]) ?(.*?)(?=$|\/| per )/;
const WHOLE_NUMBER = /^\d+$/;
const POWER_OF_TEN = /^10*$/;
const UNIT_FRACTION = /^1\/\d+$/;
/** Halves, thirds, quarters and eighths, which people write before any unit. */
const SMALL_PARTS = /^\d+\/[2348]$/;
/** A fraction that is not in lowest terms may have terms up to these, as 6/8 and 5/60 have. */
const MAX_NUMERATOR = 9;
const MAX_DENOMINATOR = 100;

const isBinary = (denominator: string): boolean => Number.isInteger(Math.log2(Number(denominator)));

/** "230/400" and "5/325" share a factor that nobody would leave in a fraction. Rulers do: 10/16. */
function isUnreduced(numerator: string, denominator: string): boolean {
  const isLarge =
    Number(numerator) > MAX_NUMERATOR || (Number(denominator) > MAX_DENOMINATOR && !POWER_OF_TEN.test(denominator));
  return isLarge && !isBinary(denominator) && gcd(BigInt(numerator), BigInt(denominator)) > 1n;
}

/** Refuses two numbers with a slash between them, if they are here and are more likely a pair than a quotient. */
export function refusePair(registry: Registry, scanner: Scanner): void {
  const [, first = "", slash, second = "", unitText = ""] = TWO_NUMBERS.exec(scanner.rest) ?? [];
  const numbers = first + slash + second;
  if (!slash || UNIT_FRACTION.test(numbers) || Number(second) === 0) return;
  const areWhole = WHOLE_NUMBER.test(first + second);
  // "2.5/100 km" and "5 / 100 km" are rates.
  const isRate = slash !== "/" || unitText === "" || POWER_OF_TEN.test(second);
  const looksPaired = areWhole && slash === "/" ? isUnreduced(first, second) : !isRate;
  const unit = unitIn(registry, unitText);
  const isPlain = SMALL_PARTS.test(numbers) && gcd(BigInt(first), BigInt(second)) === 1n;
  // "13/8 kPa" is a blood pressure, and "21/8 °C" a day's high and low.
  const isHighAndLow = Number(first) > MAX_NUMERATOR && (unit?.dim.name === "pressure" || unit?.kind === "point");
  if (isPlain && !isHighAndLow) return;
  // A gauge in inches of water is marked as a ruler is.
  const isRulerMark = unit && isCustomary(unit) && isBinary(second) && Number(first) < Number(second);
  if (looksPaired || (unit && isQuotedInPairs(unit) && !isRulerMark))
    scanner.fail(`${show(numbers)} may be two values: give one of them, or write the fraction as a decimal`);
}

/** An amount on each side of a slash, up to any further divisor. */
const TWO_AMOUNTS = /^(.*?\p{L}[²³\d]?) ?\/ ?(\d[^/\p{L}]*\p{L}[^/]*)/u;

type ReadSide = (text: string) => Measure | undefined;

/** A label's "8 oz/240 mL" has fluid ounces, and a recipe's "350F/180C" degrees. */
const withSecondReadings = (text: string): string =>
  text.replace(WORDS, (word) => SECOND_READINGS.find(([first]) => first === word)?.[1] ?? word);

/** The amounts on the two sides of a slash, if they have one dimension. */
export function comparedSides(text: string, read: ReadSide): Measure[] {
  const sides = TWO_AMOUNTS.exec(text)?.slice(1);
  for (const texts of sides ? [sides, sides.map(withSecondReadings)] : []) {
    const [left, right] = texts.map(read);
    if (left && right && left.unit.dim.formula === right.unit.dim.formula) return [left, right];
  }
  return [];
}

/** How far apart one amount may be in two systems of units. Recipes round as far as 1 pint to 600 mL. */
const MOST_ROUNDING = 4 / 3;

function isOneAmount(left: Measure, right: Measure): boolean {
  const ratio = (attempt(() => left.in(right.unit)) ?? NaN) / right.value;
  const most = isCustomary(left.unit) === isCustomary(right.unit) ? 1 : MOST_ROUNDING;
  return ratio <= most && ratio >= 1 / most;
}

/** Refuses a pair with a unit on each value, and one amount that is given twice. "3 g/100 g" is neither. */
export function refuseTwoAmounts(text: string, read: ReadSide): void {
  const [left, right] = comparedSides(text, read);
  if (!left || !right) return;
  const hasOneUnit = left.unit.ascii === right.unit.ascii;
  if (hasOneUnit && isQuotedInPairs(left.unit))
    fail("parse_error", `${show(text)} may be two values: give one of them`);
  if (!hasOneUnit && (left.kind === "point" || isOneAmount(left, right)))
    fail("parse_error", `${show(text)} gives one amount twice: keep one of them`);
}
