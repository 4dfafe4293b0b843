// The built page in Chromium. `npm run test:browser` builds it, and then runs this file.
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { after, afterEach, before, describe, test } from "node:test";
import { root } from "../../scripts/consumer.mjs";
import { serve } from "../serve.mjs";
import { hoverOnSquiggle, launch, pageOnDisk, printed, settled, write } from "./driver.mjs";
import { formula, opening } from "./opening.mjs";

const read = (file) => fs.readFileSync(path.join(root, file), "utf8");
const requireFromRoot = createRequire(path.join(root, "package.json"));
const BASE = "/some/other/path/";
/** Its place in the menu. */
const FIRST_EXAMPLE = 3;
const Q = 'import { q } from "measurand";\n';

let browser, server, context, page, address;
/** Uncaught errors of the page itself, and requests for anything but its files. */
const faults = [];

const cards = (style) => page.locator(`#errors .${style}`).allTextContents();
const focused = () => page.evaluate("document.activeElement.id || document.activeElement.ariaLabel");

async function enter(code, state = "finished") {
  await write(page, code);
  await settled(page, state);
}

async function choose(name, state) {
  await page.getByLabel("Program", { exact: true }).selectOption(name);
  await settled(page, state);
}

const chooseOpening = () => choose({ index: 1 }, "refused");

before(async () => {
  server = await serve({ base: BASE, preview: { port: 0 } });
  [address] = server.resolvedUrls.local;
  browser = await launch();
  context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
  page = await context.newPage();
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("request", (request) => {
    if (!request.url().startsWith(address) && !/^(blob|data):/.test(request.url())) faults.push(request.url());
  });
  await page.goto(address);
});

afterEach(() => assert.deepEqual(faults.splice(0), []));

after(async () => {
  await browser?.close();
  await server?.close();
});

describe("the editor", () => {
  async function assertOneMistake(message) {
    const words = await hoverOnSquiggle(page);
    assert.ok(words.includes(message), words);
    const [card, ...others] = await cards("mistake");
    assert.ok(card.includes(message), card);
    assert.deepEqual([others, await printed(page)], [[], []]);
  }

  test("opens on one mistake, whose squiggle has the checker's words", async () => {
    await settled(page, "refused");
    await assertOneMistake(opening.message);
  });

  test("runs the program once the quick fix is taken", async () => {
    await page.locator(".monaco-hover").getByText("Quick Fix").first().click();
    await page.locator(".action-widget", { hasText: opening.fix }).waitFor();
    await page.keyboard.press("Enter");
    await settled(page, "finished");
    assert.deepEqual(await printed(page), opening.output);
    await page.locator(".squiggly-error").waitFor({ state: "detached" });
  });

  test("has the compiler's words for a wrong formula, and runs it once it is mended", async () => {
    await choose(formula.name, "refused");
    await assertOneMistake(formula.message);
    const code = read(`playground/programs/${formula.name}.ts`);
    const at = code.lastIndexOf(formula.mistake);
    await enter(code.slice(0, at) + formula.mend + code.slice(at + formula.mistake.length));
    assert.deepEqual(await printed(page), formula.output);
    await page.locator(".squiggly-error").waitFor({ state: "detached" });
  });

  test("shows a plain number's inferred unit on hover", async () => {
    await enter(`import type { In } from "measurand";
function pace(d: In<"km">, t: In<"s">) {
const v = d / t;
v;
}`);
    await page.locator(".view-line", { hasText: /^v;/ }).hover({ position: { x: 4, y: 10 } });
    await page.locator(".monaco-hover", { hasText: /Unit:\skm\/s/ }).waitFor();
  });

  test("shows a name's dimension on hover", async () => {
    await enter(`${Q}const pace = q(1, "m").div(q(1, "s"));\npace;`);
    await page.locator(".view-line", { hasText: /^pace;/ }).hover({ position: { x: 10, y: 10 } });
    await page.locator(".monaco-hover", { hasText: "Quantity<Velocity>" }).waitFor();
  });

  test("offers the units that fit after a quote, and the output follows", async () => {
    await enter(`${Q}const speed = q(10, "m/s");\n`);
    await page.keyboard.type('console.log(speed.in("');
    const offers = page.locator(".suggest-widget .label-name");
    await offers.first().waitFor();
    await page.keyboard.type("k");
    await offers.getByText("km/h", { exact: true }).waitFor();
    assert.ok(!(await offers.allTextContents()).includes("kg"));
    await offers.getByText("km/h", { exact: true }).click();
    await settled(page, "finished");
    assert.deepEqual(await printed(page), ["36"]);
  });

  test("has the types and the exports of every entry but node and the plugins", async () => {
    const entries = Object.keys(JSON.parse(read("package.json")).exports)
      .filter((subpath) => !["./node", "./eslint", "./ts-plugin", "./package.json"].includes(subpath))
      .map((subpath) => path.posix.join("measurand", subpath));
    const lines = entries.map(
      (entry, i) => `import * as e${i} from "${entry}"; console.log(Object.keys(e${i}).length);`,
    );
    await enter(lines.join("\n"));
    const inNode = entries.map((entry) => Object.keys(requireFromRoot(entry)).length);
    assert.deepEqual((await printed(page)).map(Number), inNode);
  });
});

