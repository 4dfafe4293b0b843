import type { Plugin } from "vite";

/** How Monaco starts a worker for a page that supplies none. Vite would bundle each of these a second time. */
const FALLBACK_WORKER = /new URL\((['"])[^'"]+\1, import\.meta\.url\)/g;

/**
 * Lets the build run from a file: URL, where browsers refuse module scripts, CORS requests and worker files.
 * So it is one classic script, and src/ imports its workers with `?worker&inline`.
 */
export function openFromDisk(): Plugin {
  return {
    name: "open-from-disk",
    apply: "build",
    config: () => ({
      build: {
        assetsInlineLimit: () => true,
        cssCodeSplit: false,
        modulePreload: false,
        rolldownOptions: { output: { format: "iife" }, transform: { define: { "import.meta": "{}" } } },
      },
    }),
    transform: {
      order: "pre",
      filter: { id: /monaco-editor/, code: "import.meta.url" },
      handler: (code) => code.replace(FALLBACK_WORKER, "undefined"),
    },
    transformIndexHtml: {
      order: "post",
      handler: (html) => html.replace('type="module"', "defer").replaceAll(" crossorigin", ""),
    },
  };
}
