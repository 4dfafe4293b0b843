import { defineConfig } from "vite";
import { library } from "./plugins/library.ts";
import { notices } from "./plugins/notices.ts";
import { openFromDisk } from "./plugins/open-from-disk.ts";

export default defineConfig({
  base: "./",
  plugins: [library(), openFromDisk(), notices()],
  worker: { plugins: () => [library()] },
  // The one script holds an editor and a compiler, so it is large, and slow to bundle, by design.
  build: {
    chunkSizeWarningLimit: Infinity,
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
