// This file imports no package, since it runs before any is installed.
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root } from "../scripts/consumer.mjs";

export const playground = path.join(root, "playground");

/** When a file, or anything in a folder, last changed; 0 if it does not exist. */
function changedAt(name) {
  const file = path.resolve(root, name);
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...fs.readdirSync(file).map((child) => changedAt(path.join(file, child))));
}

const isStale = (result, sources) => sources.some((source) => changedAt(source) > changedAt(result));

function run(cwd, command) {
  console.log(`${path.basename(cwd)}$ ${command}`);
  execSync(command, { cwd, stdio: "inherit" });
}

/** Installs and builds whatever is missing or out of date, then builds the page into playground/dist. */
export function buildPlayground() {
  const install = "npm ci --include=dev --no-audit --no-fund";
  if (!fs.existsSync(path.join(root, "node_modules"))) run(root, install);
  if (isStale("dist/index.d.ts", ["src", "types", "tsup.config.ts"])) run(root, "npm run build");
  if (isStale("playground/node_modules/.package-lock.json", ["playground/package-lock.json"])) run(playground, install);
  run(playground, "npm run --silent build");
}
