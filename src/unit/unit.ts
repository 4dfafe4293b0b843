import type { Kind } from "../../types/vocabulary.js";
import { hasHiddenAngle, withoutTurns } from "../algebra/angles.js";
import { type Conversion, conversionOf } from "../algebra/conversion.js";
import { type Form, isAbsolute, isDifference, type Operand, weightOf } from "../algebra/form.js";
import { expectDimension } from "../algebra/mismatch.js";
import {
  multipleOf,
  type Outcome,
  powerOf,
  productOf,
  scalesFreely,
  typicalFactor,
  unitPowerOf,
  unitProductOf,
} from "../algebra/product.js";
import { type Sign, sumOf, type SumRule } from "../algebra/sum.js";
import { hasAbsoluteTerms, type Weight } from "../algebra/weight.js";
import type { Dim } from "../dimension/dimension.js";
import { readExponent } from "../dimension/exponent.js";
import { attempt, fail, show } from "../errors/error.js";
import { isIdentity } from "../map/maps.js";
import { printLegibly } from "../syntax/legible.js";
import { multiply, type Product, soleFactor } from "../syntax/product.js";
import { scales } from "../syntax/scale.js";
import { UnitCache } from "./cache.js";
import { Memo } from "./memo.js";
import type { Registry } from "./registry.js";

/**
 * A unit at run time: a product of factors in one graph, with the results of its algebra cached. It is frozen and has
 * no private field of its own, so it works through a proxy too. Its enumerable fields are what a deep comparison
 * sees, and what `structuredClone` keeps.
 */
export class UnitValue implements Operand {
  declare readonly kind: Kind;
  declare readonly dim: Dim;
  declare readonly ascii: string;
  /** Set for a difference whose factors do not show that. No other weight is part of a value's JSON or its equality. */
  declare readonly marked: boolean;
  declare readonly product: Product;
  declare readonly weight: Weight | undefined;
  /** Whether any multiple of a value is in this unit too. `mul` tests this, and inlines. */
  declare readonly scalesFreely: boolean;
  /** Whether a positive multiple is, as with a pressure that has no absolute terms. */
  declare readonly scalesUp: boolean;
  declare readonly isDifference: boolean;
  declare readonly isAbsolute: boolean;
  declare readonly registry: Registry;
  /** The registry, if a new value may take this unit as it is. `q` tests this with one comparison. */
  declare readonly readyIn: Registry | undefined;
  declare readonly cache: UnitCache<UnitValue>;

  constructor(registry: Registry, form: Form, ascii: string) {
    const { product, dim, weight } = form;
    this.kind = registry.vocabulary.kindOf(soleFactor(product)?.atom);
    this.dim = dim;
    this.ascii = ascii;
    this.marked = !!weight && isDifference(form);
    hide(this, { product, weight, registry, cache: new UnitCache() });
    const isAmount = this.kind === "quantity";
    hide(this, {
      readyIn: weight && !this.marked ? undefined : registry,
      scalesFreely: scalesFreely(registry.network, this),
      scalesUp: isAmount && !hasHiddenAngle(this) && !hasAbsoluteTerms(weightOf(this)),
      isDifference: isDifference(this),
      isAbsolute: isAmount && isAbsolute(this),
    });
    Object.freeze(this);
  }

  /** Refuses this unit where one that converts to `expected` is needed. */
  expectLike(expected: UnitValue): void {
    if (!this.dim.convertsTo(expected.dim)) expectDimension(this.registry.network, this, expected);
  }

  times(other: UnitValue): Outcome<UnitValue> {
    const outcome = productIn(this, other, 1);
    if (!outcome.map && other.registry === this.registry) {
      const { last } = this.cache;
      last.factor = other;
      last.product = outcome.unit;
    }
    return outcome;
  }

  over(other: UnitValue): Outcome<UnitValue> {
    const outcome = productIn(this, other, -1);
    if (!outcome.map && other.registry === this.registry) {
      const { last } = this.cache;
      last.divisor = other;
      last.quotient = outcome.unit;
    }
    return outcome;
  }

  /** The unit of a value in this one, times a number. */
  multiple(factor: number): Outcome<UnitValue> {
    return this.fact(multiple, typicalFactor(this, factor));
  }

  raised(n: number): Outcome<UnitValue> {
    const { raised } = this.cache.results;
    const outcome = raised.get(n) ?? remember(this, raised, n, powerOf(this.registry.network, this, n));
    if (n === 2 && !outcome.map) this.cache.last.square = outcome.unit;
    return outcome;
  }

  plus(other: UnitValue): SumRule<UnitValue> {
    const rule = sumIn(this, other, 1);
    if (isDirect(rule) && other.registry === this.registry) {
      const { last } = this.cache;
      last.addend = other;
      last.sum = rule.unit;
    }
    return rule;
  }

  minus(other: UnitValue): SumRule<UnitValue> {
    const rule = sumIn(this, other, -1);
    if (isDirect(rule) && other.registry === this.registry) {
      const { last } = this.cache;
      last.subtrahend = other;
      last.difference = rule.unit;
    }
    return rule;
  }

  /** The conversion into a unit, given as text or as an object. */
  into(target: unknown): Conversion<UnitValue> {
    const { target: last, conversion } = this.cache.last;
    return last === target && conversion ? conversion : conversionIn(this, target);
  }

  /**
   * What `workOut` makes of this unit, and of a number or another unit of this graph, worked out once. The function is
   * the key, so it must not be made for the call.
   */
  fact<T, Other = undefined>(workOut: (unit: UnitValue, other: Other) => T, other?: Other): T {
    const { facts } = this.cache.results;
    const { budget } = this.registry;
    const memo = facts.get(workOut) ?? facts.set(workOut, new Memo(), budget);
    return (memo.get(other) ?? memo.set(other, workOut(this, other as Other), budget)) as T;
  }

