import fs from "node:fs";
import path from "node:path";
import type { Plugin } from "vite";

const LICENCES: [owner: string, file: string][] = [
  ["measurand", "../LICENSE"],
  ["Included in measurand", "../dist/THIRD-PARTY-NOTICES.txt"],
  ["monaco-editor", "node_modules/monaco-editor/LICENSE"],
  ["Included in monaco-editor", "node_modules/monaco-editor/ThirdPartyNotices.txt"],
  ["dompurify", "node_modules/dompurify/LICENSE"],
  ["node-inspect-extracted", "node_modules/node-inspect-extracted/LICENSE"],
];

/** Writes the licences of the bundled code beside the page. */
export function notices(): Plugin {
  return {
    name: "notices",
    generateBundle() {
      const texts = LICENCES.map(
        ([owner, file]) => `${owner}\n\n${fs.readFileSync(path.join(import.meta.dirname, "..", file), "utf8")}`,
      );
      this.emitFile({ type: "asset", fileName: "NOTICES.txt", source: texts.join(`\n${"=".repeat(80)}\n\n`) });
    },
  };
}
