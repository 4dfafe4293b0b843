// The time of `measurand check` beside that of `tsc`, on a generated project and on one ten times its size.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { consumer, root } from "../scripts/consumer.mjs";
import { report } from "./report.mjs";

const SMALL = 100;
const GROWTH = 10;
const RUNS = 3;

/** Engineering code that uses the module before it, with one mistake. */
const moduleOf = (i) => `import type { In } from "measurand";
${i > 0 ? `import { Vehicle${i - 1} as Leader } from "./module${i - 1}.js";` : "type Leader = Vehicle0;"}

const DEG = Math.PI / 180;
const clamp = (x: number, low: number, high: number) => Math.min(Math.max(x, low), high);

export interface Leg${i} {
  length: In<"km">;
  /** How long it took, in minutes. */
  duration: number;
  headingDeg: number;
  name: string;
}

export class Vehicle${i} {
  position: In<"m"> = 0;
  speed: In<"m/s"> = 0;
  private startedMs = Date.now();

  step(acceleration: In<"m/s^2">, dt: In<"s">): void {
    this.speed = clamp(this.speed + acceleration * dt, 0, 40);
    this.position += this.speed * dt + 0.5 * acceleration * dt ** 2;
  }

  follow(leader: Leader): In<"s"> {
    return (leader.position - this.position) / this.speed;
  }

  describe(): string {
    const elapsedSeconds = (Date.now() - this.startedMs) / 1000;
    return \`\${(this.speed * 3.6).toFixed(1)} km/h after \${Math.round(elapsedSeconds / 60)} minutes\`;
  }
}

export function summarize${i}(legs: readonly Leg${i}[]): { east: In<"km">; pace: In<"km/h">; names: string } {
  let [east, distance, time] = [0, 0, 0];
  for (const { length, duration, headingDeg } of legs) {
    east += length * Math.sin(headingDeg * DEG);
    distance += length;
    time += duration;
  }
  const names = legs.filter((leg) => leg.length > 1).map((leg) => leg.name.trim()).join(", ");
  return { east, pace: distance / time, names };
}
`;

const folder = consumer(["typescript"]);
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "nodenext",
  lib: ["es2023"],
  types: [],
};
fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["*.ts"] }));

function timed(...args) {
  const start = performance.now();
  const { stdout } = spawnSync("node", args, { cwd: folder, encoding: "utf8", maxBuffer: 1e9 });
  return { seconds: (performance.now() - start) / 1000, stdout };
}

/** The best of a few runs of each, taken in turn. */
function measure(modules) {
  for (let i = 0; i < modules; i++) fs.writeFileSync(path.join(folder, `module${i}.ts`), moduleOf(i));
  const best = { ours: Infinity, tsc: Infinity };
  for (let run = 0; run < RUNS; run++) {
    const ours = timed("node_modules/measurand/dist/cli/main.js", "check", "--json");
    const { findings } = JSON.parse(ours.stdout);
    if (findings.length !== modules) throw new Error(`Expected ${modules} findings, not ${findings.length}`);
    best.ours = Math.min(best.ours, ours.seconds);
    best.tsc = Math.min(best.tsc, timed(path.join(root, "node_modules/typescript/bin/tsc")).seconds);
  }
  return { ...best, lines: (modules * moduleOf(1).split("\n").length).toLocaleString("en-US") };
}

const [small, large] = [SMALL, SMALL * GROWTH].map(measure);
fs.rmSync(folder, { recursive: true });
const row = ({ ours, tsc, lines }) => [
  `\`measurand check\` ÷ \`tsc\`, ${lines} lines`,
  ours / tsc,
  1.5,
  `${ours.toFixed(1)} s against ${tsc.toFixed(1)} s`,
];
report([row(small), row(large), [`its time at ${GROWTH} times the size`, large.ours / small.ours, GROWTH]]);
