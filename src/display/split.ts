import { fail } from "../errors/error.js";
import type { UnitValue, Valued } from "../unit/unit.js";

/** Options of `split`. */
export interface SplitOptions {
  /** Rounds the last part to this many decimals first, carrying into the parts before it. */
  readonly decimals?: number | undefined;
}

/** The most that `toFixed` takes. */
const MAX_DECIMALS = 100;
/** Later digits are the noise of conversion: with them, 6 ft could come out as 5 ft 11.999… in. */
const SOUND_DIGITS = 14;

const rounded = (x: number, decimals: number): number => Number(x.toFixed(decimals));

/** The size of each unit in the last one. */
function sizesOf(units: readonly UnitValue[]): number[] {
  const last = units.at(-1)!;
  const sizes = units.map((each) => (each.kind === "quantity" ? each.into(last).map.apply(1) : NaN));
  if (!sizes.every((size, i) => size < (sizes[i - 1] ?? Infinity)))
    fail("invalid_value", "split() needs ordinary units, from the largest to the smallest");
  return sizes;
}

/** How many whole ones of each size but the last go into `total`, and then what is left. */
function partsOf(total: number, sizes: readonly number[], places: number): number[] {
  const parts: number[] = [];
  let rest = rounded(total, places);
  for (const size of sizes.slice(0, -1)) {
    const whole = Math.floor(rest / size);
    const hasOneMore = rounded(rest - (whole + 1) * size, places) >= 0;
    parts.push(hasOneMore ? whole + 1 : whole);
    rest = Math.max(0, rounded(rest - parts.at(-1)! * size, places));
  }
  return [...parts, rest];
}

export function splitValue({ value, unit }: Valued, targets: readonly unknown[], { decimals }: SplitOptions): Valued[] {
  if (!Array.isArray(targets) || targets.length === 0)
    fail("invalid_value", "split() needs a list of one unit or more");
  if (!Number.isFinite(value)) fail("invalid_value", `Cannot split ${value}`);
  if (decimals !== undefined && !(Number.isInteger(decimals) && decimals >= 0 && decimals <= MAX_DECIMALS))
    fail("invalid_value", `decimals must be a whole number from 0 to ${MAX_DECIMALS}`);
  const units = targets.map((target) => unit.into(target).unit);
  const sizes = sizesOf(units);
  const total = Math.abs(unit.into(units.at(-1)).map.apply(value));
  const wholeDigits = Math.floor(Math.log10(total)) + 1;
  const places = Math.min(MAX_DECIMALS, Math.max(0, SOUND_DIGITS - wholeDigits));
  let parts = partsOf(total, sizes, places);
  // A last part that rounds up to a whole one of the unit before it is carried.
  const [rest, full = Infinity] = [parts.at(-1)!, sizes.at(-2)];
  if (rounded(rest, decimals ?? places) >= full) parts = partsOf(total - rest + full, sizes, places);
  parts.push(rounded(parts.pop()!, decimals ?? places));
  return parts.map((part, i) => ({ value: part === 0 ? 0 : Math.sign(value) * part, unit: units[i]! }));
}
