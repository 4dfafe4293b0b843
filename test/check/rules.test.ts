import { lists } from "../support/checker.ts";

lists("dimension", {
  wrong: [
    [`(m: In<"kg">, a: In<"m/s^2">): In<"J"> => m * a`, "'m * a' is force, not energy"],
    [`(r: In<"m">): In<"m^2"> => 2 * Math.PI * r`, "is length, not area"],
    [`(x: In<"m">, t: In<"s">) => x < t`, "'t' is time, not length"],
    [`(t: In<"s">) => Math.exp(-t)`, "is time, not a plain number"],
    [`(h: In<"m">) => Math.sin(h)`, "is length"],
    [`(w: In<"px">, price: In<"EUR">) => w - price`, "'price' is in EUR, not px"],
    [`(sizeBytes: number) => setTimeout(run, sizeBytes)`, "is information, not time"],
    [`(p: In<"dBm">, x: In<"m">) => p + x`, "is length, not gain"],
    [`(a: In<"dBm">, b: In<"dBm">) => a + b`, "two levels do not add"],
  ],
  right: [
    `(m: In<"kg">): In<"N"> => m * 9.81`,
    `(x: In<"m">, dt: In<"s">) => x + 2 * dt`,
    `(t: In<"s">): In<"frames"> => t * 60`,
    `(n: In<"tiles">, size: In<"m/tiles">): In<"m"> => n * size`,
    `(a: In<"meter">, b: In<"m">) => a + b`,
    `(totalKm: number, days: number) => { const averageKm = totalKm / days; return averageKm; }`,
    `(windSpeedMs: number, limitMps: number) => windSpeedMs > limitMps`,
    `() => Math.sin(performance.now())`,
    `(power: In<"mW">): In<"dBm"> => 10 * Math.log10(power)`,
    `(name: string, aKm: number, bMs: number) => name + aKm + bMs`,
  ],
});

lists("factor", {
  wrong: [
    [`(d: In<"km">, t: In<"min">): In<"km/h"> => d / t`, "'d / t' is in km/min, not km/h: multiply by 60"],
    [`(t: In<"s">): In<"min"> => t`, "divide by 60"],
    [`(m: In<"lb">): In<"kg"> => m / 0.4536`, "multiply by 0.45359237, in place of '/ 0.4536'"],
    [`(x: In<"in">): In<"mm"> => x * 24.5`, "multiply by 25.4"],
    [`(t: In<"h">): In<"ms"> => t * 3600`, "is in s, not ms: multiply by 1000"],
    [`(f: In<"Hz">): In<"rad/s"> => f`, "2 * Math.PI"],
    [`(n: In<"rpm">): In<"Hz"> => n`, "divide by 60"],
    [`(p: In<"dBm">): In<"mW"> => p`, "no factor converts"],
    [`function kmToMiles(x: number) { return x * 0.612; }`, "divide by 1.609344"],
    [`(ttlSeconds: number) => setTimeout(run, ttlSeconds * 60 * 1000)`, "multiply by 1000"],
    [`(file: File, maxKB: number) => file.size > maxKB * 1024 * 1024`, "kB"],
    [
      `(celsius: number) => { const fahrenheit = (celsius * 5) / 9 + 32; return fahrenheit; }`,
      "multiply by 1.8 and add 32",
    ],
    [`(t: In<"degF">): In<"degC"> => t`, "subtract 32 and divide by 1.8"],
    [`any.setElapsedSeconds(performance.now())`, "divide by 1000"],
    [`(ttlSeconds: number) => setTimeout(run, ttlSeconds * 100)`, "multiply by 1000"],
  ],
  right: [
    `(m: In<"kg">): In<"lb"> => m * 2.2`,
    `(m: In<"kg">): In<"lb"> => m * 2.2045`,
    `(q: In<"L/min">, d: In<"mm">): In<"m/s"> => (21.22 * q) / d ** 2`,
    `(seconds: number) => setInterval(run, (seconds * 1000) / 60)`,
    `(seconds: number) => setInterval(run, seconds * 10)`,
    `const SECONDS = 1000, MINUTES = 60 * SECONDS; setTimeout(run, 5 * MINUTES)`,
    `function roundToSeconds(ms: number) { return Math.round(ms / 1000) * 1000; }`,
    `(o: { ttlSeconds?: number; ttlMs?: number }) => (o.ttlSeconds ?? o.ttlMs) === undefined`,
    `(hours: number, minutes: number) => isNaN(hours + minutes) || Math.min(hours, minutes) < 0`,
    `(sentBytes: number, maxBytesPerSecond: number) => sentBytes >= maxBytesPerSecond`,
    "(km: number) => { const d = flag ? km * 0.621371 : km; return flag ? `${d} mi` : `${d} km`; }",
    `(d: In<"mi">): In<"m"> => d * 1600`,
    `(t: In<"month">): In<"day"> => t * 30`,
    `(t: In<"s">) => setTimeout(run, t * 900)`,
    `(x: In<"ft">): In<"m"> => 1.1 * x * 0.3048`,
    `(f: In<"Hz">): In<"rad/s"> => 2 * Math.PI * f`,
    `(n: In<"rpm">): In<"Hz"> => n / 60`,
    `(size: In<"B">): In<"KiB"> => size >> 10`,
    `(days: number) => { const workHours = days * 8; return workHours; }`,
    `(headingDeg: number, t: number) => headingDeg + 10 * Math.sin(t)`,
    `(a: In<"m">, b: In<"m">): In<"%"> => (100 * a) / b`,
  ],
});

