// The named dimensions and the unit table of measurand/strict, from src/strict/.
import { importsFor, shownKinded, tupleOf, typeName, typeOf, UNTYPED } from "./dimensions.mjs";
import { library } from "./library.mjs";
import { table } from "./tables.mjs";

const everyName = () => [...library.strictRegistry().contents.dimensions];

/** The dimensions that have a kind. */
export function kinded() {
  const declare = ([name, dim]) =>
    `/** The dimension ${name.replaceAll("_", " ")} of measurand/strict: ${dim.formula}. */\nexport type ${typeOf(dim)} = ${tupleOf(dim)};\n`;
  return shownKinded().map(declare).join("");
}

/** What the entry exports under each name. */
export function strictNames() {
  const withKinds = library.kindedDimensions();
  const pass = ([name, dim]) =>
    withKinds.has(name)
      ? `export type { ${typeOf(dim)} as ${typeName(name)} } from "./kinded.js";\n`
      : `export type { ${typeName(name)} } from "./names.js";\n`;
  return everyName()
    .filter(([name]) => !UNTYPED.includes(name))
    .map(pass)
    .join("");
}

export function strictTable() {
  const registry = library.strictRegistry();
  const packages = [...registry.contents.packages].filter((pkg) => !library.BUILTIN.includes(pkg));
  const code = `/** Every name that a package may give as a unit's dimension in a strict graph. */
export interface StrictDimensionNames {
${everyName()
  .map(([name, dim]) => `  ${name}: ${typeOf(dim)};\n`)
  .join("")}}

/** What the compiler knows of the strict graph: every spelling, with its dimension. */
export interface StrictUnits ${table(packages, registry, `  "(strict)": { names: StrictDimensionNames; units: StrictUnits };\n`)}
`;
  return importsFor(code) + code;
}
