import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bin } from "../support/files.ts";

const client = new Client({ name: "test", version: "1" });
beforeAll(() => client.connect(new StdioClientTransport({ command: process.execPath, args: [bin, "mcp"] })));
afterAll(() => client.close());

const evaluate = async (args) =>
  JSON.parse((await client.callTool({ name: "evaluate", arguments: args })).content[0].text);

test.each([
  [
    { expression: "T^2 / 4", variables: { T: "50 degF" }, fitted_units: { T: "degC" }, to_unit: "hPa" },
    { value: 25, unit: "hPa" },
  ],
  [
    { expression: "T^2", variables: { T: "50 degF" }, fitted_units: { T: "degC" } },
    { error: expect.stringContaining("unit of its result") },
  ],
  [{ expression: "3/4 [in]", to_unit: "mm" }, { error: expect.stringContaining("is 3/(4 in)") }],
  [
    { expression: "2 * 3 [ft]", to_unit: "yd" },
    { value: 2, unit: "yd", dimension: "length" },
  ],
  [
    { expression: "x * 3", variables: { x: "2 ± 0.5 m" } },
    { value: 6, unit: "m", uncertainty: 1.5 },
  ],
  [
    { expression: "x + t", variables: { x: "1 m", t: "1 s" } },
    { error_type: "dimension_mismatch", parameter: "expression", position: 4 },
  ],
  [
    { expression: "x", variables: { x: "3 kilgoram" } },
    { likely_fix: "3 kilogram", parameter: "variables.x" },
  ],
  [{ expression: "2 * 3 [kilgoram]" }, { likely_fix: "2 * 3 [kilogram]", parameter: "expression" }],
  [
    { expression: "1 [m]", to_unit: "s" },
    { error_type: "dimension_mismatch", parameter: "to_unit" },
  ],
  [{ expression: "1 / 0" }, { error_type: "invalid_value", parameter: "expression" }],
  [
    { expression: "2 * __proto__", variables: { ["__proto__"]: "3 m" } },
    { value: 6, unit: "m" },
  ],
  [
    { expression: "__proto__", variables: { ["__proto__"]: "3 kilgoram" } },
    { likely_fix: "3 kilogram", parameter: "variables.__proto__" },
  ],
  [
    { expression: "x", variables: { x: 3 } },
    { error_type: "invalid_value", parameter: "variables.x" },
  ],
  [
    { expression: "x", variables: ["3 m"] },
    { error_type: "invalid_value", parameter: "variables" },
  ],
  [{ expression: "constructor" }, { error: "Unknown variable 'constructor'" }],
])("evaluate with %j gives %j", async (args, expected) => {
  expect(await evaluate(args)).toMatchObject(expected);
});

test("the schema publishes the variables as an optional object of texts", async () => {
  const { inputSchema } = (await client.listTools()).tools.find(({ name }) => name === "evaluate");
  expect(inputSchema.required).toEqual(["expression"]);
  expect(inputSchema.properties.variables).toMatchObject({ type: "object", additionalProperties: { type: "string" } });
});
