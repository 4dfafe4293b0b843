import { lists } from "../support/checker.ts";

const THOUSAND = "multiply by 1000";
const waits = (code) => [code, THOUSAND];

lists("factor", {
  wrong: [
    ...["delaySeconds", "delay_s", "DELAY_SECS", "secondsLeft", "timeoutInSeconds"].map((name) =>
      waits(`(${name}: number) => setTimeout(run, ${name})`),
    ),
    ...[
      "How long, in seconds.",
      "The pause (s)",
      "The number of seconds to wait",
      "Seconds until it ends",
      "Pause, seconds",
      "@unit s",
    ].map((prose) => waits(`interface O {\n/** ${prose} */\npause: number }\n(o: O) => setTimeout(run, o.pause)`)),
    waits(`(o: { /** In seconds. */ pause: number }) => setTimeout(run, o.pause)`),
    waits(`interface O {\n// The pause in seconds\npause: number }\n(o: O) => setTimeout(run, o.pause)`),
    waits(`type Seconds = number; type Pause = Seconds | undefined; (t: Pause) => setTimeout(run, t)`),
    waits(`type Second = number & { brand: 1 }; type Box<T> = { it: T }; (b: Box<Second>) => setTimeout(run, b.it)`),
    waits(`setTimeout(run, Number(process.env.PAUSE_SECONDS))`),
    waits(
      `type Parsed<T> = { [K in keyof T]: number }; const schema = { ttlSeconds: String }; (c: Parsed<typeof schema>) => setTimeout(run, c.ttlSeconds)`,
    ),
    waits(`declare function getPauseSeconds(id: number): number; setTimeout(run, getPauseSeconds(1))`),
    waits(`import { setTimeout as sleep } from "node:timers/promises"; (t: In<"s">) => sleep(t)`),
    waits(`(video: HTMLVideoElement) => AbortSignal.timeout(video.duration)`),
    waits(`setTimeout(run, process.uptime())`),
    [`(audio: AudioContext, delayMs: number) => audio.currentTime + delayMs`, "divide by 1000"],
    [`const took = process.hrtime(); const tookMs = took[0] * 1000 + took[1] / 1000`, "divide by 1000"],
    [`requestAnimationFrame((now) => { const seconds = now; return seconds; })`, "divide by 1000"],
    [`(at: GeolocationPosition, limitKmh: number) => limitKmh < at.coords.speed!`, "divide by 3.6"],
    [`(areaSqFt: number, limitSquareMeters: number) => limitSquareMeters - areaSqFt`, "0.09290304"],
    [`(sizeMiB: number, freeBytes: number) => freeBytes - sizeMiB`, "1048576"],
    [`(x: In<"ft">) => lib.q(x, lib.unit("m"))`, "0.3048"],
    [`const { raw } = lib.formula("2 * x", { x: "m" }, "m"); (x: In<"ft">) => raw({ x })`, "0.3048"],
    [`const x: In<"m"> = lib.q(1, "m").to("ft").value`, "0.3048"],
  ],
  right: [
    ...[
      "delayMin",
      "delayS",
      "second",
      "costPerSecond",
      "last24Hours",
      "thirtySeconds",
      "ampHours",
      "indexFromSeconds",
    ].map((name) => `(${name}: number) => setTimeout(run, ${name})`),
    ...[
      "In seconds or milliseconds",
      "Tries in 10 seconds",
      "The value(s)",
      "In seconds per item",
      "Given in seconds, and kept as ms",
    ].map((prose) => `interface O {\n/** ${prose} */\npause: number }\n(o: O) => setTimeout(run, o.pause)`),
    `const setTimeout = (_: unknown, t: number) => t * k; (t: In<"s">) => setTimeout(run, t)`,
    `const Math = { sin: (x: number) => x * k }; (a: In<"deg">) => Math.sin(a)`,
    `(delaySeconds: In<"ms">) => setTimeout(run, delaySeconds)`,
    `const radiansToDegrees = (degrees: number) => (degrees / Math.PI) * 180; radiansToDegrees(Math.atan(k))`,
    `const maxDays = 30 * 86_400_000; setTimeout(run, maxDays)`,
    `const pause = k * 1000; // in seconds\nsetTimeout(run, pause)`,
    `const inDays = (n: number) => Date.now() + n * 86_400_000; new Date(inDays(2))`,
    `(bytes: number[], totalKb: number) => totalKb + bytes[0]`,
  ],
});

lists("factor", {
  extension: "js",
  wrong: [
    waits(
      `/** @param {object} o\n@param {number} o.pause in seconds */\nfunction wait(o) { setTimeout(wait, o.pause); }`,
    ),
    waits(
      `class A { constructor() {\n/** In seconds. @type {number} */\nthis.pause = 1; } go() { setTimeout(() => {}, this.pause); } }`,
    ),
    waits(`/** @param {number} t @unit s */\nfunction wait(t) { setTimeout(wait, t); return Date.now(); }`),
    waits(
      `/** @param {function(number): number} f */\nfunction wait(f, seconds) { f(seconds); setTimeout(f, seconds); }`,
    ),
    [`const start = new Date(); const tookSeconds = new Date() - start;`, "divide by 1000"],
  ],
  right: [
    `const M = {}; M.DEG = Math.PI / 180; const east = (headingDeg) => Math.sin(headingDeg * M.DEG);`,
    `(bytes, totalKb) => totalKb + bytes[0]`,
  ],
});

lists("factor", {
  extension: "tsx",
  wrong: [waits(`const Toast = (props: { stay: In<"ms"> }) => null; (seconds: number) => <Toast stay={seconds} />`)],
});

lists("factor", {
  options: { names: false },
  wrong: [waits(`(t: In<"s">) => setTimeout(run, t * 1)`)],
  right: [`type Seconds = number; (t: Seconds) => setTimeout(run, t)`, "(t: In<'s'>) => `${t} ms`"],
});
