import { fail } from "../errors/error.js";
import { affine, Chain, ConversionMap, exact } from "./maps.js";

/** The three functions of a map of your own. Return NaN for a value outside the domain. */
export interface MapFunctions {
  /** From the source unit to the destination unit. */
  readonly apply: (x: number) => number;
  /** From the destination unit back to the source unit. */
  readonly invert: (y: number) => number;
  /** The slope of `apply`. */
  readonly derivative: (x: number) => number;
}

/** A map made of your own functions. */
export class CustomMap extends ConversionMap {
  /** For the compiler only. */
  declare readonly "~curve": "custom";
  readonly #functions: MapFunctions;

  constructor({ apply, invert, derivative }: MapFunctions) {
    super();
    if ([apply, invert, derivative].some((f) => typeof f !== "function"))
      fail("invalid_value", "A map needs apply, invert and derivative");
    this.#functions = { apply, invert, derivative };
  }

  apply(x: number): number {
    const y = this.#functions.apply(x);
    if (Number.isNaN(y) && !Number.isNaN(x)) fail("invalid_value", `${x} is outside the domain of this conversion`);
    return y;
  }

  inverse(): ConversionMap {
    const { apply, invert, derivative } = this.#functions;
    return new CustomMap({ apply: invert, invert: apply, derivative: (y) => 1 / derivative(invert(y)) });
  }

  derivative(x: number): number {
    // This refuses a value outside the domain.
    this.apply(x);
    return this.#functions.derivative(x);
  }
}

/** Whole powers of ten up to this one are taken from their decimal text. */
const MAX_DECADES = 316;

function raise(base: number, x: number): number {
  // `**` misses some whole powers of ten by an ulp; the decimal text does not.
  const isPowerOfTen = base === 10 && Number.isInteger(x) && Math.abs(x) <= MAX_DECADES;
  return isPowerOfTen ? Number(`1e${x}`) : base ** x;
}

/** By way of base 2 or 10, whose whole powers come out whole. */
function logarithm(base: number, x: number): number {
  if (x <= 0) fail("invalid_value", "A logarithmic scale has no reading for zero or less");
  return base === 2 ? Math.log2(x) : Math.log10(x) / Math.log10(base);
}

/** y = baseˣ, or with `inverted` its logarithm. Scales and references are separate, exact steps. */
export class Exponential extends ConversionMap {
  constructor(
    readonly base: number,
    readonly inverted = false,
  ) {
    super();
    const isUsable = base > 0 && base < Infinity && base !== 1;
    if (!isUsable) fail("invalid_value", "The base must be positive, and not 1");
  }

  apply(x: number): number {
    return this.inverted ? logarithm(this.base, x) : raise(this.base, x);
  }

  inverse(): ConversionMap {
    return new Exponential(this.base, !this.inverted);
  }

  derivative(x: number): number {
    const y = this.apply(x);
    return this.inverted ? 1 / (x * Math.log(this.base)) : y * Math.log(this.base);
  }
}

/** The parameters of a {@link LogMap} or an {@link ExpMap}. */
export interface LogParameters {
  /** 1 by default. */
  readonly scale?: number | undefined;
  /** 10 by default. */
  readonly base?: number | undefined;
  /** 1 by default. */
  readonly reference?: number | undefined;
  /** 0 by default. */
  readonly offset?: number | undefined;
}

/** y = scale · log(x / reference) + offset */
export class LogMap extends Chain {
  /** For the compiler only. */
  declare readonly "~curve": "log";

  constructor({ scale = 1, base = 10, reference = 1, offset = 0 }: LogParameters = {}) {
    super([affine(exact(reference)).inverse(), new Exponential(base, true), affine(exact(scale), exact(offset))]);
  }
}

/** y = reference · base ^ (scale · x + offset) */
export class ExpMap extends Chain {
  /** For the compiler only. */
  declare readonly "~curve": "exp";

  constructor({ scale = 1, base = 10, reference = 1, offset = 0 }: LogParameters = {}) {
    super([affine(exact(scale), exact(offset)), new Exponential(base), affine(exact(reference))]);
  }
}

/** y = a / x */
export class ReciprocalMap extends Chain {
  /** For the compiler only. */
  declare readonly "~curve": "reciprocal";

  constructor(a = 1) {
    const flip = (x: number): number => (x === 0 ? NaN : 1 / x);
    super([new CustomMap({ apply: flip, invert: flip, derivative: (x) => -1 / x ** 2 }), affine(exact(a))]);
  }
}
