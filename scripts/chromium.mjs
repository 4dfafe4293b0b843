import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export const isRoot = process.getuid?.() === 0;

/** These keep Chromium from calling home, which a closed network answers slowly or not at all. */
export const QUIET_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function locate(command) {
  const onPath = process.env.PATH.split(path.delimiter).map((folder) => path.resolve(folder, command));
  return onPath.find((file) => fs.existsSync(file));
}

/** The full path of $CHROMIUM, or else of `chromium`, which is installed from Debian's package if need be. */
export function findChromium() {
  const chosen = process.env.CHROMIUM;
  if (!chosen && !locate("chromium")) {
    for (const args of [["update"], ["install", "-y", "chromium"]]) {
      const [command, ...rest] = [...(isRoot ? [] : ["sudo"]), "apt-get", ...args];
      execFileSync(command, rest, { stdio: "inherit" });
    }
  }
  const found = locate(chosen || "chromium");
  if (!found) throw new Error(`Cannot find ${chosen || "chromium"}. Set CHROMIUM to the browser's full path.`);
  return found;
}
