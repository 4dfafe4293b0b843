import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** A new folder outside the checkout, with a copy of the built package installed and links to `peers`. */
export function consumer(peers = []) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "measurand-"));
  for (const entry of ["package.json", "dist"]) {
    fs.cpSync(path.join(root, entry), path.join(folder, "node_modules/measurand", entry), { recursive: true });
  }
  for (const peer of peers) {
    const link = path.join(folder, "node_modules", peer);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(root, "node_modules", peer), link, "junction");
  }
  fs.writeFileSync(path.join(folder, "package.json"), '{ "type": "module" }');
  return folder;
}
