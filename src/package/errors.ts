import { amend, attempt, fail } from "../errors/error.js";

/** Runs one step of reading a package, and names the package and the entry in whatever it throws. */
export function inPackage<T>(label: string, entry: string, step: () => T): T {
  // An edge given to `withEdge` belongs to no package, and its errors stay as they are.
  if (!label) return step();
  return attempt(step, (error) => {
    throw amend(error, {
      errorType: error.errorType === "limit_exceeded" ? "limit_exceeded" : "invalid_package",
      message: `${label}: ${entry && `${entry}: `}${error.message}`,
      // These are about one string in the package, and the caller's input is the whole of it.
      likelyFix: undefined,
      position: undefined,
    });
  });
}

/** Throws `invalid_package`. */
export function refusePackage(message: string): never {
  return fail("invalid_package", message);
}
