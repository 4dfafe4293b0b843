import fc from "fast-check";
import { calc, q } from "measurand";
import { expect, test } from "vitest";
import { checkerOf, lists } from "../support/checker.ts";
import { outcome } from "../support/errors.ts";

const FEET = `declare const ft: In<"ft">, m: In<"m">, feet: In<"ft">[]; declare function to(x: In<"m">): void;\n`;

lists("factor", {
  wrong: [
    `let x = 0; for (const each of feet) x += each; to(x)`,
    `let x: number = m; x = ft; to(x)`,
    `() => { let x: number = ft; if (flag) { x = m; return; } to(x); }`,
    `let x: number; if (flag) x = ft; else x = 2 * ft; to(x)`,
    `const [, x] = [m, ft + 0]; to(x)`,
    `const box = { x: ft + 1 }; const { x: y } = box; to(y)`,
    `to(Math.max(...feet.filter((x) => x > 0)))`,
    `feet.forEach((x) => to(x + 1))`,
    `to(feet.map(Math.abs).at(-1)!)`,
    `Promise.resolve(ft).then((x) => to(x * 1))`,
    `const twice = (x: number) => 2 * x; to(twice(ft))`,
    `class A { x = 0; set() { this.x = ft * 2; } use() { to(this.x); } }`,
    `const by = new Map<string, In<"m">>(); by.set("a", ft + 0)`,
    `const metres: In<"m">[] = []; metres.push(ft + 0)`,
    `to(any ?? ft + 0)`,
  ].map((code) => [FEET + code, "0.3048"]),
  right: [
    `let x: number = ft; x *= 0.3048; to(x)`,
    `let x: number = ft; if (flag) x = m; to(x)`,
    `let x: number = ft; while (flag) { if (k) to(x); x = m; }`,
    `let x: number = ft; const later = () => to(x); x = m;`,
    `let x: number = ft; const convert = () => { x = m; }; convert(); to(x)`,
    `let x: number = ft; [x] = [m]; to(x)`,
    `let x: number = ft; try { x = any(); } catch { x = m; } to(x)`,
    `let meters = ft + 0; meters *= 0.3048; to(meters)`,
    `const list = [ft + 0]; list[0] = m; to(list[0])`,
    `(o: { x: In<"ft"> }) => { o.x *= 0.3048; to(o.x + 0); }`,
    `class A { x = 0; a() { this.x = ft * 1; } b() { this.x = k; } use() { to(this.x); } }`,
    `to(ft as number)`,
    `to(ft > 0 ? ft * 0.3048 : ft as number)`,
    `(t: In<"s">): In<"ms"> => { if (t <= 0) return t; return t * 1000; }`,
    `// measurand-ignore: it is right\nto(ft + 0)`,
  ].map((code) => FEET + code),
});

test("units and constants cross imports", () => {
  const { findings } = checkerOf({
    "a.ts": `export const MINUTE = 60_000; export const settings = { pauseSeconds: 5 }; export default (x: number) => x / 2;`,
    "b.ts": `import half, * as a from "./a.js";
      setTimeout(() => {}, half(a.settings.pauseSeconds));
      export const go = (minutes: number) => setTimeout(() => {}, minutes * a.MINUTE);`,
  });
  expect(
    findings("b.ts").map(({ message, notes }) => [message, notes[0].message, notes[0].file.fileName.slice(-4)]),
  ).toEqual([
    [
      "'half(a.settings.pauseSeconds)' is in s, not ms: multiply by 1000",
      "'pauseSeconds' is in s, by its name",
      "a.ts",
    ],
  ]);
});

test("a field whose comment is at odds with its uses is reported once", () => {
  const text = `interface Tile {\n/** In radians. */\nwest: number }\nexport const a = (t: Tile, xDeg: number) => { t.west = xDeg; t.west = xDeg + 1; };`;
  expect(checkerOf({ "a.ts": text }).findings("a.ts")).toHaveLength(1);
});

const FIXES = [
  ["setTimeout(run, aSeconds + bSeconds)", "setTimeout(run, (aSeconds + bSeconds) * 1000)"],
  ["setTimeout(run, (aSeconds + bSeconds))", "setTimeout(run, (aSeconds + bSeconds) * 1000)"],
  ["Date.now() - aSeconds", "Date.now() - aSeconds * 1000"],
  ["Date.now() % aSeconds", "Date.now() % (aSeconds * 1000)"],
  ["Date.now() - (aSeconds || 1)", "Date.now() - (aSeconds || 1) * 1000"],
  [
    "(o?: { seconds: number }) => setTimeout(run, o?.seconds!)",
    "(o?: { seconds: number }) => setTimeout(run, o?.seconds! * 1000)",
  ],
  [
    "(seconds?: number) => setTimeout(run, seconds ?? 0)",
    "(seconds?: number) => setTimeout(run, (seconds ?? 0) * 1000)",
  ],
  [
    "const o: {\n/** in ms */\naSeconds: In<'ms'> } = { aSeconds }",
    "const o: {\n/** in ms */\naSeconds: In<'ms'> } = { aSeconds: aSeconds * 1000 }",
  ],
  ["`${aSeconds.toFixed(0)} ms`", "`${(aSeconds * 1000).toFixed(0)} ms`"],
  ["const t: In<'degF'> = aCelsius", "const t: In<'degF'> = aCelsius * 1.8 + 32"],
  ["const t: In<'degC'> = aFahrenheit", "const t: In<'degC'> = (aFahrenheit - 32) / 1.8"],
];

