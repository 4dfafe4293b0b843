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

/** The milliseconds from the import to a first conversion, with the `q` that `setUp` declares. */
function startUp(what, setUp) {
  const program = `const start = performance.now();
    ${setUp}
    q(1, "km").in("mi");
    console.log(performance.now() - start);`;
  const times = Array.from({ length: 9 }, () => node("--input-type=module", "-e", program));
  return [`ms from import to first conversion${what}`, median(times), undefined, "median of 9 processes"];
}

const THROUGH_THE_CHECKS = `const { createGraph } = await import("measurand");
  const packages = Object.values(await import("measurand/packages"));
  const { q } = createGraph(...packages.sort((a, b) => a.requires.length - b.requires.length));`;

report([
  ratio("½mv² + E with `SI`, ratio to plain numbers", "formula, SI", "formula, plain", 1.3),
  ratio("the same with `Quantity`, ratio to safe-units", "formula, Quantity", "formula, safe-units", 0.05),
  ratio("the same with `calc`, ratio to safe-units", "formula, calc", "formula, safe-units", 0.25),
  ratio("the same with `calc`, ratio to mathjs, compiled", "formula, calc", "formula, mathjs"),
  ratio("a formula's `raw`, ratio to folding by hand", "drag, raw", "drag, by hand", 1.5),
  ratio("a formula's `batch` of 100,000, ratio to a loop", "drag, batch", "drag, loop", 1.3, 1e5),
  ratio("a `converter` call, ratio to a division", "miles, converter", "miles, division", 2),
  ratio('`q(x, "km").in("mi")`, ratio to convert', "miles, q", "miles, convert", 0.7),
  ratio("`parse`, ratio to js-quantities", "parse, measurand", "parse, js-quantities", 0.25),
  ratio("reading and converting a UCUM code met before, ratio to ucum-lhc", "ucum, measurand", "ucum, ucum-lhc", 0.25),
  ...[1e3, 1e5, 1e7].map((n) =>
    ratio(`\`.batch\` of ${n.toLocaleString("en-US")}, ratio to a loop`, "batch, measurand", "batch, loop", 1.5, n),
  ),
  startUp("", 'const { q } = await import("measurand");'),
  startUp(", if the catalogue goes through a package's checks", THROUGH_THE_CHECKS),
]);
