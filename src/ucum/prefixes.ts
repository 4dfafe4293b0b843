import { type Scale, scales } from "../syntax/scale.js";

/** UCUM's prefixes run from yocto to yotta, and from kibi to tebi. */
const isInUCUM = ({ base, exponent }: Scale): boolean => Math.abs(exponent) <= (base === 10 ? 24 : 40);

let all: ReadonlyMap<string, Scale> | undefined;

/** The code of a prefix, if UCUM has it. The last symbol is the one in ASCII. */
export const prefixCode = (scale: Scale): string | undefined => (isInUCUM(scale) ? scale.symbols.at(-1) : undefined);

/** The prefixes, by their codes. */
export function prefixes(): ReadonlyMap<string, Scale> {
  return (all ??= new Map(
    scales()
      .filter(isInUCUM)
      .map((scale) => [prefixCode(scale)!, scale]),
  ));
}
