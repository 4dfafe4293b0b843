import { attempt, ConversionError, fail, show } from "../errors/error.js";
import { asHint } from "../errors/similar.js";
import { UnitValue } from "../unit/unit.js";
import type { Settings } from "./context.js";
import { readText } from "./parse.js";
import { withWord, WORDS } from "./words.js";

/** A header cut in two: the name, and the ways to take the rest. */
export interface Cut {
  readonly name: string;
  readonly ends: readonly string[];
  /** Set where the rest is more likely a word than a unit, so that only `expect` makes it one. */
  readonly isEveryday?: boolean;
}

export const JOINT_AT_END = /[ _.-]$/;

const STARTS_AS_UNIT = /^(?:[\p{L}°%‰℃℉√/(]|1 ?\/)/u;
/** Of numbers, only a power of ten scales a unit: "1000 ha", "10^3/uL". Any other is a year or a footnote. */
const STARTS_WITH_SCALE = /^10(?:0* |\^|[⁻²³⁴-⁹])/;

/** Reads the end of a header as the unit of a quantity, so that it is judged as one is. */
function readEnd(end: string, settings: Settings): UnitValue | ConversionError | undefined {
  const isScaled = STARTS_WITH_SCALE.test(end);
  if (!isScaled && !STARTS_AS_UNIT.test(end)) return undefined;
  return attempt(
    () => {
      const { value, uncertainty, unit } = readText(isScaled ? `1 (${end})` : `1 ${end}`, settings);
      return value === 1 && uncertainty === 0 ? unit : undefined;
    },
    (error) => error,
  );
}

/** What the end of a header is without `expect`: a unit; hints, if it may be one of several; or nothing. */
export function readUnaided(end: string, settings: Settings): UnitValue | string[] | undefined {
  const read = readEnd(end, { ...settings, expected: undefined, isTrial: true });
  if (read instanceof ConversionError) {
    const hasChoices = read.errorType === "ambiguous_unit" && read.hints.length > 0;
    return hasChoices ? read.hints.map((hint) => hint.replace("'1 ", "'")) : undefined;
  }
  // Over a column, C and F are degrees far more often than coulombs and farads.
  const letter = end.match(WORDS)?.find((word) => word === "C" || word === "F");
  const term = letter && read?.product.find(({ atom }) => atom.symbols[0] === letter);
  return term ? [`°${letter}`, term.atom.name].map((other) => asHint(withWord(end, letter, other))) : read;
}

/** The one unit among `ends`, which are the ways to take the end of `header`. With `expect`, it must fit. */
export function unitAmong(ends: readonly string[], header: string, settings: Settings): UnitValue | undefined {
  const unaided = ends.map((end) => readUnaided(end, settings));
  const aided = settings.expected ? ends.map((end) => readEnd(end, { ...settings, isTrial: true })) : [];
  const [only, rival] = settings.expected ? aided.filter((each) => each instanceof UnitValue) : unaided;
  if (only instanceof UnitValue && !rival) return only;
  if (unaided.every((each) => each === undefined)) return undefined;
  if (!only && aided[0] instanceof ConversionError) throw aided[0];
  const hints = unaided.flatMap((each, i) => (each instanceof UnitValue ? asHint(ends[i]!) : (each ?? [])));
  return fail("ambiguous_unit", `The unit of ${show(header)} is ambiguous: give expect, or write it in full`, {
    hints,
  });
}
