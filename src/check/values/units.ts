import { namedDimensions } from "../../dimension/dimension.js";
import { attempt, type ConversionError } from "../../errors/error.js";
import type { ConversionMap } from "../../map/maps.js";
import { definePackage } from "../../package/define.js";
import type { Package } from "../../package/definition.js";
import { extendRegistry } from "../../unit/extend.js";
import type { Registry } from "../../unit/registry.js";
import type { UnitValue } from "../../unit/unit.js";

/** Each makes a graph, so their number is bounded. */
const MOST_OWN_UNITS = 200;

/** "kilgoram" is a slip. "tiles" is a word of its own, though it is one letter from "miles". */
function isNearMiss({ message, got = "" }: ConversionError): boolean {
  const meant = /did you mean '(.)/.exec(message)?.[1];
  return meant?.toLowerCase() === got[0]?.toLowerCase();
}

/** The units of one check: those of its graph, and the user's own, such as px or USD, each with a dimension to itself. */
export class Units {
  #registry: Registry;
  #ownUnits = 0;
  readonly #maps = new Map<UnitValue, Map<UnitValue, ConversionMap | undefined>>();
  readonly #read = new Map<string, UnitValue | ConversionError>();

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  get registry(): Registry {
    return this.#registry;
  }

  /** The unit that a user has declared, or what is wrong with the text. */
  declared(text: string): UnitValue | ConversionError {
    const read =
      this.#read.get(text) ??
      attempt(
        () => this.#registry.unit(text),
        (error) => this.#asOwn(text, error),
      );
    this.#read.set(text, read);
    return read;
  }

  /** A unit of the graph, if it has one of that spelling. */
  known(text: string): UnitValue | undefined {
    return attempt(() => this.#registry.unit(text));
  }

  get plain(): UnitValue {
    return this.#registry.unit("1");
  }

  /** The map from one unit to another, whatever their families; none if their dimensions differ. */
  between(from: UnitValue, to: UnitValue): ConversionMap | undefined {
    const registry = this.#registry;
    const maps = this.#maps.get(from) ?? new Map<UnitValue, ConversionMap | undefined>();
    if (!maps.has(to)) {
      const map = attempt(() => registry.network.path(registry.adopt(from).product, registry.adopt(to).product));
      this.#maps.set(from, maps.set(to, map));
    }
    return maps.get(to);
  }

  #asOwn(text: string, error: ConversionError): UnitValue | ConversionError {
    const name = error.got;
    if (error.errorType !== "unknown_unit" || !name || isNearMiss(error)) return error;
    if (++this.#ownUnits > MOST_OWN_UNITS) return error;
    // The prefix keeps the dimension apart from any that is built in.
    const dimension = `own_${name}`;
    const extended = attempt(() => {
      const own = definePackage({
        name: dimension,
        dimensions: [dimension],
        units: [{ name, dimension, scalable: false }],
      });
      return extendRegistry(this.#registry, [own as unknown as Package], "exact");
    });
    if (!extended) return error;
    this.#registry = extended;
    return this.declared(text);
  }
}

/** A dimension as a message names it; for one of the user's own, or one without a name, the unit. */
export function kindOf(unit: UnitValue): string {
  const { name, formula } = unit.dim;
  if (formula === "") return "a plain number";
  return name === formula && !namedDimensions().has(name) ? `in ${unit.ascii}` : name.replaceAll("_", " ");
}
