import { fail } from "../errors/error.js";
import type { ConversionMap } from "../map/maps.js";
import type { Network } from "../network/network.js";
import { readingAsDifference } from "../syntax/messages.js";
import { printProduct } from "../syntax/print.js";
import { refuseSlip } from "./angles.js";
import { type Form, isDifference, type Operand, showsAbsolute, weightOf, withWeight } from "./form.js";
import { expectDimension } from "./mismatch.js";
import { ABSOLUTE, DIFFERENCE, type Weight } from "./weight.js";

/** How values get from one unit into another. */
export interface Conversion<Unit = Form> {
  /** The unit of the result. */
  readonly unit: Unit;
  readonly map: ConversionMap;
}

/** The map between two units of one dimension. */
export function pathBetween(network: Network, from: Form, to: Form): ConversionMap {
  refuseSlip(network, from, to);
  const map = network.path(from.product, to.product);
  if (map) return map;
  const [a, b] = [from, to].map(({ product }) => printProduct(product, network.vocabulary));
  return fail("no_conversion_path", `No edge leads from '${a}' to '${b}'`, { hints: ["Add one with withEdge()."] });
}

/** A value keeps its weight through a conversion, unless the target says what it is. */
function weightAfter(from: Operand, to: Operand): Weight | undefined {
  if (to.kind !== "quantity") return undefined;
  if (isDifference(from) || isDifference(to)) return DIFFERENCE;
  return showsAbsolute(to) ? ABSOLUTE : weightOf(from);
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
  return { unit: withWeight(to, weightAfter(from, to)), map: pathBetween(network, from, to) };
}
