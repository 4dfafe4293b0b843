import { fraction } from "../dimension/exponent.js";
import { layOut, symbolOf } from "../syntax/print.js";
import type { Term } from "../syntax/product.js";
import type { UnitValue } from "../unit/unit.js";
import type { Notation } from "./numbers.js";

/** Characters that math mode cannot take as they are. A backslash escapes those that have no command here. */
const SPECIAL = /[µΩΔ°Å\\~#$%&_{}]/g;

const COMMANDS = /* @__PURE__ */ new Map([
  ["µ", "\\mu "],
  ["Ω", "\\Omega "],
  ["Δ", "\\Delta "],
  ["°", "{}^{\\circ}"],
  ["Å", "\\mathring{A}"],
  ["\\", "\\backslash "],
  ["~", "\\sim "],
]);

const DIRECTION_MARKS = /\p{Bidi_Control}/gu;

function latexPart({ type, value }: Intl.NumberFormatPart): string {
  if (type === "exponentSeparator") return "\\times 10^{";
  if (type === "exponentInteger") return `${value}}`;
  if (type === "minusSign" || type === "exponentMinusSign") return "-";
  if (type === "infinity") return "\\infty ";
  // Math mode puts a space after a bare comma.
  return value.replace(DIRECTION_MARKS, "").replace(/,/g, "{,}").replace(/\s/g, "\\,");
}

/** Numbers for math mode. */
export const LATEX: Notation = {
  write: (parts) => parts.map(latexPart).join(""),
  plusMinus: " \\pm ",
  alwaysBrackets: true,
};

/** A unit for math mode, with the thin space that goes before it. */
export function latexUnit({ product, registry }: UnitValue): string {
  const write = (term: Term): string => {
    const symbol = symbolOf(term, registry.vocabulary).replace(SPECIAL, (c) => COMMANDS.get(c) ?? `\\${c}`);
    const [n, d] = fraction(term.exponent);
    return term.exponent === 1 ? symbol : `${symbol}^{${d > 1 ? `${n}/${d}` : n}}`;
  };
  return product.length === 0 ? "" : `\\,\\mathrm{${layOut(product, write, "\\cdot ")}}`;
}
