import type { Charset } from "../dimension/exponent.js";
import { isLookalike } from "./lookalikes.js";
import { asItIs, printProduct } from "./print.js";
import { longName, type Product } from "./product.js";
import type { Vocabulary } from "./vocabulary.js";

/** As much of a unit as it takes to print one. */
interface Printable {
  readonly product: Product;
  readonly ascii: string;
  readonly registry: { readonly vocabulary: Vocabulary };
}

/** A unit as text that `parse` reads back: "kiloradian", since people write "krad" for a dose. */
export const printLegibly = ({ product, ascii, registry }: Printable, charset: Charset, respell = asItIs): string =>
  printProduct(product, registry.vocabulary, charset, (symbol, factor) =>
    respell(isLookalike(symbol, factor, ascii) ? longName(factor) : symbol, factor),
  );
