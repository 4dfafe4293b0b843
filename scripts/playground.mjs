// Builds the playground, installing what it needs, and serves it unless --build-only is given.
import { buildPlayground } from "../playground/setup.mjs";

buildPlayground();
console.log("The page is playground/dist/index.html");

if (!process.argv.includes("--build-only")) {
  // Vite may have been installed only just now.
  const { serve } = await import("../playground/serve.mjs");
  (await serve()).printUrls();
}
