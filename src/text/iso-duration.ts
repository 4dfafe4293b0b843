import { fail, show } from "../errors/error.js";
import { Measure } from "../quantity/measure.js";
import type { Registry } from "../unit/registry.js";
import { shifted } from "./number.js";

/** The number of one field. Only the last may have decimals. */
const AMOUNT = String.raw`(\d+(?:[.,]\d+(?=.$))?)`;
const DURATION = /* @__PURE__ */ new RegExp(
  `^([-+]?)P(?=.)(?:${AMOUNT}Y)?(?:${AMOUNT}M)?(?:${AMOUNT}W)?(?:${AMOUNT}D)?` +
    `(?:T(?=.)(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?$`,
  "i",
);

/** The unit of each field after the months, and the seconds in one. A graph of the SI alone has no week. */
const FIELDS = [
  { unit: "day", unitSeconds: 86400, seconds: 7 * 86400 },
  { unit: "day", unitSeconds: 86400, seconds: 86400 },
  { unit: "h", unitSeconds: 3600, seconds: 3600 },
  { unit: "min", unitSeconds: 60, seconds: 60 },
  { unit: "s", unitSeconds: 1, seconds: 1 },
];

const amountOf = (digits = "0"): number => shifted(digits.replace(",", "."), 0);

/** Reads a duration of ISO 8601, such as "PT1H30M", in the unit of its last field. There whole numbers add exactly. */
export function readISODuration(registry: Registry, text: string): Measure | undefined {
  const match = DURATION.exec(text);
  if (!match) return undefined;
  const [, sign, years, months, ...amounts] = match;
  if (amountOf(years) !== 0 || amountOf(months) !== 0) {
    fail("ambiguous_unit", `${show(text)} has months or years, which are of no fixed length: write it in days`, {
      hints: ["Minutes come after a T, as in 'PT1M'.", "For an average month or year, write '1 month' or '1 year'."],
    });
  }
  const last = FIELDS[amounts.findLastIndex((amount) => amount !== undefined)] ?? FIELDS[0]!;
  const total = FIELDS.reduce((sum, { seconds }, i) => sum + amountOf(amounts[i]) * (seconds / last.unitSeconds), 0);
  return new Measure(shifted(sign === "-" ? -total : total, 0), registry.unit(last.unit));
}
