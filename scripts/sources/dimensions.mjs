// The types of the named dimensions, from src/dimension/names.ts.
import { camelCase, library } from "./library.mjs";

const LABELS = ["T", "L", "M", "I", "Θ", "J", "N", "B"];
/** Spellings that packages may use, and that have no type. */
const UNTYPED = ["none", "amount_of_substance"];

export const typeName = (name) => camelCase(`_${name}`);
const tagOf = (dim) => [...dim.powers.keys()].filter((base) => !LABELS.includes(base)).join(" ");

/** velocity → "-1,1,0,0,0,0,0,0,", as `Spell` writes it */
export const vectorOf = (dim) => `${dim.vector},${tagOf(dim)}`;

function tupleOf(dim) {
  const elements = dim.vector.map((exponent, i) => `${LABELS[i]}: ${exponent}`);
  return `[${[...elements, ...(tagOf(dim) ? [`tag: "${tagOf(dim)}"`] : [])].join(", ")}]`;
}

const named = () => [...library.namedDimensions()];
const shown = () => named().filter(([name, dim]) => dim.name === name);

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
  const used = shown()
    .map(([name]) => typeName(name))
    .filter((type) => new RegExp(`\\b${type}\\b`).test(code));
  return `import type { ${used.join(", ")} } from "./names.js";\n`;
}

export function nameTable() {
  const code = `
/** The vectors that have a name, with the name and the alias by which each is shown. */
export interface NamedVectors {
${shown()
  .map(([name, dim]) => `  "${vectorOf(dim)}": ["${name}", ${typeName(name)}];\n`)
  .join("")}}

/** Every name that a package may give as a unit's dimension. */
export interface DimensionNames {
${named()
  .map(([name, dim]) => `  ${name}: ${typeName(dim.name)};\n`)
  .join("")}}
`;
  return importsFor(code) + code;
}
