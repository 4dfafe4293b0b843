// The plugin in a real tsserver, set up as the manual says, on the oldest and the newest compiler that has one.
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { SETUP, writeFiles } from "../../scripts/checker-setup.mjs";
import { consumer } from "../../scripts/consumer.mjs";
import { tsserver } from "../../scripts/tsserver.mjs";

const IN = 'import type { In } from "measurand";';
const FILES = {
  "climb.ts": `${IN}\nexport function climbTo(altitude: In<"m">) {}\n`,
  "main.ts": `${IN}
import { climbTo } from "./climb.js";
export function fly(h: In<"ft">, d: In<"km">, t: In<"s">) {
  climbTo(h + 500);
  /** How fast. */
  const v = d / t;
  const wrong: string = v;
}
`,
  "options.ts": `${IN}
export const guessed = (headingDegrees: number) => Math.sin(headingDegrees);
export const weight = (m: In<"kg">): In<"N"> => m * 9.81;
export const depth = (pipe: In<"stand">): In<"ft"> => pipe;
`,
};
const rig = (feet) => `units = [{ name = "stand", dimension = "length" }]
edges = [{ src = "stand", dst = "ft", factor = ${feet} }]`;

describe.each([
  // As the manual says, 5.4 takes only the name of a whole package.
  ["typescript-5.4", { name: "local-plugin" }],
  ["typescript-6.0", {}],
])("with %s", (compiler, naming) => {
  let folder, server;

  const ours = async (name) => (await server.diagnostics(name)).filter(({ source }) => source?.startsWith("measurand"));
  const lines = async (name) => (await ours(name)).map(({ start }) => start.line);
  const hover = (line, offset) => server.about("main.ts", "quickinfo", { line, offset });

  /** The manual's tsconfig, with the smallest library so as to be quick, and with these options or without the plugin. */
  function tsconfig(options) {
    const { compilerOptions } = JSON.parse(SETUP["tsconfig.json"]);
    const plugins = options ? [{ ...compilerOptions.plugins[0], ...naming, ...options }] : [];
    return JSON.stringify({ compilerOptions: { ...compilerOptions, plugins, lib: ["es2022"], module: "nodenext" } });
  }

  async function configure(options) {
    const reloaded = server.event("projectLoadingFinish");
    writeFiles(folder, { "tsconfig.json": tsconfig(options) });
    await reloaded;
  }

  beforeAll(async () => {
    folder = consumer([["typescript", compiler]]);
    writeFiles(folder, { ...FILES, "tsconfig.json": tsconfig({}), "rig.toml": rig(93) });
    writeFiles(folder, { "node_modules/local-plugin/index.js": 'module.exports = require("measurand/ts-plugin");' });
    server = tsserver(folder);
    for (const name of Object.keys(FILES)) await server.open(name);
  });

  afterAll(async () => {
    await server.close();
    fs.rmSync(folder, { recursive: true });
  });

  test("the manual points VS Code to this tsserver", () => {
    const tsdk = JSON.parse(SETUP[".vscode/settings.json"])["typescript.tsdk"];
    expect(fs.readdirSync(path.join(folder, tsdk))).toContain("tsserver.js");
  });

  test("a finding stands beside the compiler's errors, with the sources of its units", async () => {
    const [own, finding, ...others] = await server.diagnostics("main.ts");
    expect([own.code, others]).toEqual([2322, []]);
    expect(finding).toMatchObject({
      start: { line: 4, offset: 11 },
      end: { line: 4, offset: 18 },
      category: "error",
      source: "measurand/factor",
      text: expect.stringContaining("multiply by 0.3048"),
    });
    expect(finding.relatedInformation.map(({ span }) => path.basename(span.file))).toContain("climb.ts");
  });

  test("a hover adds the unit to what the compiler says, and has it alone on an operator", async () => {
    const { displayString, documentation } = await hover(6, 9);
    expect(displayString).toBe("const v: number");
    expect(documentation).toMatch(/^How fast\.[^]*Unit: km\/s\n.*'d' is in km.*main\.ts\(3,/);
    expect((await hover(6, 15)).documentation).toContain("Unit: km/s");
    expect((await hover(2, 10)).documentation).toBe("");
  });

  test("VS Code learns that findings have fixes", async () => {
    const [{ code }] = await ours("main.ts");
    expect(await server.request("getSupportedCodeFixes", null)).toContain(`${code}`);
  });

  test("nothing is stale after an edit to another file", async () => {
    const unit = (from, to) => ({
      start: { line: 2, offset: 39 },
      end: { line: 2, offset: 39 + from.length },
      newText: to,
    });
    await server.edit("climb.ts", unit("m", "ft"));
    expect(await ours("main.ts")).toEqual([]);
    await server.edit("climb.ts", unit("ft", "m"));
    expect(await lines("main.ts")).toEqual([4]);
  });

  test("the quick fix inserts the factor with its brackets, and the finding goes", async () => {
    const [{ start, end, code }] = await ours("main.ts");
    const [fix, ...others] = await server.about("main.ts", "getCodeFixes", {
      startLine: start.line,
      startOffset: start.offset,
      endLine: end.line,
      endOffset: end.offset,
      errorCodes: [code],
    });
    expect([fix.description, others]).toEqual(["Multiply by 0.3048", []]);
    expect(fix.changes[0].textChanges).toEqual([{ start, end, newText: "(h + 500) * 0.3048" }]);
    await server.edit("main.ts", ...fix.changes[0].textChanges);
    expect(await ours("main.ts")).toEqual([]);
  });

  test("an edit to the options holds at once, and repeats no finding", async () => {
    expect(await lines("options.ts")).toEqual([2, 4]);
    await configure({ names: false, strict: true });
    expect(await lines("options.ts")).toEqual([3, 4]);
  });

  test("a package is read, and read again when it changes", async () => {
    await configure({ names: false, packages: ["rig.toml"] });
    expect(await ours("options.ts")).toMatchObject([{ text: expect.stringMatching(/multiply by 93$/) }]);
    const refreshed = server.event("projectsUpdatedInBackground");
    writeFiles(folder, { "rig.toml": rig(93.5) });
    await refreshed;
    expect(await ours("options.ts")).toMatchObject([{ text: expect.stringMatching(/multiply by 93\.5$/) }]);
  });

  test("a wrong option is named, and the compiler still answers", async () => {
    await configure({ packages: ["missing.toml"] });
    expect(await server.diagnostics("main.ts")).toMatchObject([
      { code: 2322 },
      { category: "warning", text: expect.stringContaining("missing.toml: there is no such file") },
    ]);
    expect((await hover(6, 9)).displayString).toBe("const v: number");
  });

  test("it stops when it is taken out of the tsconfig", async () => {
    await configure(undefined);
    expect(await ours("options.ts")).toEqual([]);
  });
});
