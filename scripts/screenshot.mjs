// Writes the README's picture of the playground.
import fs from "node:fs";
import path from "node:path";
import { buildPlayground } from "../playground/setup.mjs";
import { root } from "./consumer.mjs";

buildPlayground();
// Playwright may have been installed only just now.
const { screenshot } = await import("../playground/screenshot.mjs");
fs.writeFileSync(path.join(root, "docs/playground.png"), await screenshot());
console.log("Wrote docs/playground.png");
