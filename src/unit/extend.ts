import { attempt, fail } from "../errors/error.js";
import { install } from "../package/install.js";
import type { Package } from "../package/definition.js";
import { type Meeting, Registry } from "./registry.js";
import type { UnitValue } from "./unit.js";

/** A new registry with these packages too, each checked. `strict` allows a restatement no rounding. */
export function extend(parent: Registry | undefined, packages: Iterable<Package>, strict = false): Registry {
  const registry = new Registry(parent, MEETING);
  for (const pkg of packages) if (!registry.packages.has(pkg)) install(registry, pkg, strict);
  return registry;
}

function translate(registry: Registry, unit: UnitValue): UnitValue {
  const product = unit.product.map((term) => {
    const { atom, scale } = registry.vocabulary.lookup(term.atom.name) ?? term;
    return { atom, scale: term.scale ?? scale, exponent: term.exponent };
  });
  return registry.intern(product, unit.dim, unit.marked);
}

const covers = (a: Registry, b: Registry): boolean => [...b.packages].every((pkg) => a.packages.has(pkg));

function merge(a: Registry, b: Registry): Registry {
  const joined = attempt(
    () => (covers(a, b) ? a : covers(b, a) ? b : extend(a, b.packages, true)),
    (error) => fail("no_conversion_path", `These come from graphs that disagree. ${error.message}`),
  );
  a.joins.set(b, joined);
  return joined;
}

const MEETING: Meeting = {
  join: (a, b) => a.joins.get(b) ?? merge(a, b),
  adopt: (registry, unit) => registry.adopted.get(unit, registry.budget, translate, registry),
};
