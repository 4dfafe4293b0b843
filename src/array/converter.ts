import { expectNumber, fail, show } from "../errors/error.js";
import { AffineMap, type ConversionMap } from "../map/maps.js";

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

/** Tests the start of a built-in class's name. Unlike `instanceof`, this holds across realms. */
const isKind = (value: unknown, start: "Big" | "Shared"): boolean =>
  !!(value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]?.startsWith(start);

/** Refuses whatever is not a list of numbers. */
export function expectNumbers(given: unknown): ArrayLike<number> {
  const values = given as ArrayLike<number>;
  const hasLength = typeof given === "object" && Number.isInteger(values?.length) && values.length >= 0;
  if (!hasLength || isKind(given, "Big")) fail("invalid_value", `Expected an array of numbers, not ${show(given)}`);
  if (ArrayBuffer.isView(given)) return values;
  for (let i = 0; i < values.length; i++)
    if (typeof values[i] !== "number") fail("invalid_value", `Expected a number at index ${i}, not ${show(values[i])}`);
  return values;
}

export function expectTarget(target: FloatArray, length: number): void {
  if (!(target instanceof Float64Array || target instanceof Float32Array))
    fail("invalid_value", "The target must be a Float64Array or a Float32Array");
  if (target.length !== length)
    fail("invalid_value", `The target has ${target.length} elements, and the source ${length}`);
}

/** Whether writing `target` could overwrite values of `source` before they are read. */
export function mayOverlap(source: Partial<FloatArray>, target: FloatArray): boolean {
  const [a, b] = [source.buffer, target.buffer];
  // Two shared buffers of one size may be handles on the same memory.
  const isSame = a === b || (a?.byteLength === b.byteLength && isKind(a, "Shared") && isKind(b, "Shared"));
  return isSame && (source.byteOffset !== target.byteOffset || source.byteLength !== target.byteLength);
}

/** Many short calls get better machine code than one long loop does. */
export const BLOCK = 4096;

/**
 * The plain case of `AffineMap.apply`, for a block from index `i`. It takes four numbers at a step, so that they
 * share one test for overflow, and gives the index of the first that it left. See `.batch` in `npm run bench`.
 */
function fillFinite(source: ArrayLike<number>, target: FloatArray, i: number, { n, c, d }: AffineMap): number {
  for (const end = Math.min(source.length, i + BLOCK) - 3; i < end; i += 4) {
    let w = source[i]! * n + c;
    let x = source[i + 1]! * n + c;
    let y = source[i + 2]! * n + c;
    let z = source[i + 3]! * n + c;
    // A division by 1 takes as long as any other.
    if (d !== 1) {
      w /= d;
      x /= d;
      y /= d;
      z /= d;
    }
    if (!Number.isFinite(w + x + y + z)) break;
    target[i] = w;
    target[i + 1] = x;
    target[i + 2] = y;
    target[i + 3] = z;
  }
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
  let i = fillFinite(source, target, 0, map);
  while (i < source.length) {
    target[i] = map.apply(source[i]!);
    i = fillFinite(source, target, i + 1, map);
  }
  return target;
}

export function converterOf(map: ConversionMap): Converter {
  function batch(given: unknown, target?: FloatArray): FloatArray {
    let source = expectNumbers(given);
    if (target === undefined) return mapAll(map, source);
    expectTarget(target, source.length);
    if (mayOverlap(source as FloatArray, target)) source = Float64Array.from(source);
    return mapAll(map, source, target);
  }
  return Object.assign((value: number) => map.apply(expectNumber(value)), { batch }) as Converter;
}