lists("converted-twice", {
  wrong: [
    [`const DEG = Math.PI / 180; (a: In<"rad">) => Math.cos(a * DEG)`, "'a' is already in rad: remove '* DEG'"],
    [`() => new Date(Date.now() * 1000)`, "remove '* 1000'"],
    [`(v: In<"km/h">): In<"km/h"> => v / 3.6`, "remove '/ 3.6'"],
  ],
  right: [
    `const RUNS = 1000; (totalMs: number) => { const eachMs = totalMs / RUNS; return eachMs; }`,
    `(x: In<"ft">): In<"ft"> => x * 0.3048 * 3.28084`,
    `(v: In<"km/h">): In<"km/h"> => v * 0.3`,
    `(a: In<"rad">, cone: In<"rad">) => Math.sin((a / ((cone * 180) / Math.PI)) * 90)`,
    `(a: In<"rad">) => a + 57.296 * (Math.PI / 180) * k`,
  ],
});

lists("offset", {
  wrong: [
    [`(t: In<"degC">): In<"K"> => t`, "add 273.15"],
    [`(t: In<"K">): In<"degC"> => t + 273.15`, "subtract 273.15"],
    [`(t: In<"degC">, limit: In<"K">) => t > limit`, "273.15"],
    [`(t: In<"K">): In<"K"> => t + 273.15`, "remove '+ 273.15'"],
    [`(a: In<"degC">, b: In<"degC">): In<"delta_degF"> => (a - b) * 1.8 + 32`, "remove '+ 32'"],
    [`(p: In<"psig">): In<"psi"> => p`, "add 14.69"],
    [`(p: In<"dBm">): In<"dBW"> => p`, "subtract 30"],
    [`const celsiusToFahrenheit = (c: number) => c * 1.8 + 23`, "add 32"],
  ],
  right: [
    `(t: In<"degC">): In<"K"> => t + 273`,
    `(t: In<"degF">): In<"K"> => ((t - 32) * 5) / 9 + 273.15`,
    `(t: In<"K">): In<"degF"> => t * 1.8 - 459.67`,
    `(t: In<"degC">, rise: In<"K">): In<"degC"> => t + rise`,
    `(a: In<"K">, b: In<"K">): In<"degC"> => a - b`,
    `(a: In<"degC">, b: In<"degC">): In<"degF"> => ((a + b) / 2) * 1.8 + 32`,
    `(t: In<"degC">): In<"degF"> => (t + 5) * 1.8 + 32`,
    `(t: In<"degC">): In<"K"> => { t += 273.15; return t; }`,
    `(riseCelsius: number) => { const riseFahrenheit = riseCelsius * 1.8; return riseFahrenheit; }`,
    `(a: In<"dBm">, b: In<"dBm">, gain: In<"dB">): In<"dB"> => gain + a - b`,
  ],
});

lists("reading-in-product", {
  wrong: [
    [`(kB: In<"J/K">, t: In<"degC">) => kB * t`, "add 273.15"],
    [`(p: In<"psig">, v: In<"ft^3">) => p * v`, "add 14.69"],
    [`(t: In<"degC">) => 5.67e-8 * t ** 4`, "is a reading in degC"],
  ],
  right: [
    `(c: In<"J/K">, a: In<"degC">, b: In<"degC">): In<"J"> => c * (b - a)`,
    `(alpha: In<"1/K">, t: In<"degC">, l: In<"m">): In<"m"> => l * alpha * (t - 20)`,
    `(m: In<"kg">, n: In<"kg">, a: In<"degC">, b: In<"degC">): In<"degC"> => (m * a + n * b) / (m + n)`,
    `(p: In<"psig">, a: In<"in^2">) => p * a`,
    `(r: In<"ohm">, alpha: In<"1/K">, t: In<"degC">) => r * (1 + alpha * t)`,
    `(t: In<"degC">) => Math.exp((17.62 * t) / (243.12 + t))`,
    `(w: In<"1">, a: In<"degC">, b: In<"degC">): In<"degC"> => w * a + (1 - w) * b`,
  ],
});

lists("angle", {
  wrong: [
    [`(tiltDeg: number) => Math.tan(tiltDeg)`, "multiply by Math.PI / 180"],
    [`(y: number, x: number) => { const headingDegrees = Math.atan2(y, x); return headingDegrees; }`, "180 / Math.PI"],
    [`Math.cos(45)`, "looks like degrees"],
    [`const turn = (a: number) => [Math.cos(a), Math.sin(a)]; (yawDeg: number) => turn(yawDeg)`, "'yawDeg' is in deg"],
  ],
  right: [
    `(a: In<"deg">) => Math.tan((a * Math.PI) / 360)`,
    `(a: In<"deg">) => Math.sin(a * 0.01745)`,
    `Math.cos(3)`,
    `Math.sin(k * 45)`,
  ],
});

