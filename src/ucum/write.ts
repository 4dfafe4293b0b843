import { remedyForTurns } from "../algebra/angles.js";
import { decimal, gcd, invert, ONE, PI, power, type Rational, times } from "../dimension/rational.js";
import { attempt, fail } from "../errors/error.js";
import { type AffineMap, LinearMap } from "../map/maps.js";
import { halves } from "../syntax/print.js";
import { type Factor, longName, multiply, type Product, soleFactor, type Term } from "../syntax/product.js";
import { scaleValue } from "../syntax/scale.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { atoms, productOf } from "./atoms.js";
import { keptCode } from "./cancelled.js";
import { NUMBER } from "./grammar.js";
import { ucumRegistry } from "./package.js";
import { prefixCode } from "./prefixes.js";
import { DIFFERENCE, readCode } from "./read.js";

// A factor that has no code is replaced by its definition until all have one: kWh is kW.h, and a furlong 660.[ft_i].

/** A package may have a unit of the same name as a later one. */
const keyOf = (factor: Factor): string => (factor.atom.isLater ? "+" : "") + longName(factor);

let codes: Map<string, string> | undefined;

/** The first code of each of our units that has one. */
function codesByUnit(): ReadonlyMap<string, string> {
  if (codes) return codes;
  codes = new Map();
  for (const [code, atom] of atoms()) {
    const factor = soleFactor(productOf(atom));
    if (factor && !codes.has(keyOf(factor))) codes.set(keyOf(factor), code);
  }
  return codes;
}

/** A graph made without the catalogue may give one of its names another size. */
function isBuiltIn({ atom }: Factor, { contents, vocabulary }: Registry): boolean {
  const home = vocabulary.atoms.get(atom);
  return [...ucumRegistry().contents.packages].some((pkg) => pkg.name === home && contents.packages.has(pkg));
}

function symbolOf(factor: Factor, registry: Registry): string | undefined {
  const { atom, scale } = factor;
  if (atom.isNumber) return NUMBER.test(atom.name) ? `${BigInt(atom.name)}` : undefined;
  if (!isBuiltIn(factor, registry)) return undefined;
  const code = codesByUnit().get(keyOf({ atom }));
  if (!code || !scale) return code;
  const prefix = prefixCode(scale);
  return prefix && atoms().get(code)!.isMetric ? prefix + code : undefined;
}

/** A product of units, and the number that multiplies it. */
interface Scaled {
  readonly size: Rational;
  readonly product: Product;
}

function refuse(unit: UnitValue, reason: string, hints: string[] = []): never {
  return fail("no_conversion_path", `UCUM has no code for '${unit}'${reason}`, { hints });
}

/** A factor in terms of what defines it. Here a point stands for its step. */
function definitionOf({ atom, scale }: Factor, unit: UnitValue): Scaled {
  const { registry } = unit;
  if (atom.isNumber) return { size: decimal(atom.name), product: [] };
  const prefix = scale ? scaleValue(scale) : ONE;
  if (scale && symbolOf({ atom }, registry)) return { size: prefix, product: [{ atom, exponent: 1 }] };
  const link = registry.network.links.get(atom.point ?? atom) ?? refuse(unit, `: it has no unit like the ${atom.name}`);
  const { slope } = link.map as AffineMap;
  const [first, ...rest] = link.to;
  const canPassOn = first?.exponent === 1 && !first.scale && first.atom.scalable;
  if (scale && canPassOn) return { size: slope, product: multiply([{ ...first, scale }], rest) };
  return { size: times(prefix, slope), product: link.to };
}

/** The unit in factors that all have codes. */
function expand(unit: UnitValue): Scaled {
  const { registry } = unit;
  const hasCode = (term: Term): boolean => !registry.vocabulary.readings.has(term.atom) && !!symbolOf(term, registry);
  let [size, product] = [ONE, unit.product];
  while (!product.every(hasCode)) {
    const others = product.filter((term) => !hasCode(term));
    product = product.filter(hasCode);
    for (const term of others) {
      expectWholePower(term, unit);
      const definition = definitionOf(term, unit);
      size = times(size, power(definition.size, term.exponent));
      product = multiply(product, definition.product, term.exponent);
    }
  }
  for (const term of product) expectWholePower(term, unit);
  return { size, product };
}

