import { realPower } from "../dimension/exponent.js";
import { AffineMap, type ConversionMap } from "../map/maps.js";

/** A calculation on bare numbers. It has no names and no units, and so no text of the user's. */
export type Expression =
  | { readonly type: "constant"; readonly value: number }
  | { readonly type: "input"; readonly index: number }
  | { readonly type: "+" | "*" | "/"; readonly left: Expression; readonly right: Expression }
  | { readonly type: "if"; readonly condition: Expression; readonly left: Expression; readonly right: Expression }
  | { readonly type: "call"; readonly f: (...values: number[]) => number; readonly operands: readonly Expression[] };

/** `factor` × `rest`, or the constant `factor` alone. Keeping the factor outside is what folds conversions into one. */
export interface Scaled {
  readonly factor: number;
  readonly rest?: Expression | undefined;
}

export const constant = (factor: number): Scaled => ({ factor });
export const input = (index: number): Scaled => ({ factor: 1, rest: { type: "input", index } });
export const scale = ({ factor, rest }: Scaled, by: number): Scaled => ({ factor: factor * by, rest });

const startsWithConstant = (node: Expression): boolean =>
  node.type === "*" ? startsWithConstant(node.left) : node.type === "constant";

/**
 * The factor goes first, as it would by hand: in a loop, the engine can then join it with inputs that do not vary. It
 * stays clear of a constant that was too extreme to fold, since the two together might be out of range.
 */
export function expand({ factor, rest }: Scaled): Expression {
  const left = { type: "constant", value: factor } as const;
  if (!rest) return left;
  if (factor === 1) return rest;
  if (rest.type === "*" && !startsWithConstant(rest))
    return { type: "*", left: expand({ factor, rest: rest.left }), right: rest.right };
  return { type: "*", left, right: rest };
}

/** Whether a factor can be moved through a calculation without overflowing or vanishing on the way. */
const isModerate = (factor: number): boolean => Math.abs(factor) > 1e-100 && Math.abs(factor) < 1e100;

export function times(a: Scaled, b: Scaled): Scaled {
  const factor = a.factor * b.factor;
  if (!a.rest && !b.rest) return constant(factor);
  if (!isModerate(factor)) return { factor: 1, rest: { type: "*", left: expand(a), right: expand(b) } };
  return { factor, rest: a.rest && b.rest ? { type: "*", left: a.rest, right: b.rest } : (a.rest ?? b.rest) };
}

export function over(a: Scaled, b: Scaled): Scaled {
  const factor = a.factor / b.factor;
  if (!a.rest && !b.rest) return constant(factor);
  if (!a.rest || !isModerate(factor)) return { factor: 1, rest: { type: "/", left: expand(a), right: expand(b) } };
  return { factor, rest: b.rest ? { type: "/", left: a.rest, right: b.rest } : a.rest };
}

export function plus(a: Scaled, b: Scaled): Scaled {
  if (!a.rest && !b.rest) return constant(a.factor + b.factor);
  return { factor: 1, rest: { type: "+", left: expand(a), right: expand(b) } };
}

export function call(f: (...values: number[]) => number, ...operands: Scaled[]): Scaled {
  if (operands.every(({ rest }) => !rest)) return constant(f(...operands.map(({ factor }) => factor)));
  return { factor: 1, rest: { type: "call", f, operands: operands.map(expand) } };
}

/** `a` where the condition is not zero, and else `b`. */
export function choice(condition: Scaled, a: Scaled, b: Scaled): Scaled {
  if (!condition.rest) return condition.factor ? a : b;
  return { factor: 1, rest: { type: "if", condition: expand(condition), left: expand(a), right: expand(b) } };
}

const square = (x: number): number => x * x;
const cube = (x: number): number => x * x * x;

/** A power of a positive factor comes out of the power. */
export function power(a: Scaled, n: number): Scaled {
  const f = n === 2 ? square : n === 3 ? cube : n === 0.5 ? Math.sqrt : (x: number): number => realPower(x, n);
  const factor = realPower(a.factor, n);
  const comesOut = a.rest && a.factor > 0 && isModerate(factor);
  return comesOut ? scale(call(f, { factor: 1, rest: a.rest }), factor) : call(f, a);
}

export function mapped(a: Scaled, map: ConversionMap | undefined): Scaled {
  if (!map) return a;
  if (!a.rest || !(map instanceof AffineMap)) return call((x) => map.apply(x), a);
  // Whole numbers, as in `AffineMap.apply`, keep 32 °F at exactly 0 °C.
  if (map.b !== 0) return over(plus(times(a, constant(map.n)), constant(map.c)), constant(map.d));
  return times(a, constant(map.a));
}
