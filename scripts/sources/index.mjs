// Writes generated/: the source files that follow from others. Git ignores the folder, and each build writes it anew.
import fs from "node:fs";
import path from "node:path";
import { root } from "../consumer.mjs";
import { cldrSource } from "./cldr.mjs";
import { names, nameTable } from "./dimensions.mjs";
import { siUnits } from "./si-units.mjs";
import { kinded, strictNames, strictTable } from "./strict.mjs";
import { subjects, tables } from "./tables.mjs";

/** Each file, with the function that gives its text. */
const SOURCES = new Map([
  ["names.ts", names],
  ["name-table.ts", nameTable],
  ["tables.ts", tables],
  ["subjects.ts", subjects],
  ["kinded.ts", kinded],
  ["strict-names.ts", strictNames],
  ["strict-table.ts", strictTable],
  ["si-units.ts", siUnits],
  ["cldr.ts", cldrSource],
]);

export async function writeSources() {
  const folder = path.join(root, "generated");
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder);
  for (const [name, write] of SOURCES) {
    fs.writeFileSync(path.join(folder, name), `// Written by scripts/sources/. Do not edit.\n${await write()}`);
  }
}
