// How time and memory grow with the input. Needs node --expose-gc.
import { defaultGraph, parse, q, safeParse, sum } from "measurand";
import { parsePackage } from "measurand/toml";
import { stringify } from "smol-toml";
import { SHAPES } from "./packages.mjs";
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

/** Reads a package from TOML, adds it to the graph, and converts once. */
const loading = (shape) => (count) => {
  const { convert, then, ...definition } = shape(count);
  const texts = [definition, ...(then ? [{ edges: then }] : [])].map((each) => stringify(each));
  return () => {
    const graph = texts.reduce((parent, text) => parent.withPackage(parsePackage(text)), defaultGraph);
    return graph.q(1, convert[0]).in(convert[1]);
  };
};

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
  // From 1,000 up, the exact numbers in a chain have reached their full length.
  ...Object.entries(SHAPES).map(([what, shape]) => growth(what, 1000, loading(shape))),
  growth("uncertain values in a sum", 10_000, uncertainSum),
  growth("characters of malformed numbers", 100, malformed),
  millionStrings(),
]);
