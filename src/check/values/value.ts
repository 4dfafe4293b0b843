import type ts from "typescript";
import type { UnitValue } from "../../unit/unit.js";
import { type Factor, factorsOf } from "./factors.js";

/** The kinds of evidence. "factor" is a number of unknown unit times π/180, or 180/π. */
export type Source = "declared" | "platform" | "type" | "name" | "prose" | "label" | "factor";

/** A piece of evidence: what stands at `node` is in `unit`. */
export interface Claim {
  readonly unit: UnitValue;
  readonly source: Source;
  readonly node: ts.Node;
}

export const GUESS = 0;
export const PLATFORM = 1;
export const DECLARED = 2;

export const trustIn = ({ source }: Claim): number =>
  source === "declared" ? DECLARED : source === "platform" ? PLATFORM : GUESS;

export interface Unknown {
  readonly kind: "unknown";
  /** The literals that it has been multiplied by. */
  readonly factors: readonly Factor[];
}

/** A bare number, which takes whatever unit is wanted. Its value is NaN if it is one of several. */
export interface Constant {
  readonly kind: "constant";
  readonly value: number;
  readonly factors: readonly Factor[];
}

/** x·factors + offsets, for some x in `unit`. Which of the literals convert is decided where a unit is wanted. */
export interface Amount {
  readonly kind: "amount";
  readonly unit: UnitValue;
  readonly factors: readonly Factor[];
  /** Kept only where some scale has a shifted zero. NaN is one that is not known. */
  readonly offsets: readonly number[];
  /** The evidence, weakest first. A sine or a random number has none. */
  readonly origins: readonly Claim[];
  /** Whether it is a product or a power of amounts. */
  readonly isCompound: boolean;
  /** Its value, if it is a constant whose unit is only guessed. Such a one may be meant as a factor. */
  readonly constant?: Constant | undefined;
}

/** What is known of a number. An array or a promise has the value of what it holds. */
export type Value = Unknown | Constant | Amount;

export const UNKNOWN: Unknown = { kind: "unknown", factors: [] };

export const constant = (value: number, node?: ts.Node): Constant => ({
  kind: "constant",
  value,
  factors: factorsOf(value, node),
});

/** A counter, a choice between literals, or no number at all: it goes with any unit, and is no factor. */
export const SOME_CONSTANT: Constant = constant(NaN);

export const inUnit = (unit: UnitValue, origins: readonly Claim[]): Amount => ({
  kind: "amount",
  unit,
  factors: [],
  offsets: [],
  origins,
  isCompound: false,
});

export const claimed = (claim: Claim): Amount => inUnit(claim.unit, [claim]);

/** The trust in the weakest evidence of these. */
export function trustOf(...amounts: Amount[]): number {
  let least = DECLARED;
  for (const { origins } of amounts) if (origins[0]) least = Math.min(least, trustIn(origins[0]));
  return least;
}

/** Whether it is an amount for which there is evidence. */
export const isKnown = (value: Value): value is Amount & { readonly origins: readonly [Claim] } =>
  value.kind === "amount" && value.origins.length > 0;

const MOST_ORIGINS = 3;

export const originsOf = (a: Amount, b: Amount): Claim[] =>
  [...new Set([...a.origins, ...b.origins])].sort((x, y) => trustIn(x) - trustIn(y)).slice(0, MOST_ORIGINS);
