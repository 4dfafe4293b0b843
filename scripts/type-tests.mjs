// Makes the type tests compile without tsd, in a consumer's folder.
import fs from "node:fs";
import path from "node:path";

/** tsd's `expectType` is exact only under tsd. This one is exact under any compiler, and refuses `any` and `never`. */
const EXPECT_TYPE = `type Same<A, B> = 0 extends 1 & B ? false : [A, B] extends [B, A] ? true : false;
export declare function expectType<Expected>(): <Actual>(actual: Actual, ...wrong: Same<Expected, Actual> extends true ? [] : [never]) => void;`;

/** Writes type tests, each given as its file name and its text, into a new folder. */
export function writeTypeTests(folder, tests) {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "expect.ts"), EXPECT_TYPE);
  for (const [name, text] of tests) {
    const plain = text.replace('"tsd"', '"./expect.js"').replace(/(expectType<[^(]*>)\(/g, "$1()(");
    fs.writeFileSync(path.join(folder, name), plain);
  }
}
