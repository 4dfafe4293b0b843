import { spawnSync } from "node:child_process";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { expect, onTestFinished, test } from "vitest";
import { bin } from "../support/files.ts";

const convert = (...args) => spawnSync(process.execPath, [bin, "convert", "--ucum", ...args], { encoding: "utf8" });

test.each([
  [["-40", "Cel", "[degF]"], "-40 [degF]"],
  [["1,5 ± 0,5 mL", "[drp]", "--locale", "de-DE"], "30 ± 10 [drp]"],
  [["2 B", "dB", "--json"], '{"value":20,"unit":"dB","code":"dB"}'],
])("convert --ucum %j", (args, output) => {
  expect(convert(...args)).toMatchObject({ status: 0, stdout: `${output}\n` });
});

test.each([
  [["5 mmHg", "kPa"], "Likely fix: mm[Hg]"],
  [["510*9/L", "/L"], "a number, a space and a UCUM code"],
  [["5 kg m", "m"], "a number, a space and a UCUM code"],
])("convert --ucum %j is refused", (args, message) => {
  expect(convert(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test("the server's convert takes codes only when asked", async () => {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [bin, "mcp"] }));
  onTestFinished(() => client.close());
  const call = async (from_unit, to_unit, ucum) => {
    const { content } = await client.callTool({ name: "convert", arguments: { value: 2, from_unit, to_unit, ucum } });
    return JSON.parse(content[0].text);
  };
  expect(await call("10*9/L", "/uL", true)).toEqual({ value: 2000, unit: "/uL", dimension: "number_density" });
  expect(await call("B", "bit", false)).toMatchObject({ value: 16 });
  expect(await call("B", "bit", true)).toMatchObject({ error_type: "dimension_mismatch", parameter: "to_unit" });
  expect(await call("mmHg", "kPa", true)).toMatchObject({ parameter: "from_unit", likely_fix: "mm[Hg]" });
});
