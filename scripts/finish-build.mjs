// Runs after tsup: writes the licence notices of everything bundled, and tidies the declarations.
import fs from "node:fs";
import path from "node:path";

const read = (file) => fs.readFileSync(file, "utf8");

/** Their types are inlined into the declarations, which esbuild's lists do not show. */
const bundled = new Set(["ts-toolbelt", "type-fest", "tagged-tag"].map((name) => `node_modules/${name}`));
// The table of measurand/locale is generated from its data.
bundled.add("node_modules/cldr-core");
const built = fs.readdirSync("dist", { recursive: true }).map((name) => path.join("dist", name));
for (const file of built.filter((each) => path.basename(each).startsWith("metafile-"))) {
  for (const input of Object.keys(JSON.parse(read(file)).inputs)) {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
    if (!folder) continue;
    bundled.add(folder);
    // The MCP SDK ships with packages inlined, and marks where each begins. We install those for their licences.
    for (const [, name] of read(input).matchAll(/^\/\/#region .*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//gm))
      bundled.add(`node_modules/${name}`);
  }
  fs.rmSync(file);
}

const notices = [...bundled].sort().map((folder) => {
  const { name, license } = JSON.parse(read(path.join(folder, "package.json")));
  const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice|third.party)/i.test(file));
  if (!files.length) throw new Error(`${name} has no licence file to pass on`);
  return [`${name} (${license})`, ...files.map((file) => read(path.join(folder, file)).trim())].join("\n\n");
});
const intro = "The files in this folder include code, data or type declarations from the packages below.";
fs.writeFileSync("dist/THIRD-PARTY-NOTICES.txt", `${[intro, ...notices].join(`\n\n${"=".repeat(80)}\n\n`)}\n`);

// The plugins' declarations are written by hand, since they use `export =`.
for (const name of ["eslint", "ts-plugin"]) fs.copyFileSync(`src/${name}/${name}.d.cts`, `dist/${name}/index.d.cts`);

// The inlined types come with manuals for libraries that our users do not have.
for (const name of fs.readdirSync("dist").filter((file) => /\.d\.c?ts$/.test(file))) {
  const file = path.join("dist", name);
  fs.writeFileSync(
    file,
    read(file).replace(/\/\*\*[^]*?\*\/\n/g, (comment) => (/type-fest|ts-toolbelt/.test(comment) ? "" : comment)),
  );
}
