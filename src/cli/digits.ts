import type { AnyQuantity } from "../quantity/types.js";

/** A double holds any decimal of this many digits. Those after them show only how it was rounded. */
const SOUND_DIGITS = 15;

const sound = (x: number): number => Number(x.toPrecision(SOUND_DIGITS));

/** The value, and its uncertainty if it has one, so that 5.6 mm is 0.56 cm. */
export const soundNumbers = ({ value, uncertainty }: AnyQuantity): string =>
  uncertainty ? `${sound(value)} ± ${sound(uncertainty)}` : `${sound(value)}`;
