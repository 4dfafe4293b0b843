import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { root } from "../../scripts/consumer.mjs";

export const bin = path.join(root, "dist/cli/main.js");
export const fixture = (name) => path.join(root, "test/fixtures", name);
export const readText = (file) => fs.readFileSync(path.resolve(root, file), "utf8");

export const readTable = (name) =>
  readText(fixture(name))
    .split("\n")
    .filter((line) => line && !line.startsWith("#"))
    .map((line) => line.split("\t"));

/** A file that lasts for the current test. */
export function temporary(name, contents) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "measurand-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(path.join(folder, name), contents);
  return path.join(folder, name);
}
