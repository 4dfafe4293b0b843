// The cost of every call, in multiplications of quantities, in one warm process: node bench/calls.mjs [PATTERN]
import { calls, multiplication } from "./every-call.mjs";
import { report } from "./report.mjs";

const SAMPLE_MS = 1;
const ROUNDS = 15;

/** Nanoseconds for each of `turns` calls. Each result is kept, so that the engine cannot skip making it. */
function sample(call, turns) {
  const kept = [];
  const start = performance.now();
  for (let i = 0; i < turns; i++) kept[i & 3] = call(i & 3);
  globalThis.kept = kept;
  return ((performance.now() - start) * 1e6) / turns;
}

const turnsAt = (ns) => 4 * Math.ceil((SAMPLE_MS * 1e6) / ns / 4);

const pattern = new RegExp(process.argv[2] ?? "");
const chosen = Object.entries(calls).filter(([name]) => pattern.test(name));
for (const call of Object.values(calls)) sample(call, turnsAt(sample(call, 8)));

// Noise only adds time, so each keeps its best sample. They take turns, so that a slow spell is shared.
const best = new Map([multiplication, ...chosen.map(([, call]) => call)].map((call) => [call, Infinity]));
for (let round = 0; round < ROUNDS; round++)
  for (const [call, ns] of best) best.set(call, Math.min(ns, sample(call, turnsAt(Math.min(ns, 1e4)))));

report(
  [["mul", multiplication], ...chosen]
    .map(([name, call]) => [
      name,
      best.get(call) / best.get(multiplication),
      undefined,
      `${best.get(call).toFixed(0)} ns`,
    ])
    .sort((x, y) => x[1] - y[1]),
);
