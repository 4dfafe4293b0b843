import { fail } from "../errors/error.js";
import { spellingOf } from "./print.js";
import { type Atom, type Factor, type Product, sameAtom } from "./product.js";
import { differenceOf, type Vocabulary } from "./vocabulary.js";

/** A later built-in unit is not found by its name, which a package may have taken for something else. */
function laterUnit(atom: Atom, vocabulary: Vocabulary): Atom {
  if (atom.point) return differenceOf(laterUnit(atom.point, vocabulary));
  return [...vocabulary.atoms.keys()].find((other) => sameAtom(other, atom)) ?? atom;
}

/** A hertz of the main entry may count anything, and its Nm may be an energy, so the user must say what is meant. */
function refuseCrossing({ symbols: [symbol] }: Atom): never {
  const message = `'${symbol}' means something else in measurand/strict: cross with its q(x.in(unit), unit)`;
  return fail("dimension_mismatch", message, { hints: ["fromJSON(x.to(unit).toJSON()) keeps an uncertainty."] });
}

/** The same product, in the words of another graph that has all the packages of its own. */
export function translate(product: Product, vocabulary: Vocabulary): Product {
  return product.map(({ atom, scale, exponent, isAbsolute }) => {
    const found: Factor = atom.isLater
      ? { atom: laterUnit(atom, vocabulary) }
      : (vocabulary.lookup(atom.name) ?? { atom });
    if (vocabulary.refuseKind && found.atom.dim.formula !== atom.dim.formula) refuseCrossing(atom);
    const term = { atom: found.atom, scale: scale ?? found.scale, exponent, isAbsolute };
    if (spellingOf(term, vocabulary, "ascii") === undefined)
      fail("no_conversion_path", `These come from graphs that disagree on '${atom.name}': convert it first`);
    return term;
  });
}
