import { Dim, namedDimensions } from "../dimension/dimension.js";
import { fail } from "../errors/error.js";
import { Vocabulary } from "../syntax/lookup.js";
import { lengthLimit } from "../syntax/messages.js";
import { MAX_UNIT_LENGTH } from "../syntax/parse.js";
import { printProduct, sortProduct } from "../syntax/print.js";
import { type Atom, powersOf, type Product, single } from "../syntax/product.js";
import { Budget, Memo } from "./memo.js";
import { Network } from "../network/network.js";
import { type ConstantDefinition, type Package, PROVENANCE } from "../package/definition.js";
import { refuseForeign, UnitValue } from "./unit.js";
import { readUnit } from "../syntax/read.js";

/** How the units of two graphs meet. */
export interface Meeting {
  join(a: Registry, b: Registry): Registry;
  adopt(registry: Registry, unit: UnitValue): UnitValue;
}

const read = (registry: Registry, text: string): UnitValue => registry.intern(readUnit(text, registry.vocabulary));

/** The contents of a graph: its words, its edges and the units made from them. */
export class Registry {
  readonly vocabulary: Vocabulary;
  readonly network: Network;
  readonly dimensions: Map<string, Dim>;
  /** Every unit, in order of declaration, with the package that declared it. */
  readonly atoms: Map<Atom, Package>;
  readonly constants: Map<string, ConstantDefinition>;
  readonly packages: Set<Package>;
  readonly budget = new Budget();
  readonly parsed = new Memo<string, UnitValue>();
  /** The units met in quantity text, which has looser spelling. */
  readonly typed = new Memo<string, UnitValue>();
  readonly adopted = new Memo<UnitValue, UnitValue>();
  readonly joins = new WeakMap<Registry, Registry>();
  readonly #interned = new Memo<string, UnitValue>();
  readonly #meeting: Meeting | undefined;

  /** `meeting` comes with every registry but the default one, so that a program with one graph leaves it out. */
  constructor(parent?: Registry, meeting?: Meeting) {
    this.#meeting = meeting;
    this.vocabulary = new Vocabulary(parent?.vocabulary);
    this.network = new Network(this.vocabulary, parent?.network);
    this.dimensions = new Map(parent?.dimensions ?? namedDimensions());
    this.atoms = new Map(parent?.atoms);
    this.constants = new Map(parent?.constants);
    this.packages = new Set(parent?.packages);
  }

  /** The last step of adding a package. */
  record(pkg: Package): void {
    for (const [word, choices] of Object.entries(pkg[PROVENANCE].ambiguous ?? {}))
      this.vocabulary.ambiguous.set(word, choices);
    this.packages.add(pkg);
  }

  /** The unit that an argument names: text, read here, or a unit object, which keeps its own graph. */
  unit(given: unknown): UnitValue {
    if (typeof given === "string") return this.parsed.peek(given) ?? this.parsed.get(given, this.budget, read, this);
    return given instanceof UnitValue ? given : refuseForeign(given, "a unit");
  }

  /** The same, as a unit of a graph that has everything in this one. */
  own(given: unknown): UnitValue {
    const unit = this.unit(given);
    return unit.registry === this ? unit : this.join(unit.registry).adopt(unit);
  }

  /**
   * The unit for a product. `dim` overrides the product's own dimension where a family has dropped out of a
   * calculation; `difference` marks the result of subtracting readings after its conversion to, say, kelvin.
   */
  intern(product: Product, dim = new Dim(powersOf(product)), difference = false): UnitValue {
    const sorted = sortProduct(product);
    const ascii = printProduct(sorted, this.vocabulary, true);
    if (ascii.length > MAX_UNIT_LENGTH) fail("limit_exceeded", lengthLimit);
    return this.#interned.get(
      `${ascii} ${dim.formula} ${difference}`,
      this.budget,
      () => new UnitValue(this, sorted, dim, ascii, difference),
      undefined,
    );
  }

  /** The same unit, from a graph whose packages this one has. */
  adopt(unit: UnitValue): UnitValue {
    return unit.registry === this ? unit : (this.#meeting ?? unit.registry.#meeting)!.adopt(this, unit);
  }

  /** A registry with the packages of both. */
  join(other: Registry): Registry {
    return other === this ? this : (this.#meeting ?? other.#meeting)!.join(this, other);
  }

  /** The product of base units for a dimension: kg·m/s² for force. */
  coherent(dim: Dim): UnitValue {
    const product = [...dim.powers].flatMap(([base, exponent]) => {
      const atom = [...this.atoms.keys()].find(
        (atom) => atom.dim.formula === base && !this.vocabulary.readings.has(atom),
      );
      const factor = (base === "M" && this.vocabulary.lookup("kg")) || (atom && { atom });
      return factor && base !== "ratio" ? single(factor, exponent) : [];
    });
    return this.intern(product, dim);
  }
}
