// The main job: tsc refuses a wrong formula, and the right one prints converted numbers.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { consumer, root } from "./consumer.mjs";

const program = (formula) => `import { calc, q } from "measurand";

const m = q(1200, "kg");
const v = q(60, "mph");
const h = q(150, "ft");
const energy = calc("${formula}", { m, v, h });

console.log(energy.in("kJ"), "kJ");
console.log(energy.in("ft*lbf"), "ft·lbf");
`;

const folder = consumer();
const run = (...args) => spawnSync("node", args, { cwd: folder, stdio: "inherit" }).status;

function compile(name, formula) {
  fs.writeFileSync(path.join(folder, name), program(formula));
  console.log(`$ cat ${name}\n${program(formula)}\n$ tsc ${name}`);
  return run(
    path.join(root, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--skipLibCheck",
    name,
  );
}

const refused = compile("wrong.ts", "0.5 * m * v^2 + m * 9.81 [m/s^2]") !== 0;
console.log();
const accepted = compile("right.ts", "0.5 * m * v^2 + m * 9.81 [m/s^2] * h") === 0;
console.log("$ node right.js");
const ran = run("right.js") === 0;
fs.rmSync(folder, { recursive: true });
process.exitCode = refused && accepted && ran ? 0 : 1;
