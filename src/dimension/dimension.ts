import { fail } from "../errors/error.js";
import { exponent, printPower, readExponent } from "./exponent.js";
import { FORMULAS, LATER_FORMULAS } from "./names.js";

/** Exponents by base symbol, family or extra base dimension. None is zero. */
export type Powers = ReadonlyMap<string, number>;

/** In order of rank: the first that occurs in a product decides its tag. */
const FAMILIES = ["angle", "solid_angle", "count", "ratio"];

/** The eight bases of the vector, in the order that a formula prints them. */
const PRINT_ORDER = ["L", "M", "T", "I", "Θ", "N", "J", "B"];

/** Whether a base is one of the vector's eight, and not a family or a further base such as currency. */
export const isVectorBase = (base: string): boolean => PRINT_ORDER.includes(base);

/** The vector's bases come first, and the others follow by name. */
const placeOf = (base: string): number => (isVectorBase(base) ? PRINT_ORDER.indexOf(base) : PRINT_ORDER.length);
const byPrintOrder = (a: string, b: string): number => placeOf(a) - placeOf(b) || (a < b ? -1 : 1);

/** a + n·b */
export function addPowers<K>(
  a: Iterable<readonly [K, number]>,
  b: Iterable<readonly [K, number]>,
  n = 1,
): Map<K, number> {
  const sum = new Map(a);
  for (const [base, e] of b) {
    const total = exponent((sum.get(base) ?? 0) + exponent(e * n));
    if (total) sum.set(base, total);
    else sum.delete(base);
  }
  return sum;
}

let byName: Map<string, Dim> | undefined;
let byFormula: Map<string, string> | undefined;
let interned: Map<string, WeakRef<Dim>> | undefined;
let sweeper: FinalizationRegistry<string> | undefined;

/** A dimension at run time. Inside the library two are equal when their formulas are. */
export class Dim {
  readonly #powers: Powers;
  /** The canonical text, such as "L·T⁻³". */
  declare readonly formula: string;
  declare readonly family: string | undefined;

  /** Families are transparent: a tag survives only alone, or, for an angle, beside a power of time. */
  constructor(raw: Iterable<readonly [string, number]>) {
    const all = new Map(raw);
    const kept = [...all.keys()].filter((base) => !FAMILIES.includes(base)).sort(byPrintOrder);
    const lead = FAMILIES.find((family) => all.has(family));
    const toleratesTheRest = lead === "angle" ? kept.every((base) => base === "T") : kept.length === 0;
    if (lead && all.get(lead) === 1 && toleratesTheRest) {
      kept.unshift(lead);
      this.family = lead;
    }
    this.#powers = new Map(kept.map((base) => [base, all.get(base)!]));
    this.formula = kept.map((base) => printPower(base, all.get(base)!)).join("·");
  }

  get powers(): Powers {
    return this.#powers;
  }

  get name(): string {
    byFormula ??= new Map([...namedDimensions()].map(([name, dim]) => [dim.formula, name] as const).reverse());
    return byFormula.get(this.formula) ?? this.formula;
  }

  get vector(): number[] {
    return [..."TLMIΘJNB"].map((base) => this.#powers.get(base) ?? 0);
  }

  /** Whether this is a plain number or a family: a value that converts to the unit "1". */
  get isNumber(): boolean {
    return this.#powers.size === (this.family ? 1 : 0);
  }

  /** Whether time is the only base besides a family: so for a number, a duration, a frequency or an angular velocity. */
  get isOfTimeAlone(): boolean {
    return [...this.#powers.keys()].every((base) => base === "T" || base === this.family);
  }

  convertsTo(other: Dim): boolean {
    return this.formula === other.formula || (this.isNumber && other.isNumber && !(this.family && other.family));
  }

  /** this × otherⁿ */
  with(other: Dim, n: number): Dim {
    if (!(other instanceof Dim)) fail("invalid_value", "Expected a dimension");
    return new Dim(addPowers(this.#powers, other.#powers, n));
  }

  mul(other: Dim): Dim {
    return this.with(other, 1).intern();
  }

  div(other: Dim): Dim {
    return this.with(other, -1).intern();
  }

  pow(n: unknown): Dim {
    return new Dim(addPowers([], this.#powers, readExponent(n))).intern();
  }

  /**
   * The one object that users see for this dimension. The table is weak, and a dimension enters it only when
   * it is handed out, so parsing never fills it.
   */
  intern(): Dim {
    const table = (interned ??= new Map());
    const known = table.get(this.formula)?.deref();
    if (known) return known;
    table.set(this.formula, new WeakRef(this));
    sweeper ??= new FinalizationRegistry((formula) => {
      // The dimension may have been handed out anew since the old object went.
      if (!table.get(formula)?.deref()) table.delete(formula);
    });
    sweeper.register(this, this.formula);
    Object.freeze(this);
    return this;
  }

  toString(): string {
    return this.name;
  }

  /** Libraries that copy or wrap objects leave one with a tag of its own alone. */
  get [Symbol.toStringTag](): string {
    return "Dimension";
  }
}

/** "L T-1" → velocity */
function readFormula(formula: string): Dim {
  const factors = formula.match(/\S+/g) ?? [];
  return new Dim(factors.map((factor) => (/\d/.test(factor) ? [factor[0]!, Number(factor.slice(1))] : [factor, 1])));
}

export function namedDimensions(): ReadonlyMap<string, Dim> {
  return (byName ??= new Map(
    Object.entries({ ...FORMULAS, ...LATER_FORMULAS }).map(([name, formula]) => [name, readFormula(formula)]),
  ));
}

/** Names dimensions that have no name yet. Only a strict graph can make these, so no other result changes. */
export function nameDimensions(names: ReadonlyMap<string, Dim>): void {
  for (const [name, dim] of names) if (dim.name === dim.formula) byFormula!.set(dim.formula, name);
}

/** A dimension as messages name it: "angular velocity". */
export const inWords = (dim: Dim): string => dim.name.replaceAll("_", " ");
