// The build shortens the names of some properties wherever they occur, so each must be the library's own.
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { identifiersIn } from "../../scripts/bundling/rewrite.mjs";
import { internalProperties } from "../../scripts/bundling/shrink.mjs";
import { root } from "../../scripts/consumer.mjs";
import { readText } from "../support/files.ts";

/** The type in which an identifier names a property, if it does so, and if anything says what that type is. */
function ownerOf(id, checker) {
  const { parent } = id;
  if (ts.isPropertyAccessExpression(parent) && parent.name === id) return checker.getTypeAtLocation(parent.expression);
  if (
    ts.isBindingElement(parent) &&
    ts.isObjectBindingPattern(parent.parent) &&
    (parent.propertyName ?? parent.name) === id
  )
    return checker.getTypeAtLocation(parent.parent);
  const isKey = parent.name === id && ts.isObjectLiteralExpression(parent.parent);
  return isKey ? checker.getContextualType(parent.parent) : undefined;
}

test("no shortened property is another package's, or the key of a table", () => {
  const { config } = ts.readConfigFile(path.join(root, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const isOurs = (node) => !node.getSourceFile().fileName.includes("/node_modules/");
  const isForeign = (type, name) => {
    const property = type.getProperty(name);
    return property ? !(property.declarations ?? []).every(isOurs) : !!type.getStringIndexType();
  };
  // The bin and the plugins are built apart, with no names shortened.
  const files = program
    .getSourceFiles()
    .filter((file) => isOurs(file) && !/\/src\/(cli|mcp|check|eslint|ts-plugin)\//.test(file.fileName));
  const uses = files.flatMap((file) => identifiersIn(file)).filter(({ text }) => internalProperties.test(text));
  const foreign = uses.filter((id) => {
    const owner = ownerOf(id, checker)?.getNonNullableType();
    return owner && (owner.isUnion() ? owner.types : [owner]).some((type) => isForeign(type, id.text));
  });
  // `table[kind]` finds a property by its text. The parameters of generated code are no properties.
  const isNameAsText = (node) =>
    ts.isStringLiteral(node) && internalProperties.test(node.text) && node.parent.expression?.getText() !== "Function";
  const findText = (node) =>
    ts.isTypeNode(node) ? undefined : isNameAsText(node) ? node : ts.forEachChild(node, findText);
  foreign.push(...files.flatMap((file) => findText(file) ?? []));
  expect(uses.length).toBeGreaterThan(500);
  expect(foreign.map((id) => `${id.getSourceFile().fileName}: ${id.text}`)).toEqual([]);
}, 60_000);

test("no shortened property is public", () => {
  const members = [...readText("test/fixtures/public-api.txt").matchAll(/\{ (.*) \}/g)];
  const names = members.flatMap(([, list]) => list.split(", "));
  expect(names).toContain("uncertainty");
  expect(names.filter((name) => internalProperties.test(name))).toEqual([]);
});