describe("the menu", () => {
  for (const file of fs.readdirSync(path.join(root, "examples"))) {
    test(`${file} prints, and refuses, what its comments say`, async () => {
      const code = read(`examples/${file}`);
      const marked = (mark) => [...code.matchAll(new RegExp(`; // ${mark} (.*)`, "g"))].map(([, text]) => text);
      await choose(path.basename(file, ".ts"), "finished");
      assert.deepEqual(await printed(page), marked("prints"));
      const shown = await cards("deliberate");
      assert.equal(shown.length, marked("✗").length + marked("throws").length);
      for (const words of marked("✗")) assert.ok(shown.join("\n").includes(words), words);
    });
  }

  test("Back returns to the code that an example replaced", async () => {
    await enter('console.log("mine");');
    await chooseOpening();
    await page.goBack();
    await settled(page, "held");
    await page.locator(".view-line", { hasText: "mine" }).waitFor();
    await chooseOpening();
  });
});

describe("a run", () => {
  test("stops at the time limit, and the page works meanwhile and afterwards", async () => {
    await enter('console.log("before");\nwhile (true);', "running");
    await page.locator("#printed", { hasText: "before" }).waitFor();
    await settled(page, "timedOut");
    assert.equal(await page.locator("#status").innerText(), "Stopped after 3 seconds");
    await enter('console.log("after");');
    assert.deepEqual(await printed(page), ["after"]);
  });

  test("stops when it prints without end", async () => {
    await enter('while (true) console.log("again");', "flooded");
    assert.equal((await printed(page)).length, 1000);
  });

  test("prints text, never markup", async () => {
    const markup = "<img src=x><b>bold</b>";
    await enter(`console.log("${markup}");\nthrow new Error("${markup}");`, "threw");
    assert.deepEqual(await printed(page), [markup]);
    assert.deepEqual(await cards("mistake"), [`Thrown at run timeLine 2Error: ${markup}`]);
    assert.equal(await page.locator("#results :is(img, b)").count(), 0);
  });

  test("may await, and prints values as Node does", async () => {
    await enter(`await new Promise((done) => setTimeout(done, 10));\nconsole.log({ side: q(2, "m") }, [1n]);\n${Q}`);
    assert.deepEqual(await printed(page), ["{ side: 2 m } [ 1n ]"]);
  });

  test("reports an error in a timer", async () => {
    await enter('setTimeout(() => { throw new RangeError("late"); }, 50);', "threw");
    assert.match((await cards("mistake"))[0], /RangeError: late/);
  });

  test("cannot fetch, even the page's own address", async () => {
    await enter(`await fetch("${address}", { mode: "no-cors" });`, "threw");
    assert.match((await cards("mistake"))[0], /Failed to fetch/);
  });
});

describe("a link", () => {
  test("carries the code, which runs only on a click, even after an edit", async () => {
    await enter('console.log("5 µΩ ± ½ 🌡 ???>>>");');
    await page.getByRole("button", { name: "Copy link" }).click();
    await page.getByText("Link copied.").waitFor();
    const visitor = await context.newPage();
    await visitor.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await settled(visitor, "held");
    await visitor.locator("#editor").click();
    await visitor.keyboard.type(" ");
    await settled(visitor, "held");
    assert.deepEqual(await printed(visitor), []);
    await visitor.getByRole("button", { name: "Run" }).click();
    await settled(visitor, "finished");
    assert.deepEqual(await printed(visitor), ["5 µΩ ± ½ 🌡 ???>>>"]);
    await visitor.close();
  });

  test("that is damaged says so, and opens the first program", async () => {
    for (const fragment of ["#code=%%%", "#example=constructor"]) {
      await enter("1;");
      await page.goto(address + fragment);
      await settled(page, "refused");
      assert.match(await page.locator("#notice").innerText(), /could not be read/);
    }
  });
});

describe("the page", () => {
  test("can be crossed with Tab, and an error's button leads back to the code", async () => {
    await chooseOpening();
    await page.locator("#menu").focus();
    for (const next of ["copy", "run", "TypeScript program", "results"]) {
      await page.keyboard.press("Tab");
      assert.equal(await focused(), next);
    }
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    assert.equal(await focused(), "TypeScript program");
  });

  test("opens an error with F8, and closes it with its program", async () => {
    await page.locator(".squiggly-error").first().waitFor();
    await page.keyboard.press("F8");
    await page.locator(".marker-widget", { hasText: opening.message }).waitFor();
    await choose({ index: FIRST_EXAMPLE }, "finished");
    await page.locator(".marker-widget").waitFor({ state: "detached" });
  });

  test("follows the colour scheme", async () => {
    await page.emulateMedia({ colorScheme: "dark" });
    await page.locator("#editor > .monaco-editor.vs-dark").waitFor();
    await page.emulateMedia({ colorScheme: "light" });
    await page.locator("#editor > .monaco-editor.vs").waitFor();
  });

  test("runs from the disk, offline, and fits a phone", async () => {
    const viewport = { width: 320, height: 640 };
    const phone = await browser.newPage({ viewport, isMobile: true, hasTouch: true, offline: true });
    await phone.goto(pageOnDisk);
    await settled(phone, "refused");
    assert.equal(await phone.evaluate("document.documentElement.scrollWidth"), viewport.width);
    for (const part of ["#menu", "#run", "#editor", "#results"]) {
      const { x, y, width, height } = await phone.locator(part).boundingBox();
      assert.ok(x + width <= viewport.width && y + height <= viewport.height, part);
    }
    await phone.locator("#menu").selectOption({ index: FIRST_EXAMPLE });
    await settled(phone, "finished");
    assert.notDeepEqual(await printed(phone), []);
  });
});
