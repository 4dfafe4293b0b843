import path from "node:path";

const quoted = (file) => JSON.stringify(path.resolve(file));

/**
 * An esbuild plugin, for start-up time. Code is split by which entries reach it, so the main entry would be a dozen
 * files, and Node takes about a millisecond over each. Here every entry but `apart` reaches all of `main`, which is
 * then one chunk.
 */
export const oneChunk = ({ main, apart }) => ({
  name: "one-chunk",
  setup(build) {
    build.onResolve({ filter: /./ }, ({ kind, path: file }) =>
      kind === "entry-point" && quoted(file) !== quoted(apart) ? { path: file, namespace: "entry" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "entry" }, ({ path: file }) => ({
      contents: `export {} from ${quoted(main)}; export * from ${quoted(file)};`,
      resolveDir: ".",
    }));
  },
});
