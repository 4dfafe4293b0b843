// The main job: tsc refuses a wrong formula, and the right one prints converted numbers.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { consumer, root } from "./consumer.mjs";

const program = (formula) => `import { q, type Energy, type Quantity } from "measurand";

const mass = q(1200, "kg");
const speed = q(60, "mph");
const energy: Quantity<Energy> = ${formula};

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

const refused = compile("wrong.ts", "mass.mul(speed).mul(0.5)") !== 0;
console.log();
const accepted = compile("right.ts", "mass.mul(speed.pow(2)).mul(0.5)") === 0;
console.log("$ node right.js");
const ran = run("right.js") === 0;
fs.rmSync(folder, { recursive: true });
process.exitCode = refused && accepted && ran ? 0 : 1;
