import { defineConfig, type Options } from "tsup";
import { droppable } from "./scripts/bundling/droppable.mjs";
import { lazyPatterns } from "./scripts/bundling/lazy-patterns.mjs";
import { oneChunk } from "./scripts/bundling/one-chunk.mjs";
import { arrowFunctions, dropEditorOffers, inlineConstants, internalProperties } from "./scripts/bundling/shrink.mjs";

/**
 * A plugin is its module's whole value, as tsserver demands. To `import`, that is the default export, and Node finds
 * the named ones in an assignment that never runs.
 */
const plugin = (name: string, members: string[] = []): Options => ({
  entry: [`src/${name}/index.ts`],
  outDir: `dist/${name}`,
  format: "cjs",
  footer: { js: `module.exports = module.exports.default; 0 && (module.exports = { ${members.join(", ")} });` },
  target: "node20",
  shims: true,
  minify: true,
  removeNodeProtocol: false,
  metafile: true,
});

export default defineConfig([
  {
    entry: {
      index: "src/index.ts",
      packages: "src/catalog/index.ts",
      constants: "src/constants/index.ts",
      contexts: "src/contexts/index.ts",
      locale: "src/locale/index.ts",
      si: "src/si/index.ts",
      "si-units": "src/si/units.ts",
      strict: "src/strict/index.ts",
      toml: "src/toml/index.ts",
      ucum: "src/ucum/index.ts",
      node: "src/node/index.ts",
    },
    format: ["esm", "cjs"],
    target: "es2022",
    // The entries share their classes and the scope of `usingGraph`, in CJS too.
    splitting: true,
    esbuildPlugins: [oneChunk({ main: "src/index.ts", apart: "src/si/units.ts" })],
    plugins: [inlineConstants, lazyPatterns, dropEditorOffers, arrowFunctions, droppable],
    esbuildOptions(options) {
      options.mangleProps = internalProperties;
    },
    removeNodeProtocol: false,
    // `npm run typecheck` checks the source, so the build need not.
    dts: { resolve: true, compilerOptions: { noCheck: true } },
    metafile: true,
  },
  {
    // The bin is bundled apart, with all that it needs. The server becomes a chunk that only `mcp` loads.
    entry: { main: "src/cli/main.ts" },
    outDir: "dist/cli",
    format: "esm",
    target: "node20",
    splitting: true,
    minify: true,
    removeNodeProtocol: false,
    metafile: true,
  },
  plugin("ts-plugin"),
  plugin("eslint", ["meta", "rules", "configs"]),
]);
