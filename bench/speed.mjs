// Run-time speed, as ratios to peers measured in the same run.
import { execFileSync } from "node:child_process";
import { root } from "../scripts/consumer.mjs";
import { median } from "./random.mjs";
import { report } from "./report.mjs";

const node = (...args) => JSON.parse(execFileSync("node", args, { cwd: root, encoding: "utf8" }));

function ratio(what, ours, peer, limit, length = 0) {
  const rounds = Array.from({ length: 5 }, () =>
    [ours, peer].map((name) => node("bench/time-one.mjs", name, `${length}`)),
  );
  const [a, b] = rounds[0].map(({ checksum }) => checksum);
  if (!(Math.abs(a - b) <= 1e-12 * Math.abs(b))) throw new Error(`${what}: the results differ, ${a} and ${b}`);
  const [mine, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side].ns)));
  return [what, mine / theirs, limit, `${Number(mine.toPrecision(3))} ns against ${Number(theirs.toPrecision(3))} ns`];
}

const cold = `const start = performance.now();
  const { q } = await import("measurand");
  q(1, "km").in("mi");
  console.log(performance.now() - start);`;

report([
  ratio("½mv² + E with `SI`, ratio to plain numbers", "formula, SI", "formula, plain", 1.3),
  ratio("the same with `Quantity`, ratio to safe-units", "formula, Quantity", "formula, safe-units", 0.05),
  ratio("a `converter` call, ratio to a division", "miles, converter", "miles, division", 2),
  ratio('`q(x, "km").in("mi")`, ratio to convert', "miles, q", "miles, convert", 0.7),
  ratio("`parse`, ratio to js-quantities", "parse, measurand", "parse, js-quantities", 0.25),
  ...[1e3, 1e5, 1e7].map((n) =>
    ratio(`\`.batch\` of ${n.toLocaleString("en-US")}, ratio to a loop`, "batch, measurand", "batch, loop", 1.5, n),
  ),
  [
    "ms from import to first conversion",
    median(Array.from({ length: 9 }, () => node("--input-type=module", "-e", cold))),
    undefined,
    "median of 9 processes",
  ],
]);
