import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { consumer } from "../../scripts/consumer.mjs";

const folder = consumer(["typescript"]);
afterAll(() => fs.rmSync(folder, { recursive: true }));

const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022"], types: [], skipLibCheck: true };
const FILES = {
  "tsconfig.json": { files: [], references: [{ path: "app" }] },
  "base/tsconfig.json": { compilerOptions: { ...compilerOptions, composite: true } },
  "base/time.ts": `export const pause = { minutes: 2 };\nexport const seconds = pause.minutes;`,
  "app/tsconfig.json": { compilerOptions, references: [{ path: "../base" }] },
  "app/main.ts": `import { pause } from "../base/time.js";\nexport const end = Date.now() + pause.minutes;\nexport const n: string = 1;`,
  "loose/tsconfig.json": { compilerOptions, files: ["none.ts"] },
  "loose/none.ts": `throw new Error("It ran");`,
  "loose/rig.js": `/** @unit stand */\nconst pipe = 3;\n/** @unit ft */\nexport const depth = pipe;`,
  "rig.toml": `[package]\nname = "rig"\n[[units]]\nname = "stand"\ndimension = "length"\n[[edges]]\nsrc = "stand"\ndst = "ft"\nfactor = 93\n`,
  "broken/tsconfig.json": `{ "compilerOptions": `,
  "empty/tsconfig.json": {},
};
for (const [name, content] of Object.entries(FILES)) {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.writeFileSync(path.join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
}

function check(cwd, ...args) {
  const bin = path.join(folder, "node_modules/measurand/dist/cli/main.js");
  const { status, stdout, stderr } = spawnSync("node", [bin, "check", ...args], {
    cwd: path.join(folder, cwd),
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

test("it checks the projects that are referred to, unbuilt, and prints as tsc does", () => {
  expect(check(".")).toEqual({
    status: 1,
    stderr: "",
    stdout: `base/time.ts(2,24): error measurand/factor: 'pause.minutes' is in min, not s: multiply by 60
  'minutes' is in min, by its name, at base/time.ts(1,24)
  'seconds' is in s, by its name, at base/time.ts(2,14)
app/main.ts(2,33): error measurand/factor: 'pause.minutes' is in min, not ms: multiply by 60000
  'minutes' is in min, by its name, at base/time.ts(1,24)
  'now' is in ms, as the platform has it
2 findings. Checked 2 places in 2 files.
`,
  });
});

test("--json, --tsc and --no-names, on one file", () => {
  const { status, stdout } = check("app", "main.ts", "--json", "--tsc", "--no-names");
  const finding = {
    file: "main.ts",
    line: 3,
    column: 14,
    rule: "TS2322",
    message: "Type 'number' is not assignable to type 'string'.",
  };
  expect([status, JSON.parse(stdout)]).toEqual([1, { findings: [finding], checked: 0 }]);
});

test("a file outside the project is checked too, with the units of a package", () => {
  expect(check("loose", "rig.js", "--package", "../rig.toml").stdout).toContain(
    "'pipe' is in stand, not ft: multiply by 93",
  );
});

test("silence says how little was checked, and no code is run", () => {
  expect(check(".", "-p", "loose")).toEqual({
    status: 0,
    stdout: "No findings. Checked 0 places in 1 file.\n",
    stderr: "",
  });
});

test.each([
  [["-p", "nowhere"], "There is no nowhere"],
  [["-p", "broken"], "broken/tsconfig.json: "],
  [["-p", "empty"], "There are no files to check in empty/tsconfig.json"],
  [["rig.toml"], "rig.toml is no TypeScript or JavaScript file"],
  [["--package", "gone.toml"], "gone.toml"],
])("%s cannot run, and says why in one line", (args, words) => {
  const { status, stdout, stderr } = check(".", ...args);
  expect([status, stdout, stderr.split("\n")]).toEqual([2, "", [expect.stringContaining(words), ""]]);
});
