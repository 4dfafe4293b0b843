import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { expect, onTestFinished, test } from "vitest";
import { consumer } from "../../scripts/consumer.mjs";
import { bin } from "../support/files.ts";

const run = (args, cwd?) => spawnSync("node", [bin, ...args], { encoding: "utf8", cwd });

test("--strict-units changes what the commands mean by a unit", () => {
  const strictly = (...args) => run([...args, "--strict-units"]);
  expect(strictly("convert", "500 nm", "THz", "--using", "spectral").stdout).toBe("599.584916 THz\n");
  expect(strictly("calc", "S * 0.8 [W/VA]", "kW", "--set", "S=5 kVA").stdout).toBe("4 kW\n");
  expect(strictly("convert", "5 kvar", "kW")).toMatchObject({ status: 1, stderr: expect.stringContaining("reactive") });
  expect(strictly("convert", "1 Hz", "/s", "--ucum").status).toBe(2);
  expect(run(["convert", "5 kvar", "kW"]).stdout).toBe("5 kW\n");
});

test("the MCP server says that it is strict, and is", async () => {
  const client = new Client({ name: "test", version: "0" });
  await client.connect(new StdioClientTransport({ command: "node", args: [bin, "mcp", "--strict-units"] }));
  onTestFinished(() => client.close());
  const call = (name, input) => client.callTool({ name, arguments: input });
  const convert = (from_unit, to_unit) => call("convert", { value: 1, from_unit, to_unit });
  expect(client.getInstructions()).toContain("2 * pi");
  expect((await convert("Nm", "J")).isError).toBe(true);
  await call("define_unit", { name: "lead", reference_unit: "mm/rev", factor: 5 });
  expect((await convert("lead*Hz", "mm/s")).structuredContent.value).toBe(5);
});

/** Each line, with the rule that it breaks without --strict-units and with it. */
const PROGRAM = [
  ['(x: In<"Nm">): In<"J"> => x', undefined, "dimension"],
  ['(x: In<"kvar">): In<"kW"> => x', undefined, "dimension"],
  ['(x: In<"Hz">): In<"rpm"> => x', "factor", "factor"],
  ['(x: In<"Hz">): In<"rpm"> => x * 60'],
  ['(x: In<"kVA">, factor: In<"W/VA">): In<"kW"> => x * factor'],
  ['(x: In<"Hz">, time: In<"s">) => Math.sin(2 * Math.PI * x * time)'],
  ['(x: In<"deg">) => Math.sin(x)', "angle", "angle"],
  ['(x: In<"deg">) => Math.asin(x)', "inverse-trigonometry", "inverse-trigonometry"],
  ["r.mul(sin(f.mul(t).mul(2 * Math.PI)))", "two-pi", "two-pi"],
  ['q(1, "Nm").mul(f).mul(2).mul(Math.PI)', "two-pi", "two-pi"],
  ["f.div(TAU)", "two-pi", "two-pi"],
  ["f.pow(2).mul(4 * Math.PI ** 2)", "two-pi", "two-pi"],
  ["r.mul(sin(f.mul(t))).mul(TAU)"],
  ['r.mul(Math.PI).mul(f).div(q(1, "rev"))'],
  ['q(1, "rad").mul(Math.PI).div(2)'],
  ['q(TAU, "rad").div(t)'],
];
const SET_UP = `import { type In, q, sin } from "measurand/strict"; const f = q(50, "Hz"), t = q(5, "ms"), r = q(1, "m"), TAU = 2 * Math.PI;`;

test.each([
  [[], 1],
  [["--strict-units"], 2],
])("measurand check %j", (options, column) => {
  const folder = consumer(["typescript"]);
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const lines = PROGRAM.map(([code], i) => `export const line${i} = ${code};`);
  fs.writeFileSync(path.join(folder, "program.mts"), [SET_UP, ...lines].join("\n"));
  const { findings } = JSON.parse(run(["check", "program.mts", "--json", ...options], folder).stdout);
  const found = findings.map(({ line, rule }) => [PROGRAM[line - 2][0], rule]);
  expect(found).toEqual(PROGRAM.filter((row) => row[column]).map((row) => [row[0], row[column]]));
});
