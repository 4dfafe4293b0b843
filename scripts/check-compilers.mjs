// Puts the type tests through every supported compiler, against the built declarations, with
// `skipLibCheck` off and `declaration` on.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { consumer, root } from "./consumer.mjs";
import { writeTypeTests } from "./type-tests.mjs";

const COMPILERS = ["typescript-5.4", "typescript", "typescript-6.0", "typescript-7.1"];
const SETUPS = [
  { name: "nodenext, ESM", type: "module", module: "nodenext", moduleResolution: "nodenext" },
  { name: "nodenext, CJS", type: "commonjs", module: "nodenext", moduleResolution: "nodenext" },
  { name: "bundler", type: "module", module: "esnext", moduleResolution: "bundler" },
];

const folder = consumer(["@standard-schema/spec"]);
const tests = path.join(root, "test-d");
writeTypeTests(
  path.join(folder, "src"),
  fs.readdirSync(tests).map((name) => [name, fs.readFileSync(path.join(tests, name), "utf8")]),
);

for (const compiler of COMPILERS) {
  const { version } = JSON.parse(fs.readFileSync(path.join(root, "node_modules", compiler, "package.json"), "utf8"));
  for (const { name, type, ...modules } of SETUPS) {
    const compilerOptions = {
      ...modules,
      strict: true,
      target: "es2022",
      lib: ["es2022"],
      types: [],
      skipLibCheck: false,
      declaration: true,
      rootDir: "src",
      outDir: "out",
    };
    fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
    fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ type }));
    const { status, stdout, stderr } = spawnSync(
      "node",
      [path.join(root, "node_modules", compiler, "bin/tsc"), "--pretty", "false"],
      { cwd: folder, encoding: "utf8" },
    );
    console.log(`TypeScript ${version}, ${name}: ${status === 0 ? "ok" : `FAILED\n${stdout}${stderr}`}`);
    if (status !== 0) process.exitCode = 1;
  }
}
fs.rmSync(folder, { recursive: true });
