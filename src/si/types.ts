import type { Tagged } from "type-fest";
import type { Named } from "../../types/describe.js";
import type { Dimension, IfSingle, Kin } from "../../types/dimension.js";

/**
 * A value of dimension `D` in SI base units. At run time it is a bare number; to the compiler it is not, so
 * `a + b` is refused and `add(a, b)` is checked. Nothing checks it at run time, so `D` is invariant.
 */
export interface SI<in out D extends Dimension> extends Tagged<object, "SI", (d: D) => D> {
  /** For the compiler only. */
  readonly "~name": { is: Named<D> };
}

/** `Then`, provided that `D` is one known dimension: not a union, and not the result of an exponent out of range. */
export type IfKnown<D extends Dimension, Then, Else = never> = IfSingle<D, IfSingle<D["length"], Then, Else>, Else>;

export type Known<D extends Dimension> = IfKnown<D, SI<D>>;

/** Angle | Ratio → SI<Angle> | SI<Ratio> */
type Each<D> = D extends Dimension ? SI<D> : never;

/** What adds to, or compares with, a value of dimension `D`. A family goes with the plain number. */
export type Addend<D extends Dimension> = IfKnown<D, SI<D> | Each<Kin<D>>>;
