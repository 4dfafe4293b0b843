// The words from which a unit is guessed. The list is short on purpose: each is seldom anything but that unit.

/** "ms: ms millis" → ms and millis both mean ms */
function table(...rows: string[]): ReadonlyMap<string, string> {
  const entries = rows.flatMap((row) => row.split(";")).map((entry) => entry.trim().split(/:? /));
  return new Map(entries.flatMap(([unit, ...words]) => words.map((word) => [word, unit!] as const)));
}

/** These name a unit even when they are the whole name. */
const NAMES = table(
  "ns: nanoseconds nanos; us: microseconds; ms: milliseconds millis msec msecs ms; s: seconds secs",
  "min: minutes; h: hours; day: days; week: weeks",
  "deg: degrees deg; rad: radians; arcmin: arcminutes arcmin; arcsec: arcseconds arcsec arcsecs",
  "m: meters metres; km: kilometers kilometres km; cm: centimeters centimetres; mm: millimeters millimetres",
  "ft: feet; in: inches; mi: miles; nmi: nauticalmiles; km/h: kmh kph kmph; mph: mph",
  "kg: kilograms kg; g: grams; mg: milligrams; lb: lbs; L: liters litres; mL: milliliters millilitres; gal: gallons",
  "degC: celsius; degF: fahrenheit; K: kelvin kelvins",
  "B: bytes; kB: kilobytes; MB: megabytes; GB: gigabytes; kbit/s: kbps; Mbit/s: mbps; Gbit/s: gbps",
  "Hz: hertz; W: watts; kW: kilowatts; Wh: watthours; kWh: kilowatthours kwh; J: joules; N: newtons; Pa: pascals",
  "V: volts; mV: millivolts; rpm: rpm",
);

/** These do so only at the end of a longer name: `mm` alone is as often a month, and `knots` are those of a spline. */
const ENDINGS = table(
  "us: micros usec; s: sec; h: hrs; cm: cm; mm: mm; ft: ft; nmi: nmi; kn: knots kts; m/s: mps; ft/min: fpm; mL: ml",
  "kB: kb; MB: mb; GB: gb; KiB: kib; MiB: mib; GiB: gib; Hz: hz; kHz: khz; MHz: mhz; GHz: ghz",
  "Wh: wh; kW: kw; hPa: hpa; kPa: kpa; degC: degc; degF: degf",
);

/** These do so only after an underscore, or in a name that is plainly about units. */
const SYMBOLS = table("m: m; s: s; rad: rad rads; us: us; ns: ns");

/** These do so only beside "per" or "to". */
const PARTS = table(
  "min: min mins; h: hr h; bit: bits; mi: mi; in: inch; ft: foot; lb: lb pounds; rev: revolutions revs; kn: kt",
);

/** Where a word stands, from the least telling to the most. */
export type Setting = "alone" | "ending" | "symbol" | "part";

const TABLES: Readonly<Record<Setting, readonly ReadonlyMap<string, string>[]>> = {
  alone: [NAMES],
  ending: [NAMES, ENDINGS],
  symbol: [NAMES, ENDINGS, SYMBOLS],
  part: [NAMES, ENDINGS, SYMBOLS, PARTS],
};

/** The unit text for a word in any letter case. Beside "per" or "to" it may be in the singular. */
export function unitOfWord(word: string, setting: Setting): string | undefined {
  const lower = word.toLowerCase();
  const found = TABLES[setting].map((words) => words.get(lower)).find(Boolean);
  return found ?? (setting === "part" && lower.length > 2 ? NAMES.get(`${lower}s`) : undefined);
}

export const isUnitWord = (word: string): boolean => word.length > 1 && unitOfWord(word, "part") !== undefined;

export const POWER_WORDS: ReadonlyMap<string, number> = new Map([
  ["square", 2],
  ["sq", 2],
  ["cubic", 3],
]);
