import type { Gain } from "../../generated/names.js";
import { fail } from "../errors/error.js";
import { Exponential } from "../map/curves.js";
import type { ListOf, Without } from "./aggregate-types.js";
import { members } from "./aggregate.js";
import { asMeasure, measured } from "./measure.js";
import { propagate, type Spread } from "../uncertainty/spread.js";
import type { AnyQuantity, Quantity } from "./types.js";

const tenTo = (x: number): number => new Exponential(10).apply(x);

/** The ratio of powers that a gain stands for: 20 dB is 100. */
export const powerRatio = (gain: Quantity<Gain>): number => tenTo(asMeasure(gain).in("dB") / 10);

/** The ratio of amplitudes, such as voltages, that a gain stands for: 20 dB is 10. */
export const amplitudeRatio = (gain: Quantity<Gain>): number => tenTo(asMeasure(gain).in("dB") / 20);

/**
 * The level of independent sources together, in the unit of the first: their powers add.
 *
 * ```ts
 * import { powerSum, q } from "measurand";
 *
 * powerSum([q(10, "dBm"), q(10, "dBm")]).format({ locale: "en", maximumFractionDigits: 2 }); // => "13.01 dBm"
 * ```
 */
export function powerSum<Q extends AnyQuantity>(
  levels: Without<Q, "quantity" | "point", "powerSum() takes levels: use sum()", ListOf<Q>>,
): Q {
  const items = members(levels);
  if (items.some(({ kind }) => kind !== "level")) fail("invalid_operation", "powerSum() takes levels: use sum()");
  // Relative to the strongest, so that no power overflows.
  const strongest = items.reduce((best, item) => (item.sub(best).value > 0 ? item : best));
  const gains = items.map((item) => item.sub(strongest));
  const total = gains.reduce((soFar, gain) => soFar + tenTo(gain.value / 10), 0);
  const spread = gains.reduce<Spread | null>(
    (soFar, gain) => propagate(soFar, 1, gain.spread, tenTo(gain.value / 10) / total),
    null,
  );
  return strongest.add(measured(10 * Math.log10(total), gains[0]!.unit, spread)).to(items[0].unit) as never;
}
