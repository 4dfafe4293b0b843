import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bin, fixture } from "../support/files.ts";

async function connect(...args) {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [bin, "mcp", ...args] }));
  return client;
}

let client;
beforeAll(async () => void (client = await connect("--package", fixture("rig.toml"))));
afterAll(() => client.close());

async function call(name, args, through = client) {
  const { isError, content, structuredContent } = await through.callTool({ name, arguments: args });
  const json = JSON.parse(content[0].text);
  if (!isError) expect(structuredContent).toEqual(json);
  return { isError: !!isError, ...json };
}

const convert = (value, from_unit, to_unit, through) => call("convert", { value, from_unit, to_unit }, through);

test("every tool has schemas and a description, and its examples work", async () => {
  const fresh = await connect();
  const { tools } = await fresh.listTools();
  expect(tools.map(({ name }) => name).sort()).toEqual([
    "check_dimensions",
    "compute",
    "convert",
    "define_unit",
    "describe_unit",
    "evaluate",
    "list_scales",
    "list_units",
  ]);
  for (const { name, description, inputSchema, outputSchema } of tools) {
    expect([inputSchema.type, outputSchema.type]).toEqual(["object", "object"]);
    for (const example of description.match(/\{".*?\}(?=\.( |$))/g) ?? ["{}"])
      expect(await call(name, JSON.parse(example), fresh), example).toMatchObject({ isError: false });
  }
  await fresh.close();
});

test("the tools answer", async () => {
  expect(await convert(100, "degC", "degF")).toEqual({
    isError: false,
    value: 212,
    unit: "degF",
    dimension: "temperature",
  });
  expect(await convert(3, "jt", "ft")).toMatchObject({ value: 93 });
  expect(await call("check_dimensions", { unit_a: "N*m", unit_b: "kWh" })).toMatchObject({ compatible: true });
  expect(await call("check_dimensions", { unit_a: "rpm", unit_b: "Hz" })).toMatchObject({
    compatible: false,
    dimension_a: "angular_velocity",
    reason: expect.stringContaining("rev"),
  });
  expect(await call("describe_unit", { unit: "psi" })).toMatchObject({
    dimension: "pressure",
    compatible: expect.arrayContaining(["Pa"]),
  });
  expect((await call("list_units", { dimension: "currency" })).units).toMatchObject([{ name: "USD" }]);
  expect((await call("list_scales", {})).scales).toEqual(
    expect.arrayContaining([
      { name: "milli", symbol: "m", factor: 0.001 },
      { name: "kibi", symbol: "Ki", factor: 1024 },
    ]),
  );
});

const dose = (numerator, to_unit) => ({
  initial_value: 176,
  initial_unit: "lb",
  factors: [
    { numerator: "kg", denominator: "2.2 lb" },
    { value: 15, numerator, denominator: "kg*day" },
    { numerator: "day", denominator: "3" },
  ],
  to_unit,
});

test("compute shows the unit after each step", async () => {
  const { value, unit, steps } = await call("compute", dose("mg", "g"));
  expect([value, unit, steps.map((step) => step.unit)]).toEqual([expect.closeTo(0.4, 12), "g", ["kg", "mg/day", "mg"]]);
});

test("a typo gets a fix, and the retry succeeds", async () => {
  const first = await convert(1, "kilgoram/s", "punds/h");
  expect(first).toMatchObject({
    isError: true,
    error_type: "unknown_unit",
    parameter: "from_unit",
    likely_fix: "kilogram/s",
  });
  const second = await convert(1, first.likely_fix, "punds/h");
  expect(await convert(0.45359237, first.likely_fix, second.likely_fix)).toMatchObject({
    isError: false,
    value: expect.closeTo(3600, 9),
  });
  const inStep = await call("compute", dose("miligram"));
  expect(inStep).toMatchObject({ parameter: "factors[1].numerator", step: 2 });
  expect(await call("compute", dose(inStep.likely_fix))).toMatchObject({ isError: false, unit: "mg" });
});

test.each([
  ["convert", { value: 1, from_unit: "ton", to_unit: "kg" }, "ambiguous_unit", "from_unit"],
  ["convert", { value: 1, from_unit: "kilgoram", to_unit: "m" }, "unknown_unit", "from_unit"],
  ["convert", { value: 1, from_unit: "kg", to_unit: "m" }, "dimension_mismatch", "to_unit"],
  ["convert", { value: "1", from_unit: "m", to_unit: "ft" }, "invalid_value", "value"],
  ["convert", { value: 1, from_unit: "m", to_unit: "ft", extra: 1 }, "invalid_value", "extra"],
  ["convert", { value: 1, from_unit: "m".repeat(1e6), to_unit: "ft" }, "limit_exceeded", "from_unit"],
  ["compute", { initial_value: 1, initial_unit: "m", factors: Array(65).fill({}) }, "limit_exceeded", "factors"],
])("case %#: %s gives hints and no fix", async (name, args, error_type, parameter) => {
  const result = await call(name, args);
  expect(result).toMatchObject({ isError: true, error_type, parameter, likely_fix: null });
  expect(result.hints.length).toBeGreaterThan(0);
});

test.each([
  ["convert", { value: -1, from_unit: "W", to_unit: "dBm" }, "value"],
  ["convert", { value: 1e308, from_unit: "km", to_unit: "m" }, "value"],
  ["compute", { initial_value: 1, initial_unit: "m", factors: [{ denominator: "0 s" }] }, "factors[0]"],
  ["define_unit", { name: "a b", reference_unit: "m" }, "name"],
  ["define_unit", { name: "hop", reference_unit: "m", aliases: ["km"] }, "aliases"],
  ["define_unit", { name: "month", reference_unit: "day", factor: 30 }, "factor"],
  ["define_unit", { name: "hop" }, "reference_unit"],
])("case %#: %s names the parameter at fault", async (name, args, parameter) => {
  expect(await call(name, args)).toMatchObject({ isError: true, parameter });
});

test("a defined unit lasts for its connection only", async () => {
  expect(await call("define_unit", { name: "smoot", reference_unit: "in", factor: 67 })).toMatchObject({
    definition: "1 smoot = 1.7018 m",
  });
  expect(await call("define_unit", { name: "odd", reference_unit: "USD*kg/√Hz", factor: 2 })).toMatchObject({
    isError: false,
  });
  expect(await convert(2, "smoots", "in")).toMatchObject({ value: 134 });
  const other = await connect();
  expect(await convert(2, "smoots", "in", other)).toMatchObject({ error_type: "unknown_unit" });
  await other.close();
});

test("an oversized message is refused, and the server goes on", async () => {
  await expect(convert(1, "m".repeat(12 * 2 ** 20), "ft")).rejects.toThrow("limited to 8 MiB");
  expect(await convert(1, "ft", "in")).toMatchObject({ value: 12 });
});
