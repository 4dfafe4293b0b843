import type { Kind } from "../../types/vocabulary.js";
import type { Dim } from "../dimension/dimension.js";
import { fail } from "../errors/error.js";
import { scaledLevel, scaledPoint } from "../syntax/messages.js";
import { type Product, soleFactor } from "../syntax/product.js";
import { ABSOLUTE, DIFFERENCE, isAbsoluteWeight, isSameWeight, PLAIN, type Weight } from "./weight.js";

/** What the algebra says of a result's unit. The graph's registry makes the unit object from it. */
export interface Form {
  readonly product: Product;
  /** The product's own dimension, unless a family has dropped out of the calculation. */
  readonly dim: Dim;
  /** What the value's history says of it, where its factors do not show that. */
  readonly weight?: Weight | undefined;
}

/** What the algebra needs to know of an operand's unit. */
export interface Operand extends Form {
  readonly kind: Kind;
  /** The same text in ASCII. */
  readonly ascii: string;
  toString(): string;
}

/** Whether the factors say that this is a difference of readings, as Δ°C does. */
export const showsDifference = ({ product, dim }: Form): boolean =>
  product.some(({ atom, exponent }) => atom.point && exponent > 0 && atom.dim.formula === dim.formula);

/** Whether the spelling says that this is measured from absolute zero, as psia does. */
export const showsAbsolute = ({ product }: Form): boolean => !!soleFactor(product)?.isAbsolute;

export function weightOf(form: Form & { readonly kind?: Kind }): Weight {
  if (showsDifference(form)) return DIFFERENCE;
  return form.weight ?? (form.kind === "point" || showsAbsolute(form) ? ABSOLUTE : PLAIN);
}

export const isDifference = (form: Form): boolean => isSameWeight(weightOf(form), DIFFERENCE);

export const isAbsolute = (form: Form): boolean => isAbsoluteWeight(weightOf(form));

export const withWeight = ({ product, dim }: Form, weight: Weight | undefined): Form => ({ product, dim, weight });

/** The same unit for an absolute value, in the spelling that says so if it has one: psi → psia. */
export function asAbsolute({ product, dim }: Form): Form {
  const factor = soleFactor(product);
  const spelt = factor?.atom.notes?.absolute ? [{ ...factor, isAbsolute: true }] : product;
  return { product: spelt, dim, weight: ABSOLUTE };
}

/** Readings have no size to scale. */
export function expectAmount({ kind }: Pick<Operand, "kind">): void {
  if (kind !== "quantity") fail("invalid_operation", kind === "point" ? scaledPoint : scaledLevel);
}
