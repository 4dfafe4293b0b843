import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * A new folder outside the checkout, with a copy of the built package installed and links to `peers`.
 * A peer is a name, or a pair such as ["typescript", "typescript-5.4"]: its name there, and its name here.
 */
export function consumer(peers = []) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "measurand-"));
  for (const entry of ["package.json", "dist", "ts-plugin"]) {
    fs.cpSync(path.join(root, entry), path.join(folder, "node_modules/measurand", entry), { recursive: true });
  }
  for (const peer of peers) {
    const [name, ours = name] = [peer].flat();
    const link = path.join(folder, "node_modules", name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(root, "node_modules", ours), link, "junction");
  }
  fs.writeFileSync(path.join(folder, "package.json"), '{ "type": "module" }');
  return folder;
}
