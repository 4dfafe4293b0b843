import type { Dimension, NameOf } from "./dimension.js";
import type { Exponent } from "./exponent.js";
import type { ToVector, Vector } from "./vector.js";

type Words<S> = S extends `${infer Head}_${infer Rest}` ? `${Head} ${Words<Rest>}` : S & string;

type Factor<Base extends string, E> = E extends 0 ? "" : E extends 1 ? ` ${Base}` : ` ${Base}^${E & Exponent}`;

type Formula<V extends Vector> =
  `${Factor<"L", V[1]>}${Factor<"M", V[2]>}${Factor<"T", V[0]>}${Factor<"I", V[3]>}${Factor<"Θ", V[4]>}${Factor<"N", V[6]>}${Factor<"J", V[5]>}${Factor<"B", V[7]>}${V[8] extends "" ? "" : ` ${V[8]}`}` extends ` ${infer Text}`
    ? Text
    : never;

/** A dimension in a message. AngularVelocity → "angular velocity"; Pow<Length, 5> → "L^5" */
export type Describe<D> = D extends Dimension
  ? NameOf<ToVector<D>> extends infer Name extends string
    ? Words<Name>
    : Formula<ToVector<D>>
  : never;
