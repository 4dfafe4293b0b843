import type { Dimension, Spell } from "./dimension.js";
import type { Settled } from "./label.js";
import type { NamedVectors } from "../generated/name-table.js";

type Words<S> = S extends `${infer Head}_${infer Rest}` ? `${Head} ${Words<Rest>}` : S & string;

type Factor<Base extends string, E extends string> = E extends "0" ? "" : E extends "1" ? ` ${Base}` : ` ${Base}^${E}`;

type Formula<V> =
  V extends `${infer T},${infer L},${infer M},${infer I},${infer K},${infer J},${infer N},${infer B},${infer Tag}`
    ? `${Factor<"L", L>}${Factor<"M", M>}${Factor<"T", T>}${Factor<"I", I>}${Factor<"Θ", K>}${Factor<"N", N>}${Factor<"J", J>}${Factor<"B", B>}${Tag extends "" ? "" : ` ${Tag}`}` extends ` ${infer Text}`
      ? Text
      : never
    : never;

/** A vector in a message: "angular velocity", or "L^5" if it has no name. */
export type Describe<V> =
  Settled<V> extends infer Key extends keyof NamedVectors ? Words<NamedVectors[Key][0]> : Formula<Settled<V>>;

/** Length | Time → "length" | "time" */
export type NameOfEach<D> = D extends Dimension ? (Dimension extends D ? string : Describe<Spell<D>>) : never;

/**
 * Length → "length"; Dimension → string. In a value's first member, it is how the compiler explains that two values
 * differ. It stands in an object there, or narrowing to another dimension would give `never`. The `infer` ends the
 * explanation of a generic dimension, which would go through each step of the arithmetic.
 */
export type Named<D> = NameOfEach<D> extends infer Name extends string ? Name : never;
