import { defaultGraph, fromJSON, parse, q, safeParse, unit } from "measurand";
import { expect, test } from "vitest";
import { scales } from "../../src/syntax/scale.ts";

const readsBack = (each) => safeParse(String(q(2, each))).value?.unit.equals(each);

const withPrefixes = defaultGraph.units().flatMap(({ name, scalable, dimension }) => {
  const prefixes = scales().filter(({ base }) => scalable && (base === 10 || /information|data_rate/.test(dimension)));
  return [unit(name), ...prefixes.map(({ names }) => unit(name).scaled(names[0]))];
});

test("every unit, with every prefix, reads back", () => {
  expect(withPrefixes.length).toBeGreaterThan(1800);
  expect(withPrefixes.filter((each) => !readsBack(each)).map(String)).toEqual([]);
});

test("so does each in a compound, and each pair of those that mislead", () => {
  const partners = "m s min W mg ppm Btu deg dB 100 mK ML krad Grad kS U F C Nm PS ms ft oz cup mil mol".split(" ");
  const pairs = [
    ...withPrefixes.map((each, i) => [each, unit(partners[i % partners.length])]),
    ...partners.flatMap((a) => partners.map((b) => [unit(a), unit(b)])),
  ];
  const compounds = pairs
    .filter(([a]) => a.kind !== "level")
    .flatMap(([a, b]) => [`${a.ascii}*(${b.ascii})`, `${a.ascii}/(${b.ascii})`, `(${b.ascii})/(${a.ascii})^2`])
    .map((text) => unit(text));
  expect(compounds.filter((each) => !readsBack(each)).map(String)).toEqual([]);
});

test.each([
  ["krad", "2 kiloradian"],
  ["MT", "2 megatesla"],
  ["mm/mK", "2 mm/millikelvin"],
  ["krad/s", "2 krad/s"],
  ["mK", "2 mK"],
])("%s is printed as %s, and stored as itself", (text, printed) => {
  const value = q(2, text);
  expect([String(value), value.toJSON().unit, String(fromJSON({ value: 2, unit: text }))]).toEqual([
    printed,
    text,
    printed,
  ]);
  expect(parse(value.format({ style: "ascii", locale: "en" })).eq(value)).toBe(true);
});