test("a fix has the brackets that it needs, and leaves no finding", () => {
  const header = `import type { In } from "measurand"; declare const run: () => void, aSeconds: number, bSeconds: number, aCelsius: number, aFahrenheit: number;\n`;
  const { findings } = checkerOf(
    Object.fromEntries(
      FIXES.flatMap(([wrong, right], i) => [
        [`wrong${i}.ts`, header + wrong],
        [`right${i}.ts`, header + right],
      ]),
    ),
  );
  for (const [i, [wrong, right]] of FIXES.entries()) {
    const [{ fix }] = findings(`wrong${i}.ts`);
    expect((header + wrong).slice(header.length, fix.start) + fix.text + (header + wrong).slice(fix.end)).toBe(right);
    expect(findings(`right${i}.ts`)).toEqual([]);
  }
});

test("a hover gives the unit that was worked out, and its sources", () => {
  const text = `export const f = (dKm: number, seconds: number) => { const v = dKm / seconds; const x = dKm * 1000; return f; };`;
  const { checker, file } = checkerOf({ "a.ts": text });
  const at = (part) => checker.describe(file("a.ts"), text.indexOf(part));
  expect([at("v =").unit, at("x =").unit, at("/ seconds").unit, at("f;")]).toEqual(["km/s", "m", "km/s", undefined]);
  expect(at("v =").notes.map(({ message }) => message)).toEqual([
    "'dKm' is in km, by its name",
    "'seconds' is in s, by its name",
  ]);
});

test("broken, recursive and enormous code is checked to the end", () => {
  const chain = Array.from({ length: 3000 }, (_, i) => `const x${i + 1} = x${i} + 1;`).join("\n");
  const sources = {
    "broken.ts": `import { gone } from "nowhere"; const = ; type T = Nope<"m">; gone(1 as T, ...); class { x: }`,
    "recursive.ts": `const a = b * 2, b = a * 2; function f(x) { return g(x) + f(x); } function g(x) { return f(x) * g(x); } f(aKm); type L = L[]; let l: L;`,
    "sum.ts": `let aKm = 0; aKm++; const total = ${Array(10_000).fill("aKm").join(" + ")};`,
    "product.ts": `declare const aKm: number; const total = ${Array(1000).fill("aKm * 3").join(" * ")};`,
    "chain.ts": `declare const x0: number;\n${chain}\nsetTimeout(() => {}, x3000);`,
  };
  const last = `\n;export const wait = (seconds: number) => setTimeout(() => {}, seconds);`;
  const { checker, file } = checkerOf(
    Object.fromEntries(Object.entries(sources).map(([name, text]) => [name, text + last])),
  );
  for (const name of Object.keys(sources)) {
    const { findings, skipped } = checker.check([file(name)]);
    expect(
      findings.map(({ rule }) => rule),
      name,
    ).toEqual(["factor"]);
    // The compiler's own stack may run out, and nothing else may fail.
    expect(
      skipped.filter(({ message }) => !message.startsWith("RangeError")),
      name,
    ).toEqual([]);
  }
});

test("a random formula gets a finding exactly when the library refuses it, or gives another number", () => {
  const UNITS = { a: "m", b: "m", c: "ft", d: "km", t: "s", u: "s", w: "min", m: "kg", n: "lb", v: "m/s", f: "N" };
  const RESULTS = ["m", "ft", "s", "kg", "m/s", "km/h", "m^2", "N", "J", "1", "m*s", "1/s", "kg*m"];
  // Each term is [JavaScript, formula].
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      fc.constantFrom(...Object.keys(UNITS)).map((name) => [name, name]),
      fc
        .tuple(tie("term"), fc.constantFrom("*", "/", "*", "/", "+", "-"), tie("term"))
        .map(([x, op, y]) => [0, 1].map((i) => `(${x[i]} ${op} ${y[i]})`)),
      tie("term").map(([js, text]) => [`(${js} ** 2)`, `(${text}^2)`]),
      tie("term").map(([js, text]) => [`Math.sqrt(Math.abs(${js}))`, `sqrt(abs(${text}))`]),
      fc.tuple(tie("term"), tie("term")).map(([x, y]) => [`Math.hypot(${x[0]}, ${y[0]})`, `hypot(${x[1]}, ${y[1]})`]),
    ),
  }));
  const numbers = Object.fromEntries(Object.keys(UNITS).map((name, i) => [name, Math.SQRT2 + i / Math.E]));
  const values = Object.fromEntries(Object.entries(UNITS).map(([name, unit]) => [name, q(numbers[name], unit)]));
  const cases = fc
    .sample(fc.tuple(term, fc.constantFrom(...RESULTS), fc.boolean()), { seed: 21, numRuns: 1500 })
    .flatMap(([[js, text], other, isOwn]) => {
      const result = outcome(() => calc(text, values));
      const unit = isOwn && result.unit ? result.unit.toJSON() : other;
      const [plain, expected] = [
        new Function(...Object.keys(numbers), `return ${js}`)(...Object.values(numbers)),
        outcome(() => calc(text, values).in(unit)),
      ];
      // Zero, as of a − a, is the same in any unit.
      if (/\((\S+) - \1\)/.test(js) || plain === 0 || !Number.isFinite(plain)) return [];
      return [{ js, unit, isWrong: !(Math.abs(plain / expected - 1) < 1e-12) }];
    });
  const header = `import type { In } from "measurand"; declare const ${Object.entries(UNITS).map(([name, unit]) => `${name}: In<"${unit}">`)};`;
  const lines = cases.map(({ js, unit }) => `(): In<"${unit}"> => ${js};`);
  const { findings, file } = checkerOf({ "a.ts": [header, ...lines].join("\n") });
  const found = new Set(
    findings("a.ts").map(({ start }) => file("a.ts").getLineAndCharacterOfPosition(start).line - 1),
  );
  expect(lines.filter((_, i) => found.has(i) !== cases[i].isWrong)).toEqual([]);
  expect(Math.min(found.size, cases.length - found.size)).toBeGreaterThan(300);
});
