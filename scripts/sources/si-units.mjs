// The constants of measurand/si/units, from src/catalog/.
import { importsFor, typeName } from "./dimensions.mjs";
import { camelCase, library } from "./library.mjs";

/** Each declared unit, and each prefixed one that the catalogue offers, by its name in camel case. */
function units() {
  const registry = library.builtinRegistry();
  const atoms = [...registry.vocabulary.atoms.keys()];
  const texts = [...atoms.map(({ name }) => name), ...atoms.flatMap(({ notes }) => notes?.offer ?? [])];
  const linear = texts
    .map((text) => registry.unit(text))
    .filter(({ kind, product }) => kind === "quantity" && library.soleFactor(product));
  return new Map(linear.map((unit) => [camelCase(library.longName(unit.product[0])), unit]));
}

export function siUnits() {
  const constants = [...units()].map(([name, unit]) => {
    const size = unit.into(unit.registry.coherent(unit.dim)).map.apply(1);
    const type = `SI<${typeName(unit.dim.name)}>`;
    // The unit var is a reserved word, which can be exported but not declared.
    const local = name === "var" ? "reactiveVoltAmpere" : name;
    return `/** One \`${unit}\`. */\nconst ${local} = ${size} as unknown as ${type};\nexport { ${local} as ${name} };\n`;
  });
  const code = constants.join("");
  return `import type { SI } from "../src/si/types.js";\n${importsFor(code.replace(/\/\*\*.*/g, ""))}${code}`;
}
