// Installs the package as users do, from a tarball and from a git URL, and runs its ESM, CJS and bin.
// The checker and its plugins run beside each kind of compiler.
// Then Bun and Deno, installed from the registry into the scratch folder, run the tarball's copy.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { SETUP, writeFiles } from "./checker-setup.mjs";
import { root } from "./consumer.mjs";
import { tsserver } from "./tsserver.mjs";

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "measurand-install-"));
// Deno and Bun keep their caches in the scratch folder, call no one, and print numbers without colour.
const env = {
  ...process.env,
  DENO_DIR: path.join(scratch, "deno-cache"),
  DENO_NO_UPDATE_CHECK: "1",
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: path.join(scratch, "bun-cache"),
  DO_NOT_TRACK: "1",
  NO_COLOR: "1",
};
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8" }).trim();

const USE = `console.log(q(12, "in").in("ft"), fromSI(si(1, "km"), "m"), speedOfLight.value, createGraph(siUnits).q(1, "h").in("s"),
  usingGraph(defaultGraph.withPackage(parsePackage('units = [{ name = "foot", dimension = "length", aliases = ["pied"] }]')), () => q(1, "pied").in("in")),
  formula("2 * x", { x: "m" }, "cm").raw({ x: 1 }), valueIn(hour, minute), q(1, ucumUnit("[ft_i]")).in("in"),
  context(q(2, "kg/L")).in(q(3, "L"), "kg"), preferred(q(20, "degC"), { region: "US", usage: "weather" }).join(),
  strictGraph.q(50, "Hz").mul(q(1, "min")).in("rev"));`;
const PRINTED = "1 1000 299792458 3600 12 200 60 12 6 68 °F 3000";
const IMPORTS = {
  measurand: "q, createGraph, defaultGraph, formula",
  "measurand/si": "si, fromSI",
  "measurand/si/units": "hour, minute, valueIn",
  "measurand/locale": "preferred",
  "measurand/ucum": "ucumUnit",
  "measurand/constants": "speedOfLight",
  "measurand/contexts": "context",
  "measurand/strict": "strictGraph",
  "measurand/packages": "siUnits",
  "measurand/toml": "parsePackage",
  "measurand/node": "usingGraph",
};
const program = (write) =>
  Object.entries(IMPORTS)
    .map(([entry, names]) => write(`{ ${names} }`, `"${entry}"`))
    .join("\n") + USE;
const BOTH = `import("measurand").then(({ q }) => console.log(String(q(1, "km").add(require("measurand").q(500, "m"))))).catch((error) => console.log(error.message));`;

/** The other runtimes: the npm package and command of each, its version, and the arguments before a file. */
const RUNTIMES = [
  { name: "bun", version: "1.5", args: ["--no-install"] },
  { name: "deno", version: "2.9", args: ["run", "--no-remote", "--allow-read"] },
];

/** A new project in the scratch folder, with these packages installed. */
function install(name, packages, manifest = {}) {
  const folder = path.join(scratch, name);
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify(manifest));
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return folder;
}

function check(name, source) {
  const folder = install(name, [source]);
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
    assert.equal(run(folder, "node", ...args), PRINTED);
  assert.match(run(folder, "node", ...older, "-e", BOTH), /another copy of measurand/);
  if (older.length) assert.equal(run(folder, "node", "-e", BOTH), "1.5 km");
  assert.equal(run(folder, "npx", "--no", "measurand", "convert", "12 in", "ft"), "1 ft");
  assert.deepEqual(
    fs.readdirSync(path.join(folder, "node_modules")).filter((entry) => entry[0] !== "."),
    ["measurand"],
  );
  console.log(`From ${name}: ESM, CJS and the bin run`);
  return folder;
}

/** Runs the programs that `check` left in a folder, and the bin, on another runtime. */
function checkRuntime({ name, version, args }, folder) {
  // The package's install script puts the binary in place.
  const home = install(name, [`${name}@${version}`], { allowScripts: { [name]: true } });
  const runtime = (...rest) => run(folder, path.join(home, "node_modules/.bin", name), ...rest);
  const [installed] = /\d+\.\d+\.\d+/.exec(runtime("--version"));
  for (const file of ["use.mjs", "use.cjs"]) assert.equal(runtime(...args, file), PRINTED);
  assert.equal(runtime(...args, "node_modules/measurand/dist/cli/main.js", "convert", "12 in", "ft"), "1 ft");
  console.log(`On ${name} ${installed}: ESM, CJS and the bin run`);
}

const MISTAKE = `import type { In } from "measurand";
export const height = (h: In<"ft">): In<"m"> => h;`;
const REMEDY = /multiply by 0\.3048/;

/** Runs a command of the project, which must end with this status and print these words. */
function expectFrom(cwd, command, status, words) {
  const result = spawnSync(command, { cwd, env, shell: true, encoding: "utf8" });
  assert.match(result.stdout + result.stderr, words);
  assert.equal(result.status, status);
}

const findsInCI = (folder) => expectFrom(folder, SETUP["ci.sh"].trim(), 1, REMEDY);
const asksForAnAPI = (folder) => expectFrom(folder, SETUP["ci.sh"].trim(), 2, /@typescript\/typescript6/);
const findsInESLint = (folder) => expectFrom(folder, "npx --no eslint main.ts", 1, REMEDY);

async function findsInEditor(folder) {
  const server = tsserver(folder);
  await server.open("main.ts");
  const diagnostics = await server.diagnostics("main.ts");
  await server.close();
  assert.match(diagnostics.map(({ text }) => text).join(), REMEDY);
}

/** What is installed beside the library, and what must then hold. */
const TOOLCHAINS = [
  [["typescript@5.4"], [findsInCI]],
  // The first whose tsserver takes the plugin's own name.
  [["typescript@5.5"], [findsInEditor]],
  [
    ["typescript@6.0", "eslint", "typescript-eslint"],
    [findsInCI, findsInEditor, findsInESLint],
  ],
  [["typescript@7"], [asksForAnAPI]],
  [["typescript@7", "@typescript/typescript6"], [findsInCI]],
  // typescript-eslint needs the API under the compiler's usual name.
  [
    ["typescript@npm:@typescript/typescript6", "typescript-7@npm:typescript@7", "eslint", "typescript-eslint"],
    [findsInESLint],
  ],
];

async function checkToolchains(source) {
  for (const [i, [packages, checks]] of TOOLCHAINS.entries()) {
    const folder = install(`toolchain-${i}`, ["--prefer-offline", source, ...packages]);
    writeFiles(folder, { ...SETUP, "main.ts": MISTAKE });
    for (const holds of checks) await holds(folder);
    console.log(`Beside ${packages.join(", ")}: the checker answers as it should`);
  }
}

const tarball = run(root, "npm", "pack", "--silent", "--pack-destination", scratch).split("\n").at(-1);
const packed = check("a tarball", path.join(scratch, tarball));
await checkToolchains(path.join(scratch, tarball));
// This installs the last commit, not the working tree.
check("git", `git+${pathToFileURL(root)}`);
for (const runtime of RUNTIMES) checkRuntime(runtime, packed);
fs.rmSync(scratch, { recursive: true });
