import * as lib from "measurand";

const BASES = ["time", "length", "mass", "current", "temperature", "luminousIntensity", "amount", "information"];
const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

/** The codes of the errors by which the compiler says that a type is too much for it. */
export const GAVE_UP = [2589, 2590, 2321, 2859];

/** The run-time dimension that a tuple type spells. */
export function dimensionOfTuple(tuple, extras = {}) {
  const tags = (tuple[8] ?? "")
    .split(" ")
    .filter(Boolean)
    .map((tag) => tag.split("^"));
  const factors = [
    ...BASES.map((base, i) => [lib.dimensions[base], tuple[i]]),
    ...tags.map(([name, e = "1"]) => [
      extras[name] ?? lib.dimensions[camelCase(name)],
      e.includes("/") ? e : Number(e),
    ]),
  ];
  return factors.reduce((product, [base, e]) => product.mul(base.pow(e)), lib.dimensions.dimensionless);
}
