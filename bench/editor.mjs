// How long TypeScript's language service takes to complete a unit string, each time just after an edit.
import { editor } from "../scripts/editor.mjs";
import { median } from "./random.mjs";
import { report } from "./report.mjs";

const { completions } = editor();

function ms(line) {
  const start = performance.now();
  if (!completions(`import { q } from "measurand";\n${line}`).length) throw new Error(`No completions for ${line}`);
  return performance.now() - start;
}

const first = ms('q(1, "‸")');
const times = (line) => median(Array.from({ length: 15 }, () => ms(line)));
const peer = times("Math.‸");
const row = (what, time) => [
  `ms to complete ${what}`,
  time,
  undefined,
  `${Math.round(time / peer)} times as long as \`Math.\``,
];
report([
  row("for the first time in a project", first),
  ...['q(1, "‸")', 'q(1, "kg*m/s‸")', 'q(1, "m/s").to("‸")'].map((line) =>
    row(`\`${line.split("‸")[0]}\``, times(line)),
  ),
]);
