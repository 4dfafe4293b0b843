import ts from "typescript";
import { expect, test } from "vitest";
import { readSettings } from "../../src/node/check-settings.ts";
import { DIAGNOSTIC_CODE, withUnits } from "../../src/ts-plugin/service.ts";

const CODE = "export const wait = (delaySeconds: number) => { const delayMs: string = delaySeconds; };";
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ lib: ["lib.es5.d.ts"], types: [] }),
  getScriptFileNames: () => ["/a.ts"],
  getScriptVersion: () => "0",
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === "/a.ts" ? CODE : ts.sys.readFile(name)),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

test("a fault of the checker is logged, and leaves the compiler's answers whole", () => {
  const fault = new TypeError("broken");
  const broken = new Proxy(ts, {
    get() {
      throw fault;
    },
  });
  const logged = [];
  const setup = { options: { names: true, strict: false } };
  const wrapped = withUnits(broken, service, { setup: () => setup, nameFile: String, log: (e) => logged.push(e) });
  const at = CODE.lastIndexOf("delaySeconds");

  expect(wrapped.getSemanticDiagnostics("/a.ts").map(({ code }) => code)).toEqual([2322]);
  expect(wrapped.getQuickInfoAtPosition("/a.ts", at)).toEqual(service.getQuickInfoAtPosition("/a.ts", at));
  expect(wrapped.getCodeFixesAtPosition("/a.ts", at, at, [DIAGNOSTIC_CODE], {}, {})).toEqual([]);
  expect(logged).toEqual([fault, fault, fault]);
});

test.each([
  [{ name: false }, "There is no option 'name'"],
  [{ strict: "yes" }, "'strict' is true or false"],
  [{ packages: "rig.toml" }, "'packages' is a list"],
  [{ packages: [1] }, "'packages' is a list"],
  [true, "Expected an object"],
])("the options %j are refused", (written, words) => {
  expect(() => readSettings(written, "/")).toThrow(words);
});
