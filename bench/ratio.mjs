import { execFileSync } from "node:child_process";
import { root } from "../scripts/consumer.mjs";

/** Runs a script that prints `{ ns, checksum }`, in a new process. */
const timed = (...args) => JSON.parse(execFileSync("node", args, { cwd: root, encoding: "utf8" }));

const UNITS = [
  ["ms", 1e6],
  ["µs", 1e3],
];

function written(ns) {
  const [unit, size] = UNITS.find(([, size]) => ns >= 10 * size) ?? ["ns", 1];
  return `${Number((ns / size).toPrecision(3))} ${unit}`;
}

/** A row of a report. The two sides take turns, and each keeps its best time, since noise only ever adds to one. */
function comparison(what, sides, limit, rounds) {
  const runs = Array.from({ length: rounds }, () => sides.map((run) => run()));
  const [a, b] = runs[0].map(({ checksum }) => checksum);
  if (!(Math.abs(a - b) <= 1e-9 * Math.abs(b))) throw new Error(`${what}: the results differ, ${a} and ${b}`);
  const [ours, theirs] = [0, 1].map((side) => Math.min(...runs.map((round) => round[side].ns)));
  return [what, ours / theirs, limit, `${written(ours)} against ${written(theirs)}`];
}

const ROUNDS = 3;

/** The ratio of two contenders of bench/time-one.mjs. */
export function ratio(what, ours, peer, limit, length = 0) {
  const sides = [ours, peer].map((name) => () => timed("bench/time-one.mjs", name, `${length}`));
  return comparison(what, sides, limit, ROUNDS);
}

/** The ratio of two contenders of bench/first-use.mjs. Each process gives one sample, so there are more. */
export function firstUse(what, ours, peer, limit) {
  const sides = [ours, peer].map((name) => () => timed("bench/first-use.mjs", name));
  return comparison(what, sides, limit, 4 * ROUNDS);
}
