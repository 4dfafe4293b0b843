import { fail } from "../errors/error.js";
import type { ConversionMap } from "../map/maps.js";
import type { Network } from "../network/network.js";
import { readingAsDifference } from "../syntax/messages.js";
import { printProduct } from "../syntax/print.js";
import type { Product } from "../syntax/product.js";
import { anglesIn, isPlainRate, refuseCountedTurns, refusePeriodInRadians } from "./angles.js";
import { type Form, isDifference, type Marks, type Operand } from "./form.js";
import { expectDimension } from "./mismatch.js";

/** How values get from one unit into another. */
export interface Conversion<Unit = Form> {
  /** The unit of the result. */
  readonly unit: Unit;
  readonly map: ConversionMap;
}

/** The map between two products of one dimension. */
export function pathBetween(network: Network, from: Product, to: Product): ConversionMap {
  refuseCountedTurns(network, from, to);
  refusePeriodInRadians(network, from, to);
  const map = network.path(from, to);
  if (map) return map;
  const [a, b] = [from, to].map((product) => printProduct(product, network.vocabulary));
  return fail("no_conversion_path", `No edge leads from '${a}' to '${b}'`, { hints: ["Add one with withEdge()."] });
}

/** A value keeps its history through a conversion, unless the target's own spelling tells it. */
function marksAfter(from: Operand, to: Operand): Marks {
  if (to.kind !== "quantity") return {};
  const isAbsolute = (from.kind === "point" || from.marks.absolute) && !isDifference(to);
  const dropsAngle = anglesIn(from.product) !== 0 && anglesIn(to.product) === 0;
  const wasAngle = from.marks.wasAngle ?? to.marks.wasAngle ?? (dropsAngle ? "dropped" : undefined);
  return {
    difference: to.marks.difference || (isDifference(from) && !isDifference(to)),
    absolute: to.marks.absolute === "spelt" ? "spelt" : isAbsolute ? "derived" : undefined,
    wasAngle: isPlainRate(to.dim) ? wasAngle : undefined,
  };
}

/** `text` is how the user wrote the target. */
export function conversionOf(network: Network, from: Operand, to: Operand, text?: string): Conversion {
  expectDimension(network, to, from, text);
  if (isDifference(from) && to.kind !== "quantity") {
    fail("invalid_operation", `A difference in '${from}' is not a reading in '${to}'`, {
      hints: [`Add it to a reading, or convert it to a difference such as delta_${to.ascii}.`],
    });
  }
  if (from.kind !== "quantity" && isDifference(to)) fail("invalid_operation", readingAsDifference(`${to}`));
  const unit = { product: to.product, dim: to.dim, marks: marksAfter(from, to) };
  return { unit, map: pathBetween(network, from.product, to.product) };
}
