import { refusePackage } from "../package/errors.js";

const BYTE_ORDER_MARK = /^\ufeff/;
/** The line end of old Macs and of some spreadsheets. TOML knows only LF and CRLF. */
const LONE_CR = /\r(?!\n)/g;
/** What a decoder puts in place of a bad byte, or what UTF-32 leaves when it is read as UTF-16. */
const UNDECODED = /[\ufffd\0]/;

/** Without a byte-order mark, UTF-16 shows in the zero byte of its first character, which is ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-8, or UTF-16 as Windows saves it. Other code pages are not guessed at. */
function textOf(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined && !text.includes("\0")) return text;
  const lines = new TextDecoder(encoding).decode(bytes).replace(LONE_CR, "\n").split("\n");
  const index = lines.findIndex((line) => UNDECODED.test(line));
  return refusePackage(`line ${index + 1} is not UTF-8 or UTF-16: save the file as UTF-8`);
}

/** The contents of a file as text that a TOML parser takes, however it was saved. */
export function decode(source: string | Uint8Array): string {
  const text = typeof source === "string" ? source : textOf(source);
  return text.replace(BYTE_ORDER_MARK, "").replace(LONE_CR, "\n");
}
