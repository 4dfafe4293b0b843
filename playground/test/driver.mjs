// Works the page as a visitor does, with the pointer and the keyboard. The tests and the screenshot share it.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { findChromium, QUIET_FLAGS } from "../../scripts/chromium.mjs";
import { playground } from "../setup.mjs";

export const pageOnDisk = pathToFileURL(path.join(playground, "dist/index.html")).href;

export function launch() {
  return chromium.launch({ executablePath: findChromium(), args: [...QUIET_FLAGS, "--disable-lcd-text"] });
}

/** Waits until the output pane is in this state. A failure says what the pane shows. */
export async function settled(page, state) {
  try {
    await page.locator(`#output[data-state="${state}"]`).waitFor();
  } catch (cause) {
    throw new Error(`The output is not "${state}":\n${await page.locator("#output").innerText()}`, { cause });
  }
}

export const printed = (page) => page.locator("#printed > div").allTextContents();

async function closeHover(page) {
  await page.mouse.move(0, 0);
  await page.locator(".monaco-hover:visible").waitFor({ state: "hidden" });
}

/** Replaces the whole program. It is pasted, since the editor would close the brackets of typed text. */
export async function write(page, code) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), code);
  // A hover may cover the middle of the editor.
  await closeHover(page);
  await page.locator("#editor").click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("ControlOrMeta+V");
  // The address changes as the check begins, so the next state of the output is this program's.
  await page.waitForURL(({ hash }) => hash === `#code=${Buffer.from(code).toString("base64url")}`);
}

/** Rests the pointer on the first squiggle, and gives the words that appear. */
export async function hoverOnSquiggle(page) {
  await closeHover(page);
  // The squiggle is drawn beneath the text, which takes the pointer's events.
  await page
    .locator(".squiggly-error")
    .first()
    .hover({ force: true, position: { x: 2, y: 10 } });
  const message = page.locator(".monaco-hover .marker").first();
  await message.waitFor();
  return message.innerText();
}
