import type { Kind } from "../../types/vocabulary.js";
import type { Dim } from "../dimension/dimension.js";
import { fail } from "../errors/error.js";
import { scaledLevel, scaledPoint } from "../syntax/messages.js";
import type { Product } from "../syntax/product.js";

/** What the history of a value says of it, where the factors of its unit do not show that. */
export interface Marks {
  /** A difference of readings that has been converted to, say, kelvin. It must not be read as a point. */
  readonly difference?: boolean | undefined;
  /**
   * Measured from absolute zero, so it must not be added to a point. "spelt" is for a unit such as psia, of which
   * every value is; "derived" is for one value that came from a reading, and says nothing of others in its unit.
   */
  readonly absolute?: "spelt" | "derived" | undefined;
  /**
   * A rate whose angle has dropped out. It counts radians, so it must not be shown in hertz. "returned" is for a gain
   * times its input, as rpm/bar × bar, and for the root of a square. Generic code takes those for the angular rate that
   * they began as, so they convert to one.
   */
  readonly wasAngle?: "dropped" | "returned" | undefined;
}

/** What the algebra says of a result's unit. The graph's registry makes the unit object from it. */
export interface Form {
  readonly product: Product;
  /** The product's own dimension, unless a family has dropped out of the calculation. */
  readonly dim: Dim;
  readonly marks: Marks;
}

/** What the algebra needs to know of an operand's unit. */
export interface Operand extends Form {
  readonly kind: Kind;
  /** The same text in ASCII. */
  readonly ascii: string;
  toString(): string;
}

/** Whether this is a difference of readings, by its factors or by its mark. */
export function isDifference({ product, dim, marks }: Form): boolean {
  const isShown = product.some(({ atom, exponent }) => atom.point && exponent > 0 && atom.dim.formula === dim.formula);
  return isShown || !!marks.difference;
}

/** Whether `rate` has lost its angle, and is in all else an angular rate like `other`. */
export const hasLostAngle = (rate: Form, other: Form): boolean =>
  !!rate.marks.wasAngle && other.dim.family === "angle" && rate.dim.powers.get("T") === other.dim.powers.get("T");

export const withMarks = ({ product, dim, marks }: Form, changes: Marks): Form => ({
  product,
  dim,
  marks: { ...marks, ...changes },
});

/** Readings have no size to scale. */
export function expectAmount({ kind }: Pick<Operand, "kind">): void {
  if (kind !== "quantity") fail("invalid_operation", kind === "point" ? scaledPoint : scaledLevel);
}
