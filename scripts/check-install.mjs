// Installs the package as users do, from a tarball and from a git URL, and runs its ESM, CJS and bin.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./consumer.mjs";

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "measurand-install-"));
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8" }).trim();

const USE = `console.log(q(12, "in").in("ft"), fromSI(si(1, "km"), "m"), speedOfLight.value, createGraph(siUnits).q(1, "h").in("s"),
  usingGraph(defaultGraph.withPackage(parsePackage('units = [{ name = "foot", dimension = "length", aliases = ["pied"] }]')), () => q(1, "pied").in("in")));`;
const IMPORTS = {
  measurand: "q, createGraph, defaultGraph",
  "measurand/si": "si, fromSI",
  "measurand/constants": "speedOfLight",
  "measurand/packages": "siUnits",
  "measurand/toml": "parsePackage",
  "measurand/node": "usingGraph",
};
const program = (write) =>
  Object.entries(IMPORTS)
    .map(([entry, names]) => write(`{ ${names} }`, `"${entry}"`))
    .join("\n") + USE;
const BOTH = `import("measurand").then(({ q }) => console.log(String(q(1, "km").add(require("measurand").q(500, "m"))))).catch((error) => console.log(error.message));`;

function check(name, source) {
  const folder = path.join(scratch, name);
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", source);
  fs.writeFileSync(
    path.join(folder, "use.mjs"),
    program((names, entry) => `import ${names} from ${entry};`),
  );
  fs.writeFileSync(
    path.join(folder, "use.cjs"),
    program((names, entry) => `const ${names} = require(${entry});`),
  );
  // With this flag, `require` takes the CJS copy, as an older Node does.
  const older = process.features.require_module ? ["--no-experimental-require-module"] : [];
  for (const args of [["use.mjs"], ["use.cjs"], [...older, "use.cjs"]])
    assert.equal(run(folder, "node", ...args), "1 1000 299792458 3600 12");
  assert.match(run(folder, "node", ...older, "-e", BOTH), /another copy of measurand/);
  if (older.length) assert.equal(run(folder, "node", "-e", BOTH), "1.5 km");
  assert.equal(run(folder, "npx", "--no", "measurand", "convert", "12 in", "ft"), "1 ft");
  assert.deepEqual(
    fs.readdirSync(path.join(folder, "node_modules")).filter((entry) => entry[0] !== "."),
    ["measurand"],
  );
  console.log(`From ${name}: ESM, CJS and the bin run`);
}

const tarball = run(root, "npm", "pack", "--silent", "--pack-destination", scratch).split("\n").at(-1);
check("a tarball", path.join(scratch, tarball));
// This installs the last commit, not the working tree.
check("git", `git+${pathToFileURL(root)}`);
fs.rmSync(scratch, { recursive: true });