  get dimension(): Dim {
    return this.dim.intern();
  }

  get factors(): { unit: string; scale: string | undefined; exponent: number }[] {
    return this.product.map(({ atom, scale, exponent }) => ({ unit: atom.name, scale: scale?.names[0], exponent }));
  }

  mul(other: unknown): UnitValue {
    const factor = this.registry.own(other);
    return factor.registry.adopt(this).fact(unitProduct, factor);
  }

  div(other: unknown): UnitValue {
    const divisor = this.registry.own(other);
    return divisor.registry.adopt(this).fact(unitQuotient, divisor);
  }

  pow(n: unknown): UnitValue {
    return this.fact(unitPower, readExponent(n));
  }

  scaled(name: string): UnitValue {
    const factor = soleFactor(this.product);
    const scale =
      scales().find(({ names }) => names.includes(name)) ?? fail("invalid_value", `Unknown prefix ${show(name)}`);
    if (!factor || factor.scale || !this.registry.vocabulary.takes(factor.atom, scale))
      fail("invalid_operation", `'${this.ascii}' does not take the prefix ${name}`);
    return this.registry.intern({ product: [{ ...factor, scale }], dim: this.dim, weight: this.weight });
  }

  equals(given: unknown): boolean {
    const other = this.registry.unit(given);
    const areEqual = attempt(() => {
      const [a, b] = together(this, other);
      return a.fact(haveSameFactors, b);
    });
    return areEqual ?? false;
  }

  toString(): string {
    return this.fact(textOf);
  }

  toJSON(): string {
    return this.ascii;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  /** Libraries that copy or wrap objects, such as lodash and Vue, leave one with a tag of its own alone. */
  get [Symbol.toStringTag](): string {
    return "Unit";
  }

  get "~is"(): string {
    return "a unit";
  }
}

function multiple(a: UnitValue, factor: number): Outcome<UnitValue> {
  const { unit, map } = multipleOf(a.registry.network, a, factor);
  return { unit: a.registry.intern(unit), map };
}

const unitProduct = (a: UnitValue, b: UnitValue): UnitValue =>
  a.registry.intern(unitProductOf(a.registry.network, a, b, 1));

const unitQuotient = (a: UnitValue, b: UnitValue): UnitValue =>
  a.registry.intern(unitProductOf(a.registry.network, a, b, -1));

const unitPower = (a: UnitValue, n: number): UnitValue => a.registry.intern(unitPowerOf(a.registry.network, a, n));

const haveSameFactors = (a: UnitValue, b: UnitValue): boolean =>
  withoutTurns(a.registry.network, multiply(a.product, b.product, -1)).length === 0;

const textOf = (unit: UnitValue): string => printLegibly(unit, "unicode");

export const coherentUnit = ({ registry, dim }: UnitValue): UnitValue => registry.coherent(dim);

/** Adds fields that are not enumerable. */
function hide(unit: UnitValue, fields: Partial<UnitValue>): void {
  for (const [name, value] of Object.entries(fields)) Object.defineProperty(unit, name, { value });
}

/** A number in a unit: all that comparing or displaying a quantity needs. */
export interface Valued {
  readonly value: number;
  readonly unit: UnitValue;
}

type WithUnit<R> = Omit<R, "unit"> & { readonly unit: UnitValue };

/** Keeps a result of the algebra in one of a unit's memos, with a unit object in place of its form. */
function remember<K, R extends { readonly unit: Form }>(
  { registry, cache }: UnitValue,
  memo: Memo<K, WithUnit<R>>,
  key: K,
  result: R,
): WithUnit<R> {
  const kept = memo.set(key, { ...result, unit: registry.intern(result.unit) }, registry.budget);
  // The last use repeats what is in a memo, and must be emptied with it.
  registry.budget.watch(cache.last);
  return kept;
}

// Units of two graphs meet in the one that has both, and their result is cached there. So no graph keeps alive one
// that was made from it. For the same reason, a unit's last use is never of another graph.

function together(a: UnitValue, b: UnitValue): [UnitValue, UnitValue] {
  const joined = a.registry.join(b.registry);
  return [joined.adopt(a), joined.adopt(b)];
}

function productIn(a: UnitValue, b: UnitValue, n: 1 | -1): Outcome<UnitValue> {
  const { times, over } = a.cache.results;
  const memo = n > 0 ? times : over;
  const { registry } = a;
  if (b.registry === registry) return memo.get(b) ?? remember(a, memo, b, productOf(registry.network, a, b, n));
  return productIn(...together(a, b), n);
}

function sumIn(a: UnitValue, b: UnitValue, sign: Sign): SumRule<UnitValue> {
  const { plus, minus } = a.cache.results;
  const memo = sign > 0 ? plus : minus;
  const { registry } = a;
  if (b.registry === registry) return memo.get(b) ?? remember(a, memo, b, sumOf(registry.network, a, b, sign));
  return sumIn(...together(a, b), sign);
}

function conversionIn(from: UnitValue, target: unknown): Conversion<UnitValue> {
  const text = typeof target === "string" ? target : undefined;
  const to = from.registry.unit(target);
  const joined = from.registry.join(to.registry);
  const left = joined.adopt(from);
  const right = joined.adopt(to);
  const memo = left.cache.results.into;
  const conversion = memo.get(right) ?? remember(left, memo, right, conversionOf(joined.network, left, right, text));
  if (to.registry === from.registry) {
    const { last } = from.cache;
    last.target = target;
    last.conversion = conversion;
  }
  return conversion;
}

/** Whether two values add as they stand. */
const isDirect = ({ map, scale }: SumRule<UnitValue>): boolean => scale === 1 && isIdentity(map);
