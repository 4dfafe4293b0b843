import { fail } from "../errors/error.js";

/** Text from the bytes of a file: UTF-8, or UTF-16 as Windows saves it. Other code pages are not guessed at. */
export function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 shows in the zero byte of its first, ASCII, character.
  const encoding =
    (first === 0xff && second === 0xfe) || second === 0
      ? "utf-16le"
      : (first === 0xfe && second === 0xff) || first === 0
        ? "utf-16be"
        : "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes("\0")) return text;
  } catch {
    // Reported below, with its line.
  }
  const line =
    new TextDecoder(encoding)
      .decode(bytes)
      .split("\n")
      .findIndex((text) => text.includes("\ufffd") || text.includes("\0")) + 1;
  return fail("invalid_package", `line ${line} is not UTF-8 or UTF-16: save the file as UTF-8`);
}
