import { toNumber } from "../dimension/rational.js";
import { attempt, fail, show } from "../errors/error.js";
import { CustomMap, ExpMap, Exponential, LogMap, ReciprocalMap } from "../map/curves.js";
import { evaluate } from "./expression.js";
import { affine, AffineMap, chain, type ConversionMap, stepsOf } from "../map/maps.js";
import type { EdgeDefinition, Numeric } from "./definition.js";

/** What an edge says, with the relative room that its written digits leave for slope and shift. */
export interface Claim {
  readonly map: ConversionMap;
  readonly slack: readonly [slope: number, shift: number];
}

function affineClaim(a: Numeric, b: Numeric = 0): Claim {
  const [slope, shift] = [evaluate(a), evaluate(b)];
  // A scale that runs backwards needs an offset: a negative size has no roots and no order.
  if (slope.value[0] < 0n && !shift.value[0]) fail("invalid_value", "The factor must be positive");
  return { map: affine(slope.value, shift.value), slack: [slope.slack, shift.slack] };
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

export function claimOf({ factor, offset, map }: EdgeDefinition): Claim {
  if (((factor ?? offset) === undefined) === !map) fail("invalid_value", "An edge needs either a factor or a map");
  if (!map) return affineClaim(factor ?? 1, offset);
  const slack = [0, 0] as const;
  if ("apply" in map) return { map: chain(stepsOf(map).map(guarded)), slack };
  if (map.type === "linear" || map.type === "affine") return affineClaim(map.a, "b" in map ? map.b : 0);
  const { type, ...parameters } = map;
  const numbers = Object.fromEntries(
    Object.entries(parameters).map(([key, value]) => [key, toNumber(evaluate(value).value)]),
  );
  const Curve = type === "log" ? LogMap : type === "exp" ? ExpMap : undefined;
  return {
    map: Curve
      ? new Curve(numbers)
      : type === "reciprocal"
        ? new ReciprocalMap(numbers.a)
        : fail("invalid_value", `Unknown map type ${show(type)}`),
    slack,
  };
}

/** How closely an edge must agree with a conversion that the graph has already. */
export type Agreement = "exact" | "to the digits written";

/** Whether the conversion that a graph has bears out a claim. */
export function agrees(known: ConversionMap, { map, slack }: Claim, agreement: Agreement): boolean {
  const close = (a: number, b: number, room: number): boolean =>
    a === b || Math.abs(a - b) < Math.abs(b) * ((agreement === "exact" ? 0 : room) + 1e-14);
  if (known instanceof AffineMap && map instanceof AffineMap)
    return close(known.a, map.a, slack[0] * 0.999999) && close(known.b, map.b, slack[1]);
  // Curves are compared where both are defined.
  const verdicts = [0.3, 0.7, 3, 40, 700].map((x) =>
    attempt(() => Math.abs(known.apply(x) - map.apply(x)) > 1e-9 * Math.abs(map.apply(x))),
  );
  return verdicts.includes(false) && !verdicts.includes(true);
}
