import {
  type Form,
  isAbsolute,
  isDifference,
  showsAbsolute,
  showsDifference,
  weightOf,
  withWeight,
} from "../algebra/form.js";
import { isSameWeight, PLAIN, type Weight } from "../algebra/weight.js";
import type { Dim } from "../dimension/dimension.js";
import { fail } from "../errors/error.js";
import { refuseForeign } from "../errors/foreign.js";
import type { Network } from "../network/network.js";
import type { Contents } from "../package/contents.js";
import { lengthLimit } from "../syntax/messages.js";
import { MAX_UNIT_LENGTH } from "../syntax/parse.js";
import { printProduct, sortProduct } from "../syntax/print.js";
import { dimensionOf, type Product, single } from "../syntax/product.js";
import { readUnit } from "../syntax/read.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import { Budget, Memo } from "./memo.js";
import { UnitValue } from "./unit.js";

/**
 * How the units of two graphs meet. Every registry but the built-in one comes with this, and of any two, one is not
 * the built-in one. So a program with no package carries no installer, which takes a tenth off the bundle of `q`: see
 * `npm run bench:size`.
 */
export interface Joiner {
  /** A registry with the packages of both. */
  join(a: Registry, b: Registry): Registry;
  translate(product: Product, vocabulary: Vocabulary): Product;
}

/**
 * The unit objects of one graph. A unit points to its registry, and the registry makes and keeps the units: they are
 * two halves of one thing. Every field is private, so that nothing that walks a quantity can reach the graph.
 */
export class Registry {
  readonly #contents: Contents;
  readonly #joiner: Joiner | undefined;
  readonly #budget = new Budget();
  readonly #interned = new Memo<string, UnitValue>();
  readonly #byText = new Memo<string, UnitValue>();
  readonly #byQuantityText = new Memo<string, UnitValue>();
  readonly #adopted = new Memo<UnitValue, UnitValue>();
  readonly #joins = new WeakMap<Registry, Registry>();

  constructor(contents: Contents, joiner?: Joiner) {
    this.#contents = contents;
    this.#joiner = joiner;
    Object.freeze(this);
  }

  get contents(): Contents {
    return this.#contents;
  }

  get vocabulary(): Vocabulary {
    return this.#contents.vocabulary;
  }

  get network(): Network {
    return this.#contents.network;
  }

  get budget(): Budget {
    return this.#budget;
  }

  /** The units met in quantity text, which has looser spelling. */
  get byQuantityText(): Memo<string, UnitValue> {
    return this.#byQuantityText;
  }

  /** The unit that an argument names: text, read here, or a unit object, which keeps its own graph. */
  unit(given: unknown): UnitValue {
    if (typeof given === "string") return this.#byText.get(given) ?? this.#read(given);
    return given instanceof UnitValue ? given : refuseForeign(given, "a unit");
  }

  #read(text: string): UnitValue {
    return this.#byText.set(text, this.unitOf(readUnit(text, this.vocabulary)), this.#budget);
  }

  /** The same, for a new value: in a graph that has everything in this one, and without another value's history. */
  own(given: unknown): UnitValue {
    const unit = this.unit(given);
    return unit.readyIn === this ? unit : this.#prepare(unit);
  }

  #prepare(unit: UnitValue): UnitValue {
    const adopted = this.join(unit.registry).adopt(unit);
    return adopted.readyIn ? adopted : adopted.registry.intern(withWeight(adopted, undefined));
  }

  /** The unit for a product as the parser gives it. */
  unitOf(product: Product): UnitValue {
    return this.intern({ product, dim: dimensionOf(product) });
  }

  /** The weight of a form, if there is one to keep: it matters to the dimension, and the factors do not show it. */
  #hiddenWeight(form: Form): Weight | undefined {
    const weight = weightOf(form);
    if (showsDifference(form) || isSameWeight(weight, PLAIN)) return undefined;
    return isDifference(form) || this.vocabulary.hasPoints(form.dim) ? weight : undefined;
  }

  /** The one object for a form, for as long as the caches last. */
  intern(form: Form): UnitValue {
    const { product, dim } = form;
    // Twice a value in psia is in psi.
    const keepsSpelling = showsAbsolute(form) && isAbsolute(form);
    const sorted = keepsSpelling ? product : sortProduct(product.flatMap((term) => single(term, term.exponent)));
    const weight = keepsSpelling ? undefined : this.#hiddenWeight(form);
    const ascii = printProduct(sorted, this.vocabulary, "ascii");
    if (ascii.length > MAX_UNIT_LENGTH) fail("limit_exceeded", lengthLimit);
    const key = [ascii, dim.formula, weight].join(" ");
    const make = (): UnitValue => new UnitValue(this, { product: sorted, dim, weight }, ascii);
    return this.#interned.get(key) ?? this.#interned.set(key, make(), this.#budget);
  }

  /** The product of base units for a dimension: kg·m/s² for force. */
  coherent(dim: Dim): UnitValue {
    return this.intern({ product: this.network.coherent(dim), dim });
  }

  /** The same unit, from a graph whose packages this one has. */
  adopt(unit: UnitValue): UnitValue {
    if (unit.registry === this) return unit;
    return this.#adopted.get(unit) ?? this.#adopted.set(unit, this.#translate(unit), this.#budget);
  }

  #translate({ product, dim, weight, registry }: UnitValue): UnitValue {
    return this.intern({ product: this.#joinerWith(registry).translate(product, this.vocabulary), dim, weight });
  }

  /** A registry with the packages of both. */
  join(other: Registry): Registry {
    return other === this ? this : (this.#joins.get(other) ?? this.#merge(other));
  }

  #merge(other: Registry): Registry {
    const joined = this.#joinerWith(other).join(this, other);
    this.#joins.set(other, joined);
    return joined;
  }

  #joinerWith(other: Registry): Joiner {
    return (this.#joiner ?? other.#joiner)!;
  }
}
