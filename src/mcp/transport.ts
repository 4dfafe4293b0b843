import type { Readable, Writable } from "node:stream";
import {
  isJSONRPCErrorResponse,
  isJSONRPCNotification,
  isJSONRPCRequest,
  isJSONRPCResultResponse,
  type JSONRPCErrorResponse,
  type JSONRPCMessage,
  type JSONRPCRequest,
  type RequestId,
  type Transport,
} from "@modelcontextprotocol/server";
import { MAX_LINE, type Oversized, readLines } from "./lines.js";

/** The one revision of the protocol that has batches. */
const BATCH_REVISION = "2025-03-26";
/** The replies to a batch are all held until the last is ready. */
const MAX_BATCH = 1000;

// The codes of JSON-RPC 2.0, section 5.1.
const PARSE_ERROR = -32700;
const INVALID_REQUEST = -32600;

const isResponse = (value: unknown): value is JSONRPCMessage & { id?: RequestId } =>
  isJSONRPCResultResponse(value) || isJSONRPCErrorResponse(value);

const isMessage = (value: unknown): value is JSONRPCMessage =>
  isJSONRPCRequest(value) || isJSONRPCNotification(value) || isResponse(value);

const isInitialize = (value: unknown): value is JSONRPCRequest & { method: "initialize" } =>
  isJSONRPCRequest(value) && value.method === "initialize";

const isRequestId = (id: unknown): id is RequestId => typeof id === "string" || Number.isSafeInteger(id);

/** An error reply to `cause`. Where that has no usable id, JSON-RPC would send null, but MCP leaves the id out. */
function refusal(cause: unknown, message: string, code = INVALID_REQUEST): JSONRPCErrorResponse {
  const { id } = Object(cause) as { id?: unknown };
  return { jsonrpc: "2.0", ...(isRequestId(id) && { id }), error: { code, message } };
}

const refuseMalformed = (value: unknown): JSONRPCErrorResponse => refusal(value, "This is not a JSON-RPC message");

/**
 * JSON-RPC, one message or batch to a line. The SDK's own transport has no batches, drops a malformed line without
 * a word, and hangs up on an oversized one.
 */
export class LineTransport implements Transport {
  onmessage: Transport["onmessage"];
  onerror: Transport["onerror"];
  onclose: Transport["onclose"];
  readonly #input: Readable;
  readonly #output: Writable;
  /** Takers of the replies that are not to be written as they come. */
  readonly #awaited = new Map<RequestId | undefined, (reply: JSONRPCMessage) => void>();
  #revision: string | undefined;

  constructor(input: Readable, output: Writable) {
    this.#input = input;
    this.#output = output;
  }

  /** The end of the input does not close the transport, so that the last requests still get their replies. */
  async start(): Promise<void> {
    this.#read().catch((error: Error) => this.onerror?.(error));
  }

  async close(): Promise<void> {
    this.#input.destroy();
    this.onclose?.();
  }

  /** The server calls this with the revision that it has agreed to. */
  setProtocolVersion(revision: string): void {
    this.#revision = revision;
  }

  async send(message: JSONRPCMessage): Promise<void> {
    const take = isResponse(message) ? this.#awaited.get(message.id) : undefined;
    if (take) take(message);
    else await this.#write(message);
  }

  #write(reply: JSONRPCMessage | JSONRPCMessage[]): Promise<void> {
    // A failure to write is reported by the stream's own error event.
    return new Promise((resolve) => this.#output.write(`${JSON.stringify(reply)}\n`, () => resolve()));
  }

  async #read(): Promise<void> {
    for await (const line of readLines(this.#input)) {
      const reply = await this.#receiveLine(line);
      // Reading goes on meanwhile, since a client may not read until it has written all.
      if (reply) void this.#write(reply);
    }
  }

  /** Returns what to write for a line, unless that is nothing or is left to the server. */
  async #receiveLine(line: string | Oversized): Promise<JSONRPCMessage | JSONRPCMessage[] | undefined> {
    if (typeof line !== "string") return refusal(line, `A message is limited to ${MAX_LINE / 2 ** 20} MiB`);
    if (line.trim() === "") return undefined;
    let value: unknown;
    try {
      value = JSON.parse(line);
    } catch {
      return refusal(undefined, "The line is not JSON", PARSE_ERROR);
    }
    if (Array.isArray(value)) return this.#receiveBatch(value);
    // The next line may be a batch, which cannot be judged until the revision is agreed.
    if (isInitialize(value)) return this.#ask(value);
    return this.#pass(value);
  }

  /** The members are served in turn, so that one can use a unit that an earlier one has defined. */
  async #receiveBatch(batch: readonly unknown[]): Promise<JSONRPCMessage | JSONRPCMessage[] | undefined> {
    if (this.#revision !== BATCH_REVISION) return refusal(batch, `A batch needs protocol revision ${BATCH_REVISION}`);
    if (batch.length === 0 || batch.length > MAX_BATCH) return refusal(batch, `A batch has 1 to ${MAX_BATCH} messages`);
    const replies: JSONRPCMessage[] = [];
    for (const member of batch) {
      const reply = await this.#receiveMember(member);
      if (reply) replies.push(reply);
    }
    return replies.length > 0 ? replies : undefined;
  }

  async #receiveMember(member: unknown): Promise<JSONRPCMessage | undefined> {
    if (isInitialize(member)) return refusal(member, "initialize cannot be part of a batch");
    return isJSONRPCRequest(member) ? this.#ask(member) : this.#pass(member);
  }

  /** Hands a message to the server, or returns the refusal of what is none. */
  #pass(value: unknown): JSONRPCErrorResponse | undefined {
    if (!isMessage(value)) return refuseMalformed(value);
    this.onmessage?.(value);
    return undefined;
  }

  /** Hands a request to the server, and waits for its reply. */
  async #ask(request: JSONRPCRequest): Promise<JSONRPCMessage> {
    const reply = await new Promise<JSONRPCMessage>((resolve) => {
      this.#awaited.set(request.id, resolve);
      this.onmessage?.(request);
    });
    this.#awaited.delete(request.id);
    return reply;
  }
}
