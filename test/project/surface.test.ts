import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { root } from "../../scripts/consumer.mjs";
import { generated, publicExports } from "../../scripts/generated.mjs";
import { readText } from "../support/files.ts";

test.each([...generated])("%s is what `npm run generate` writes", (file, make) => {
  expect(readText(file)).toBe(make());
});

/** The manual gives the rule by which these are named. */
const isUnitConstant = (entry, name) => entry === "measurand/si/units" && name !== "valueIn";

test("every export has a doc comment and a place in the manual", () => {
  const manual = readText("docs/api.md") + readText("docs/catalogue.md");
  expect(
    publicExports()
      .filter(
        ({ entry, name, doc }) => !doc || !(isUnitConstant(entry, name) || new RegExp(`\`${name}\\b`).test(manual)),
      )
      .map(({ name }) => name),
  ).toEqual([]);
});

test("the package depends on nothing, in code or in types", () => {
  const manifest = JSON.parse(readText("package.json"));
  expect(Object.keys(manifest).filter((key) => /dependencies$/i.test(key))).toEqual([
    "peerDependencies",
    "devDependencies",
  ]);
  // Only the checker uses the peers. None is installed for a user, and no version of one stops an install.
  for (const [name, range] of Object.entries(manifest.peerDependencies))
    expect([name, range, manifest.peerDependenciesMeta[name]]).toEqual([name, "*", { optional: true }]);
  for (const name of fs.readdirSync(path.join(root, "dist")).filter((file) => /\.d\.c?ts$/.test(file))) {
    expect(readText(`dist/${name}`), name).not.toMatch(/^(import|export) .*['"][^.'"][^'"]*['"];$(?<!= .*)/m);
  }
});

test("no bundle has a compiler in it, and the library's entries load none", () => {
  const scripts = fs.readdirSync(path.join(root, "dist"), { recursive: true }).filter((file) => /\.c?js$/.test(file));
  for (const name of scripts) {
    const code = readText(`dist/${name}`);
    expect(code.includes("Debug Failure"), name).toBe(false);
    if (path.dirname(name) === ".") expect(/["'](typescript|eslint)["']/.test(code), name).toBe(false);
  }
});

const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    platform: "browser",
    format: "esm",
    write: false,
    logLevel: "error",
  }).outputFiles[0].text;

test("every entry but node bundles for a browser", () => {
  expect(
    bundle(
      ["", "/si", "/si/units", "/locale", "/ucum", "/constants", "/contexts", "/strict", "/packages", "/toml"]
        .map((entry, i) => `export * as entry${i} from "measurand${entry}";`)
        .join("\n"),
    ),
  ).not.toContain("node:");
});

test("a bundle leaves out what it does not use", () => {
  expect(bundle('export { add } from "measurand/si";').length).toBeLessThan(100);
  expect(bundle('export { mile, valueIn } from "measurand/si/units";').length).toBeLessThan(100);
  const [small, whole] = ["{ q }", "*"].map((names) => bundle(`export ${names} from "measurand";`));
  for (const message of [
    "reads two ways, as",
    "unsupported key",
    "graphs that disagree",
    "Unknown variable",
    "A step cannot",
  ]) {
    expect(whole).toContain(message);
    expect(small).not.toContain(message);
  }
});
