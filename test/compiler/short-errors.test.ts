import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/consumer.mjs";
import { editor } from "../../scripts/editor.mjs";

const LONGEST = 400;
const folder = path.join(root, "test-d");
const { errors } = editor();

/**
 * An object that the program itself wrote counts once, however often the compiler quotes it. Nor do paths count, which it
 * adds to both sides of an operator if they have one type.
 */
function lengthOf(full) {
  const message = full.replace(/import\(.*?\)\./g, "");
  const [object] = /'\{ .*? \}'/.exec(message.split("\n")[0]) ?? [];
  return object ? message.replaceAll(object, "").length + object.length : message.length;
}

test.each(fs.readdirSync(folder))("each error of %s is short, and has one cause", (name) => {
  const source = fs.readFileSync(path.join(folder, name), "utf8");
  const found = errors(source.replaceAll("@ts-expect-error", ""));
  expect(found.length).toBeGreaterThanOrEqual(source.split("@ts-expect-error").length - 1);
  const unreadable = found.filter(({ message }) => lengthOf(message) > LONGEST || /overload/i.test(message));
  expect(unreadable.map(({ line, message }) => `line ${line + 1}: ${message}`)).toEqual([]);
});

test("an error names the dimensions of a package, and leaves out its table", () => {
  const [{ message }] = errors(`import { defaultGraph, definePackage } from "measurand";
    const units = [{ name: "USD", dimension: "currency" }] as const;
    const { q } = defaultGraph.withPackage(definePackage({ name: "money", dimensions: ["currency"], units }));
    q(1, "USD").lt(q(1, "USD/h"));`);
  expect(message).toMatch(/'"T\^-1 currency"' is not assignable to type '"currency"'/);
  expect(message).not.toContain("USD");
  expect(message.length).toBeLessThanOrEqual(LONGEST);
});
