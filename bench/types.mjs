// What the types cost the compiler, beside safe-units. Each program is checked by a fresh `tsc`.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { consumer, root } from "../scripts/consumer.mjs";
import { median, seeded } from "./random.mjs";
import { report } from "./report.mjs";

const OPERANDS = [
  ["m", "meters"],
  ["s", "seconds"],
  ["kg", "kilograms"],
  ["A", "amperes"],
  ["K", "kelvin"],
  ["mol", "moles"],
  ["N", "newtons"],
  ["J", "joules"],
  ["W", "watts"],
  ["Pa", "pascals"],
  ["V", "volts"],
  ["Hz", "hertz"],
  ["m/s", "meters.per(su.seconds)"],
  ["m^2", "meters.squared()"],
];

/** 1,000 distinct chains. Every second one is added to itself, with the operands after the first in another order. */
function formulas({ mul, div, add }) {
  const write = (first, steps) =>
    `x${first}${steps.map(([isProduct, i]) => `.${isProduct ? mul : div}(x${i})`).join("")}`;
  return chains().map(
    ([first, steps], i) =>
      `export const r${i} = ${write(first, steps)}${i % 2 ? `.${add}(${write(first, steps.toReversed())})` : ""};`,
  );
}

/** The same chains as text for `calc`, each with an object of its own variables. */
function texts() {
  const write = (first, steps) =>
    `x${first}${steps.map(([isProduct, i]) => ` ${isProduct ? "*" : "/"} x${i}`).join("")}`;
  return chains().map(([first, steps], i) => {
    const text = write(first, steps) + (i % 2 ? ` + ${write(first, steps.toReversed())}` : "");
    return `export const r${i} = calc("${text}", { ${[...new Set(text.match(/x\d+/g))].join(", ")} });`;
  });
}

function chains() {
  const { next, pick } = seeded(2);
  const indices = OPERANDS.map((_, i) => i);
  const distinct = new Map();
  while (distinct.size < 1000) {
    const [first, ...rest] = Array.from({ length: next() < 0.5 ? 3 : 4 }, () => pick(indices));
    const chain = [first, rest.map((i) => [next() < 0.5, i])];
    distinct.set(`${chain}`, chain);
  }
  return [...distinct.values()];
}

function strings(count, spoil = (text) => text) {
  const { next, pick } = seeded(3);
  const words = [
    "m",
    "km",
    "s",
    "h",
    "kg",
    "g",
    "A",
    "K",
    "mol",
    "N",
    "kJ",
    "W",
    "Pa",
    "V",
    "Hz",
    "ft",
    "lb",
    "mL",
    "psi",
    "min",
  ];
  const texts = new Set();
  while (texts.size < count) {
    const factors = Array.from({ length: next() < 0.5 ? 3 : 4 }, () => pick(words) + pick(["", "", "^2", "^3"]));
    texts.add(
      pick([
        factors.join("*"),
        `${factors.slice(0, -1).join("*")}/${factors.at(-1)}`,
        `${factors[0]}/(${factors.slice(1).join("*")})`,
      ]),
    );
  }
  return [...texts].map((text, i) => `export const s${i} = q(1, "${spoil(text)}");`);
}

const folder = consumer(["safe-units"]);

function check(lines) {
  fs.writeFileSync(path.join(folder, "main.mts"), lines.join("\n"));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    target: "es2022",
    lib: ["es2022"],
    types: [],
    skipLibCheck: true,
  };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["main.mts"] }));
  const { stdout } = spawnSync("node", [path.join(root, "node_modules/typescript/bin/tsc"), "--extendedDiagnostics"], {
    cwd: folder,
    encoding: "utf8",
  });
  const read = (label) => Number(new RegExp(`^${label}: +([\\d.]+)`, "m").exec(stdout)[1]);
  return {
    instantiations: read("Instantiations"),
    seconds: read("Check time"),
    errors: stdout.match(/error TS.*/g) ?? [],
  };
}

/** Checks the programs in turn, so that a slow moment of the machine falls on all alike. */
function compare(programs, runs) {
  const rounds = Array.from({ length: runs }, () => programs.map(check));
  return rounds[0].map((first, i) => {
    if (first.errors.length) throw new Error(`The workload does not compile: ${first.errors[0]}`);
    return { ...first, seconds: median(rounds.map((round) => round[i].seconds)) };
  });
}

const IMPORT = 'import { calc, q } from "measurand";';
const VALUES = OPERANDS.map(([text], i) => `const x${i} = q(2, "${text}");`);
const runs = process.argv.includes("--counts") ? 1 : 7;
const [ours, peer, one] = compare(
  [
    [IMPORT, ...VALUES, ...formulas({ mul: "mul", div: "div", add: "add" })],
    [
      'import * as su from "safe-units";',
      ...OPERANDS.map(([, name], i) => `const x${i} = su.Measure.of(2, su.${name});`),
      ...formulas({ mul: "times", div: "over", add: "plus" }),
    ],
    [IMPORT, 'export const v = q(100, "km").div(q(2, "h")).in("m/s");'],
  ],
  runs,
);
const [many, asText] = compare(
  [
    [IMPORT, ...strings(500)],
    [IMPORT, ...VALUES, ...texts()],
  ],
  1,
);
const wrong = check([IMPORT, ...strings(100, (text) => `${text}*qux`)]);
if (wrong.errors.length !== 100) throw new Error("Each wrong string should give one error");
fs.rmSync(folder, { recursive: true });

const count = (n) => n.toLocaleString("en-US");
report([
  [
    "instantiations on the formulas, ratio to safe-units",
    ours.instantiations / peer.instantiations,
    0.3,
    `${count(ours.instantiations)} against ${count(peer.instantiations)}`,
  ],
  // One run is too noisy to hold a time to its limit.
  [
    "check time on the formulas, ratio to safe-units",
    ours.seconds / peer.seconds,
    runs > 1 ? 0.6 : undefined,
    `${ours.seconds} s against ${peer.seconds} s`,
  ],
  ["instantiations for the import and one statement", one.instantiations, 20000, `${one.seconds} s`],
  [
    "instantiations for each new string of 3 or 4 factors",
    (many.instantiations - one.instantiations) / 500,
    800,
    "mean of 500",
  ],
  [
    "instantiations for each new `calc`, on the same chains",
    (asText.instantiations - one.instantiations) / 1000,
    1300,
    `mean of 1,000; ${asText.seconds} s`,
  ],
  ["instantiations for each wrong string", (wrong.instantiations - one.instantiations) / 100, undefined, "mean of 100"],
]);