lists("inverse-trigonometry", {
  wrong: [
    [`(slope: In<"deg">) => Math.atan(slope)`, "did you mean Math.tan?"],
    [`Math.acos((k * Math.PI) / 180)`, "is an angle"],
  ],
  right: [
    `(rise: In<"m">, along: In<"m">) => Math.atan(rise / along)`,
    `(a: In<"rad">) => Math.asin(Math.sin(a) / 1.5)`,
  ],
});

lists("label", {
  wrong: [
    ["(v: In<'m/s'>) => `${v.toFixed(1)} km/h`", "multiply by 3.6"],
    ["(sizeBytes: number) => `${sizeBytes / 1024} MB`", "MB"],
    ["(tookMs: number) => 'took ' + tookMs + 's'", "divide by 1000"],
    ["(waitSeconds: number) => `${waitSeconds} min`", "divide by 60"],
    ["(v: In<'m/s'>) => `${v} km.`", "is velocity, not length"],
    ["`rotate(${Math.atan2(k, 1)}deg)`", "180 / Math.PI"],
    ["(usedBytes: number, allBytes: number) => `${usedBytes / allBytes}%`", "multiply by 100"],
  ],
  right: [
    "(hours: number, minutes: number) => `${hours}:${minutes} h, ${hours}h ${minutes}m`",
    "(v: In<'mph'>) => `${v} miles an hour`",
    "(t: In<'degC'>) => `${t}°`",
    "(tookMs: number) => `${tookMs} min, ${tookMs} max`",
    "(x: In<'m'>) => `${x / 1000} km; left: ${x}%`",
  ],
});

lists("label", {
  extension: "tsx",
  wrong: [[`(v: In<"kn">) => <b>{v} km/h</b>`, "multiply by 1.852"]],
  right: [`(v: In<"kn">) => <b>{v} knots</b>`],
});

lists("invalid-unit", {
  wrong: [
    [`type T = In<"secnod">`, "did you mean 'second'?"],
    [`type T = In<"ton">`, "ambiguous"],
    [`type T = In<"J/kg K">`, "reads two ways"],
    [`interface T {\n/** @unit kilometr */\nx: number }`, "kilomet"],
  ],
  right: [`type T = In<"USD/kWh">`, `type T = Array<"secnod">`],
});

lists("unknown-factor", {
  options: { strict: true },
  wrong: [[`(x: In<"m">) => k * x`, "'k' has no known unit"]],
  right: [`(x: In<"m">, n: In<"1">): In<"km"> => (n * x) / 1000`, `(x: In<"m">) => x > 0`, `k * k`],
});

lists("dimension", {
  options: { strict: true },
  wrong: [
    [`(t: In<"s">): In<"m"> => 340 * t`, "is time, not length"],
    [`(x: In<"m">) => x + 10`, "'10' is a bare number"],
  ],
  right: [`(t: In<"degC">): In<"K"> => t + 273.15`, `(a: In<"deg">): In<"deg"> => (a + 360) % 360`],
});

lists("quantity-operator", {
  wrong: [
    [`lib.q(1, "m") >= lib.q(2, "ft")`, "use gte()"],
    [`[lib.q(1, "m")].toSorted()`, "a.compare(b)"],
    [`import { si } from "measurand/si"; -si(1, "m")`, "use neg()"],
  ],
  right: [`lib.q(1, "m").value < 2`, `["b", "a"].sort()`, `lib.q(1, "m") === lib.q(1, "m")`],
});

const DRIVE = `const n = lib.q(900, "rpm"), d = lib.q(40, "mm"), f = lib.q(50, "Hz"), T = lib.q(9, "N*m");`;

lists("two-pi", {
  wrong: [
    [`${DRIVE} lib.calc("pi * d * n + 1 [m/s]", { d, n })`, "'pi * d * n' has 2π twice"],
    [`lib.formula("T * (2 * pi * n)", { T: "N*m", n: "rpm" }, "W")`, "2π twice"],
    [`${DRIVE} n.mul(2 * Math.PI).mul(T)`, "2π twice"],
    [`${DRIVE} const TAU = 2 * Math.PI; T.mul(n.mul(TAU))`, "2π twice"],
  ],
  right: [
    `${DRIVE} lib.calc("2 * pi * f", { f })`,
    `${DRIVE} lib.calc("pi * d * n / 1 [rev]", { d, n })`,
    `${DRIVE} d.mul(Math.PI).mul(n).div(lib.q(1, "rev"))`,
    `${DRIVE} n.div(2 * Math.PI)`,
    `${DRIVE} lib.calc("2 * pi * mu * d^3 * n", { mu: lib.q(1, "Pa*s"), d, n })`,
  ],
});
