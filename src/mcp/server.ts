import { McpServer, type StandardSchemaWithJSON } from "@modelcontextprotocol/server";
import { serveStdio } from "@modelcontextprotocol/server/stdio";
import type { z } from "zod";
import { registryOf } from "../api/graph.js";
import type { OpenGraph } from "../api/open-graph.js";
import { isStrict } from "../unit/strictness.js";
import { CALCULATIONS } from "./calculate.js";
import { CATALOG } from "./catalog.js";
import { runTool } from "./tool.js";
import { LineTransport } from "./transport.js";

const INSTRUCTIONS =
  "Unit conversion and dimensional analysis. A failed call returns JSON with error, error_type, parameter, likely_fix " +
  "and hints. If likely_fix is not null, send it back in that parameter. If it is null, choose from the hints.";

const STRICT_INSTRUCTIONS =
  " Units are strict: an angle is a dimension, 1 Hz is 1 cycle/s, Nm is energy per radian, and var, VA, Sv and Bq have " +
  "kinds of their own. Change a kind by a factor, such as 1 [rad] or 0.8 [W/VA]. Never write 2 * pi beside Hz or rpm.";

/** Publishes a schema but lets everything in: `runTool` validates, so that bad arguments get the same JSON as other mistakes. */
const published = (schema: z.ZodType): StandardSchemaWithJSON => ({
  "~standard": {
    version: 1,
    vendor: "measurand",
    validate: (value) => ({ value }),
    jsonSchema: schema["~standard"].jsonSchema,
  },
});

/** A server for one connection. The units that it defines go into a graph of its own. */
function createServer(graph: OpenGraph, version: string): McpServer {
  const instructions = INSTRUCTIONS + (isStrict(registryOf(graph)) ? STRICT_INSTRUCTIONS : "");
  const server = new McpServer({ name: "measurand", version }, { instructions });
  for (const tool of [...CALCULATIONS, ...CATALOG]) {
    const annotations = {
      readOnlyHint: !tool.defines,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: false,
    };
    server.registerTool(
      tool.name,
      { description: tool.description, inputSchema: published(tool.input), outputSchema: tool.output, annotations },
      (input) => {
        const outcome = runTool(tool, graph, input);
        if ("failure" in outcome)
          return { isError: true, content: [{ type: "text", text: JSON.stringify(outcome.failure) }] };
        graph = outcome.graph ?? graph;
        return { structuredContent: outcome.result, content: [{ type: "text", text: JSON.stringify(outcome.result) }] };
      },
    );
  }
  return server;
}

/** Serves until standard input ends. Standard output carries the protocol and nothing else. */
export function serve(graph: OpenGraph, version: string): void {
  serveStdio(() => createServer(graph, version), {
    transport: new LineTransport(process.stdin, process.stdout),
    onerror: ({ message }) => console.error(`measurand: ${message.slice(0, 300)}`),
  });
}
