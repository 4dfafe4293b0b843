import { power, type Rational } from "../dimension/rational.js";

/** A prefix. The first name and the first symbol are the ones printed. */
export interface Scale {
  readonly names: readonly string[];
  readonly symbols: readonly string[];
  readonly base: 10 | 2;
  readonly exponent: number;
}

// The SI Brochure (9th edition, with the 2022 additions) and IEC 80000-13. Each is names, symbols and the exponent.
type Row = readonly [names: string, symbols: string, exponent: number];

// prettier-ignore
const DECIMAL: readonly Row[] = [
  ["quecto", "q", -30], ["ronto", "r", -27], ["yocto", "y", -24], ["zepto", "z", -21],
  ["atto", "a", -18], ["femto", "f", -15], ["pico", "p", -12], ["nano", "n", -9],
  ["micro", "µ μ u", -6], ["milli", "m", -3], ["centi", "c", -2], ["deci", "d", -1],
  ["deca deka", "da", 1], ["hecto", "h", 2], ["kilo", "k", 3], ["mega", "M", 6],
  ["giga", "G", 9], ["tera", "T", 12], ["peta", "P", 15], ["exa", "E", 18],
  ["zetta", "Z", 21], ["yotta", "Y", 24], ["ronna", "R", 27], ["quetta", "Q", 30],
];

// prettier-ignore
const BINARY: readonly Row[] = [
  ["kibi", "Ki", 10], ["mebi", "Mi", 20], ["gibi", "Gi", 30], ["tebi", "Ti", 40],
  ["pebi", "Pi", 50], ["exbi", "Ei", 60], ["zebi", "Zi", 70], ["yobi", "Yi", 80],
];

const scalesOf = (rows: readonly Row[], base: 10 | 2): Scale[] =>
  rows.map(([names, symbols, exponent]) => ({ names: names.split(" "), symbols: symbols.split(" "), base, exponent }));

let all: Scale[] | undefined;

/** Every prefix: the decimal ones, then the binary ones, each from the smallest up. */
export function scales(): readonly Scale[] {
  return (all ??= [...scalesOf(DECIMAL, 10), ...scalesOf(BINARY, 2)]);
}

export const scaleValue = ({ base, exponent }: Scale): Rational => power([BigInt(base), 1n], exponent);
