import { toNumber } from "../dimension/rational.js";
import { attempt } from "../errors/error.js";
import { CustomMap, ExpMap, Exponential, LogMap, ReciprocalMap } from "../map/curves.js";
import { affine, AffineMap, chain, type ConversionMap, stepsOf } from "../map/maps.js";
import type { EdgeDefinition, MapDefinition, Numeric } from "./definition.js";
import { evaluate } from "./expression.js";

/** What an edge says, with the relative room that its written digits leave for slope and shift. */
export interface Claim {
  readonly map: ConversionMap;
  readonly slopeSlack?: number;
  readonly shiftSlack?: number;
}

function affineClaim(a: Numeric, b: Numeric = 0): Claim {
  const [slope, shift] = [evaluate(a), evaluate(b)];
  return { map: affine(slope.value, shift.value), slopeSlack: slope.slack, shiftSlack: shift.slack };
}

/** Puts a user's own class behind the domain check that every other map has. */
function guarded(map: ConversionMap): ConversionMap {
  if (map instanceof AffineMap || map instanceof Exponential) return map;
  const back = map.inverse();
  return new CustomMap({
    apply: (x) => map.apply(x),
    invert: (y) => back.apply(y),
    derivative: (x) => map.derivative(x),
  });
}

const numberOf = (written: Numeric | undefined): number | undefined =>
  written === undefined ? undefined : toNumber(evaluate(written).value);

function mapClaim(map: MapDefinition | ConversionMap): Claim {
  if ("apply" in map) return { map: chain(stepsOf(map).map(guarded)) };
  switch (map.type) {
    case "linear":
      return affineClaim(map.a);
    case "affine":
      return affineClaim(map.a, map.b);
    case "reciprocal":
      return { map: new ReciprocalMap(numberOf(map.a)) };
    case "composed":
      return { map: chain([mapClaim(map.inner).map, mapClaim(map.outer).map]) };
    default: {
      const [scale, base, reference, offset] = [map.scale, map.base, map.reference, map.offset].map(numberOf);
      const Curve = map.type === "log" ? LogMap : ExpMap;
      return { map: new Curve({ scale, base, reference, offset }) };
    }
  }
}

/** What an edge says. Its shape has been checked. */
export const claimOf = ({ factor = 1, offset, map }: EdgeDefinition): Claim =>
  map ? mapClaim(map) : affineClaim(factor, offset);

/** How closely an edge must agree with a conversion that the graph has already. */
export type Agreement = "exact" | "to the digits written";

/** The relative error that doubles may bring into a coefficient, and into the value of a curve. */
const COEFFICIENT_ERROR = 1e-14;
const CURVE_ERROR = 1e-9;
/** Keeps out a factor that is off by just half of its last digit, whichever way the doubles round. */
const JUST_UNDER = 0.999999;
/** Where curves are compared. Some lie below 1, for the scales of fractions. */
const SAMPLES = [0.3, 0.7, 3, 40, 700];

function linesAgree(known: AffineMap, claimed: AffineMap, { slopeSlack = 0, shiftSlack = 0 }: Claim): boolean {
  const isClose = (value: number, claim: number, slack: number): boolean =>
    value === claim || Math.abs(value - claim) < Math.abs(claim) * (slack + COEFFICIENT_ERROR);
  return isClose(known.a, claimed.a, slopeSlack * JUST_UNDER) && isClose(known.b, claimed.b, shiftSlack);
}

/** Curves must both be defined at one sample at least, and differ at none. */
function curvesAgree(known: ConversionMap, claimed: ConversionMap): boolean {
  const differsAt = (x: number): boolean =>
    Math.abs(known.apply(x) - claimed.apply(x)) > CURVE_ERROR * Math.abs(claimed.apply(x));
  const differences = SAMPLES.flatMap((x) => attempt(() => differsAt(x)) ?? []);
  return differences.length > 0 && !differences.includes(true);
}

/** Whether the conversion that a graph has bears out a claim. */
export function agrees(known: ConversionMap, claim: Claim, agreement: Agreement): boolean {
  const { map } = claim;
  if (known instanceof AffineMap && map instanceof AffineMap)
    return linesAgree(known, map, agreement === "exact" ? { map } : claim);
  return curvesAgree(known, map);
}
