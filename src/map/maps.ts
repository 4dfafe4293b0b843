import {
  abs,
  decimal,
  gcd,
  invert,
  negate,
  plus,
  type Rational,
  refuseRange,
  times,
  toNumber,
  ZERO,
} from "../dimension/rational.js";
import { fail, show } from "../errors/error.js";

/** An invertible function from values in one unit to values in another. Extend it, or use `CustomMap`. */
export abstract class ConversionMap {
  /** The converted value. Throws `invalid_value` outside the map's domain. */
  abstract apply(x: number): number;
  /** The map that undoes this one. */
  abstract inverse(): ConversionMap;
  /** The slope at `x`, which carries uncertainty through the map. */
  abstract derivative(x: number): number;

  /** The map that applies `inner` first and this one second. Linear and affine neighbours fold into one exact map. */
  compose(inner: ConversionMap): ConversionMap {
    return chain([inner, this]);
  }
}

/** A coefficient as an exact number. */
export function exact(value: number | Rational): Rational {
  if (Array.isArray(value)) return value as Rational;
  return Number.isFinite(value)
    ? decimal(value as number)
    : fail("invalid_value", `A map needs finite numbers, not ${show(value)}`);
}

/** 10²² is the last power of ten that a double holds exactly. */
const WHOLE_LIMIT = 100_000_000_000_000_000_000_000n;
/** Below this, doubles begin to lose digits. */
const SMALLEST_SLOPE = 1e-307;

type Coefficients = readonly [n: number, c: number, d: number];

/** slope·x + shift as (x·n + c) / d in lowest terms, if doubles hold those whole numbers exactly. */
function wholeCoefficients(slope: Rational, shift: Rational): Coefficients | undefined {
  const [n, c, d] = [slope[0] * shift[1], shift[0] * slope[1], slope[1] * shift[1]];
  const largest = [n, c].map(abs).reduce((a, b) => (a > b ? a : b), d);
  const leastOfUse = largest / WHOLE_LIMIT + 1n;
  const divisor = gcd(gcd(n, d, leastOfUse), c, leastOfUse);
  if (divisor < leastOfUse) return undefined;
  const reduced = [n / divisor, c / divisor, d / divisor];
  const areExact = reduced.every((whole) => BigInt(Number(whole)) === whole);
  return areExact ? (reduced.map(Number) as [number, number, number]) : undefined;
}

/** y = a·x + b. The coefficients are taken as the exact decimals that they print as. */
export class AffineMap extends ConversionMap {
  /** @internal */
  declare readonly slope: Rational;
  /** @internal */
  declare readonly shift: Rational;
  /** @internal y = (x·n + c) / d, in whole numbers where doubles can hold them: 12 in is then exactly 1 ft. */
  declare readonly n: number;
  /** @internal */
  declare readonly c: number;
  /** @internal */
  declare readonly d: number;
  /** The slope. */
  declare readonly a: number;
  /** The value at zero. */
  declare readonly b: number;

  constructor(a: number, b: number);
  /** @internal */
  constructor(a: Rational, b: Rational);
  constructor(a: number | Rational, b: number | Rational) {
    super();
    const [slope, shift] = [exact(a), exact(b)];
    if (slope[0] === 0n) fail("invalid_value", "The factor must not be zero");
    this.slope = slope;
    this.shift = shift;
    this.a = toNumber(slope);
    this.b = toNumber(shift);
    if (Math.abs(this.a) <= SMALLEST_SLOPE || !Number.isFinite(this.a)) refuseRange();
    const [n, c, d] = wholeCoefficients(slope, shift) ?? [this.a, this.b, 1];
    this.n = n;
    // Adding -0 changes nothing, not even the sign of a zero.
    this.c = c === 0 ? -0 : c;
    this.d = d;
  }

  apply(x: number): number {
    const y = (x * this.n + this.c) / this.d;
    // x·n can overflow where the result does not.
    return Number.isFinite(y) ? y : x * this.a + this.b;
  }

  inverse(): AffineMap {
    const slope = invert(this.slope);
    return affine(slope, negate(times(this.shift, slope)));
  }

  derivative(x?: number): number;
  derivative(): number {
    return this.a;
  }
}

/** y = a·x */
export class LinearMap extends AffineMap {
  /** For the compiler only. */
  declare readonly "~linear": true;

  constructor(a: number);
  /** @internal */
  constructor(a: Rational);
  constructor(a: number | Rational) {
    super(exact(a), ZERO);
  }
}

/** y = slope·x + shift, as a `LinearMap` where it is one. */
export const affine = (slope: Rational, shift: Rational = ZERO): AffineMap =>
  shift[0] === 0n ? new LinearMap(slope) : new AffineMap(slope, shift);

/** Several maps, applied from first to last. */
export class Chain extends ConversionMap {
  /** @internal */
  declare readonly steps: readonly ConversionMap[];

  /** @internal */
  constructor(steps: readonly ConversionMap[]) {
    super();
    this.steps = steps;
  }

  apply(x: number): number {
    for (const step of this.steps) x = step.apply(x);
    return x;
  }

  inverse(): ConversionMap {
    return chain(this.steps.map((step) => step.inverse()).reverse());
  }

  derivative(x: number): number {
    let slope = 1;
    for (const step of this.steps) {
      slope *= step.derivative(x);
      x = step.apply(x);
    }
    return slope;
  }
}

/** What `map` makes of the decimal that `x` is written as, without rounding. */
export const applyExactly = ({ slope, shift }: AffineMap, x: number): Rational => plus(times(decimal(x), slope), shift);

/** Whether a map leaves every number as it is. */
export const isIdentity = (map: ConversionMap): boolean => map instanceof LinearMap && map.a === 1;

/** The maps that this one applies in turn. */
export const stepsOf = (map: ConversionMap): readonly ConversionMap[] => (map instanceof Chain ? map.steps : [map]);

/** Composes one or more maps, given in the order of application. */
export function chain(maps: readonly ConversionMap[]): ConversionMap {
  const steps: ConversionMap[] = [];
  for (const step of maps.flatMap(stepsOf)) {
    const last = steps.at(-1);
    if (last instanceof AffineMap && step instanceof AffineMap) {
      steps[steps.length - 1] = affine(times(step.slope, last.slope), plus(times(step.slope, last.shift), step.shift));
    } else steps.push(step);
  }
  return steps.length > 1 ? new Chain(steps) : steps[0]!;
}
