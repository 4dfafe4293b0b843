/** The longest line that is read, in bytes. */
export const MAX_LINE = 8 * 2 ** 20;
/** How many bytes of each end of a longer line are kept, to find its id. */
const MARGIN = 256;

/** What is known of a line that was too long to keep. */
export interface Oversized {
  readonly id: unknown;
}

const ID = String.raw`"id"\s*:\s*(-?\d{1,15}(?=\s*[,}])|"[\w.-]{1,100}")`;
/** An id before the first inner object, or after the last, is that of the message and not one of its parameters. */
const LEADING_ID = new RegExp(String.raw`^\s*\{[^{]*?${ID}`);
const TRAILING_ID = new RegExp(String.raw`${ID}[^}]*\}\s*$`);

function idOf(ends: Buffer): unknown {
  const [head, tail] = [ends.subarray(0, MARGIN).toString(), ends.subarray(-MARGIN).toString()];
  const text = (LEADING_ID.exec(head) ?? TRAILING_ID.exec(tail))?.[1];
  if (text === undefined) return undefined;
  return text.startsWith('"') ? text.slice(1, -1) : Number(text);
}

/** The line that is being read. Past the limit, only its two ends are kept. */
class LineBuffer {
  #parts: Buffer[] = [];
  #size = 0;

  append(part: Buffer): void {
    this.#parts.push(part);
    this.#size += part.length;
    if (this.#size <= MAX_LINE) return;
    const kept = Buffer.concat(this.#parts);
    this.#parts = [Buffer.concat([kept.subarray(0, MARGIN), kept.subarray(-MARGIN)])];
  }

  finish(): string | Oversized {
    const bytes = Buffer.concat(this.#parts);
    return this.#size > MAX_LINE ? { id: idOf(bytes) } : bytes.toString();
  }
}

/** The lines of a stream, in bounded memory. */
export async function* readLines(input: AsyncIterable<Buffer>): AsyncGenerator<string | Oversized> {
  let line = new LineBuffer();
  for await (const chunk of input) {
    let start = 0;
    for (let end = chunk.indexOf("\n"); end >= 0; end = chunk.indexOf("\n", start)) {
      line.append(chunk.subarray(start, end));
      yield line.finish();
      line = new LineBuffer();
      start = end + 1;
    }
    line.append(chunk.subarray(start));
  }
  yield line.finish();
}
