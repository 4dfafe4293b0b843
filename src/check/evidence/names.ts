import { wordsOfIdentifier } from "../../syntax/identifier.js";
import { scales } from "../../syntax/scale.js";
import type { UnitValue } from "../../unit/unit.js";
import { type Context, remembered } from "../context.js";
import { isUnitWord, type Setting, POWER_WORDS, unitOfWord } from "./words.js";

// Units guessed from identifiers: timeoutMs, altitude_ft, bytesPerSecond, secondsLeft, radToDeg.

/** A unit at the end of some words, and the words before it. */
interface Ending {
  readonly text: string;
  readonly before: readonly string[];
}

const lowerWords = (name: string): string[] => wordsOfIdentifier(name).map((word) => word.toLowerCase());

/** Two words may be one unit: "Mi" "B", "nautical" "miles". */
function endingOf(words: readonly string[], setting: Setting): Ending | undefined {
  for (const count of [2, 1].filter((each) => each <= words.length)) {
    const before = words.slice(0, -count);
    const text = unitOfWord(
      words.slice(-count).join(""),
      before.length === 0 && setting === "ending" ? "alone" : setting,
    );
    const power = POWER_WORDS.get(before.at(-1) ?? "");
    if (text) return power ? { text: `(${text})^${power}`, before: before.slice(0, -1) } : { text, before };
  }
  return undefined;
}

/** A name that states an amount has no suffix: `thirtyDays`, `last24Hours`, `e100km`. */
const AMOUNT =
  /^(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|(?:twen|thir|for|fif|six|seven|eigh|nine)ty|hundred|thousand|half|few|n|last|next|past|first)$/;
/** After one of these anywhere in a name, the unit is that of something else: `costPerKm`, `indexFromSeconds`. */
const RELATIONS = new Set([
  "per",
  "by",
  "from",
  "for",
  "over",
  "under",
  "within",
  "with",
  "every",
  "times",
  "inv",
  "inverse",
  "log",
  "sin",
  "cos",
  "tan",
  "squared",
]);
/** `roundToSeconds` names a step, and its result is in whatever unit it was. */
const ROUNDS = /^_?(?:round|floor|ceil|trunc|snap|align)\w*To|[nN]earest/;
/** After a leading unit, these leave it the unit of the whole: `secondsLeft`, `msSinceStart`. */
const SEQUELS = new Set(["since", "until", "left", "remaining", "elapsed", "ago"]);

/** Whether the word before a unit makes it part of another, which we do not know: `ampHours`, `capacityMWh`. */
function isPartOfUnit({ units }: Context, before: readonly string[]): boolean {
  const word = before.at(-1) ?? "";
  if (word.length === 1) return /[a-z]/.test(word) && (before.length > 1 || "kmgu".includes(word));
  const isPrefix = scales().some(({ names }) => names.includes(word));
  return isPrefix || (word.length > 2 && !!units.registry.vocabulary.lookup(word)?.atom.scalable);
}

function rateIn(cx: Context, words: readonly string[]): UnitValue | undefined {
  const per = words.indexOf("per");
  const [above, below] = [words.slice(0, per), words.slice(per + 1)].map((side) => endingOf(side, "part"));
  if (!above || below?.before.length !== 0 || isPartOfUnit(cx, above.before)) return undefined;
  const unit = cx.units.known(`(${above.text})/(${below.text})`);
  // MS_PER_DAY is a factor, and counts by its value.
  return unit?.dim.isNumber ? undefined : unit;
}

/** `tempC` is as often the third temporary. */
const TEMPERATURE = /[tT]emperature([CF])$|temp(?:erature)?_([cf])$/;

function suffixIn(cx: Context, name: string, words: readonly string[]): string | undefined {
  const scale = TEMPERATURE.exec(name)?.slice(1).find(Boolean);
  if (scale) return `deg${scale.toUpperCase()}`;
  const isSnakeCase = /^[a-z\d_]+_[a-z]+$/.test(name) || /^[A-Z\d_]+_[A-Z]{2,}$/.test(name);
  const ending = endingOf(words, isSnakeCase && words.length > 1 ? "symbol" : "ending");
  if (!ending)
    return SEQUELS.has(words[1] ?? "") && !words.slice(1).some(isUnitWord) ? unitOfWord(words[0]!, "alone") : undefined;
  const { text, before } = ending;
  const last = before.at(-1) ?? "";
  const statesAmount = AMOUNT.test(last) || (/^\d/.test(last) && (last.length > 1 || words.at(-1)!.length > 3));
  const isOfOther =
    before.some((word) => RELATIONS.has(word)) || (before.some(isUnitWord) && !/^deg[CF]|K$/.test(text));
  // "MBps" is in bytes, and the list has it in bits.
  return statesAmount || isOfOther || isPartOfUnit(cx, before) || name.endsWith("Bps") ? undefined : text;
}

/** The unit of a variable or a field of this name. */
export const unitOfName = remembered((cx: Context, name: string): UnitValue | undefined => {
  const words = lowerWords(name);
  if (words.length === 0 || ROUNDS.test(name)) return undefined;
  if (words.includes("per")) return rateIn(cx, words);
  const text = suffixIn(cx, name, words);
  return text === undefined ? undefined : cx.units.known(text);
});

/** The unit of a type of this name. A type is named for a unit more freely than a value is: `Meter`, `Knots`. */
export function unitOfTypeName(cx: Context, name: string): UnitValue | undefined {
  const text = name.length > 3 ? unitOfWord(name, "part") : undefined;
  const unit = text === undefined ? undefined : cx.units.known(text);
  // A Day or an Hour is a place on the calendar or the clock, and Bits are flags.
  const isOther = ["day", "week", "hour", "bits"].includes(name.toLowerCase());
  return unit && !isOther ? unit : unitOfName(cx, name);
}

export interface Converts {
  readonly from: UnitValue;
  readonly to: UnitValue;
}

/** The two units of `radToDeg`, `DEG2RAD` or `secondsFromMillis`. */
export const conversionOfName = remembered((cx: Context, name: string): Converts | undefined => {
  const words = lowerWords(name);
  const joint = words.findLastIndex((word) => ["to", "2", "from"].includes(word));
  if (joint < 1 || ROUNDS.test(name)) return undefined;
  const [first, second] = [words.slice(0, joint), words.slice(joint + 1)].map((side) => endingOf(side, "part"));
  if (!first || second?.before.length !== 0 || first.before.includes("per") || isPartOfUnit(cx, first.before))
    return undefined;
  const [a, b] = [first, second].map(({ text }) => cx.units.known(text));
  if (!a || !b || !cx.units.between(a, b)) return undefined;
  return words[joint] === "from" ? { from: b, to: a } : { from: a, to: b };
});

/** Whether a name says that its constant is a factor: `MS_PER_DAY`, `HOUR_IN_MS`, `sec2deg`. */
export const namesFactor = (name: string): boolean => lowerWords(name).filter(isUnitWord).length > 1;

/** After one of these, the rest of a function's name is its result. In `addDays` or `minutes` it is the argument. */
const RESULT_VERBS = new Set(["get", "to", "as", "calc", "calculate", "compute", "estimate", "measure"]);

export const namesResult = (name: string): boolean => RESULT_VERBS.has(lowerWords(name)[0] ?? "");