function expectWholePower({ exponent }: Term, unit: UnitValue): void {
  if (!Number.isInteger(exponent)) refuse(unit, ": its exponents are whole numbers");
}

/** The components above and below the fraction bar. */
type Halves = readonly [above: string[], below: string[]];

/** Three zeros or more. */
const ROUND_NUMBER = /^(\d+?)(0{3,})$/;

/** 12 → 12; 5000 → 5 and 10*3 */
function writeInteger(n: bigint): string[] {
  const [, digits = `${n}`, zeros] = ROUND_NUMBER.exec(`${n}`) ?? [];
  return [...(digits === "1" ? [] : [digits]), ...(zeros ? [`10*${zeros.length}`] : [])];
}

function writeFraction([n, d]: Rational): Halves {
  const common = gcd(n, d);
  return [writeInteger(n / common), writeInteger(d / common)];
}

/** π is a fraction of 50 digits in a size, so it is there if taking it out makes the text shorter. */
function writeSize(size: Rational): Halves {
  const [overPi, timesPi] = [writeFraction(times(size, invert(decimal(PI)))), writeFraction(times(size, decimal(PI)))];
  const choices: Halves[] = [
    writeFraction(size),
    [[...overPi[0], "[pi]"], overPi[1]],
    [timesPi[0], [...timesPi[1], "[pi]"]],
  ];
  return choices.sort((a, b) => a.join().length - b.join().length)[0]!;
}

function writeTerm(term: Term, registry: Registry): string {
  const symbol = symbolOf(term, registry)!;
  if (term.exponent === 1) return symbol;
  if (!term.atom.isNumber) return symbol + term.exponent;
  return symbol === "10" ? `10*${term.exponent}` : `${BigInt(symbol) ** BigInt(term.exponent)}`;
}

/** mg/kg/d, but mL/(8.h): as they are usually written. */
function layOut([above, below]: Halves, annotation: string): string {
  const top = above.join(".") + annotation;
  if (below.length === 0) return top || "1";
  const needsBrackets = below.length > 1 && below.some((component) => /^\d/.test(component));
  return needsBrackets ? `${top}/(${below.join(".")})` : `${top}/${below.join("/")}`;
}

/** Stops "100 turns × 2 A is 1257 A" at the receiver, to whom a circle is always 2π. */
function refuseCountedTurns(unit: UnitValue): void {
  const name = unit.product.find(({ atom }) => atom.notes?.counted)?.atom.name;
  if (!name || unit.dim.family === "angle") return;
  fail("ambiguous_unit", `In UCUM, the ${name} of '${unit}' would be read as 2π: ${remedyForTurns(name)}`, {
    got: name,
  });
}

/** A point or a level has a code of its own, or is a multiple of one that has. */
function readingOf(unit: UnitValue): Scaled {
  const { registry, product, dim } = unit;
  if (symbolOf(product[0]!, registry)) return { size: ONE, product };
  const { map, to } = registry.network.links.get(product[0]!.atom)!;
  if (map instanceof LinearMap && symbolOf(to[0]!, registry)) return { size: map.slope, product: to };
  return refuse(unit, "", [`Convert the value first, as in to('${registry.coherent(dim).ascii}').`]);
}

/** A code of the same size and kind as `unit`. */
export const writeCode = (unit: UnitValue): string => unit.fact(codeOf);

function codeOf(unit: UnitValue): string {
  const kept = keptCode(unit);
  if (kept) return kept;
  refuseCountedTurns(unit);
  const { size, product } = unit.kind === "quantity" ? expand(unit) : readingOf(unit);
  const [numbers, units] = [writeSize(size), halves(product)];
  const half = (side: 0 | 1): string[] => [...numbers[side], ...units[side].map((t) => writeTerm(t, unit.registry))];
  const code = layOut([half(0), half(1)], unit.isDifference ? DIFFERENCE : "");
  // What we can write may still be past a limit, or have a gain in a product, as dB/km does.
  attempt(
    () => readCode(code),
    ({ message }) => refuse(unit, `. ${message}`),
  );
  return code;
}
