// The files that are made from the build: the catalogue page and the list of the public surface.
import fs from "node:fs";
import path from "node:path";
import { defaultGraph, dimensions } from "measurand";
import * as packages from "measurand/packages";
import ts from "typescript";
import { root } from "./consumer.mjs";

const code = (words) =>
  words
    .filter(Boolean)
    .map((word) => `\`${word}\``)
    .join(", ");
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** Every export of every entry: its name, whether it exists at run time, its members and its doc comment. */
export function publicExports() {
  const entries = Object.entries(JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8")).exports).filter(
    ([, target]) => target.import,
  );
  const files = entries.map(([, target]) => path.join(root, target.import.types));
  const program = ts.createProgram(files, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
    skipLibCheck: true,
  });
  const checker = program.getTypeChecker();
  const isOurs = (member) =>
    member.declarations?.some((node) => node.getSourceFile().fileName.includes("/dist/")) && !/^[~_]/.test(member.name);
  return entries.flatMap(([entry], i) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[i]))).map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const type =
        symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
      const isOpaque =
        checker.isTupleType(type) ||
        ["BuiltinUnits", "StrictUnits"].includes(alias.name) ||
        ["./packages", "./constants", "./si/units"].includes(entry);
      const calls = symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
      return {
        entry: `measurand${entry.slice(1)}`,
        name: alias.name,
        isValue: !!(symbol.flags & ts.SymbolFlags.Value),
        calls: calls.map(
          ({ declaration }) =>
            `(${declaration.parameters.map((p) => (p.dotDotDotToken ? "..." : "") + p.name.getText() + (p.questionToken ? "?" : "")).join(", ")})`,
        ),
        members: isOpaque
          ? []
          : type
              .getProperties()
              .filter(isOurs)
              .map(({ name }) => name)
              .sort(),
        doc: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      };
    }),
  );
}

function surface() {
  const line = ({ entry, name, isValue, calls, members }) =>
    `${entry}: ${isValue ? "" : "type "}${name}${calls.join(" | ")}${members.length ? ` { ${members.join(", ")} }` : ""}\n`;
  return publicExports().map(line).sort().join("");
}

function catalogue() {
  const units = defaultGraph.units();
  const exported = new Map(Object.entries(packages).map(([variable, pkg]) => [pkg.name, variable]));
  const subjects = [...new Set(units.map((unit) => unit.package))].map((name) => {
    const requires = packages[exported.get(name)].requires.map((other) => exported.get(other));
    const rows = units
      .filter((unit) => unit.package === name)
      .map((unit) => [
        code([unit.name]),
        code([unit.symbol]),
        code(unit.aliases),
        unit.dimension + (unit.kind === "quantity" ? "" : ` (${unit.kind})`),
        unit.scalable ? "yes" : "",
        unit.definition ?? "base unit",
      ]);
    return `## \`${exported.get(name)}\`\n\n${requires.length ? `Requires ${code(requires)}.\n\n` : ""}${table(["Name", "Symbol", "Also", "Dimension", "Prefixes", "Definition"], rows)}`;
  });
  const types = new Set(publicExports().map(({ name }) => name));
  const named = Object.entries(dimensions).map(([key, { vector }]) => {
    const type = key[0].toUpperCase() + key.slice(1);
    return [
      code([types.has(type) && type]),
      code([key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)]),
      vector.join(", "),
    ];
  });
  const intro = `${units.length} units before prefixes, by the package of \`measurand/packages\` that has them. A definition is shown to the nearest double;\nthe exact one, and its source, is in \`src/catalog/\`. \`npm run generate\` writes this page.`;
  return `${["# Catalogue", intro, ...subjects, "## Dimensions", table(["Type", "Name in packages", "T, L, M, I, Θ, J, N, B"], named)].join("\n\n")}\n`;
}

export const generated = new Map([
  ["docs/catalogue.md", catalogue],
  ["test/fixtures/public-api.txt", surface],
]);
