// How long TypeScript's language service takes to complete a unit string just after an edit, beside ArkType;
// and how much longer tsserver takes over its diagnostics with the checker's plugin.
import { editor } from "../scripts/editor.mjs";
import { pluginRows } from "./editor-plugin.mjs";
import { median } from "./random.mjs";
import { report } from "./report.mjs";

const PEER = 'import { type } from "arktype";\ntype({ a: "‸" })';
const HEADERS = {
  "": 'import { q } from "measurand";',
  ", in a package's graph": `import { defaultGraph, definePackage } from "measurand";
    const { q } = defaultGraph.withPackage(definePackage({
      name: "rig",
      dimensions: ["currency"],
      units: [{ name: "stand", dimension: "length" }, { name: "USD", dimension: "currency" }],
      edges: [{ src: "stand", dst: "ft", factor: 93 }],
    }));`,
};
const LINES = ['q(1, "‸")', 'q(1, "kg*m/s‸")', 'q(1, "m/s").to("‸")'];
const WARM_UP = 10;
const ROUNDS = 21;

// Each has a service of its own, as in a project that uses only that library.
const [ours, theirs] = [editor(), editor()];

function complete({ completions }, source) {
  const start = performance.now();
  const { length } = completions(source);
  if (length === 0) throw new Error(`No completions for ${source}`);
  return { ms: performance.now() - start, length };
}

/** The two take turns, so that a slow moment of the machine falls on both. */
function row(line, where, header) {
  const rounds = Array.from({ length: WARM_UP + ROUNDS }, () => [
    complete(ours, `${header}\n${line}`),
    complete(theirs, PEER),
  ]).slice(WARM_UP);
  const [mine, peer] = [0, 1].map((side) => median(rounds.map((round) => round[side].ms)));
  return [
    `\`${line.split("‸")[0]}\`${where}, ratio to ArkType`,
    mine / peer,
    1.5,
    `${Math.round(mine)} ms against ${Math.round(peer)} ms; ${rounds[0][0].length} offers`,
  ];
}

const completionRows = Object.entries(HEADERS).flatMap(([where, header]) =>
  LINES.map((line) => row(line, where, header)),
);
report([...completionRows, ...(await pluginRows())]);
