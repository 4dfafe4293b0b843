import { printPower } from "../dimension/exponent.js";
import { asItIs, halves } from "../syntax/print.js";
import { longName, type Term } from "../syntax/product.js";
import type { UnitValue } from "../unit/unit.js";

const pluralName = ({ atom, scale }: Term): string => (scale?.names[0] ?? "") + atom.plural;

/** "square meter", but "second squared". */
function withPower(spelling: string, { atom, exponent }: Term): string {
  const name = spelling.replaceAll("_", " ");
  const isLength = atom.dim.formula === "L";
  if (exponent === 2) return isLength ? `square ${name}` : `${name} squared`;
  if (exponent === 3) return isLength ? `cubic ${name}` : `${name} cubed`;
  return printPower(name, exponent, "ascii");
}

/** A unit in English words: "meters per second squared". */
export function longUnit({ product }: UnitValue, plural: boolean, respell = asItIs): string {
  const write = (name: string, term: Term): string => withPower(respell(name, term), term);
  const [above, below] = halves(product);
  const numerator = above.map((term) =>
    write(plural && term === above.at(-1) ? pluralName(term) : longName(term), term),
  );
  // A number counts the unit after it: "per 100 kilometers".
  const denominator = below.map((term, i) =>
    below[i - 1]?.atom.isNumber ? write(pluralName(term), term) : `per ${write(longName(term), term)}`,
  );
  return [...numerator, ...denominator].join(" ") || "1";
}
