import type { Usage } from "../../generated/cldr.js";
import type { Temperature } from "../../generated/names.js";
import { asMeasure } from "../quantity/measure.js";
import type { AnyQuantity } from "../quantity/types.js";
import { partsOf, readUsage, select } from "./choose.js";
import { readerOf, type ReaderOptions } from "./reader.js";

/** Options of `preferred`. */
export interface PreferredOptions<U extends Usage = Usage> extends ReaderOptions {
  /** What the value measures. A usage that CLDR does not have for its dimension counts as `"default"`. */
  readonly usage?: U | undefined;
}

/**
 * A part has the type of the whole, unless it may change kind (K → °C) or dimension (L/100km → mpg).
 * [Quantity<Length>, "road"] → Quantity<Length>; [Quantity<Area>, "vehicle-fuel"] → AnyQuantity
 */
type Part<X extends AnyQuantity, U> = [Extract<U, "vehicle-fuel" | "blood-glucose">] extends [never]
  ? X["~dimension"]["is"] extends Temperature
    ? AnyQuantity
    : X
  : AnyQuantity;

/**
 * A value in the units that people in a region use for a purpose. It is a list, since a height in the US has two
 * parts. A value that CLDR has no preference for comes back as it is.
 *
 * ```ts
 * import { q } from "measurand";
 * import { preferred } from "measurand/locale";
 *
 * preferred(q(160.02, "cm"), { locale: "en-US", usage: "person-height" }).join(" "); // => "5 ft 3 in"
 * ```
 */
export function preferred<X extends AnyQuantity, U extends Usage = "default">(
  x: X,
  options?: PreferredOptions<U>,
): [Part<X, U>, ...Part<X, U>[]] {
  return partsOf(select(asMeasure(x), readerOf(options ?? {}), readUsage(options?.usage))) as never;
}
