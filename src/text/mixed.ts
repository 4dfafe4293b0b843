import { attempt, fail } from "../errors/error.js";
import type { Registry } from "../unit/registry.js";
import { Measure } from "../quantity/measure.js";
import { type Scanner, WORD } from "../syntax/scan.js";
import { type Marks, readNumber } from "./number.js";
import { readUnitText } from "./unit-text.js";

/** A unit of one or two plain words, or a quote mark. */
const PART = /^ ?(?:(''|["″])|(['′])|([^\d ,'"′″*·⋅/^()+-]+(?: (?!and )[A-Za-z]+)?))/;

/** A quote mark; a word, a space and a number with more to come; the same without spaces; or degrees and a number. */
const MIXED = /^ ?(?:['"′″]|° ?\d|[^\d*·⋅/^()+,-]+(?:,? |(?=\d+(?:[.,]\d+)?[^\d ^*·⋅/.,)-]+(?:\d|$)))\d.*\D$)/;

/** Whether the text after a first number goes on as "ft 3 in", "h30min" or "'3\"" does. */
export function isMixed({ vocabulary }: Registry, rest: string): boolean {
  const stem = WORD.exec(rest.trimStart())?.[0].replace(/\d+$/, "") ?? "";
  // The digit in "inH2O" is part of the name.
  return MIXED.test(rest) && !/ per \d/i.test(rest) && !(/\d/.test(stem) && vocabulary.lookup(stem));
}

/** Reads the rest of "5 ft 3 in" or "12°30′", and adds the parts in the first one's unit. */
export function readMixed(registry: Registry, scanner: Scanner, first: number, marks: Marks | undefined): Measure {
  const parts: Measure[] = [];
  for (let value = first; ;) {
    const [, double, single, word] = scanner.take(PART) ?? scanner.fail(`${value} has no unit`);
    const previous = parts.at(-1);
    if (!previous && /[′″]/.test(double ?? single ?? "") && !scanner.rest) {
      scanner.fail(
        `'${double ?? single}' is ambiguous: write ${double ? "in or arcsec" : "ft or arcmin"}`,
        "ambiguous_unit",
      );
    }
    const quoted = previous?.unit.dim.family === "angle" ? (double ? "arcsec" : "arcmin") : double ? "in" : "ft";
    const part = new Measure(
      value,
      word ? readUnitText(registry, word, scanner.text, scanner.position - word.length) : registry.unit(quoted),
    );
    if (previous) {
      const size =
        part.kind === "quantity" &&
        previous.kind === "quantity" &&
        attempt(() => new Measure(1, previous.unit).in(part.unit));
      if (!size || size <= 1)
        scanner.fail(
          `'${part.unit}' cannot follow '${previous.unit}': mixed units measure one thing, from the largest to the smallest`,
        );
    }
    parts.push(part);
    if (!scanner.rest) break;
    scanner.take(/^(?:,? and |, | ?-(?=\d)| )/);
    const next = readNumber(scanner, marks);
    if (!next || next.uncertainty !== undefined || !Number.isFinite(next.value + first))
      scanner.fail("Expected a plain number and a smaller unit");
    value = next.value;
  }
  // In the smallest unit the parts are whole numbers, and add without rounding.
  const total = parts.reduceRight((sum, part) => sum.add(part));
  return Number.isFinite(total.value) || !parts[1]
    ? total.to(parts[0]!.unit)
    : fail("invalid_value", "The number is out of the range of a double");
}
