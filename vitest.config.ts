import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Tests of the public API import "measurand", which is the build, and run it as Node would.
    server: { deps: { external: [/\/dist\//] } },
    // Vitest would leave a core idle, which is half of a small machine.
    maxWorkers: "100%",
    // The files of a worker share one compiler, loaded and warmed up once. So a test must leave no global changed.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
