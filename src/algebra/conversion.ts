import { addPowers, Dim, inWords } from "../dimension/dimension.js";
import { attempt, fail } from "../errors/error.js";
import { readingAsDifference, wrongDimension } from "../syntax/messages.js";
import { printProduct } from "../syntax/print.js";
import type { Product } from "../syntax/product.js";
import type { ConversionMap } from "../map/maps.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";

/** How values get from one unit into another. */
export interface Conversion {
  /** The unit of the result. */
  readonly unit: UnitValue;
  readonly map: ConversionMap;
}

/** Refuses `got` where something that converts to `expected` is needed. `text` is how the user wrote it. */
export function expectDimension(got: UnitValue, expected: Dim, text = `${got}`): void {
  if (got.dim.convertsTo(expected)) return;
  const message = wrongDimension(text, inWords(got.dim), inWords(expected));
  const names = { got: got.dim.name, expected: expected.name };
  if (
    `${got.dim.vector}` === `${expected.vector}` &&
    [got.dim, expected].every((dim) => dim.family || [...dim.powers.keys()].every((base) => base === "T"))
  ) {
    const hint = expected.isNumber
      ? `Convert to "1" first, if you mean it.`
      : `An angle is not a count of cycles: divide or multiply by q(1, "rev").`;
    fail("no_conversion_path", message, { ...names, hints: [hint] });
  }
  const missing = attempt(() => new Dim(addPowers(got.dim.powers, expected.powers, -1)));
  const hints = missing
    ? [
        `${inWords(expected)} × ${inWords(missing)} is ${inWords(got.dim)}: is a factor in ${got.registry.coherent(missing)} missing?`,
      ]
    : [];
  fail("dimension_mismatch", missing ? `${message} (they differ by a factor of ${inWords(missing)})` : message, {
    ...names,
    hints,
  });
}

export function pathBetween({ network, vocabulary }: Registry, from: Product, to: Product): ConversionMap {
  const [a, b] = [from, to].map((product) => printProduct(product, vocabulary));
  return (
    network.path(from, to) ??
    fail("no_conversion_path", `No edge leads from '${a}' to '${b}'`, { hints: ["Add one with withEdge()."] })
  );
}

export function conversionOf(from: UnitValue, target: unknown): Conversion {
  const { registry } = from;
  const to = registry.unit(target);
  expectDimension(to, from.dim, typeof target === "string" ? target : undefined);
  if (from.isDifference && to.kind !== "quantity") {
    fail("invalid_operation", `A difference in '${from}' is not a reading in '${to}'`, {
      hints: [`Add it to a reading, or convert it to a difference such as delta_${to.ascii}.`],
    });
  }
  if (from.kind !== "quantity" && to.isDifference) fail("invalid_operation", readingAsDifference(`${to}`));
  const unit = from.isDifference && !to.isDifference ? registry.intern(to.product, to.dim, true) : to;
  return { unit, map: pathBetween(registry, from.product, to.product) };
}
