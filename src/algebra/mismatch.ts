import type { UseContext, UseInverse } from "../../types/mismatch.js";
import { type Dim, inWords, namedDimensions } from "../dimension/dimension.js";
import { attempt, fail } from "../errors/error.js";
import type { Network } from "../network/network.js";
import { angleOrCycle, wrongDimension } from "../syntax/messages.js";
import { printProduct, sortProduct } from "../syntax/print.js";
import { dimensionOf, multiply, type Product, sameFactor } from "../syntax/product.js";
import { readUnit } from "../syntax/read.js";
import { SECOND_READINGS } from "../syntax/second-readings.js";
import type { Vocabulary } from "../syntax/vocabulary.js";
import { countsCycles, hasHiddenAngle } from "./angles.js";
import type { Form, Operand } from "./form.js";

/** "'fl_oz' for 'oz'", if one word of `product`, read in its second way, would give the dimension wanted. */
function confusionIn(product: Product, wanted: Dim, vocabulary: Vocabulary): string | undefined {
  for (const [word, other] of SECOND_READINGS) {
    const factor = vocabulary.lookup(word);
    const term = factor && product.find((each) => sameFactor(each, factor));
    if (!term) continue;
    const rest = multiply(product, [term], -1);
    const mended = attempt(() => dimensionOf(multiply(rest, readUnit(other, vocabulary), term.exponent)));
    if (mended?.convertsTo(wanted)) return `'${other}' for '${word}'`;
  }
  return undefined;
}

/** Whether the two differ only in their families, as rpm and Hz do, or rad and %. */
const differInFamily = (a: Dim, b: Dim): boolean =>
  a.isOfTimeAlone && b.isOfTimeAlone && a.powers.get("T") === b.powers.get("T");

const useInverse: UseInverse = "for the reciprocal, use inv()";
const useContext: UseContext = "give the fact to context(), from measurand/contexts";

/** The ways to say how much there is of a substance. One over another is a fact about it, such as its density. */
const MEASURES = ["mass", "volume", "amount", "chemical_equivalent"];

function isSubstanceFact({ formula }: Dim): boolean {
  const measures = MEASURES.map((name) => namedDimensions().get(name)!);
  return measures.some((a) => measures.some((b) => a !== b && a.with(b, -1).formula === formula));
}

/** Generic code takes rpm × bar / bar for the angular rate that it began as, and its factors bear that out. */
const standsFor = (rate: Form, other: Form): boolean =>
  hasHiddenAngle(rate) && dimensionOf(rate.product).convertsTo(other.dim);

/** Refuses `got` where something that converts to `expected` is needed. `text` is how the user wrote it. */
export function expectDimension(network: Network, got: Operand, expected: Form, text?: string): void {
  if (got.dim.convertsTo(expected.dim) || standsFor(got, expected) || standsFor(expected, got)) return;
  const { vocabulary } = network;
  const written = text ?? `${got}`;
  vocabulary.refuseKind?.(written, got.dim, expected.dim);
  const have = inWords(got.dim);
  const want = inWords(expected.dim);
  const isOfFamily = differInFamily(got.dim, expected.dim);
  function refuse(remedy: string, ...hints: string[]): never {
    fail(isOfFamily ? "no_conversion_path" : "dimension_mismatch", wrongDimension(written, have, want) + remedy, {
      got: got.dim.name,
      expected: expected.dim.name,
      hints,
    });
  }
  if (isOfFamily) {
    if (expected.dim.isNumber) refuse("", `Convert to "1" first, if you mean it.`);
    // Only a unit without an angle can tell what it counts.
    const plain = got.dim.family ? expected : got;
    const remedy = countsCycles(plain.product) ? "multiply or divide by q(1, 'rev'), in place of any 2π" : angleOrCycle;
    refuse(`: ${remedy}`, `An angle is not a count of cycles: ${remedy.replaceAll("'", '"')}.`);
  }
  const confusion =
    confusionIn(got.product, expected.dim, vocabulary) ?? confusionIn(expected.product, got.dim, vocabulary);
  if (confusion) refuse(`: did you mean ${confusion}?`, `Write ${confusion}.`);
  if (attempt(() => got.dim.with(expected.dim, 1).isNumber))
    refuse(`: ${useInverse}`, "A context with reciprocal, from measurand/contexts, does so too.");
  const missing = attempt(() => got.dim.with(expected.dim, -1)) ?? refuse("");
  const factor = printProduct(sortProduct(network.coherent(missing)), vocabulary);
  refuse(
    ` (they differ by a factor of ${inWords(missing)})${isSubstanceFact(missing) ? `: ${useContext}` : ""}`,
    `${want} × ${inWords(missing)} is ${have}: is a factor in ${factor} missing?`,
  );
}
