import { attempt, fail } from "../errors/error.js";
import type { UnitValue } from "../unit/unit.js";
import { multiply, type Product, single, soleFactor, type Term } from "../syntax/product.js";
import { scales } from "../syntax/scale.js";
import type { Valued } from "../quantity/compare.js";

// Choosing a unit for people to read.

/** Units that people step between, smallest first, where the prefixes alone would give Mm or ks. */
const LADDERS = [
  "fs ps ns us ms s min h day year",
  "fm pm nm um mm m km",
  "pg ng ug mg g kg t",
  "nK uK mK K",
  "nrad urad mrad rad",
  "in ft mi",
  "oz lb",
  "fl_oz gal",
  "psi ksi",
  "lbf kip",
];

/** Where a unit is on no ladder, the one that it belongs with. */
const KIN: [string, string][] = [
  ["yd", "ft"],
  ["qt", "gal"],
  ["pt", "gal"],
  ["cup", "gal"],
  ["week", "day"],
];

function alternatives(unit: UnitValue): UnitValue[] {
  const { registry, product } = unit;
  const { vocabulary } = registry;
  const lead = product.find((term) => term.exponent > 0 && !term.atom.isNumber);
  if (!lead) return [unit];
  const { atom } = lead;
  const home = vocabulary.lookup(KIN.find(([symbol]) => symbol === atom.symbols[0])?.[1] ?? atom.name)?.atom;
  const ladder = LADDERS.map((text) => text.split(" ").flatMap((word) => vocabulary.lookup(word) ?? [])).find((rungs) =>
    rungs.some((rung) => rung.atom === home),
  );
  const base = lead.scale?.base ?? 10;
  const isData = atom.dim.powers.has("B");
  const prefixed = scales().filter(
    (scale) =>
      vocabulary.takes(atom, scale) &&
      scale.base === base &&
      (base === 2 || !(scale.exponent % 3)) &&
      (!isData || scale.exponent > 0),
  );
  // In a compound only the prefix changes: m/s may become km/s, but ft/s stays.
  const rungs = ladder?.filter((rung) => soleFactor(product) ?? rung.atom === atom) ?? [
    { atom },
    ...prefixed.map((scale) => ({ atom, scale })),
  ];
  const others = product.filter((term) => term !== lead);
  return rungs.flatMap(
    (rung) => attempt(() => registry.intern(multiply(others, single(rung, lead.exponent)), unit.dim)) ?? [],
  );
}

/** The unit in which the value is smallest but still 1 or more; failing that, the one in which it is largest. */
export function bestUnit({ value, unit }: Valued, choices: readonly unknown[] | undefined): unknown {
  if (choices && !(Array.isArray(choices) && choices.length))
    fail("invalid_value", "best() needs a list of one unit or more");
  const sized = (choices ?? (unit.kind === "quantity" ? alternatives(unit) : [])).map((choice) => ({
    choice,
    size: Math.abs(unit.into(choice).map.apply(value)),
  }));
  if (!value || !Number.isFinite(value)) return choices?.[0] ?? unit;
  sized.sort((a, b) => a.size - b.size);
  return (sized.find(({ size }) => size >= 1 - 1e-12) ?? sized.at(-1))?.choice ?? unit;
}

/** The names that a dimension is known by. Gray, becquerel, lux and lumen are left out: they say more than a dimension does. */
const NAMED = "N Pa J W C V F ohm S Wb T H Hz kat";

export function simplestUnit(unit: UnitValue): UnitValue {
  const { registry, product, dim } = unit;
  if (soleFactor(product) ?? !product[0]) return unit;
  if (dim.isNumber) return registry.coherent(dim);
  // km·m becomes km²: each factor turns into the first one of its dimension.
  const first = (term: Term): Term => product.find(({ atom }) => atom.dim.formula === term.atom.dim.formula)!;
  const merged: Product = multiply(
    [],
    product.filter((term) => !term.atom.isNumber).map((term) => ({ ...first(term), exponent: term.exponent })),
  );
  const named = NAMED.split(" ")
    .map((word) => registry.vocabulary.lookup(word))
    .find((factor) => factor?.atom.dim.formula === dim.formula);
  // A base dimension has a name too: J/N is m.
  const isBase = /^[TLMIΘNB]$/.test(dim.formula);
  const simplest = soleFactor(merged)
    ? merged
    : named
      ? single(named)
      : isBase
        ? registry.coherent(dim).product
        : merged;
  const candidate = registry.intern(simplest, dim);
  return attempt(() => unit.into(candidate)) ? candidate : unit;
}

/** Options of `split`. */
export interface SplitOptions {
  /** Rounds the last part to this many decimals first, carrying into the parts before it. */
  readonly decimals?: number | undefined;
}

export function splitValue(
  { value, unit }: Valued,
  targets: readonly unknown[],
  { decimals }: SplitOptions = {},
): Valued[] {
  if (!Array.isArray(targets) || !targets.length) fail("invalid_value", "split() needs a list of one unit or more");
  if (!Number.isFinite(value)) fail("invalid_value", `Cannot split ${value}`);
  if (decimals !== undefined && !(Number.isInteger(decimals) && decimals >= 0 && decimals <= 100))
    fail("invalid_value", "decimals must be a whole number from 0 to 100");
  const units = targets.map((target) => unit.into(target).unit);
  const last = units.at(-1)!;
  const sizes = units.map((each) => (each.kind === "quantity" ? each.into(last).map.apply(1) : NaN));
  if (!sizes.every((size, i) => size < (sizes[i - 1] ?? Infinity)))
    fail("invalid_value", "split() needs ordinary units, from the largest to the smallest");
  const total = Math.abs(unit.into(last).map.apply(value));
  // Digits past the 14th are the noise of conversion: with them, 6 ft could come out as 5 ft 11.999… in.
  const tidy = (x: number, places = Math.min(100, Math.max(0, 13 - Math.floor(Math.log10(total))))): number =>
    Number(x.toFixed(places));
  const partsOf = (rest: number): number[] =>
    sizes.map((size, i) => {
      if (i === sizes.length - 1) return rest;
      const whole = Math.floor(rest / size);
      const part = tidy(rest - (whole + 1) * size) < 0 ? whole : whole + 1;
      rest = Math.max(0, tidy(rest - part * size));
      return part;
    });
  let parts = partsOf(tidy(total));
  // A last part that rounds up to a whole one of the unit before it is carried.
  const [rest, full = Infinity] = [parts.at(-1)!, sizes.at(-2)];
  if (tidy(rest, decimals) >= full) parts = partsOf(tidy(total - rest + full));
  parts.push(tidy(parts.pop()!, decimals));
  return parts.map((part, i) => ({ value: part && Math.sign(value) * part, unit: units[i]! }));
}
