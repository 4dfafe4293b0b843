// Both ways in: the checker finds a mistake in plain numbers, and tsc refuses one in quantities. Then the mended programs run.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { consumer } from "./consumer.mjs";

const BINS = {
  measurand: ["node_modules/measurand/dist/cli/main.js"],
  tsc: ["node_modules/typescript/bin/tsc", "--strict", "--module", "nodenext", "--skipLibCheck"],
  node: [],
};

const WAYS = [
  {
    title: "1. Check the code that you have",
    name: "ramp",
    check: ["measurand", "check"],
    wrong: "Math.tan(slopeDeg)",
    right: "Math.tan((slopeDeg * Math.PI) / 180)",
    program: (tangent) => `const riseMeters = (runMeters: number, slopeDeg: number) => runMeters * ${tangent};

console.log(riseMeters(12, 5).toFixed(2), "m");
`,
  },
  {
    title: "2. Compute with quantities",
    name: "car",
    check: ["tsc"],
    wrong: "m * g",
    right: "m * g * h",
    program: (potential) => `import { calc, q } from "measurand";

const car = { m: q(1200, "kg"), v: q(60, "mph"), g: q(9.81, "m/s^2"), h: q(150, "ft") };
const energy = calc("0.5 * m * v^2 + ${potential}", car);

console.log(energy.in("kJ").toFixed(1), "kJ");
`,
  },
];

const folder = consumer(["typescript"]);

/** Shows a command and its output, and says whether it succeeded. */
function run(bin, ...args) {
  console.log(`$ ${bin} ${args.join(" ")}`);
  return spawnSync(process.execPath, [...BINS[bin], ...args], { cwd: folder, stdio: "inherit" }).status === 0;
}

function show({ title, name, check, wrong, right, program }) {
  const file = `${name}.ts`;
  console.log(`# ${title}\n\n$ cat ${file}\n${program(wrong)}`);
  fs.writeFileSync(path.join(folder, file), program(wrong));
  const isRefused = !run(...check, file);

  console.log(`\n# Now with ${right}\n`);
  fs.writeFileSync(path.join(folder, file), program(right));
  const passes = run(...check, file) && (check[0] === "tsc" || run("tsc", file)) && run("node", `${name}.js`);
  console.log();
  return isRefused && passes;
}

const outcomes = WAYS.map(show);
fs.rmSync(folder, { recursive: true });
process.exitCode = outcomes.every(Boolean) ? 0 : 1;
