import type { Sign, SumRule } from "../algebra/sum.js";
import { realPower } from "../dimension/exponent.js";
import { isIdentity } from "../map/maps.js";
import { accurateSum } from "../quantity/aggregate.js";
import { mapAll } from "./converter.js";

// The arithmetic of arrays. Each operation has a loop of its own, which sees one kind of array and calls no function
// that it was given. A shared loop with a callback is several times slower: see the columns in `npm run bench:programs`.

/** A number for each element, or one for all. */
export type Operand = Float64Array | number;

/** Takes four numbers at a step, since the engine looks up its arrays anew at each. Products are most of the work. */
export function times(a: Float64Array, b: Operand): Float64Array {
  const { length } = a;
  const result = new Float64Array(length);
  let i = 0;
  if (typeof b === "number") {
    for (; i + 3 < length; i += 4) {
      result[i] = a[i]! * b;
      result[i + 1] = a[i + 1]! * b;
      result[i + 2] = a[i + 2]! * b;
      result[i + 3] = a[i + 3]! * b;
    }
    for (; i < length; i++) result[i] = a[i]! * b;
  } else {
    for (; i + 3 < length; i += 4) {
      result[i] = a[i]! * b[i]!;
      result[i + 1] = a[i + 1]! * b[i + 1]!;
      result[i + 2] = a[i + 2]! * b[i + 2]!;
      result[i + 3] = a[i + 3]! * b[i + 3]!;
    }
    for (; i < length; i++) result[i] = a[i]! * b[i]!;
  }
  return result;
}

export function over(a: Float64Array, b: Operand): Float64Array {
  const { length } = a;
  const result = new Float64Array(length);
  if (typeof b === "number") for (let i = 0; i < length; i++) result[i] = a[i]! / b;
  else for (let i = 0; i < length; i++) result[i] = a[i]! / b[i]!;
  return result;
}

export function power(a: Float64Array, n: number): Float64Array {
  if (n === 2) return times(a, a);
  const { length } = a;
  const result = new Float64Array(length);
  for (let i = 0; i < length; i++) result[i] = realPower(a[i]!, n);
  return result;
}

export function abs(a: Float64Array): Float64Array {
  const { length } = a;
  const result = new Float64Array(length);
  for (let i = 0; i < length; i++) result[i] = Math.abs(a[i]!);
  return result;
}

/** (a + sign × map(b)) × scale */
export function plus(a: Float64Array, sign: Sign, b: Operand, { map, scale }: SumRule<unknown>): Float64Array {
  const { length } = a;
  const result = new Float64Array(length);
  if (typeof b === "number") {
    const shift = sign * map.apply(b);
    for (let i = 0; i < length; i++) result[i] = (a[i]! + shift) * scale;
  } else {
    // The converted terms are written where their sums will be, which saves an array.
    const terms = isIdentity(map) ? b : (mapAll(map, b, result) as Float64Array);
    for (let i = 0; i < length; i++) result[i] = (a[i]! + sign * terms[i]!) * scale;
  }
  return result;
}

/** The same as `accurateSum`, with Knuth's form of each rounding error, which needs no branch. */
export function sum(a: Float64Array, divisor = 1): number {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < a.length; i++) {
    const x = a[i]!;
    const next = total + x;
    const taken = next - total;
    lost += total - (next - taken) + (x - taken);
    total = next;
  }
  return Number.isFinite(lost) ? (total + lost) / divisor : accurateSum(a, divisor);
}

export function min(a: Float64Array): number {
  let least = Infinity;
  for (let i = 0; i < a.length; i++) least = Math.min(least, a[i]!);
  return least;
}

export function max(a: Float64Array): number {
  let most = -Infinity;
  for (let i = 0; i < a.length; i++) most = Math.max(most, a[i]!);
  return most;
}
