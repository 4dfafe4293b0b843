// An ESLint rule that holds the imports of src/ to its layers. It goes by where a path leads, not by how it is spelt, so
// a nested folder is held too. Only the top layer may use Node.
import { isBuiltin } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

const SOURCE = fileURLToPath(new URL("../src", import.meta.url));

/** src/check/rules/sum.ts → "check". Anything outside src/ → "..". */
const folderOf = (file) => path.relative(SOURCE, file).split(path.sep)[0].replace(/\.js$/, ".ts");

export const layers = {
  meta: {
    schema: [{ type: "array", items: { type: "array", items: { type: "string" } } }],
    messages: {
      unlisted: "src/{{folder}} is in no layer: add it to LAYERS in eslint.config.js.",
      upward: "Imports point down the layers: src/{{folder}} may not use src/{{target}}.",
      node: "Only the top layer may use Node.",
    },
  },
  create(context) {
    const [table] = context.options;
    const layerOf = (folder) => table.findIndex((folders) => folders.includes(folder));
    const folder = folderOf(context.filename);
    const layer = layerOf(folder);
    if (layer < 0) return { Program: (node) => context.report({ node, messageId: "unlisted", data: { folder } }) };

    function check(node) {
      const specifier = node?.value;
      if (typeof specifier !== "string") return;
      if (isBuiltin(specifier) && layer < table.length - 1) context.report({ node, messageId: "node" });
      if (!specifier.startsWith(".")) return;
      const target = folderOf(path.resolve(path.dirname(context.filename), specifier));
      const isAllowed = target === ".." || table.slice(0, layer + 1).some((folders) => folders.includes(target));
      if (!isAllowed) context.report({ node, messageId: "upward", data: { folder, target } });
    }
    return {
      "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType": (node) =>
        check(node.source),
    };
  },
};
