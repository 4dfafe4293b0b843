import type { BuiltinUnits } from "../generated/tables.js";
import type { Words } from "./complete.js";

/** Any text. The words are there for the editor to offer, and the intersection keeps `string` from swallowing them. */
type UnitText = Words<BuiltinUnits> | (string & Record<never, never>);

/**
 * A plain number in a unit, for `measurand check` to follow through the operators. Any number fits it, and it fits
 * `number`. The compiler alone compares the text, so it refuses an `In<"ft">` for an `In<"m">`, and an `In<"meter">` too.
 *
 * ```ts
 * import type { In } from "measurand";
 *
 * const speed = (distance: In<"km">, time: In<"h">): In<"km/h"> => distance / time;
 * speed(90, 2); // => 45
 * ```
 */
export type In<Unit extends UnitText> = number & { readonly "~unit"?: Unit };
