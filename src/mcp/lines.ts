import { Transform } from "node:stream";

/** Below the 10 MB at which the SDK's transport closes the connection. */
const MAX_LINE = 8 * 2 ** 20;
/** How much of each end of an oversized message is kept, to find its id. */
const MARGIN = 256;

type Refuse = (id: unknown, code: number, message: string) => void;

const ID = String.raw`"id"\s*:\s*(-?\d{1,15}|"[\w.-]{1,100}")`;
const LEADING_ID = new RegExp(String.raw`^\s*\{[^{]*?${ID}`);
const TRAILING_ID = new RegExp(String.raw`${ID}[^}]*\}\s*$`);

function idOf(head: string, tail: string): unknown {
  const text = (LEADING_ID.exec(head) ?? TRAILING_ID.exec(tail))?.[1];
  return text?.startsWith('"') ? text.slice(1, -1) : text && Number(text);
}

/**
 * Passes on the lines that `accepts` takes for messages, and answers the others with a JSON-RPC error. The SDK
 * would drop a malformed line without a word, and hang up on an oversized one.
 */
export function guardLines(accepts: (message: unknown) => boolean, refuse: Refuse): Transform {
  let parts: Buffer[] = [];
  let size = 0;

  function finishLine(): string | undefined {
    const [line, isOversized] = [Buffer.concat(parts).toString(), size > MAX_LINE];
    [parts, size] = [[], 0];
    if (isOversized)
      return void refuse(idOf(line.slice(0, MARGIN), line.slice(-MARGIN)), -32600, "A message is limited to 8 MiB");
    if (!line.trim()) return undefined;
    let message: unknown;
    try {
      message = JSON.parse(line);
    } catch {
      return void refuse(null, -32700, "The line is not JSON");
    }
    return accepts(message)
      ? line
      : void refuse((message as { id?: unknown } | null)?.id, -32600, "This is not a JSON-RPC message");
  }

  function append(part: Buffer): void {
    parts.push(part);
    size += part.length;
    if (size > MAX_LINE) {
      const kept = Buffer.concat(parts);
      parts = [Buffer.concat([kept.subarray(0, MARGIN), kept.subarray(-MARGIN)])];
    }
  }

  return new Transform({
    transform(chunk: Buffer, _encoding, done): void {
      let start = 0;
      for (let end; (end = chunk.indexOf("\n", start)) >= 0; start = end + 1) {
        append(chunk.subarray(start, end));
        const line = finishLine();
        if (line) this.push(`${line}\n`);
      }
      append(chunk.subarray(start));
      done();
    },
  });
}
