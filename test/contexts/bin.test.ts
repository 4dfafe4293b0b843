import { spawnSync } from "node:child_process";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { expect, test } from "vitest";
import { bin } from "../support/files.ts";

test.each([
  [["50 L", "MJ", "--using", "0.84 kg/L", "--using", "43 MJ/kg"], 0, "1806 MJ"],
  [["50 L", "kg", "--using", "0,84 kg/L", "--locale", "de"], 0, "42 kg"],
  [["--ucum", "10 mg/dL", "mmol/L", "--using", "40 g/mol"], 0, "2.5 mmol/L"],
  [["500 nm", "eV", "--using", "spectrl"], 1, "Likely fix: spectral"],
])("measurand convert %j", (args, status, text) => {
  const result = spawnSync("node", [bin, "convert", ...args], { encoding: "utf8" });
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringContaining(text)]);
});

test("the server's convert takes facts, and lays a mistake at its parameter", async () => {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [bin, "mcp"] }));
  const convert = async (using, rest) => {
    const args = { value: 12, from_unit: "km/h", to_unit: "min/km", using, ...rest };
    return JSON.parse((await client.callTool({ name: "convert", arguments: args })).content[0].text);
  };
  const results = await Promise.all([
    convert("reciprocal"),
    convert(["2 kg/L"], { from_unit: "L", to_unit: "kg", ucum: true }),
    convert(["2 kg/L", "reciprocl"]),
    convert(["2 kg/L", "3 kg/L"]),
    convert(["2 kg/L"]),
    convert([]),
  ]).finally(() => client.close());
  expect(results).toMatchObject([
    { value: 5, unit: "min/km" },
    { value: 24, unit: "kg" },
    { parameter: "using[1]", likely_fix: "reciprocal" },
    { parameter: "using", error_type: "invalid_value" },
    { parameter: "to_unit", error_type: "dimension_mismatch" },
    { parameter: "to_unit", error_type: "dimension_mismatch" },
  ]);
});
