import { scales } from "../syntax/scale.js";
import type { Settings } from "./context.js";
import { type Cut, JOINT_AT_END, readUnaided } from "./header-unit.js";

// What stands before the unit of a header may scale it. A scale is kept, or else there is no unit.

/** The words for powers of ten, and the abbreviations of tables. */
const SCALE_WORD = /^(?:(?:ten|hundred|thousand|[mb]illion|trillion)(?:th)?s?|lakhs?|crores?|k|[mb]l?n|mio)$/i;
/** "1000", "0.1", "000s", "x1000", "1e3" and "10^3". Any other number is a year or an index. */
const SCALE_NUMBER = /^[x×]?(?:10+|0[.,]0*1|000+|10?(?:[eE]|\^)-?\d+)s?$/;
/** A smaller number is as often a height or a depth, as in "wind_100_m". */
const SURE_SCALE_NUMBER = /^1(?:000)+$/;
/** The last word or number of a name, and the "of" that may follow it. */
const LAST_TERM = /(?:(?<=^|[ _.-])([x×]?\d[\d.,^]*(?:(?:[eE]|(?<=\^))-?\d+)?s?)|(\p{Lu}?\p{Ll}+?))(?:[ _-]of|Of)?$/u;

function isScale(term: string): boolean {
  const isPrefix = scales().some(({ names }) => names.includes(term.toLowerCase()));
  return isPrefix || SCALE_WORD.test(term) || SCALE_NUMBER.test(term);
}

/** A name without the scale at its end, if it has one. */
function splitScale(name: string): { rest: string; scale: string } | undefined {
  const last = LAST_TERM.exec(name);
  const scale = last?.[1] ?? last?.[2];
  if (!last || !scale || last.index === 0 || !isScale(scale)) return undefined;
  return { rest: name.slice(0, last.index).replace(JOINT_AT_END, ""), scale: scale.toLowerCase() };
}

/** Moves the scale of "mass_1000_t" or "energy_million_kWh" from the name to the unit. */
export function withScale(cut: Cut, settings: Settings): Cut | undefined {
  const { rest, scale } = splitScale(cut.name) ?? {};
  if (!rest || !scale) return cut;
  const isUnsure = SCALE_NUMBER.test(scale) && !SURE_SCALE_NUMBER.test(scale);
  // Of "ten_thousand" and "per_1000", the last term is only a part.
  const isPart = splitScale(rest) !== undefined || /(?:[ _-]per|Per)$/.test(rest);
  if (isUnsure || isPart || scale === "k") return undefined;
  const ends = cut.ends.map((end) => `${scale} ${end}`);
  return ends.every((end) => readUnaided(end, settings))
    ? { ...cut, name: rest.replace(/[ _]in$/, ""), ends }
    : undefined;
}
