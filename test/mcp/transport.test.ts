import { spawnSync } from "node:child_process";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { Client as FirstClient } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport as FirstTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, test, vi } from "vitest";
import { bin } from "../support/files.ts";

const request = (id, method, params) => ({ jsonrpc: "2.0", id, method, params });
const ping = (id) => request(id, "ping");
const call = (id, name, args) => request(id, "tools/call", { name, arguments: args });
const initialized = { jsonrpc: "2.0", method: "notifications/initialized" };
const initialize = (protocolVersion) =>
  request(0, "initialize", { protocolVersion, capabilities: {}, clientInfo: { name: "test", version: "1" } });
const invalid = (id) => ({ jsonrpc: "2.0", id, error: { code: -32600, message: expect.any(String) } });

/** Sends all the lines at once, closes the input, and returns all that the server wrote. */
function exchange(...lines) {
  const input = lines.map((line) => (typeof line === "string" ? line : JSON.stringify(line))).join("\n");
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, "mcp"], { input, encoding: "utf8" });
  expect([status, stderr]).toEqual([0, ""]);
  return stdout.trimEnd().split("\n").map(JSON.parse);
}

test.each([
  ["@modelcontextprotocol/client", Client, StdioClientTransport],
  ["@modelcontextprotocol/sdk", FirstClient, FirstTransport],
])("%s can read every error reply, and goes on", async (_, AnyClient, AnyTransport) => {
  const client = new AnyClient({ name: "test", version: "1" });
  const transport = new AnyTransport({ command: process.execPath, args: [bin, "mcp"] });
  await client.connect(transport);
  // A transport hands on only what passes its client's schema.
  const [received, unreadable, deliver] = [[], [], transport.onmessage];
  transport.onmessage = (message) => (message.error ? received.push(message) : deliver(message));
  transport.onerror = (error) => unreadable.push(error);
  const huge = { params: "x".repeat(9 * 2 ** 20) };
  const bad = [null, 7, {}, ping(null), ping(1.5), ping(2 ** 60), ping({}), [ping(1)], huge, { id: "mine" }];
  for (const message of bad) await transport.send(message);
  await vi.waitFor(() => expect(received.length + unreadable.length).toBe(bad.length), 10_000);
  expect(unreadable).toEqual([]);
  expect(received).toEqual(bad.map((message) => invalid(message?.id === "mine" ? "mine" : undefined)));
  const result = await client.callTool({ name: "convert", arguments: { value: 1, from_unit: "ft", to_unit: "in" } });
  expect(result.structuredContent.value).toBe(12);
  await client.close();
});

test("malformed lines are answered, and standard output has only the protocol", () => {
  expect(exchange("not json", "", { id: 1 }, initialize("2025-06-18"), ping(2))).toEqual([
    { jsonrpc: "2.0", error: { code: -32700, message: "The line is not JSON" } },
    invalid(1),
    expect.objectContaining({ id: 0, result: expect.objectContaining({ protocolVersion: "2025-06-18" }) }),
    { jsonrpc: "2.0", id: 2, result: {} },
  ]);
});

test("under revision 2025-03-26, a batch gets one list of replies", () => {
  const [agreed, ...replies] = exchange(
    initialize("2025-03-26"),
    [initialized],
    [
      call(1, "define_unit", { name: "smoot", reference_unit: "in", factor: 67 }),
      initialized,
      call("1", "convert", { value: 2, from_unit: "smoots", to_unit: "in" }),
      request(2, "no/such/method"),
    ],
    [7, [ping(3)], initialize("2025-06-18"), ping(4), ping(4)],
    [],
    Array(1001).fill(initialized),
    ping(5),
  );
  expect(agreed.result.protocolVersion).toBe("2025-03-26");
  expect(replies[0]).toMatchObject([
    { id: 1, result: {} },
    { id: "1", result: { structuredContent: { value: 134 } } },
    { id: 2, error: { code: -32601 } },
  ]);
  const pong = (id) => ({ jsonrpc: "2.0", id, result: {} });
  expect(replies.slice(1)).toEqual([
    [invalid(), invalid(), invalid(0), pong(4), pong(4)],
    invalid(),
    invalid(),
    pong(5),
  ]);
});

test.each(["2024-11-05", "2025-06-18"])("a batch is refused before any revision, and under %s", (revision) => {
  const [before, agreed, after] = exchange([ping(1)], initialize(revision), [ping(2)]);
  expect([before, agreed.result.protocolVersion, after]).toEqual([invalid(), revision, invalid()]);
});
