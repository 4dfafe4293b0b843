// The size of bundles: esbuild, minified, gzip.
import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { consumer } from "../scripts/consumer.mjs";
import { report } from "./report.mjs";

const PROGRAMS = [
  ["`q` with the whole catalogue", 30, 'import { q } from "measurand"; console.log(q(1, "km").in("mi"));'],
  [
    "`createGraph(siUnits)`",
    undefined,
    'import { createGraph } from "measurand"; import { siUnits } from "measurand/packages"; console.log(createGraph(siUnits).q(1, "km").in("m"));',
  ],
  [
    "`q` and `calc`",
    undefined,
    'import { calc, q } from "measurand"; console.log(calc("2 * x", { x: q(1, "km") }).in("mi"));',
  ],
  [
    "a whole program on `measurand/si/units`",
    0.3,
    `import { div, mul } from "measurand/si"; import { hour, kilometer, mile, valueIn } from "measurand/si/units";
    console.log(valueIn(div(mul(mile, 120), mul(hour, 2)), div(kilometer, hour)));`,
  ],
  [
    "arithmetic from `measurand/si` alone",
    0.3,
    'import { add, div, mul, sqrt, sub } from "measurand/si"; export const f = (a, b) => sqrt(div(mul(add(a, b), sub(a, b)), 2));',
  ],
  [
    "a conversion with safe-units",
    undefined,
    'import { Measure, kilo, meters, miles } from "safe-units"; console.log(Measure.of(1, kilo(meters)).in(miles));',
  ],
  [
    "a conversion with convert",
    undefined,
    'import { convert } from "convert"; console.log(convert(1, "km").to("mi"));',
  ],
  [
    "a conversion with mathjs",
    undefined,
    `import { create, unitDependencies } from "mathjs";
    console.log(create(unitDependencies).unit(1, "km").toNumber("mi"));`,
  ],
];

const folder = consumer(["safe-units", "convert", "mathjs"]);
report(
  PROGRAMS.map(([what, limit, contents]) => {
    const [{ contents: code }] = buildSync({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles;
    return [
      `kB for ${what}`,
      gzipSync(code, { level: 9 }).length / 1000,
      limit,
      `${code.length.toLocaleString("en-US")} bytes before gzip`,
    ];
  }),
);
fs.rmSync(folder, { recursive: true });
