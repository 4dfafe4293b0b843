import { fraction, printPower } from "../dimension/exponent.js";
import { fail, show } from "../errors/error.js";
import type { UnitValue } from "../unit/unit.js";
import { halves, layOut, symbolOf } from "../syntax/print.js";
import { longName, type Term } from "../syntax/product.js";

/** The options of `Intl.NumberFormat`, with a locale and the way to write the unit. */
export interface FormatOptions extends Omit<Intl.NumberFormatOptions, "style" | "unit" | "unitDisplay"> {
  /** The locale of the number; the host's by default. Unit names are English. */
  readonly locale?: string | readonly string[] | undefined;
  /** `9.81 m/s²`, `9.81 m/s^2`, `9.81 meters per second squared`, or LaTeX for math mode. */
  readonly style?: "symbol" | "ascii" | "long" | "latex" | undefined;
}

/** Joins a number and a unit so that the result parses back. */
export function joinUnit(number: string, unit: string): string {
  if (unit === "1") return number;
  // "5 100·km" would be read as 5100.
  return unit === "°" ? number + unit : `${number} ${/^(?!1\/)\d/.test(unit) ? `(${unit})` : unit}`;
}

export function longUnit({ product }: UnitValue, plural: boolean): string {
  const [above, below] = halves(product);
  const write = (term: Term): string => {
    const { atom, scale, exponent } = term;
    const name = (plural && term === above.at(-1) ? (scale?.names[0] ?? "") + atom.plural : longName(term)).replaceAll(
      "_",
      " ",
    );
    const word = ["square", "cubic"][exponent - 2];
    return !word
      ? printPower(name, exponent, "ascii")
      : atom.dim.formula === "L"
        ? `${word} ${name}`
        : `${name} ${exponent > 2 ? "cubed" : "squared"}`;
  };
  return (
    [above.map(write).join(" "), ...below.map((term, i) => (below[i - 1]?.atom.isNumber ? "" : "per ") + write(term))]
      .join(" ")
      .trim() || "1"
  );
}

const LATEX = /* @__PURE__ */ new Map([
  ["µ", "\\mu "],
  ["Ω", "\\Omega "],
  ["Δ", "\\Delta "],
  ["°", "{}^{\\circ}"],
  ["Å", "\\mathring{A}"],
  ["\\", "\\backslash "],
  ["~", "\\sim "],
]);

function latexUnit({ product, registry }: UnitValue): string {
  const write = (term: Term): string => {
    const [n, d] = fraction(term.exponent);
    const symbol = symbolOf(term, registry.vocabulary).replace(/[µΩΔ°Å\\~#$%&_{}]/g, (c) => LATEX.get(c) ?? `\\${c}`);
    return term.exponent === 1 ? symbol : `${symbol}^{${d > 1 ? `${n}/${d}` : n}}`;
  };
  return product[0] ? `\\,\\mathrm{${layOut(product, write, "\\cdot ")}}` : "";
}

export function format(
  value: number,
  uncertainty: number,
  unit: UnitValue,
  { locale, style = "symbol", ...options }: FormatOptions = {},
): string {
  if (!["symbol", "ascii", "long", "latex"].includes(style))
    fail("invalid_value", `Unknown style ${show(style)}: use symbol, ascii, long or latex`);
  // Intl's own default of three decimals would show 0.0001 m as 0 m.
  const digits = Object.keys(options).some((key) => /Digits$|^notation/.test(key))
    ? {}
    : { maximumSignificantDigits: 15 };
  const number = (x: number, extra?: Intl.NumberFormatOptions): string => {
    const notation =
      x && Math.abs(Math.log10(Math.abs(x)) - 7.5) > 13.5 && "maximumSignificantDigits" in digits
        ? "scientific"
        : "standard";
    try {
      return new Intl.NumberFormat(locale as string, { notation, ...digits, ...options, ...extra }).format(x);
    } catch (error) {
      return fail("invalid_value", `Cannot format: ${(error as Error).message}`);
    }
  };
  const numbers = [number(value)];
  // An uncertainty is never rounded away.
  if (uncertainty)
    numbers.push(number(uncertainty, number(uncertainty) === number(0) ? { maximumSignificantDigits: 1 } : {}));
  if (style === "latex") {
    const text = numbers
      .map((text) =>
        text.replace(/,/g, "{,}").replace(/\s/g, "\\,").replace(/E(.*)/, "\\times 10^{$1}").replace("∞", "\\infty "),
      )
      .join(" \\pm ");
    return (uncertainty ? `(${text})` : text) + latexUnit(unit);
  }
  if (style === "ascii")
    return joinUnit(numbers.join(" +/- ").replace(/\s/g, " ").replace(/−/g, "-").replace(/∞/g, "Infinity"), unit.ascii);
  return joinUnit(numbers.join(" ± "), style === "long" ? longUnit(unit, !/^-?1$/.test(numbers.join())) : `${unit}`);
}
