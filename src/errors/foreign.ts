import { fail, show } from "./error.js";

/** Our objects say in `"~is"` what they are, so that one from another copy of the library gets a clear error. */
export function refuseForeign(given: unknown, expected: string): never {
  const brand = (given as { "~is"?: string } | null | undefined)?.["~is"];
  if (brand !== expected) fail("invalid_value", `Expected ${expected}, not ${brand ?? show(given)}`);
  return fail(
    "invalid_value",
    `This is ${brand} from another copy of measurand (ESM and CJS?): load one copy, or pass JSON`,
  );
}
