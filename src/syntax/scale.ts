import { power, type Rational } from "../dimension/rational.js";

/** A prefix. The first name and the first symbol are the ones printed. */
export interface Scale {
  readonly names: readonly string[];
  readonly symbols: readonly string[];
  readonly base: 10 | 2;
  readonly exponent: number;
}

// The SI Brochure (9th edition, with the 2022 additions) and IEC 80000-13.
const DECIMAL =
  "quecto:q ronto:r yocto:y zepto:z atto:a femto:f pico:p nano:n micro:µ,μ,u milli:m centi:c deci:d " +
  "deca,deka:da hecto:h kilo:k mega:M giga:G tera:T peta:P exa:E zetta:Z yotta:Y ronna:R quetta:Q";
const BINARY = "kibi:Ki mebi:Mi gibi:Gi tebi:Ti pebi:Pi exbi:Ei zebi:Zi yobi:Yi";

function list(text: string, base: 10 | 2, exponent: (index: number) => number): Scale[] {
  return text.split(" ").map((entry, index) => {
    const [names = [], symbols = []] = entry.split(":").map((part) => part.split(","));
    return { names, symbols, base, exponent: exponent(index) };
  });
}

let all: Scale[] | undefined;

/** Every prefix: the decimal ones, then the binary ones, each from the smallest up. */
export function scales(): readonly Scale[] {
  return (all ??= [
    // Steps of a thousand, but for centi, deci, deca and hecto in the middle.
    ...list(DECIMAL, 10, (i) => (i < 10 ? 3 * (i - 10) : i < 12 ? i - 12 : i < 14 ? i - 11 : 3 * (i - 13))),
    ...list(BINARY, 2, (i) => 10 * (i + 1)),
  ]);
}

export const scaleValue = ({ base, exponent }: Scale): Rational => power([BigInt(base), 1n], exponent);
