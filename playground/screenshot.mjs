import UPNG from "upng-js";
import { hoverOnSquiggle, launch, pageOnDisk, settled } from "./test/driver.mjs";

const WIDTH = 1040;
const AMPLE_HEIGHT = 1000;
/** The footer, and a margin above it. */
const BELOW_CONTENT = 70;
const PALETTE_SIZE = 256;

async function bottomOf(locator) {
  const boxes = await Promise.all((await locator.all()).map((part) => part.boundingBox()));
  return Math.max(...boxes.map(({ y, height }) => y + height));
}

function withPalette(png) {
  const image = UPNG.decode(png);
  return Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, PALETTE_SIZE));
}

/** A PNG of the page as it opens, with the pointer on the squiggle, in a window just tall enough. */
export async function screenshot() {
  const browser = await launch();
  try {
    const page = await browser.newPage({ viewport: { width: WIDTH, height: AMPLE_HEIGHT }, colorScheme: "light" });
    await page.goto(pageOnDisk);
    await settled(page, "refused");
    await hoverOnSquiggle(page);
    const bottom = await bottomOf(page.locator(".view-line, .monaco-hover:visible, #advice"));

    await page.setViewportSize({ width: WIDTH, height: Math.ceil(bottom) + BELOW_CONTENT });
    await page.reload();
    await settled(page, "refused");
    await hoverOnSquiggle(page);
    // Until this is answered, the hover says that it is checking.
    await page.getByText("Checking for quick fixes").waitFor({ state: "hidden" });
    return withPalette(await page.screenshot({ animations: "disabled" }));
  } finally {
    await browser.close();
  }
}
