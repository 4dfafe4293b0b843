import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { fail, show } from "../errors/error.js";
import type { UnitPackage } from "../package/definition.js";
import { MAX_SIZE, parsePackage } from "../toml/read.js";

const CAUSES = /* @__PURE__ */ new Map([
  ["ENOENT", "there is no such file"],
  ["EISDIR", "this is a folder, not a file"],
  ["EACCES", "permission to read it is denied"],
]);

/** Reads a unit package from a TOML file of up to 4 MiB, in UTF-8 or UTF-16. */
export async function loadPackage(path: string | URL): Promise<UnitPackage> {
  const isURL = path instanceof URL && path.protocol === "file:";
  if (!isURL && (typeof path !== "string" || !path))
    fail("invalid_package", `Expected a path or a file: URL, not ${show(path)}`);
  const file = isURL ? fileURLToPath(path) : (path as string);
  let bytes: Uint8Array;
  try {
    // One byte past the limit is enough to refuse a file, however large it is.
    bytes = await buffer(createReadStream(file, { end: MAX_SIZE }));
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    return fail("invalid_package", `${file}: ${CAUSES.get(code) ?? message}`);
  }
  return parsePackage(bytes, { file });
}
