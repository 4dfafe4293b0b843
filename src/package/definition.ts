import type { Dim } from "../dimension/dimension.js";
import type { ConversionMap } from "../map/maps.js";
import type { Notes } from "../syntax/product.js";

/** A number, or text that is read exactly: `"1852 / 3600"`, `"pi / 180"`. */
export type Numeric = number | string;

/** A unit of a package. */
export interface UnitDefinition {
  /** The long name. It takes long prefixes and an s. */
  readonly name: string;
  /** A dimension's name, such as `"length"`, or a formula of names, such as `"currency/energy"`. */
  readonly dimension: string;
  /** The printed symbol. The name is printed if there is none. */
  readonly shorthand?: string | undefined;
  /** Other spellings. */
  readonly aliases?: readonly string[] | undefined;
  /** The plural, if it is not the name with an s. */
  readonly plural?: string | undefined;
  /** Whether the unit takes prefixes. True by default; points and levels never do. */
  readonly scalable?: boolean | undefined;
  /** A note for readers. */
  readonly description?: string | undefined;
}

/** A map written as data. A composed one is `outer(inner(x))`. */
export type MapDefinition =
  | { readonly type: "linear" | "reciprocal"; readonly a: Numeric }
  | { readonly type: "affine"; readonly a: Numeric; readonly b: Numeric }
  | {
      readonly type: "log" | "exp";
      readonly scale?: Numeric;
      readonly base?: Numeric;
      readonly reference?: Numeric;
      readonly offset?: Numeric;
    }
  | Composed;

interface Composed {
  readonly type: "composed";
  readonly outer: MapDefinition;
  readonly inner: MapDefinition;
}

/** A conversion, usable in both directions: `dst = factor × src + offset`, or `dst = map(src)`. */
export interface EdgeDefinition {
  readonly src: string;
  readonly dst: string;
  readonly factor?: Numeric | undefined;
  readonly offset?: Numeric | undefined;
  readonly map?: MapDefinition | ConversionMap | undefined;
  /** A note for readers. */
  readonly description?: string | undefined;
}

/** A constant of a package. */
export interface ConstantDefinition {
  readonly symbol: string;
  readonly name?: string | undefined;
  readonly value: Numeric;
  readonly unit: string;
  /** The standard uncertainty, in the same unit. */
  readonly uncertainty?: number | undefined;
  readonly source?: string | undefined;
  readonly category?: string | undefined;
  readonly description?: string | undefined;
}

/** A set of units, in the one shape that TypeScript and TOML share. */
export interface PackageDefinition {
  readonly name: string;
  readonly version?: string | undefined;
  readonly description?: string | undefined;
  /** The names of packages that a graph must have first. */
  readonly requires?: readonly string[] | undefined;
  /** New base dimensions. */
  readonly dimensions?: readonly string[] | undefined;
  readonly units?: readonly UnitDefinition[] | undefined;
  readonly edges?: readonly EdgeDefinition[] | undefined;
  readonly constants?: readonly ConstantDefinition[] | undefined;
}

/** A checked package, ready for `withPackage`. `P` is what the compiler knows of it. */
export interface UnitPackage<P = PackageDefinition> extends PackageDefinition {
  /** For the compiler only. */
  readonly "~definition": P;
}

/** One line of a built-in package. */
export interface Entry {
  readonly unit: UnitDefinition;
  /** The dimension, for a table whose headings do not all name one. */
  readonly dim?: Dim;
  /** Nothing for a base unit. */
  readonly edge: EdgeDefinition | undefined;
  readonly reading: "point" | "level" | undefined;
  /** Whether the unit was added since the first release. */
  readonly isLater: boolean;
  /** The aliases added since the first release to a unit that it had. They are not among those of `unit`. */
  readonly laterAliases: readonly string[];
  readonly notes: Notes;
}

/** A word to refuse until a package claims it. */
export interface AmbiguousWord {
  readonly word: string;
  /** What to write in its place: "knot or kilotonne". */
  readonly choices: string;
  readonly isLater: boolean;
}

/** What a built-in package is made from. */
export interface Table {
  readonly entries: readonly Entry[];
  readonly ambiguous: readonly AmbiguousWord[];
}

/** What the library notes about a package that it has checked or made. */
export interface Provenance {
  /** How errors name it: its file, or its name. */
  readonly label: string;
  /** Present for a built-in package. */
  readonly table?: () => Table;
}

/** A registered symbol, so that a package defined through one copy of the library works in another. */
export const PROVENANCE: unique symbol = /* @__PURE__ */ Symbol.for("measurand.package");

/** A package as the library holds it. */
export interface Package extends PackageDefinition {
  readonly [PROVENANCE]: Provenance;
}

/** Freezes plain data all the way down. Map objects are left as they are. */
export function freeze<T>(value: T): T {
  const isPlain = Array.isArray(value) || (value as object | undefined)?.constructor === Object;
  if (isPlain) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}
