import { attempt, fail } from "../errors/error.js";

/** Runs one step of reading a package, and names the package and the entry in whatever it throws. */
export function inPackage<T>(label: string, entry: string, step: () => T): T {
  // An edge given to `withEdge` belongs to no package, and its errors stay as they are.
  if (!label) return step();
  return attempt(step, ({ errorType, message, hints }) =>
    fail(
      errorType === "limit_exceeded" ? errorType : "invalid_package",
      `${label}: ${entry && `${entry}: `}${message}`,
      { hints },
    ),
  );
}

/** Throws `invalid_package`. */
export function refusePackage(message: string): never {
  return fail("invalid_package", message);
}
