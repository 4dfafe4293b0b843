// Writes the README's picture: the playground as it opens, with the pointer on the squiggle.
import path from "node:path";
import { buildPlayground } from "../playground/setup.mjs";
import { root } from "./consumer.mjs";

buildPlayground();
// Playwright may have been installed only just now.
const { hoverOnSquiggle, launch, pageOnDisk, settled } = await import("../playground/test/driver.mjs");

const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1040, height: 700 }, colorScheme: "light" });
  await page.goto(pageOnDisk);
  await settled(page, "refused");
  await hoverOnSquiggle(page);
  await page.screenshot({ path: path.join(root, "docs/playground.png"), animations: "disabled" });
  console.log("Wrote docs/playground.png");
} finally {
  await browser.close();
}
