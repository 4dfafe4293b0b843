import fs from "node:fs";
import path from "node:path";
import { root } from "./consumer.mjs";

const page = fs.readFileSync(path.join(root, "docs/checker.md"), "utf8");

/** The files that the manual tells a user of the checker to write, by name. */
export const SETUP = Object.fromEntries(
  [...page.matchAll(/^```(?:json|js|sh) (.+)\n([^]*?)^```/gm)].map(([, name, text]) => [name, text]),
);

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}
