// The plugin in ESLint, set up as the manual says.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { ESLint } from "eslint";
import { afterAll, expect, test } from "vitest";
import { SETUP, writeFiles } from "../../scripts/checker-setup.mjs";
import { consumer } from "../../scripts/consumer.mjs";

const IN = 'import type { In } from "measurand";';
const MAIN = `${IN}
import { climbTo } from "./climb";
export const fly = (h: In<"ft">) => climbTo(h + 500);
export const guessed = (headingDegrees: number) => Math.sin(headingDegrees);
export const weight = (m: In<"kg">): In<"N"> => m * 9.81;
export const depth = (pipe: In<"stand">): In<"ft"> => pipe;
export const equivalent = (dose: In<"Gy">): In<"Sv"> => dose;
`;
const climb = (unit) => `${IN}\nexport function climbTo(altitude: In<"${unit}">) {}\n`;

const folder = consumer(["typescript", "typescript-eslint", "eslint"]);
writeFiles(folder, {
  ...SETUP,
  "tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, lib: ["es2022"], module: "preserve" } }),
  "main.ts": MAIN,
  "climb.ts": climb("m"),
  "rig.toml":
    'units = [{ name = "stand", dimension = "length" }]\nedges = [{ src = "stand", dst = "ft", factor = 93 }]',
});
afterAll(() => fs.rmSync(folder, { recursive: true }));

// typescript-eslint would infer the root from every config that this process has loaded, and in CI take each run for the only one.
const parserOptions = { tsconfigRootDir: folder, disallowAutomaticSingleRunInference: true };
const inEditor = { cwd: folder, baseConfig: { languageOptions: { parserOptions } } };

async function lint(overrideConfig = {}, options = {}) {
  const [result] = await new ESLint({ ...inEditor, overrideConfig, ...options }).lintFiles("main.ts");
  return result;
}
const withSettings = (measurand) => lint({ settings: { measurand } });
const linesOf = ({ messages }) => [...new Set(messages.map(({ line }) => line))];

test("it has the findings and the words of the manual's command for CI", async () => {
  fs.mkdirSync(path.join(folder, "node_modules/.bin"));
  fs.symlinkSync("../measurand/dist/cli/main.js", path.join(folder, "node_modules/.bin/measurand"));
  const { status, stdout } = spawnSync(SETUP["ci.sh"].trim(), { cwd: folder, shell: true, encoding: "utf8" });
  const { messages, errorCount } = await lint();
  expect([status, errorCount]).toEqual([1, 3]);
  const printed = messages.map(
    ({ line, column, ruleId, message }) => `main.ts(${line},${column}): error ${ruleId}: ${message}\n`,
  );
  expect(stdout).toContain(`${printed.join("")}3 findings`);
});

test("the factor is a suggestion, and never a fix", async () => {
  const { messages, output } = await lint({}, { fix: true });
  const [{ desc, fix }] = messages[0].suggestions;
  expect([desc, MAIN.slice(...fix.range), fix.text]).toEqual(["Multiply by 0.3048", "h + 500", "(h + 500) * 0.3048"]);
  expect(output).toBeUndefined();
});

test("each kind of finding is a rule of its own", async () => {
  expect(linesOf(await lint({ rules: { "measurand/angle": "off" } }))).toEqual([3, 6]);
});

test("it takes the options of the command", async () => {
  expect(linesOf(await withSettings({ names: false, strict: true }))).toEqual([3, 5, 6]);
  expect(linesOf(await withSettings({ strictUnits: true }))).toEqual([3, 4, 6, 7]);
  expect((await withSettings({ packages: ["rig.toml"] })).messages.at(-1).message).toContain("multiply by 93");
  await expect(withSettings({ packages: ["missing.toml"] })).rejects.toThrow("missing.toml: there is no such file");
  await expect(withSettings({ strcit: true })).rejects.toThrow("There is no option 'strcit'");
});

test("nothing is stale after an editor has linted a change to another file", async () => {
  const edit = (unit) => new ESLint(inEditor).lintText(climb(unit), { filePath: "climb.ts" });
  await edit("ft");
  expect(linesOf(await lint())).toEqual([4, 6]);
  await edit("m");
  expect(linesOf(await lint())).toEqual([3, 4, 6]);
});

test("without type information it says, once, what to set", async () => {
  const advice = [{ line: 1, message: expect.stringContaining("parserOptions.projectService") }];
  expect((await lint({ languageOptions: { parserOptions: { projectService: false } } })).messages).toMatchObject(
    advice,
  );

  const { configs } = createRequire(path.join(folder, "package.json"))("measurand/eslint");
  const withDefaultParser = new ESLint({ cwd: folder, overrideConfigFile: true, overrideConfig: configs.recommended });
  expect((await withDefaultParser.lintText("export {};"))[0].messages).toMatchObject(advice);
});
