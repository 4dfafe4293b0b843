// The types of the named dimensions, from src/dimension/names.ts.
import { camelCase, library } from "./library.mjs";

const LABELS = ["T", "L", "M", "I", "Θ", "J", "N", "B"];
/** Spellings that packages may use, and that have no type. */
export const UNTYPED = ["none", "amount_of_substance"];

export const typeName = (name) => camelCase(`_${name}`);
const tagOf = (dim) =>
  [...dim.powers]
    .filter(([base]) => !LABELS.includes(base))
    .map(([base, power]) => (power === 1 ? base : `${base}^${power}`))
    .join(" ");

/** velocity → "-1,1,0,0,0,0,0,0,", as `Spell` writes it */
export const vectorOf = (dim) => `${dim.vector},${tagOf(dim)}`;

export function tupleOf(dim) {
  const elements = dim.vector.map((exponent, i) => `${LABELS[i]}: ${exponent}`);
  return `[${[...elements, ...(tagOf(dim) ? [`tag: "${tagOf(dim)}"`] : [])].join(", ")}]`;
}

const named = () => [...library.namedDimensions()];
const shown = () => named().filter(([name, dim]) => dim.name === name);

/** The dimensions that measurand/strict shows by a name. */
export function shownKinded() {
  // It is the strict graph that gives them their names.
  library.strictRegistry();
  return [...library.kindedDimensions()].filter(([name, dim]) => dim.name === name);
}

/** The alias by which a dimension is shown, or its tuple. The declarations are one file, so no two may share a name. */
export function typeOf(dim) {
  const main = library.namedDimensions().get(dim.name);
  if (!main && dim.name === dim.formula) return tupleOf(dim);
  return `${main && main.formula !== dim.formula ? "Strict" : ""}${typeName(dim.name)}`;
}

/** Each tuple is written out, because the compiler shows an alias only for the tuple that it names directly. */
export function names() {
  const declare = ([name, dim]) =>
    dim.name === name
      ? `/** The dimension ${name.replaceAll("_", " ")}: ${dim.formula || "1"}. */\nexport type ${typeName(name)} = ${tupleOf(dim)};\n`
      : `/** The same dimension as {@link ${typeName(dim.name)}}. */\nexport type ${typeName(name)} = ${typeName(dim.name)};\n`;
  return named()
    .filter(([name]) => !UNTYPED.includes(name))
    .map(declare)
    .join("");
}

/** The import of every dimension that `code` mentions. */
export function importsFor(code) {
  const from = (file, dimensions) => {
    const used = dimensions.map(([, dim]) => typeOf(dim)).filter((type) => new RegExp(`\\b${type}\\b`).test(code));
    return used.length ? `import type { ${used.join(", ")} } from "./${file}.js";\n` : "";
  };
  return from("names", shown()) + from("kinded", shownKinded());
}

export function nameTable() {
  const code = `
/** The vectors that have a name, with the name and the alias by which each is shown. */
export interface NamedVectors {
${[...shown(), ...shownKinded()].map(([name, dim]) => `  "${vectorOf(dim)}": ["${name}", ${typeOf(dim)}];\n`).join("")}}

/** Every name that a package may give as a unit's dimension. */
export interface DimensionNames {
${named()
  .map(([name, dim]) => `  ${name}: ${typeName(dim.name)};\n`)
  .join("")}}
`;
  return importsFor(code) + code;
}
