// The table behind measurand/locale, from CLDR's unit preferences and conversions (UTS #35, part 6).
import { createRequire } from "node:module";

const supplemental = (name) => createRequire(import.meta.url)(`cldr-core/supplemental/${name}.json`).supplemental;
const { unitPreferenceData } = supplemental("unitPreferenceData");
const { convertUnits, unitConstants, unitPrefixes } = supplemental("units");

/** Our grammar reads a CLDR identifier once its hyphens are spaces. These are the ones that we spell otherwise. */
const SPELLINGS = new Map([
  ["fluid-ounce-imperial", "imperial_fluid_ounce"],
  ["foodcalorie", "food_calorie"],
  ["gallon-imperial", "imperial_gallon"],
  ["inch-ofhg", "inHg"],
  ["liter-per-100-kilometer", "L/100km"],
  ["mile-per-gallon", "mpg"],
  ["mile-per-gallon-imperial", "mile/imperial_gallon"],
  ["mile-per-hour", "mph"],
  ["milligram-ofglucose-per-deciliter", "mg/dL"],
  ["millimeter-ofhg", "mmHg"],
  ["pound-force-per-square-inch", "psi"],
  ["ton", "short_ton"],
]);

/**
 * Only a usage selects these, since a dimension does not: fuel consumption is an area, an age is a duration, and
 * few concentrations are meant as particles per cubic meter.
 */
const WITHOUT_DEFAULT = ["concentration", "consumption", "year-duration"];

/** The values of a locale's -u-mu- key are these, cut to eight letters. */
const TEMPERATURES = Object.keys(convertUnits).filter((id) => convertUnits[id]._baseUnit === "kelvin");

const POWERS = new Map([
  ["square", 2],
  ["cubic", 3],
]);

/** "gal_to_m3/16*48" → a number. All that follows the slash divides. */
function evaluate(expression) {
  const factor = (name) => (name in unitConstants ? evaluate(unitConstants[name]._value) : Number(name));
  const product = (text) => text.split("*").reduce((result, name) => result * factor(name.trim()), 1);
  const [above, below = "1"] = expression.split("/");
  return product(above) / product(below);
}

const SIMPLE_UNITS = Object.keys(convertUnits).sort((a, b) => b.length - a.length);
const TOKEN = new RegExp(
  `(?:(per|square|cubic|\\d+)|(${Object.keys(unitPrefixes).join("|")})??(${SIMPLE_UNITS.join("|")}))(?:-|$)`,
  "gy",
);

/** "liter-per-100-kilometer" → its factors, each with a multiplier, a simple unit unless it is a number, and a power. */
function factorsOf(id) {
  const tokens = [...id.matchAll(TOKEN)];
  if (tokens.map(([text]) => text).join("") !== id) throw new Error(`Cannot read the CLDR unit ${id}`);
  const factors = [];
  let [sign, power] = [1, 1];
  for (const [, word, prefix, name] of tokens) {
    if (word === "per") sign = -1;
    else if (POWERS.has(word)) power = POWERS.get(word);
    else {
      const multiplier = Number(word ?? `1e${unitPrefixes[prefix]?._power10 ?? 0}`);
      factors.push({ multiplier, name, power: sign * power });
      power = 1;
    }
  }
  return factors;
}

/** CLDR's base units, each as a size and an SI unit. It counts items where we count moles, and years apart from seconds. */
const BASES = new Map([
  ["meter", [1, "m"]],
  ["kilogram", [1, "kg"]],
  ["second", [1, "s"]],
  ["kelvin", [1, "K"]],
  ["item", [1 / evaluate("item_per_mole"), "mol"]],
  ["year", [evaluate("sec_per_julian_year"), "s"]],
]);

/** The size of a unit, and the exponents of the SI base units in which it has that size. */
function inSI(id) {
  let size = 1;
  const exponents = new Map();
  for (const { multiplier, name, power } of factorsOf(id)) {
    size *= multiplier ** power;
    if (!name) continue;
    const { _baseUnit, _factor = "1" } = convertUnits[name];
    size *= evaluate(_factor) ** power;
    for (const base of factorsOf(_baseUnit)) {
      const [baseSize, symbol] = BASES.get(base.name);
      size *= baseSize ** (base.power * power);
      exponents.set(symbol, (exponents.get(symbol) ?? 0) + base.power * power);
    }
  }
  return { size, exponents };
}

const isMetric = ({ name }) => !name || convertUnits[name]._systems.some((system) => system.startsWith("metric"));

function describeUnit(id) {
  // To CLDR a mass "of glucose" is an amount of substance. To us it is a mass, and the molar mass is listed apart.
  const { size, exponents } = inSI(id.replace("-ofglucose", ""));
  const base = [...exponents]
    .filter(([, exponent]) => exponent !== 0)
    .map(([symbol, exponent]) => (exponent === 1 ? symbol : `${symbol}^${exponent}`));
  const offset = evaluate(convertUnits[id]?._offset ?? "0");
  return {
    id,
    text: SPELLINGS.get(id) ?? id.replaceAll("-", " "),
    // The 16th digit is the noise of these products.
    one: Number((size + offset).toPrecision(15)),
    base: base.sort().join("*"),
    isMetric: factorsOf(id).every(isMetric),
  };
}

/** A person's years and months are plain ones, to Intl and to us. */
const partsOf = (unit) => unit.split("-and-").map((id) => id.replace(/-person$/, ""));

const variable = (id) => id.replaceAll("-", "_");

/** One line for each list of choices, with all the regions that share it. */
function writeUsage(category, usage, byRegion) {
  const regionsOf = new Map();
  for (const [region, choices] of Object.entries(byRegion)) {
    const written = choices.map(({ unit, geq = 1 }) => `{ units: [${partsOf(unit).map(variable)}], from: ${geq} }`);
    const key = written.join(", ");
    regionsOf.set(key, [...(regionsOf.get(key) ?? []), region]);
  }
  const habits = [...regionsOf].map(
    ([choices, regions]) => `    { regions: "${regions.join(" ")}", choices: [${choices}] },`,
  );
  return [`  // ${category}`, `  { usage: "${usage}", habits: [`, ...habits, "  ] },"].join("\n");
}

/** The text of generated/cldr.ts. */
export function cldrSource() {
  const usages = Object.entries(unitPreferenceData)
    .flatMap(([category, byUsage]) => Object.entries(byUsage).map(([usage, byRegion]) => [category, usage, byRegion]))
    .filter(([category, usage]) => usage !== "default" || !WITHOUT_DEFAULT.includes(category));
  const choices = usages.flatMap(([, , byRegion]) => Object.values(byRegion).flat());
  const ids = new Set([...choices.flatMap(({ unit }) => partsOf(unit)), ...TEMPERATURES]);
  const names = [...new Set(usages.map(([, usage]) => usage))].sort();
  return `// Data from the Unicode CLDR, under the Unicode License v3.
import type { CldrUnit, Preferences } from "../src/locale/table.js";

/** What a value measures, by CLDR's name for it. */
export type Usage = ${names.map((name) => `"${name}"`).join(" | ")};

${[...ids].map((id) => `const ${variable(id)}: CldrUnit = ${JSON.stringify(describeUnit(id))};`).join("\n")}

export const TEMPERATURES: readonly CldrUnit[] = [${TEMPERATURES.map(variable)}];

/** In g/mol. */
export const GLUCOSE_MOLAR_MASS = ${evaluate("glucose_molar_mass")};

export const PREFERENCES: readonly Preferences[] = [
${usages.map((usage) => writeUsage(...usage)).join("\n")}
];
`;
}
