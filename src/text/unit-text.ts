import { asAbsolute, withWeight } from "../algebra/form.js";
import { DIFFERENCE } from "../algebra/weight.js";
import { amend, ConversionError, fail } from "../errors/error.js";
import { wordsOfIdentifier } from "../syntax/identifier.js";
import { MAX_UNIT_LENGTH } from "../syntax/parse.js";
import { Memo } from "../unit/memo.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import type { Pass } from "./context.js";
import { respell } from "./habits.js";
import { tryByGrammar, withSuggestions } from "./unit-grammar.js";
import { isAmbiguousName } from "./words.js";

/** Numbers that are no part of the unit, though the grammar would take them as factors or powers. */
const STRAY_NUMBERS = [
  // "12 34 m", but not "4 1/s"
  /^(?!1 ?\/)\d/,
  // "5 ft 3" and "5 kg (11 lb)"
  /(?<![/(^*·⋅]|per) \(?\d/i,
  // "2h30"
  /^[^\d^*/(]+\d\d$/,
  // "5 mg-10 mL" and "5 mg-7", but not "4 kg2 m-6"
  /(?<=\p{L})(?<!\de|per)-\d\d|(?<=^\p{L}+)-[5-9]/iu,
];
/** Inside brackets that open the unit or a divisor, a number is meant as a factor: "L/(100 km)". */
const BRACKETED_FACTORS = /(^|\/ ?)\(.*\)/;

function refuseStrayNumber(text: string, position: number): void {
  const outside = text.replace(BRACKETED_FACTORS, "$1()");
  const stray = STRAY_NUMBERS.map((pattern) => pattern.exec(outside)).find(Boolean);
  if (stray) fail("parse_error", `A number in '${text}' has no unit of its own`, { position: position + stray.index });
}

/** The unit of differences in `unit`, so that 5 delta-kelvin is not −268.15 °C. */
const stepsOf = (unit: UnitValue): UnitValue => unit.registry.intern(withWeight(unit, DIFFERENCE));

/** Any pressure may say that it is absolute, though few have a spelling for that: "kPa abs". */
function absolutePressureIn(registry: Registry, text: string): UnitValue | undefined {
  const [, before] = /^(.+?)[ _-]?abs(?:olute)?$/i.exec(text) ?? [];
  const unit = before === undefined ? undefined : unitIn(registry, before);
  return unit?.dim.name === "pressure" && unit.kind === "quantity" ? registry.intern(asAbsolute(unit)) : undefined;
}

/** Only text with two words side by side can hold a name that beats their product. */
const TWO_WORDS = /\p{L}[ -][\p{L}%]/u;

/** Reads by the grammar. The habits of trades come in where that fails, or takes a known name for a product. */
function readWithHabits(registry: Registry, text: string): UnitValue | ConversionError {
  const literal = tryByGrammar(registry, text);
  const hasFailed = literal instanceof ConversionError;
  if (text.length > MAX_UNIT_LENGTH || (!hasFailed && !TWO_WORDS.test(text))) return literal;
  const absolute = hasFailed ? absolutePressureIn(registry, text) : undefined;
  if (absolute) return absolute;
  const respelt = respell(text, registry.vocabulary);
  const unit = hasFailed || respelt.beatsProduct ? tryByGrammar(registry, respelt.text) : literal;
  if (unit instanceof ConversionError) {
    const ambiguous = wordsOfIdentifier(text).find((word) => isAmbiguousName(word, registry.vocabulary));
    if (hasFailed && ambiguous && literal.got !== ambiguous) return tryByGrammar(registry, ambiguous);
    // What is wrong with "W/m-X" is the X, and not the hyphen.
    const isAboutWord = hasFailed && literal.errorType === "parse_error" && unit.got && text.includes(unit.got);
    return isAboutWord ? amend(unit, { position: text.lastIndexOf(unit.got) }) : literal;
  }
  return respelt.isDifference && registry.vocabulary.hasPoints(unit.dim) ? stepsOf(unit) : unit;
}

/** Real units are short, and a cache of long text would be large. */
const LONGEST_KEPT = 64;

let memos: WeakMap<Registry, Memo<string, UnitValue | ConversionError>> | undefined;

/** The rules read parts of a unit to judge it, so failures are kept too. A kept error is never thrown as it is. */
function readOnce(registry: Registry, text: string): UnitValue | ConversionError {
  if (text.length > LONGEST_KEPT) return readWithHabits(registry, text);
  const memo = (memos ??= new WeakMap()).get(registry) ?? memos.set(registry, new Memo()).get(registry)!;
  return memo.get(text) ?? memo.set(text, readWithHabits(registry, text), registry.budget);
}

/** The unit that `text` is, if it is one. */
export function unitIn(registry: Registry, text: string): UnitValue | undefined {
  const unit = readOnce(registry, text.trim());
  return unit instanceof ConversionError ? undefined : unit;
}

/** Reads the unit of a typed quantity, which starts at `position` in `input`. */
export function readUnitText(pass: Pass, text: string, input: string, position: number): UnitValue {
  refuseStrayNumber(text, position);
  const unit = readOnce(pass.registry, text);
  if (!(unit instanceof ConversionError)) {
    pass.written.push({ text, position, unit });
    return unit;
  }
  const error = pass.isTrial ? unit : withSuggestions(unit, pass.registry, text);
  const { likelyFix, position: offset = 0 } = error;
  throw amend(error, {
    hints: [...error.hints],
    position: position + offset,
    likelyFix: likelyFix && input.slice(0, position) + likelyFix + input.slice(position + text.length),
  });
}

/** Whether both texts are units, of one dimension. */
export function haveOneDimension(registry: Registry, a: string, b: string): boolean {
  const first = unitIn(registry, a);
  return first !== undefined && first.dim.formula === unitIn(registry, b)?.dim.formula;
}

/** "cm (H)" or "tex (g/km)" */
const BRACKET_AT_END = /^(.*\p{L})(?<! per) \(([^()]+)\)$/u;
const ONE_WORD = /^\p{L}+$/u;

/** Whether a unit ends in brackets that hold a remark, or the unit over again, and not a factor. */
export function endsInRemark(registry: Registry, text: string): boolean {
  const [, unit, inside] = BRACKET_AT_END.exec(text) ?? [];
  return !!unit && !!inside && (ONE_WORD.test(inside) || haveOneDimension(registry, unit, inside));
}
