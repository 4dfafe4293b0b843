import type { Kind } from "../../types/lookup.js";
import type { Dim } from "../dimension/dimension.js";
import { readExponent } from "../dimension/exponent.js";
import { attempt, fail, show } from "../errors/error.js";
import { printProduct } from "../syntax/print.js";
import { multiply, numberProduct, type Product, single, soleFactor } from "../syntax/product.js";
import { scales } from "../syntax/scale.js";
import { type Outcome, powerOf, productOf, quotientOf, unitPower, unitProduct } from "../algebra/product.js";
import { type Conversion, conversionOf } from "../algebra/conversion.js";
import { Latest } from "./cache.js";
import { Memo } from "./memo.js";
import type { Registry } from "./registry.js";
import { differenceRule, sumRule, type SumRule } from "../algebra/sum.js";

/** Shows in `console.log` as it prints. */
export abstract class Printed {
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

/** Our objects say in `"~is"` what they are, so that one from another copy of the library gets a clear error. */
export function refuseForeign(given: unknown, expected: string): never {
  const brand = (given as { "~is"?: string } | null | undefined)?.["~is"];
  return brand === expected
    ? fail(
        "invalid_value",
        `This is ${brand} from another copy of measurand (ESM and CJS?): load one copy, or pass JSON`,
      )
    : fail("invalid_value", `Expected ${expected}, not ${brand ?? show(given)}`);
}

interface Memos {
  readonly times: Memo<UnitValue, Outcome>;
  readonly over: Memo<UnitValue, Outcome>;
  readonly raised: Memo<number, Outcome>;
  readonly plus: Memo<UnitValue, SumRule>;
  readonly minus: Memo<UnitValue, SumRule>;
  readonly into: Memo<unknown, Conversion>;
}

/** A unit at run time: a product of factors in one graph, with the results of its algebra cached. */
export class UnitValue extends Printed {
  declare readonly registry: Registry;
  declare readonly product: Product;
  declare readonly latest: Latest;
  readonly #memos: Memos = {
    times: new Memo(),
    over: new Memo(),
    raised: new Memo(),
    plus: new Memo(),
    minus: new Memo(),
    into: new Memo(),
  };
  declare readonly kind: Kind;
  declare readonly dim: Dim;
  declare readonly ascii: string;
  /** Whether this is a difference of readings that its factors no longer show to be one. */
  declare readonly marked: boolean;

  constructor(registry: Registry, product: Product, dim: Dim, ascii: string, marked: boolean) {
    super();
    // Fields, for speed; not enumerable, so that a test's deep comparison of two quantities does not see them.
    Object.defineProperties(this, {
      registry: { value: registry },
      product: { value: product },
      latest: { value: new Latest() },
    });
    this.kind = registry.vocabulary.kindOf(soleFactor(product)?.atom);
    this.dim = dim;
    this.ascii = ascii;
    this.marked = marked;
    Object.freeze(this);
  }

  get isDifference(): boolean {
    return (
      this.marked ||
      this.product.some(({ atom, exponent }) => atom.point && exponent > 0 && atom.dim.formula === this.dim.formula)
    );
  }

  times(other: UnitValue): Outcome {
    const outcome = this.#recall("times", other, productOf);
    const latest = !outcome.map && this.#latestWith(other);
    if (latest) {
      latest.factor = other;
      latest.product = outcome.unit;
    }
    return outcome;
  }

  over(other: UnitValue): Outcome {
    const outcome = this.#recall("over", other, quotientOf);
    const latest = !outcome.map && this.#latestWith(other);
    if (latest) {
      latest.divisor = other;
      latest.quotient = outcome.unit;
    }
    return outcome;
  }

  raised(n: number): Outcome {
    const outcome = this.#memos.raised.get(n, this.registry.budget, powerOf, this);
    if (n === 2 && !outcome.map) this.#latestWith(this)!.square = outcome.unit;
    return outcome;
  }

  plus(other: UnitValue): SumRule {
    const rule = this.#recall("plus", other, sumRule);
    const latest = rule.isDirect && this.#latestWith(other);
    if (latest) latest.addend = other;
    return rule;
  }

  minus(other: UnitValue): SumRule {
    const rule = this.#recall("minus", other, differenceRule);
    const latest = rule.isDirect && this.#latestWith(other);
    if (latest) latest.subtrahend = other;
    return rule;
  }

  /** The conversion into a unit, given as text or as an object. */
  into(target: unknown): Conversion {
    const { target: last, conversion } = this.latest;
    return last === target && conversion ? conversion : this.#convert(target);
  }

  #convert(target: unknown): Conversion {
    const other = typeof target === "string" ? this : this.registry.unit(target);
    const conversion =
      typeof target === "string"
        ? this.#memos.into.get(target, this.registry.budget, conversionOf, this)
        : this.#recall("into", other, conversionOf);
    const latest = this.#latestWith(other);
    if (latest) {
      latest.target = target;
      latest.conversion = conversion;
    }
    return conversion;
  }

  /** The record to note `other` in, unless it is from another graph. */
  #latestWith(other: UnitValue): Latest | undefined {
    this.registry.budget.watch(this.latest);
    return other.registry === this.registry ? this.latest : undefined;
  }

  /** Units of two graphs meet in the one that has both. So no graph caches, and keeps alive, one made from it. */
  #recall<V>(name: keyof Memos, other: UnitValue, compute: (a: UnitValue, b: UnitValue) => V): V {
    const joined = this.registry.join(other.registry);
    const left = joined.adopt(this);
    return (left.#memos[name] as Memo<UnitValue, V>).get(joined.adopt(other), joined.budget, compute, left);
  }

  get dimension(): Dim {
    return this.dim.intern();
  }

  get factors(): { unit: string; scale: string | undefined; exponent: number }[] {
    return this.product.map(({ atom, scale, exponent }) => ({ unit: atom.name, scale: scale?.names[0], exponent }));
  }

  mul(other: unknown): UnitValue {
    return this.#compound(other, 1);
  }

  div(other: unknown): UnitValue {
    return this.#compound(other, -1);
  }

  #compound(given: unknown, n: number): UnitValue {
    const other = this.registry.own(given);
    return withFactor(unitProduct(other.registry.adopt(this), other, n));
  }

  pow(n: unknown): UnitValue {
    return withFactor(unitPower(this, readExponent(n)));
  }

  scaled(name: string): UnitValue {
    const factor = soleFactor(this.product);
    const scale =
      scales().find(({ names }) => names.includes(name)) ?? fail("invalid_value", `Unknown prefix ${show(name)}`);
    if (!factor || factor.scale || !this.registry.vocabulary.takes(factor.atom, scale))
      fail("invalid_operation", `'${this.ascii}' does not take the prefix ${name}`);
    return this.registry.intern(single({ atom: factor.atom, scale }), this.dim);
  }

  equals(given: unknown): boolean {
    const other = this.registry.unit(given);
    return !!attempt(() => {
      const joined = this.registry.join(other.registry);
      return joined.adopt(this).ascii === joined.adopt(other).ascii;
    });
  }

  override toString(): string {
    return printProduct(this.product, this.registry.vocabulary);
  }

  toJSON(): string {
    return this.ascii;
  }

  get "~is"(): string {
    return "a unit";
  }
}

/** A unit has no value to absorb a leftover factor, so it keeps the factor as a number. */
function withFactor({ unit, map }: Outcome): UnitValue {
  return map ? unit.registry.intern(multiply(unit.product, numberProduct(`${map.a}`)), unit.dim) : unit;
}
