import type { Kind } from "../../types/lookup.js";
import type { Dim } from "../dimension/dimension.js";
import { readExponent } from "../dimension/exponent.js";
import { attempt, fail, show } from "../errors/error.js";
import { printProduct } from "../unit/print.js";
import { multiply, numberProduct, type Product, single, soleFactor } from "../unit/product.js";
import { scales } from "../unit/scale.js";
import { type Outcome, powerOf, productOf, quotientOf, unitPower, unitProduct } from "./algebra.js";
import { type Conversion, conversionOf } from "./conversion.js";
import { Memo } from "./memo.js";
import type { Registry } from "./registry.js";
import { differenceRule, sumRule, type SumRule } from "./sums.js";

/** Marks the objects of every copy of the library, so that one from another copy gets a clear error. */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for("measurand.value");
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

export function refuseForeign(given: unknown, expected: string): never {
  const brand = (given as { [BRAND]?: string } | null | undefined)?.[BRAND];
  return brand === expected
    ? fail("invalid_value", `This is ${brand} from another copy of measurand (ESM and CJS?): load one copy, or pass JSON`)
    : fail("invalid_value", `Expected ${expected}, not ${brand ?? show(given)}`);
}

/** A unit at run time: a product of factors in one graph, with the results of its algebra cached. */
export class UnitValue {
  readonly #registry: Registry;
  readonly #product: Product;
  readonly #times = new Memo<UnitValue, Outcome>();
  readonly #over = new Memo<UnitValue, Outcome>();
  readonly #raised = new Memo<number, Outcome>();
  readonly #plus = new Memo<UnitValue, SumRule>();
  readonly #minus = new Memo<UnitValue, SumRule>();
  readonly #into = new Memo<unknown, Conversion>();
  declare readonly kind: Kind;
  declare readonly dim: Dim;
  declare readonly ascii: string;
  /** Whether this is a difference of readings that its factors no longer show to be one. */
  declare readonly marked: boolean;

  constructor(registry: Registry, product: Product, dim: Dim, ascii: string, marked: boolean) {
    this.#registry = registry;
    this.#product = product;
    this.kind = registry.vocabulary.kindOf(soleFactor(product)?.atom);
    this.dim = dim;
    this.ascii = ascii;
    this.marked = marked;
    Object.freeze(this);
  }

  get registry(): Registry {
    return this.#registry;
  }

  get product(): Product {
    return this.#product;
  }

  get isDifference(): boolean {
    return this.marked || this.#product.some(({ atom, exponent }) => atom.point && exponent > 0 && atom.dim.formula === this.dim.formula);
  }

  times(other: UnitValue): Outcome {
    return this.#times.key === other ? this.#times.value! : this.#recall(other, productOf, (unit) => unit.#times);
  }

  over(other: UnitValue): Outcome {
    return this.#over.key === other ? this.#over.value! : this.#recall(other, quotientOf, (unit) => unit.#over);
  }

  raised(n: number): Outcome {
    return this.#raised.key === n ? this.#raised.value! : this.#raised.get(n, this.#registry.budget, powerOf, this);
  }

  plus(other: UnitValue): SumRule {
    return this.#plus.key === other ? this.#plus.value! : this.#recall(other, sumRule, (unit) => unit.#plus);
  }

  minus(other: UnitValue): SumRule {
    return this.#minus.key === other ? this.#minus.value! : this.#recall(other, differenceRule, (unit) => unit.#minus);
  }

  /** The conversion into a unit, given as text or as an object. */
  into(target: unknown): Conversion {
    if (this.#into.key === target) return this.#into.value!;
    if (typeof target === "string") return this.#into.get(target, this.#registry.budget, conversionOf, this);
    return this.#recall(this.#registry.unit(target), conversionOf, (unit) => unit.#into as Memo<UnitValue, Conversion>);
  }

  /** Units of two graphs meet in the one that has both. So no graph caches, and keeps alive, one made from it. */
  #recall<V>(other: UnitValue, compute: (a: UnitValue, b: UnitValue) => V, memoOf: (unit: UnitValue) => Memo<UnitValue, V>): V {
    const joined = this.#registry.join(other.#registry);
    const left = joined.adopt(this);
    return memoOf(left).get(joined.adopt(other), joined.budget, compute, left);
  }

  get dimension(): Dim {
    return this.dim.intern();
  }

  get factors(): { unit: string; scale: string | undefined; exponent: number }[] {
    return this.#product.map(({ atom, scale, exponent }) => ({ unit: atom.name, scale: scale?.names[0], exponent }));
  }

  mul(other: unknown): UnitValue {
    return this.#compound(other, 1);
  }

  div(other: unknown): UnitValue {
    return this.#compound(other, -1);
  }

  #compound(given: unknown, n: number): UnitValue {
    const other = this.#registry.own(given);
    return withFactor(unitProduct(other.#registry.adopt(this), other, n));
  }

  pow(n: unknown): UnitValue {
    return withFactor(unitPower(this, readExponent(n)));
  }

  scaled(name: string): UnitValue {
    const factor = soleFactor(this.#product);
    const scale = scales().find(({ names }) => names.includes(name)) ?? fail("invalid_value", `Unknown prefix ${show(name)}`);
    if (!factor || factor.scale || !this.#registry.vocabulary.takes(factor.atom, scale)) fail("invalid_operation", `'${this.ascii}' does not take the prefix ${name}`);
    return this.#registry.intern(single({ atom: factor.atom, scale }), this.dim);
  }

  equals(given: unknown): boolean {
    const other = this.#registry.unit(given);
    return !!attempt(() => {
      const joined = this.#registry.join(other.#registry);
      return joined.adopt(this).ascii === joined.adopt(other).ascii;
    });
  }

  toString(): string {
    return printProduct(this.#product, this.#registry.vocabulary);
  }

  toJSON(): string {
    return this.ascii;
  }

  [INSPECT](): string {
    return this.toString();
  }

  get [BRAND](): string {
    return "a unit";
  }
}

/** A unit has no value to absorb a leftover factor, so it keeps the factor as a number. */
function withFactor({ unit, map }: Outcome): UnitValue {
  return map ? unit.registry.intern(multiply(unit.product, numberProduct(`${map.a}`)), unit.dim) : unit;
}
