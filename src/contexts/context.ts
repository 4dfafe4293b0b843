import type { Laws } from "../../types/context.js";
import { fail } from "../errors/error.js";
import { refuseForeign } from "../errors/foreign.js";
import { asMeasure, type Measure } from "../quantity/measure.js";
import type { AnyQuantity } from "../quantity/types.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { absolute, basisOf, numberIn, timesNumbers } from "./facts.js";
import { type Knowledge, type Route, routeBetween } from "./route.js";
import type { Context, ContextOf } from "./types.js";

let known: WeakMap<object, Knowledge> | undefined;

/** A graph with the units of `registry` and those of every fact. */
const joinedWith = (registry: Registry, facts: readonly Measure[]): Registry =>
  facts.reduce((joined, { unit }) => joined.join(unit.registry), registry);

function follow(x: Measure, { sign, powers, unit }: Route): Measure {
  const number = numberIn(absolute(x), unit.registry.unit("1"));
  return numberIn(timesNumbers(sign > 0 ? number : number.inv(), powers), unit);
}

/** The public face of some knowledge. */
export function contextWith<Law extends keyof Laws>(knowledge: Knowledge): Context<[Law]> {
  // The keys are weak, so a route lasts no longer than its graph keeps the two units.
  const routes = new WeakMap<UnitValue, WeakMap<UnitValue, Route | null>>();

  function routeFor(from: UnitValue, to: UnitValue): Route | null {
    const byTarget = routes.get(from) ?? routes.set(from, new WeakMap()).get(from)!;
    if (!byTarget.has(to)) byTarget.set(to, routeBetween(from, to, knowledge));
    return byTarget.get(to) ?? null;
  }

  function to(given: unknown, unit: unknown): Measure {
    const x = asMeasure(given);
    const target = joinedWith(x.unit.registry, knowledge.facts).own(unit);
    const route = routeFor(x.unit, target);
    return (route ? follow(x, route) : x).to(target);
  }

  const face = { to, in: (x: unknown, unit: unknown) => to(x, unit).value };
  (known ??= new WeakMap()).set(face, knowledge);
  return Object.freeze(Object.defineProperty(face, "~is", { value: "a context" })) as never;
}

function knowledgeIn(given: unknown): Knowledge {
  const inner = known?.get(given as object);
  if (inner) return inner;
  if ((Object(given) as { "~is"?: string })["~is"] === "a context") refuseForeign(given, "a context");
  const fact = absolute(asMeasure(given));
  if (fact.value === 0 || !Number.isFinite(fact.value))
    fail("invalid_value", `A fact must be finite and not zero, unlike ${fact}`);
  return { facts: [fact], mayInvert: false };
}

/**
 * Converts between dimensions with the help of facts: quantities, such as a density, and other contexts. Facts that
 * allow two answers are refused.
 *
 * ```ts
 * import { q } from "measurand";
 * import { context } from "measurand/contexts";
 *
 * const diesel = context(q(0.84, "kg/L"), q(43, "MJ/kg"));
 * diesel.in(q(50, "L"), "MJ"); // => 1806
 * ```
 */
export function context<Given extends readonly (AnyQuantity | Context)[]>(...facts: Given): ContextOf<Given>;
export function context(...given: unknown[]): unknown {
  const parts = given.map(knowledgeIn);
  const facts = [...new Set(parts.flatMap((part) => part.facts))];
  // Facts that contradict each other are refused now, and not at the first conversion.
  if (facts[0]) basisOf(facts, joinedWith(facts[0].unit.registry, facts));
  const counts = parts.find((part) => part.counts)?.counts;
  return contextWith({ facts, mayInvert: parts.some((part) => part.mayInvert), counts });
}
