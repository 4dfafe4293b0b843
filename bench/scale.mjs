// How time and memory grow with the input. Needs node --expose-gc.
import { defaultGraph, parse, q, safeParse, sum } from "measurand";
import { parsePackage } from "measurand/toml";
import { median } from "./random.mjs";
import { report } from "./report.mjs";

function ms(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** How much longer ten times the input takes: about 10 if the time is linear, and 100 if it is quadratic. */
function growth(what, size, prepare) {
  const [small, large] = [size, 10 * size].map(prepare);
  large();
  const [a, b] = [small, large].map((action) => median(Array.from({ length: 7 }, () => ms(action))));
  return [
    `time for ${(10 * size).toLocaleString("en-US")} ${what}, ratio to ${size.toLocaleString("en-US")}`,
    b / a,
    25,
    `${Number(b.toPrecision(3))} ms against ${Number(a.toPrecision(3))} ms`,
  ];
}

/** Each unit is defined by the one before it, and the edges come last first. */
function chained(count) {
  const names = Array.from({ length: count }, (_, i) => `link${i}x`);
  const units = names.map((name) => `[[units]]\nname = "${name}"\ndimension = "length"`);
  const edges = names.map((name, i) => `[[edges]]\nsrc = "${name}"\ndst = "${names[i - 1] ?? "m"}"\nfactor = 1.001`);
  const text = [...units, ...edges.reverse()].join("\n");
  return () => defaultGraph.withPackage(parsePackage(text)).q(1, names.at(-1)).in("m");
}

const uncertainSum = (count) => () =>
  sum(Array.from({ length: count }, (_, i) => q(i, "m").withUncertainty(0.1))).uncertainty;

const malformed = (length) => () => {
  for (let i = 0; i < 100; i++)
    for (const piece of ["1", " 111", ",111", ".1", " "]) safeParse(`1${piece.repeat(length).slice(0, length - 3)} (`);
};

function heldMB() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

function millionStrings() {
  const before = heldMB();
  let peak = 0;
  for (let i = 0; i < 1e6; i++) {
    const text = `m^${(i % 100) + 1}*s^${(Math.floor(i / 100) % 100) + 1}/kg^${Math.floor(i / 1e4) + 1}`;
    parse(`1 ${text}`).in(text);
    if (i % 24_999 === 0) peak = Math.max(peak, heldMB() - before);
  }
  return ["MB held while parsing and converting a million distinct units", peak, 50, "the most of 41 samples"];
}

report([
  growth("units in a package", 500, chained),
  growth("uncertain values in a sum", 10_000, uncertainSum),
  growth("characters of malformed numbers", 100, malformed),
  millionStrings(),
]);
