import type { Dimension } from "./dimension.js";
import type { Exponent } from "./exponent.js";
import type { Settle } from "./extras.js";
import type { NamedVectors } from "../generated/name-table.js";
import type { Dimensionless } from "../generated/names.js";
import type { OutOfRange } from "./vector.js";

// From a vector, which is text, to the tuple that users see.

/**
 * `Dimension`, as the bound of what is inferred on a hot path. The compiler copies a tuple bound, with all its
 * array methods, for every type that it tests against it. It does not copy a union.
 */
export type Bound = Dimension | Dimensionless;

/** What follows the first three exponents. */
interface Tail<I = unknown, K = unknown, J = unknown, N = unknown, B = unknown, Tag = unknown> {
  I: I;
  K: K;
  J: J;
  N: N;
  B: B;
  tag: Tag;
}

/** "1,0,0,0,0,gain" → Tail<1, 0, 0, 0, 0, "gain"> */
type ReadTail<R> =
  R extends `${infer I extends Exponent},${infer K extends Exponent},${infer J extends Exponent},${infer N extends Exponent},${infer B extends Exponent},${infer Tag}`
    ? Tail<I, K, J, N, B, Tag>
    : never;

/** No element mentions an alias: such a tuple would be instantiated again at every use. */
type Tuple<T, L, M, R extends Tail> = R["tag"] extends ""
  ? [T: T, L: L, M: M, I: R["I"], Θ: R["K"], J: R["J"], N: R["N"], B: R["B"]]
  : [T: T, L: L, M: M, I: R["I"], Θ: R["K"], J: R["J"], N: R["N"], B: R["B"], tag: R["tag"]];

type Label<V> = V extends keyof NamedVectors
  ? NamedVectors[V][1]
  : V extends `${infer T extends Exponent},${infer L extends Exponent},${infer M extends Exponent},${infer R}`
    ? [ReadTail<R>] extends [never]
      ? Dimension
      : Tuple<T, L, M, ReadTail<R>>
    : Dimension;

/** Drops the families that a product does not keep. */
export type Settled<V> = V extends `${string},`
  ? V
  : V extends `${infer T},${infer L},${infer M},${infer I},${infer K},${infer J},${infer N},${infer B},${infer Extras}`
    ? `${T},${L},${M},${I},${K},${J},${N},${B},${Settle<Extras, T, `${L},${M},${I},${K},${J},${N},${B}`>}`
    : V;

/** The dimension of a vector: by its name if it has one. The `infer` keeps inference from a result's context out of the arithmetic. */
export type Finish<V> = (V extends OutOfRange ? Dimension : Label<Settled<V>>) extends infer D extends Bound
  ? D
  : never;

/** The rest of a vector, or `never` if it has extras or is out of range. */
type Plain<R> = R extends OutOfRange ? never : R extends `${string},` ? R : never;

type FinishOrDynamic<V> = [V] extends [never] ? Dimension : Finish<V>;

/**
 * `Finish`, for a vector whose first three exponents are at hand as values; `never` is one out of range. Reading
 * text is slow, so the common result, with no name and no extras, is put together without it. A `never`
 * anywhere makes the key `never`, which passes the test, so all else takes the first branch.
 */
export type Assemble<
  T extends Exponent,
  L extends Exponent,
  M extends Exponent,
  R extends string,
> = `${T},${L},${M},${Plain<R>}` extends keyof NamedVectors
  ? FinishOrDynamic<`${T},${L},${M},${R}`>
  : Tuple<T, L, M, ReadTail<R>>;
