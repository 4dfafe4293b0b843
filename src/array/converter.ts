import { expectNumber, fail } from "../errors/error.js";
import { AffineMap, type ConversionMap } from "../graph/maps.js";

/** An array that can hold converted values. */
export type FloatArray = Float64Array | Float32Array;

/** A conversion that has been checked and resolved once. */
export interface Converter {
  /** Converts one number, to the same bits as `q(value, from).in(to)`. */
  (value: number): number;
  /** Converts every number of `source` into a new array. */
  batch(source: ArrayLike<number>): Float64Array;
  /** Converts every number of `source` into `target`, which has the same length and may be `source` itself. */
  batch<T extends FloatArray>(source: ArrayLike<number>, target: T): T;
}

/** Refuses whatever is not a list of numbers. */
export function expectNumbers(values: unknown): ArrayLike<number> {
  if (Array.isArray(values)) for (const value of values) expectNumber(value);
  else if (!ArrayBuffer.isView(values) || !("length" in values) || typeof ((values as FloatArray)[0] ?? 0) !== "number")
    fail("invalid_value", "Expected an array of numbers");
  return values as ArrayLike<number>;
}

/** Many short calls get better machine code than one long loop does. */
const BLOCK = 4096;

/** The plain case of `AffineMap.apply`, for a block from index `i`. It stops at a result that is not finite, and says where. */
function fillFinite(source: ArrayLike<number>, target: FloatArray, i: number, { n, c, d }: AffineMap): number {
  const end = Math.min(source.length, i + BLOCK);
  // Two loops, because a division by 1 takes as long as any other.
  if (d === 1) {
    for (let y; i < end && (y = source[i]! * n + c) - y === 0; i++) target[i] = y;
  } else for (let y; i < end && (y = (source[i]! * n + c) / d) - y === 0; i++) target[i] = y;
  return i;
}

export function mapAll(
  map: ConversionMap,
  source: ArrayLike<number>,
  target: FloatArray = new Float64Array(source.length),
): FloatArray {
  if (!(map instanceof AffineMap)) {
    // A value outside the domain must not leave the target half written.
    target.set(Float64Array.from(source, (x) => map.apply(x)));
    return target;
  }
  for (let i = 0; (i = fillFinite(source, target, i, map)) < source.length; i++) target[i] = map.apply(source[i]!);
  return target;
}

export function converterOf(map: ConversionMap): Converter {
  function batch(given: unknown, target?: FloatArray): FloatArray {
    let source = expectNumbers(given);
    if (target === undefined) return mapAll(map, source);
    if (!(target instanceof Float64Array || target instanceof Float32Array))
      fail("invalid_value", "The target must be a Float64Array or a Float32Array");
    if (target.length !== source.length)
      fail("invalid_value", `The target has ${target.length} elements, and the source ${source.length}`);
    // Two views of one buffer could overwrite values before they are read.
    if (source !== target && (source as FloatArray).buffer === target.buffer) source = Float64Array.from(source);
    return mapAll(map, source, target);
  }
  return Object.assign((value: number) => map.apply(expectNumber(value)), { batch }) as Converter;
}
