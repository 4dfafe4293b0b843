// Builds dist/. With --no-types it skips the declarations, which take most of the time, and keeps the last ones.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root } from "./consumer.mjs";
import { writeSources } from "./sources/index.mjs";

const withTypes = !process.argv.includes("--no-types");

function node(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

const dist = path.join(root, "dist");
for (const name of fs.existsSync(dist) ? fs.readdirSync(dist) : []) {
  if (withTypes || !/\.d\.c?ts$/.test(name)) fs.rmSync(path.join(dist, name), { recursive: true });
}
await writeSources();
node("node_modules/tsup/dist/cli-default.js", "--silent", ...(withTypes ? [] : ["--no-dts"]));
node("scripts/finish-build.mjs");
