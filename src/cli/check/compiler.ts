import { createRequire } from "node:module";
import path from "node:path";
import type { Compiler } from "../../check/index.js";
import { CannotRun } from "../invocation.js";

/** TypeScript 7 has no API that a checker could use, and Microsoft publishes that of 6 under a name of its own. */
const PACKAGES = ["typescript", "@typescript/typescript6"];
const OLDEST = [5, 4] as const;

function load(name: string, from: string): Partial<Compiler> | undefined {
  try {
    return createRequire(from)(name) as Partial<Compiler>;
  } catch {
    return undefined;
  }
}

function isInstalled(name: string, from: string): boolean {
  return load(`${name}/package.json`, from) !== undefined;
}

/** The compiler of the project in `folder`, or else the one that is installed beside measurand. */
export function loadCompiler(folder: string): Compiler {
  const places = [path.join(folder, "package.json"), import.meta.url];
  const from = places.find((place) => PACKAGES.some((name) => isInstalled(name, place)));
  if (!from) throw new CannotRun("check needs the project's compiler: run 'npm install --save-dev typescript'");
  for (const name of PACKAGES) {
    const compiler = load(name, from);
    if (!compiler?.createProgram) continue;
    const [major = 0, minor = 0] = compiler.version!.split(".").map(Number);
    if ((major - OLDEST[0] || minor - OLDEST[1]) >= 0) return compiler as Compiler;
    throw new CannotRun(
      `check needs TypeScript ${OLDEST.join(".")} or later, and this project has ${compiler.version}`,
    );
  }
  throw new CannotRun(
    "TypeScript 7 has no API for checkers: run 'npm install --save-dev @typescript/typescript6' to have one beside it. That may take the name tsc: see docs/checker.md",
  );
}
