import type { Tagged } from "type-fest";
import type { Dimension, IfSingle } from "../../types/dimension.js";

/**
 * A value of dimension `D` in SI base units. At run time it is a bare number; to the compiler it is not, so
 * `a + b` is refused and `add(a, b)` is checked. Nothing checks it at run time, so `D` is invariant.
 */
export interface SI<in out D extends Dimension> extends Tagged<object, "SI", (dimension: D) => D> {}

/** `Then`, provided that `D` is one known dimension: not a union, and not the result of an exponent out of range. */
export type IfKnown<D extends Dimension, Then, Else = never> = IfSingle<D, IfSingle<D["length"], Then, Else>, Else>;

export type Known<D extends Dimension> = IfKnown<D, SI<D>>;
