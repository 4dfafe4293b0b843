import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { editor } from "../../scripts/editor.mjs";
import { bin, fixture, readText, temporary } from "../support/files.ts";

const run = (...args) => spawnSync("node", [bin, ...args], { encoding: "utf8" });
const rig = fixture("rig.toml");

test.each([
  [["convert", "12 in", "ft"], "1 ft"],
  [["convert", "-40 degF", "degC"], "-40 °C"],
  [["convert", "-.5", "km", "m"], "-500 m"],
  [["--json", "convert", "1 ± 0.5 km", "m"], '{"value":1000,"unit":"m","uncertainty":500}'],
  [["convert", "1,500 m", "km", "--locale", "en-US"], "1.5 km"],
  [["convert", "100 jt", "vara", "--package", rig, "--package", fixture("top-level-keys.toml")], "1116 vara"],
  [["convert", "5.6 mm", "cm"], "0.56 cm"],
  [["calc", "0.1 [m] + 0.2 [m]"], "0.3 m"],
  [["calc", "0.1 + 0.2", "--json"], '{"value":0.30000000000000004,"unit":"1"}'],
  [["calc", "0.5 * m * v^2", "kJ", "--set", "m=1200 kg", "--set", "v = 90 km/h"], "375 kJ"],
  [
    [
      "calc",
      "-x + 100 [jt]",
      "vara",
      "--set",
      "x=16 vara",
      "--package",
      rig,
      "--package",
      fixture("top-level-keys.toml"),
    ],
    "1100 vara",
  ],
  [["calc", "if(x > 0, ceil(x, 1 [ft]), 0)", "--set", "x=1 m"], "4 ft"],
  [["calc", "T^2 / 4", "hPa", "--set", "T=50 degF", "--fitted", "T=degC"], "25 hPa"],
  [["calc", "-o * 2", "--set", "o=3 m"], "-6 m"],
  [["--version"], JSON.parse(readText("package.json")).version],
])("measurand %j prints %s", (args, line) => {
  expect(run(...args)).toMatchObject({ status: 0, stdout: `${line}\n`, stderr: "" });
});

test("describe, units and --help", () => {
  expect(run("describe", "psi").stdout).toMatch(
    /name +pound_force_per_square_inch\n[^]*dimension +pressure\n[^]*definition +1 psi = 1 lbf\/in²\ncompatible +Pa, bar/,
  );
  expect(JSON.parse(run("units", "angular velocity", "--json").stdout).map(({ symbol }) => symbol)).toEqual([
    "rpm",
    "rps",
  ]);
  expect(run("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("Usage: measurand") });
});

test.each([
  [["convert", "3 kilgoram", "lb"], 1, "Likely fix: 3 kilogram\nHint: "],
  [["convert", "3 kg", "m"], 1, "'m' is length, not mass"],
  [["convert", "3 kg", "m", "--json"], 1, '"error_type":"dimension_mismatch"'],
  [["units", "lenght"], 1, "Likely fix: length"],
  [["units", "--package", "missing.toml"], 1, "missing.toml: there is no such file"],
  [["describe", "\u001b[2J"], 1, "'\\x1b[2J'"],
  [[], 2, "Give a command"],
  [["convrt"], 2, "did you mean 'convert'?"],
  [["constructor"], 2, "Unknown command"],
  [["convert", "1 m"], 2, "convert takes a quantity and a unit"],
  [["units", "--jsno"], 2, "did you mean '--json'?"],
  [["units", "--check"], 2, "units does not take --check"],
  [["units", "--package"], 2, "--package"],
  [["types", rig, "--check"], 2, "add -o"],
  [["types", rig, "-o", rig], 2, "overwrite"],
])("measurand %j exits with %s", (args, status, message) => {
  const result = run(...args);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^ +at /m);
});

test("convert does not load the server", () => {
  const folder = path.dirname(temporary("package.json", '{ "type": "module" }'));
  fs.cpSync(path.dirname(bin), folder, {
    recursive: true,
    filter: (file) => !path.basename(file).startsWith("server"),
  });
  const without = (...args) => spawnSync("node", [path.join(folder, "main.js"), ...args], { encoding: "utf8" });
  expect([without("convert", "1 ft", "in").stdout, without("mcp").stderr]).toEqual([
    "12 in\n",
    expect.stringContaining("ERR_MODULE_NOT_FOUND"),
  ]);
});

describe("types", () => {
  test("writes a module that compiles, and in which a wrong use of a unit does not", () => {
    const module = run("types", rig).stdout.replace("export default", "const rig =");
    const uses = [
      'q(1, "jt").in("m")',
      'q(1, "°Ré").in("K")',
      'q(1, "jt").in("kg")',
      'q(1, "°Ré").mul(2)',
      'q(1, "API").mul(2)',
      'q(1, "ksack")',
    ];
    const results = editor().evaluate(
      `${module}import { defaultGraph } from "measurand";\nconst { q } = defaultGraph.withPackage(rig);`,
      uses,
    );
    expect(results.map(({ error }) => error?.message)).toEqual([
      undefined,
      undefined,
      ...["'kg' is mass, not length", "Not for a reading", "Not for a level", "Unknown unit 'ksack'"].map((text) =>
        expect.stringContaining(text),
      ),
    ]);
  });

  test("keeps the file's text as data", () => {
    const hostile = '*/ "); throw 1; // `${x}` \\ \n\u2028 throw 2';
    const file = temporary(
      "a\u2028throw 3.toml",
      `name = ${JSON.stringify(hostile)}\ndescription = ${JSON.stringify(hostile)}`,
    );
    const body = run("types", file)
      .stdout.replace(/^import .*/m, "")
      .replace("export default", "return");
    expect(new Function("definePackage", body)((definition) => definition)).toEqual({
      name: hostile,
      description: hostile,
    });
  });

  test("--check takes another release's module if it means the same, and never runs one", () => {
    const toml =
      'units = [{ name = "span", dimension = "length" }]\nedges = [{ src = "span", dst = "m", factor = 0.30 }]';
    const file = temporary("span.toml", toml);
    const output = file.replace(/toml$/, "ts");
    const today = run("types", file).stdout;
    expect(today).toContain('"factor": "0.30"');
    const statusWith = (factor) => {
      fs.writeFileSync(output, today.replace('"0.30"', factor));
      return run("types", file, "-o", output, "--check").status;
    };
    // The first release wrote the number.
    expect(["0.3", "0.31", '0.3, "offset": 1', "null", "process.exit(0)"].map(statusWith)).toEqual([0, 1, 1, 1, 1]);
  });

  test("--check fails when the module is missing or stale", () => {
    const file = temporary("rig.toml", readText(rig));
    const output = file.replace(/toml$/, "ts");
    const check = () => run("types", file, "-o", output, "--check");
    expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining("is missing") });
    expect([run("types", file, "-o", output).status, check().status]).toEqual([0, 0]);
    fs.writeFileSync(file, readText(rig).replace("= 31", "= 30"));
    expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining("is stale") });
  });
});
