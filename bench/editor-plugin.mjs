// What the checker's plugin adds to the processor time from an edit to its diagnostics, in a real tsserver.
import assert from "node:assert/strict";
import fs from "node:fs";
import { SETUP, writeFiles } from "../scripts/checker-setup.mjs";
import { consumer } from "../scripts/consumer.mjs";
import { tsserver } from "../scripts/tsserver.mjs";
import { median } from "./random.mjs";

const LINES = 1000;
const WARM_UP = 20;
const ROUNDS = 21;
const MOST_PERCENT = 30;

/** The one finding of each file, which shows that the plugin is at work. */
const MISTAKE = "export const north = (headingDegrees: number) => Math.cos(headingDegrees);\n";

const arithmetic = (i) => `
interface Leg${i} {
  name: string;
  length: In<"km">;
  duration: In<"min">;
  headingDegrees: number;
}

export function summary${i}(legs: readonly Leg${i}[], fuelFlow: In<"L/h">) {
  let distance = 0;
  let time = 0;
  for (const { length, duration } of legs) {
    distance += length;
    time += duration;
  }
  const speed: In<"km/h"> = (distance / time) * 60;
  const fuel: In<"L"> = (fuelFlow * time) / 60;
  const east = legs.map((leg) => leg.length * Math.sin((leg.headingDegrees * Math.PI) / 180));
  const names = legs.filter(({ name }) => name !== "").map(({ name }) => name.toUpperCase());
  return { east, fuel, title: \`\${names.join(", ")} at \${speed.toFixed(0)} km/h\` };
}
`;

const application = (i) => `
export class Store${i}<T extends { id: string }> {
  readonly #items = new Map<string, { item: T; savedAt: number }>();
  constructor(private readonly url: string, private readonly lifetimeMs: number) {}

  async load(ids: readonly string[]): Promise<T[]> {
    const missing = ids.filter((id) => !this.isFresh(id));
    const response = await fetch(\`\${this.url}?ids=\${missing.join(",")}\`);
    if (!response.ok) throw new Error(\`The server said \${response.status}\`);
    for (const item of (await response.json()) as T[]) this.#items.set(item.id, { item, savedAt: Date.now() });
    return ids.flatMap((id) => this.#items.get(id)?.item ?? []);
  }

  isFresh(id: string): boolean {
    const entry = this.#items.get(id);
    return entry !== undefined && Date.now() - entry.savedAt < this.lifetimeMs;
  }
}
`;

function fileOf(part) {
  let text = `import type { In } from "measurand";\n${MISTAKE}`;
  for (let i = 0; text.split("\n").length < LINES; i++) text += part(i);
  return text;
}

/** Makes tsserver answer a request for its status with the processor time that it has used, too. */
const CLOCK = `process.on("message", ({ command }) => {
  if (command === "status") process.send({ type: "event", event: "cpu", body: process.cpuUsage() });
});`;

async function processorMs(server) {
  const [[{ user, system }]] = await Promise.all([server.event("cpu"), server.request("status")]);
  return (user + system) / 1000;
}

async function editorOn(text, plugins) {
  const folder = consumer(["typescript"]);
  const compilerOptions = { strict: true, target: "es2022", module: "nodenext", plugins };
  writeFiles(folder, { "tsconfig.json": JSON.stringify({ compilerOptions }), "main.ts": text, "clock.cjs": CLOCK });
  const server = tsserver(folder, ["--require", "./clock.cjs"]);
  await server.open("main.ts");
  const start = { line: 2, offset: 1 };
  return {
    async time() {
      const began = await processorMs(server);
      await server.edit("main.ts", { start, end: start, newText: " " });
      const diagnostics = await server.diagnostics("main.ts");
      const ms = (await processorMs(server)) - began;
      assert.equal(diagnostics.length, plugins.length);
      return ms;
    },
    async close() {
      await server.close();
      fs.rmSync(folder, { recursive: true });
    },
  };
}

/** Two servers take turns, so that a slow moment of the machine falls on both. */
async function row(what, text) {
  const { plugins } = JSON.parse(SETUP["tsconfig.json"]).compilerOptions;
  const editors = [await editorOn(text, plugins), await editorOn(text, [])];
  const times = [[], []];
  for (let round = 0; round < WARM_UP + ROUNDS; round++)
    for (const [side, editor] of editors.entries()) times[side].push(await editor.time());
  for (const editor of editors) await editor.close();
  const [ours, alone] = times.map((each) => median(each.slice(WARM_UP)));
  const detail = `${Math.round(ours)} ms against ${Math.round(alone)} ms`;
  return [`Diagnostics of ${what}, % added by the plugin`, 100 * (ours / alone - 1), MOST_PERCENT, detail];
}

export const pluginRows = async () => [
  await row("1,000 lines of application code", fileOf(application)),
  await row("1,000 lines of arithmetic with units", fileOf(arithmetic)),
];
