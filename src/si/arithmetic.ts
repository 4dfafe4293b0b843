import type { Dimension, Div, IfSingle, Mul, Pow } from "../../types/dimension.js";
import type { Exponent } from "../../types/exponent.js";
import type { Dimensionless } from "../../generated/names.js";
import { realPower } from "../dimension/exponent.js";
import type { Addend, SI } from "./types.js";

// Each function is one operator on numbers, which the engine inlines away. Only its first signatures know better.

/** The sum. */
export function add<D extends Dimension>(a: SI<D>, b: NoInfer<Addend<D>>): SI<D>;
export function add(a: unknown, b: unknown): unknown {
  return (a as number) + (b as number);
}

/** The difference. */
export function sub<D extends Dimension>(a: SI<D>, b: NoInfer<Addend<D>>): SI<D>;
export function sub(a: unknown, b: unknown): unknown {
  return (a as number) - (b as number);
}

/** The product of two values. */
export function mul<A extends Dimension, B extends Dimension>(a: SI<A>, b: SI<B>): SI<Mul<A, B>>;
/** The product of a value and a plain number. */
export function mul<A extends Dimension>(a: SI<A>, b: number): SI<A>;
export function mul(a: unknown, b: unknown): unknown {
  return (a as number) * (b as number);
}

/** The quotient of two values. */
export function div<A extends Dimension, B extends Dimension>(a: SI<A>, b: SI<B>): SI<Div<A, B>>;
/** The quotient of a value and a plain number. */
export function div<A extends Dimension>(a: SI<A>, b: number): SI<A>;
export function div(a: unknown, b: unknown): unknown {
  return (a as number) / (b as number);
}

/** The negative. */
export function neg<D extends Dimension>(a: SI<D>): SI<D>;
export function neg(a: unknown): unknown {
  return -(a as number);
}

/** The magnitude. */
export function abs<D extends Dimension>(a: SI<D>): SI<D>;
export function abs(a: unknown): unknown {
  return Math.abs(a as number);
}

/** The reciprocal. */
export function inv<D extends Dimension>(a: SI<D>): SI<Pow<D, -1>>;
export function inv(a: unknown): unknown {
  return 1 / (a as number);
}

/** The square root. */
export function sqrt<D extends Dimension>(a: SI<D>): SI<Pow<D, 0.5>>;
export function sqrt(a: unknown): unknown {
  return Math.sqrt(a as number);
}

/** The cube root. */
export function cbrt<D extends Dimension>(a: SI<D>): SI<Pow<D, "1/3">>;
export function cbrt(a: unknown): unknown {
  return Math.cbrt(a as number);
}

/** The lesser. */
export function min<D extends Dimension>(a: SI<D>, b: NoInfer<Addend<D>>): SI<D>;
export function min(a: unknown, b: unknown): unknown {
  return Math.min(a as number, b as number);
}

/** The greater. */
export function max<D extends Dimension>(a: SI<D>, b: NoInfer<Addend<D>>): SI<D>;
export function max(a: unknown, b: unknown): unknown {
  return Math.max(a as number, b as number);
}

/** The root of the sum of the squares. */
export function hypot<D extends Dimension>(a: SI<D>, b: NoInfer<Addend<D>>): SI<D>;
export function hypot(a: unknown, b: unknown): unknown {
  return Math.hypot(a as number, b as number);
}

/** Equal. */
export function eq<D extends Dimension>(a: SI<D>, b: NoInfer<Addend<D>>): boolean;
export function eq(a: unknown, b: unknown): unknown {
  return a === b;
}

/** Less than. */
export function lt<D extends Dimension>(a: SI<D>, b: NoInfer<Addend<D>>): boolean;
export function lt(a: unknown, b: unknown): unknown {
  return (a as number) < (b as number);
}

/** Less than or equal. */
export function lte<D extends Dimension>(a: SI<D>, b: NoInfer<Addend<D>>): boolean;
export function lte(a: unknown, b: unknown): unknown {
  return (a as number) <= (b as number);
}

/** Greater than. */
export function gt<D extends Dimension>(a: SI<D>, b: NoInfer<Addend<D>>): boolean;
export function gt(a: unknown, b: unknown): unknown {
  return (a as number) > (b as number);
}

/** Greater than or equal. */
export function gte<D extends Dimension>(a: SI<D>, b: NoInfer<Addend<D>>): boolean;
export function gte(a: unknown, b: unknown): unknown {
  return (a as number) >= (b as number);
}

type Literal<N, D> = number extends N
  ? [D] extends [Dimensionless]
    ? N
    : "The power of an SI value must be a literal"
  : IfSingle<N, N>;

/** A power: `2`, `-1`, `0.5` or `"1/3"`. It must be a literal, unless the value is a plain number. */
export function pow<D extends Dimension, N extends Exponent>(a: SI<D>, power: Literal<N, D>): SI<Pow<D, N>>;
export function pow(base: unknown, power: unknown): unknown {
  if (typeof power === "number") return realPower(base as number, power);
  const [n, d = 1] = (power as string).split("/");
  return realPower(base as number, Number(n) / Number(d));
}
