import type { Dim } from "../dimension/dimension.js";
import type { Atom, Notes } from "../syntax/product.js";
import type { UnitDefinition } from "./definition.js";

/** A definition with its defaults filled in. */
export function atomOf(
  { name, shorthand = name, aliases = [], plural = `${name}s`, scalable = true }: UnitDefinition,
  dim: Dim,
  notes?: Notes,
): Atom {
  return { name, plural, symbols: [shorthand, ...aliases], dim, scalable, notes };
}
