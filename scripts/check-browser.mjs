// In headless Chromium: runs a bundle of the build, then checks the playground's types and tests it.
import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { buildPlayground, playground } from "../playground/setup.mjs";
import { findChromium, isRoot, QUIET_FLAGS } from "./chromium.mjs";
import { consumer, root } from "./consumer.mjs";

const chromium = findChromium();
buildPlayground();
execSync("npm run --silent typecheck", { cwd: playground, stdio: "inherit" });

const contents = `import { defaultGraph, parse, q } from "measurand";
  import { parsePackage } from "measurand/toml";
  const rig = parsePackage('units = [{ name = "stand", dimension = "length" }]\\nedges = [{ src = "stand", dst = "ft", factor = 93 }]');
  const results = [q(100, "degC").to("degF"), parse("5 ft 3 in").to("in"), defaultGraph.withPackage(rig).q(2, "stands").to("ft")];
  document.body.textContent = results.join("; ");`;

const folder = consumer();
buildSync({
  stdin: { contents, resolveDir: folder },
  bundle: true,
  minify: true,
  platform: "browser",
  outfile: path.join(folder, "bundle.js"),
});
const page = path.join(folder, "index.html");
fs.writeFileSync(page, '<!doctype html><meta charset="utf-8"><body><script src="bundle.js"></script>');

// Chromium will not start as root with its sandbox on.
const args = [
  "--headless",
  ...QUIET_FLAGS,
  ...(isRoot ? ["--no-sandbox"] : []),
  `--user-data-dir=${path.join(folder, "profile")}`,
  "--dump-dom",
  pathToFileURL(page).href,
];
const dom = execFileSync(chromium, args, { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"], timeout: 60_000 });
fs.rmSync(folder, { recursive: true });
assert.match(dom, /<body>212 °F; 63 in; 186 ft</);
console.log("A bundle converts correctly in Chromium");

execFileSync(process.execPath, ["--test-reporter=spec", "playground/test/page.test.mjs"], {
  cwd: root,
  stdio: "inherit",
});
